package dev.narrows.bench;

import dev.narrows.fleet.traffic.FleetInstance;
import dev.narrows.fleet.traffic.FleetJudge;
import dev.narrows.fleet.traffic.FleetPlan;
import dev.narrows.fleet.traffic.FleetPlanner;
import dev.narrows.fleet.traffic.FleetRequest;
import dev.narrows.planning.Failure;
import dev.narrows.testing.RealMaps;
import dev.narrows.testing.TestHost;
import java.time.Duration;
import java.util.List;

/**
 * Fleet plans on the MovingAI multi-agent scenarios and on scanned maps, each on a map with nothing
 * cached, and each judged independently. {@code -Dfleet.seconds} sets the time-out. Arguments pick
 * instances, as {@code room-64-64-8:100} or {@code nav2_warehouse/warehouse.yaml:20:SEED}.
 */
public final class FleetBench {
  private static final Duration ALLOWED = Duration.ofSeconds(Long.getLong("fleet.seconds", 10));

  /** The judge compares every pair of robots, which takes longer than planning beyond this. */
  private static final int MOST_DRIVEN_LATE = 200;

  private static final double[] MIXED_RADII = {0.2, 0.3, 0.4, 0.5};
  private static final String ALL =
      """
      random-32-32-20:200 room-64-64-8:200 warehouse-10-20-10-2-1:1000 warehouse-10-20-10-2-1:100
      warehouse-10-20-10-2-1:500 warehouse-20-40-10-2-2:1000 random-32-32-10:200 den312d:200
      den520d:500 nav2_warehouse/warehouse.yaml:100 aws_hospital/hospital.yaml:20
      intel_lab/intel.yaml:20 willow/willow-2010-02-18-0.10.yaml:20\
      """;

  private FleetBench() {}

  public static void main(String[] args) {
    Table.header(
        "Map",
        "Robots",
        "Cost ratio",
        "Makespan, s",
        "Rounds",
        "Waits a robot",
        "CPU, s",
        "Wall, s",
        "Outcome");
    for (String choice : args.length > 0 ? List.of(args) : List.of(ALL.split("\\s+"))) {
      String[] parts = choice.split(":", -1);
      int count = Integer.parseInt(parts[1]);
      run(
          parts[0].replaceFirst("/.*", ""),
          parts[0].endsWith(".yaml")
              ? FleetInstance.random(
                  RealMaps.load("ros/" + parts[0]),
                  count,
                  parts.length > 2 ? Long.parseLong(parts[2]) : 1,
                  MIXED_RADII)
              : FleetInstance.scenario(parts[0], count));
    }
  }

  private static void run(String name, FleetInstance instance) {
    FleetRequest request = FleetRequest.of(instance.robots());
    int count = instance.robots().size();
    double cpuBefore = Samples.cpuMillis();
    long before = System.nanoTime();
    try {
      FleetPlan plan = FleetPlanner.plan(new TestHost().site(instance.map(), ALLOWED), request);
      double cpu = (Samples.cpuMillis() - cpuBefore) / 1e3;
      double wall = (System.nanoTime() - before) / 1e9;
      FleetJudge judge = new FleetJudge(request, plan);
      judge.assertValid(instance.map());
      if (count <= MOST_DRIVEN_LATE) {
        judge.assertSafeWhenLate(1);
      }
      double waits =
          plan.robots().stream()
              .flatMap(robot -> robot.path().stream())
              .mapToInt(point -> point.waitFor().size())
              .sum();
      Table.row(
          name,
          count,
          plan.sumOfCosts() / instance.soloSeconds(),
          plan.makespan(),
          plan.iterations(),
          waits / count,
          cpu,
          wall,
          plan.timedOut() ? "valid, timedOut" : "valid");
    } catch (Failure failure) {
      Table.row(
          name,
          count,
          "-",
          "-",
          "-",
          "-",
          (Samples.cpuMillis() - cpuBefore) / 1e3,
          (System.nanoTime() - before) / 1e9,
          failure.code());
    }
  }
}
