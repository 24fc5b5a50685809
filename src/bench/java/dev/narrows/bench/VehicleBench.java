package dev.narrows.bench;

import dev.narrows.engine.Engine;
import dev.narrows.engine.Plan;
import dev.narrows.engine.PlanRequest;
import dev.narrows.grid.OccupancyGrid;
import dev.narrows.grid.Terrain;
import dev.narrows.planner.lattice.HybridAStarPlanner;
import dev.narrows.planner.shortest.ShortestPlanner;
import dev.narrows.planner.vehicle.VehiclePlanner;
import dev.narrows.planning.Failure;
import dev.narrows.planning.Planner;
import dev.narrows.planning.Robot;
import dev.narrows.testing.RealMaps;
import dev.narrows.testing.TestHost;
import dev.narrows.testing.Vehicles;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Random;

/**
 * The figures of docs/vehicles.md: the default for vehicles beside {@code hybrid-astar}, warm, on
 * the same queries. Arguments: the queries a row; {@code roomy} for ends with room to turn or
 * {@code any} for ends that merely fit; and optionally {@code alone}, to leave hybrid-astar out.
 */
public final class VehicleBench {
  private static final List<String> BUILDINGS =
      List.of(
          "ros/intel_lab/intel.yaml",
          "ros/willow/willow-2010-02-18-0.10.yaml",
          "ros/aws_hospital/hospital.yaml");

  private VehicleBench() {}

  private record Result(double millis, double length, String stage) {}

  public static void main(String[] args) {
    int count = args.length > 0 ? Integer.parseInt(args[0]) : 20;
    boolean roomy = args.length < 2 || args[1].equals("roomy");
    Table.header(
        "Map",
        "Vehicle",
        "Solved",
        "By hybrid-astar",
        "Only by it",
        "Needed the lattice",
        "Median ms",
        "90% ms",
        "Its median ms",
        "Length over its",
        "Length over the bound");
    for (String building : BUILDINGS) {
      OccupancyGrid map = RealMaps.load(building);
      TestHost host = new TestHost().buildingBackgroundWork();
      Vehicles.KINDS.forEach(
          (name, robot) ->
              row(
                  building.split("/", -1)[1],
                  name,
                  host,
                  map,
                  queries(host, map, robot, count, roomy),
                  args.length < 3));
    }
  }

  /** Queries that a disc a tenth wider than the vehicle could drive. */
  private static List<PlanRequest> queries(
      TestHost host, OccupancyGrid map, Robot robot, int count, boolean roomy) {
    Random random = new Random(1);
    Terrain terrain = host.site(map).terrain();
    double wider = 1.1 * Objects.requireNonNull(robot.footprint()).bounds().maxY();
    double room =
        roomy ? robot.radius() + (robot.allowReverse() ? 0 : robot.turningRadius()) : wider;
    List<PlanRequest> queries = new ArrayList<>();
    while (queries.size() < count) {
      PlanRequest.Builder query =
          PlanRequest.between(
              Vehicles.pose(terrain, robot, room, random),
              Vehicles.pose(terrain, robot, room, random));
      if (run(host, map, new ShortestPlanner(), query.radius(wider).build()).length > 0) {
        queries.add(query.robot(robot).build());
      }
    }
    return queries;
  }

  private static void row(
      String site,
      String name,
      TestHost host,
      OccupancyGrid map,
      List<PlanRequest> queries,
      boolean both) {
    Samples ours = new Samples();
    Samples theirs = new Samples();
    double[] lengths = new double[4];
    int[] counts = new int[4];
    for (PlanRequest query : queries) {
      Result own = warm(host, map, new VehiclePlanner(), query);
      Result other = both ? warm(host, map, new HybridAStarPlanner(), query) : new Result(0, 0, "");
      ours.add(own.millis);
      theirs.add(other.millis);
      counts[0] += own.length > 0 ? 1 : 0;
      counts[1] += other.length > 0 ? 1 : 0;
      counts[2] += other.length > 0 && own.length == 0 ? 1 : 0;
      counts[3] += own.stage.equals("lattice") ? 1 : 0;
      if (own.length > 0) {
        double halfWidth = Objects.requireNonNull(query.robot().footprint()).bounds().maxY();
        PlanRequest disc =
            PlanRequest.between(query.start(), query.goal()).radius(halfWidth).build();
        lengths[0] += other.length > 0 ? own.length : 0;
        lengths[1] += other.length;
        lengths[2] += own.length;
        lengths[3] += run(host, map, new ShortestPlanner(), disc).length;
      }
    }
    Table.row(
        site,
        name,
        counts[0],
        counts[1],
        counts[2],
        counts[3],
        ours.median(),
        ours.percentile(90),
        theirs.median(),
        String.format(Locale.ROOT, "%.3f", lengths[0] / lengths[1]),
        String.format(Locale.ROOT, "%.3f", lengths[2] / lengths[3]));
  }

  /** The quicker of two runs; a search that takes long has warmed itself. */
  private static Result warm(TestHost host, OccupancyGrid map, Planner planner, PlanRequest query) {
    Result first = run(host, map, planner, query);
    Result second = first.millis > 50 ? first : run(host, map, planner, query);
    return second.millis < first.millis ? second : first;
  }

  private static Result run(TestHost host, OccupancyGrid map, Planner planner, PlanRequest query) {
    double before = Samples.cpuMillis();
    try {
      Plan plan = host.plan(map, planner, query);
      return new Result(
          Samples.cpuMillis() - before,
          plan.length(),
          String.valueOf(plan.report().stats().get("search")));
    } catch (Failure failure) {
      if (failure.facts().containsKey(Engine.UNSAFE_PATH)) {
        throw new IllegalStateException(planner.name() + ": " + query, failure);
      }
      return new Result(Samples.cpuMillis() - before, 0, "");
    }
  }
}
