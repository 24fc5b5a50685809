package dev.narrows.bench;

import dev.narrows.engine.Engine;
import dev.narrows.engine.Plan;
import dev.narrows.engine.PlanRequest;
import dev.narrows.geometry.Polygon;
import dev.narrows.geometry.Pose;
import dev.narrows.grid.OccupancyGrid;
import dev.narrows.planner.lattice.AStarPlanner;
import dev.narrows.planner.lattice.HybridAStarPlanner;
import dev.narrows.planner.shortest.ShortestPlanner;
import dev.narrows.planning.Failure;
import dev.narrows.planning.Planner;
import dev.narrows.planning.Robot;
import dev.narrows.testing.FootprintJudge;
import dev.narrows.testing.GridScenarios;
import dev.narrows.testing.RealMaps;
import dev.narrows.testing.TestHost;
import dev.narrows.testing.TestMaps;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Random;
import org.jspecify.annotations.Nullable;

/**
 * The figures of docs/planners/lattice.md. Arguments: {@code astar}, {@code hybrid} or both (the
 * default), then optionally the number of queries for each vehicle.
 */
public final class LatticeBench {
  private static final List<String> BUILDINGS =
      List.of(
          "ros/intel_lab/intel.yaml",
          "ros/willow/willow-2010-02-18-0.10.yaml",
          "ros/aws_hospital/hospital.yaml",
          "ros/nav2_warehouse/warehouse.yaml");

  private record Vehicle(String name, Robot robot) {
    Vehicle(String name, Polygon footprint, @Nullable Double radius, boolean reverse) {
      this(name, new Robot(0, footprint, radius, reverse, Robot.Limits.NONE));
    }
  }

  private static final List<Vehicle> VEHICLES =
      List.of(
          new Vehicle("pivoting", FootprintJudge.rectangle(-0.4, 0.4, 0.5), null, false),
          new Vehicle("reversing", FootprintJudge.rectangle(-0.3, 0.9, 0.6), 1.0, true),
          new Vehicle("forward only", FootprintJudge.rectangle(-0.2, 0.6, 0.5), 0.6, false));

  private LatticeBench() {}

  public static void main(String[] args) throws IOException {
    String part = args.length > 0 ? args[0] : "both";
    if (!part.equals("hybrid")) {
      gridTable();
    }
    if (!part.equals("astar")) {
      Table.header(
          "Map",
          "Vehicle",
          "Solved",
          "Refused",
          "Gave up",
          "Median ms",
          "90% ms",
          "Most ms",
          "Length over the disc's");
      for (String building : BUILDINGS) {
        OccupancyGrid map = RealMaps.load(building);
        for (Vehicle vehicle : VEHICLES) {
          vehicleRow(
              building.split("/", -1)[1],
              map,
              vehicle,
              args.length > 1 ? Integer.parseInt(args[1]) : 20);
        }
      }
    }
  }

  private static void gridTable() throws IOException {
    Table.header("Map", "Queries", "Largest error", "Mean ms", "Nanoseconds a node");
    for (Path file : GridScenarios.files()) {
      OccupancyGrid map = GridScenarios.map(file);
      TestHost host = new TestHost();
      Samples errors = new Samples();
      long nodes = 0;
      double before = Samples.cpuMillis();
      for (GridScenarios.Row row : GridScenarios.rows(file)) {
        Plan plan =
            host.plan(
                map,
                new AStarPlanner(),
                PlanRequest.between(row.start(), row.goal()).simplify(false).build());
        errors.add(Math.abs(plan.length() - row.length()));
        nodes += (Long) plan.report().stats().get("expanded");
      }
      double millis = Samples.cpuMillis() - before;
      Table.row(
          file.getFileName().toString().replace(".map.scen", ""),
          errors.count(),
          String.format(Locale.ROOT, "%.4f", errors.max()),
          millis / errors.count(),
          1e6 * millis / (double) nodes);
    }
  }

  /**
   * Ends have random headings and room to turn; a disc a tenth wider than the vehicle can travel
   * between them.
   */
  private static void vehicleRow(String name, OccupancyGrid map, Vehicle vehicle, int queries) {
    TestHost host = new TestHost();
    Planner planner = new HybridAStarPlanner();

    double halfWidth = Objects.requireNonNull(vehicle.robot.footprint()).bounds().maxY();
    Random random = new Random(1);
    Samples millis = new Samples();
    Samples ratios = new Samples();
    int gaveUp = 0;
    while (millis.count() < queries) {
      PlanRequest request =
          PlanRequest.between(end(host, map, vehicle, random), end(host, map, vehicle, random))
              .robot(vehicle.robot)
              .build();
      if (Double.isNaN(discLength(host, map, request, 1.1 * halfWidth))) {
        continue;
      }
      double bound = discLength(host, map, request, halfWidth);
      double before = Samples.cpuMillis();
      try {
        ratios.add(host.plan(map, planner, request).length() / bound);
      } catch (Failure failure) {
        if (failure.facts().containsKey(Engine.UNSAFE_PATH)) {
          throw failure;
        }
        gaveUp += failure.detail().contains("maxExpansions") ? 1 : 0;
      }
      millis.add(Samples.cpuMillis() - before);
    }
    Table.row(
        name,
        vehicle.name,
        ratios.count(),
        queries - ratios.count() - gaveUp,
        gaveUp,
        millis.median(),
        millis.percentile(90),
        millis.max(),
        ratios.median());
  }

  private static Pose end(TestHost host, OccupancyGrid map, Vehicle vehicle, Random random) {
    double room =
        vehicle.robot.radius()
            + (vehicle.robot.allowReverse()
                ? 0
                : Objects.requireNonNullElse(vehicle.robot.minTurningRadius(), 0.0));
    Pose point = TestMaps.freePose(map, host.site(map).terrain(), room, random);
    return new Pose(point.x(), point.y(), random.nextDouble(-Math.PI, Math.PI));
  }

  private static double discLength(
      TestHost host, OccupancyGrid map, PlanRequest request, double radius) {
    try {
      return host.plan(
              map,
              new ShortestPlanner(),
              PlanRequest.between(request.start(), request.goal()).radius(radius).build())
          .length();
    } catch (Failure failure) {
      return Double.NaN;
    }
  }
}
