package dev.narrows.bench;

import dev.narrows.bench.VehicleTrials.Result;
import dev.narrows.engine.PlanRequest;
import dev.narrows.geometry.Angles;
import dev.narrows.geometry.Box;
import dev.narrows.geometry.Pose;
import dev.narrows.grid.MapFrame;
import dev.narrows.grid.Terrain;
import dev.narrows.planner.vehicle.VehiclePlanner;
import dev.narrows.planning.Robot;
import dev.narrows.testing.Vehicles;
import java.io.IOException;
import java.util.List;
import java.util.Objects;
import java.util.stream.DoubleStream;

/**
 * The second table of docs/vehicles.md: the default for vehicles beside OMPL's RRTConnect in its
 * Reeds-Shepp and Dubins spaces, on the same queries. Arguments: the queries a row, and OMPL's
 * range in metres.
 */
public final class OmplVehicleBench {
  private static final String HARNESS = "ompl_vehicle_harness";
  private static final double LIMIT_MILLIS = 1000;
  private static final int MOST_ABORTS = 10;
  private static final int WARM_UP_ROUNDS = 3;

  private OmplVehicleBench() {}

  public static void main(String[] args) throws IOException, InterruptedException {
    int count = args.length > 0 ? Integer.parseInt(args[0]) : 9;
    double range = args.length > 1 ? Double.parseDouble(args[1]) : 4;
    OmplHarness.build(HARNESS);
    List<VehicleTrials> buildings = VehicleTrials.buildings();
    Table.header(
        "Map",
        "Space",
        "Solved, ours / OMPL",
        "OMPL, ms",
        "Warm, ms",
        "Cold, ms",
        "Break-even",
        "Its length over ours");
    for (String kind : List.of("forklift", "tugger")) {
      Robot robot = Objects.requireNonNull(Vehicles.KINDS.get(kind));
      for (VehicleTrials building : buildings) {
        List<PlanRequest> queries = building.queries(robot, count);
        for (int i = 0; i < WARM_UP_ROUNDS * count; i++) {
          building.warm(new VehiclePlanner(), queries.get(i % count));
        }
      }
      for (VehicleTrials building : buildings) {
        row(building, robot, building.queries(robot, count), range);
      }
    }
  }

  private static void row(
      VehicleTrials building, Robot robot, List<PlanRequest> queries, double range)
      throws IOException, InterruptedException {
    MapFrame frame = building.terrain().frame();
    String space = robot.allowReverse() ? "ReedsShepp" : "Dubins";
    Samples theirs = new Samples();
    Samples warm = new Samples();
    Samples cold = new Samples();
    Samples ratios = new Samples();
    int solvedByUs = 0;
    int solvedByThem = 0;
    for (int i = 0; i < queries.size(); i++) {
      double[] line =
          ompl(input(building.terrain(), robot, queries.get(i)), space, frame.toCells(range));
      boolean solved = line.length > 1 && line[0] <= LIMIT_MILLIS;
      Result own = building.warm(new VehiclePlanner(), queries.get(i));
      theirs.add(solved ? line[0] : Double.POSITIVE_INFINITY);
      warm.add(own.solved() ? own.millis() : Double.POSITIVE_INFINITY);
      cold.add(
          own.solved()
              ? building.cold(new VehiclePlanner(), queries.get(i)).millis()
              : Double.POSITIVE_INFINITY);
      solvedByUs += own.solved() && own.millis() <= LIMIT_MILLIS ? 1 : 0;
      solvedByThem += solved ? 1 : 0;
      if (solved && own.solved()) {
        ratios.add(frame.toMeters(line[1]) / own.length());
      }
    }
    Table.row(
        building.name(),
        space,
        solvedByUs + " / " + solvedByThem,
        Double.isFinite(theirs.median()) ? theirs.median() : "over 1000",
        warm.median(),
        cold.median(),
        OmplBench.breakEven(cold.median(), warm.median(), Math.min(LIMIT_MILLIS, theirs.median())),
        ratios.median());
  }

  /**
   * OMPL's time and length for one query. Rounding now and then trips an assertion in its Dubins
   * space, so a run that aborts is repeated with a slightly longer range and is not charged.
   */
  private static double[] ompl(String input, String space, double range)
      throws IOException, InterruptedException {
    for (int attempt = 0; ; attempt++) {
      String longer = "" + range * (1 + 0.01 * attempt);
      try {
        return OmplHarness.output(input, "target/" + HARNESS, space, "" + LIMIT_MILLIS, longer)
            .get(0);
      } catch (IllegalStateException aborted) {
        if (attempt == MOST_ABORTS) {
          throw aborted;
        }
      }
    }
  }

  private static String input(Terrain terrain, Robot robot, PlanRequest query) {
    MapFrame frame = terrain.frame();
    Box outline = Objects.requireNonNull(robot.footprint()).bounds();
    StringBuilder text = new StringBuilder(terrain.width() + " " + terrain.height());
    DoubleStream.of(outline.minX(), outline.maxX(), outline.maxY(), robot.turningRadius())
        .forEach(meters -> text.append(' ').append(frame.toCells(meters)));
    text.append('\n').append(OmplHarness.picture(terrain));
    for (Pose end : List.of(frame.toCells(query.start()), frame.toCells(query.goal()))) {
      text.append(end.x() + " " + end.y() + " " + Angles.wrap(end.theta()) + "\n");
    }
    return text.toString();
  }
}
