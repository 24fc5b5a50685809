package dev.narrows.bench;

import dev.narrows.engine.Engine;
import dev.narrows.engine.Plan;
import dev.narrows.engine.PlanRequest;
import dev.narrows.grid.OccupancyGrid;
import dev.narrows.grid.Terrain;
import dev.narrows.planner.shortest.ShortestPlanner;
import dev.narrows.planning.Failure;
import dev.narrows.planning.Planner;
import dev.narrows.planning.Robot;
import dev.narrows.testing.RealMaps;
import dev.narrows.testing.TestHost;
import dev.narrows.testing.Vehicles;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Random;

/** Seeded queries for vehicles in one scanned building, and the processor time of their plans. */
record VehicleTrials(String name, OccupancyGrid map, TestHost host) {
  /** A plan, or a refusal, whose length is NaN. */
  record Result(double millis, double length, String stage) {
    boolean solved() {
      return !Double.isNaN(length);
    }
  }

  static List<VehicleTrials> buildings() {
    return List.of(
        in("Intel lab", "intel_lab/intel.yaml"),
        in("Willow", "willow/willow-2010-02-18-0.10.yaml"),
        in("Hospital", "aws_hospital/hospital.yaml"),
        in("Warehouse", "nav2_warehouse/warehouse.yaml"),
        in("Depot", "nav2_depot/depot.yaml"));
  }

  private static VehicleTrials in(String name, String file) {
    return new VehicleTrials(
        name, RealMaps.load("ros/" + file), new TestHost().buildingBackgroundWork());
  }

  Terrain terrain() {
    return host.site(map).terrain();
  }

  /**
   * Queries that a disc a tenth wider than the vehicle could drive. The ends of every second one
   * have room to turn, and those of the others merely fit.
   */
  List<PlanRequest> queries(Robot robot, int count) {
    Random random = new Random(1);
    double wider = 1.1 * Objects.requireNonNull(robot.footprint()).bounds().maxY();
    double turning = robot.radius() + (robot.allowReverse() ? 0 : robot.turningRadius());
    // This host builds no index, which so few queries would not repay.
    TestHost plain = new TestHost();
    List<PlanRequest> queries = new ArrayList<>();
    while (queries.size() < count) {
      double room = queries.size() % 2 == 0 ? turning : wider;
      PlanRequest.Builder query =
          PlanRequest.between(
              Vehicles.pose(terrain(), robot, room, random),
              Vehicles.pose(terrain(), robot, room, random));
      if (run(plain, new ShortestPlanner(), query.radius(wider).build()).solved()) {
        queries.add(query.robot(robot).build());
      }
    }
    return queries;
  }

  /** The quickest of three runs; a search that takes long has warmed itself after the first. */
  Result warm(Planner planner, PlanRequest query) {
    Result best = run(host, planner, query);
    for (int i = 0; i < 2 && best.solved() && (i == 0 || best.millis < 5); i++) {
      Result again = run(host, planner, query);
      best = again.millis < best.millis ? again : best;
    }
    return best;
  }

  /** A plan from nothing but the decoded map, with no index built beside it. */
  Result cold(Planner planner, PlanRequest query) {
    return run(new TestHost(), planner, query);
  }

  private Result run(TestHost on, Planner planner, PlanRequest query) {
    double before = Samples.cpuMillis();
    try {
      Plan plan = on.plan(map, planner, query);
      return new Result(
          Samples.cpuMillis() - before,
          plan.length(),
          String.valueOf(plan.report().stats().get("search")));
    } catch (Failure failure) {
      if (failure.facts().containsKey(Engine.UNSAFE_PATH)) {
        throw new IllegalStateException(planner.name() + ": " + query, failure);
      }
      return new Result(Samples.cpuMillis() - before, Double.NaN, "");
    }
  }
}
