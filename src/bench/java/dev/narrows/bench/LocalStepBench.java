package dev.narrows.bench;

import dev.narrows.engine.Engine;
import dev.narrows.engine.PlanRequest;
import dev.narrows.engine.Scenes;
import dev.narrows.geometry.Point;
import dev.narrows.geometry.Pose;
import dev.narrows.grid.OccupancyGrid;
import dev.narrows.planner.local.DwaPlanner;
import dev.narrows.planner.local.MedwaPlanner;
import dev.narrows.planning.Parameters;
import dev.narrows.planning.Planner;
import dev.narrows.planning.Robot;
import dev.narrows.planning.Scene;
import dev.narrows.planning.Site;
import dev.narrows.testing.BarnWorld;
import dev.narrows.testing.DenseField;
import dev.narrows.testing.Errands;
import dev.narrows.testing.RealMaps;
import dev.narrows.testing.TestHost;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * What a trajectory and a control step cost, warm and through the whole engine: on the paper's
 * fields and, given the maps, in the BARN worlds and four scanned buildings. With the argument
 * {@code tuning} it tunes {@code medwa} instead, and prints what that gains.
 */
public final class LocalStepBench {
  private static final int FIELDS = 50;
  private static final int INTEL_TRIPS = 20;
  private static final List<String> BUILDINGS =
      List.of(
          "intel_lab/intel",
          "willow/willow-2010-02-18-0.10",
          "fetch_office/3_1_16_localization",
          "stata_basement_yaw/stata_basement");
  private static final int TRIPS_A_BUILDING = 25;
  private static final double INTEL_RADIUS = 0.2;
  private static final Planner DWA = new DwaPlanner();
  private static final Planner MEDWA = new MedwaPlanner();

  private record Errand(Site site, PlanRequest.Builder request) {}

  private LocalStepBench() {}

  public static void main(String[] args) {
    if (List.of(args).contains("tuning")) {
      Table.header("Map", "Used", "Gain on unseen trips (%)", "Generations", "Seconds");
      tune("a field", site(DenseField.of(0).map()), DenseField.ROBOT);
      tune(
          "the Intel lab",
          site(RealMaps.load("ros/intel_lab/intel.yaml")),
          Robot.disc(INTEL_RADIUS));
      return;
    }
    Table.header(
        "Trips",
        "Planner",
        "Arrived",
        "Without recovery",
        "Length (m)",
        "Steps",
        "Least margin (m)",
        "Median ms",
        "Median us a step");
    List<Errand> fields =
        IntStream.range(0, FIELDS)
            .mapToObj(
                seed ->
                    new Errand(
                        site(DenseField.of(seed).map()),
                        PlanRequest.between(DenseField.START, DenseField.GOAL)
                            .robot(DenseField.ROBOT)))
            .toList();
    both(FIELDS + " fields, unguided", fields, false);
    both(FIELDS + " fields, guided", fields, true);
    if (System.getProperty("narrows.maps", "").isBlank()) {
      return;
    }
    both(
        BarnWorld.COUNT + " BARN worlds",
        IntStream.range(0, BarnWorld.COUNT)
            .mapToObj(BarnWorld::load)
            .map(
                world ->
                    new Errand(
                        site(world.map()),
                        PlanRequest.between(world.start(), world.goal()).robot(BarnWorld.ROBOT)))
            .toList(),
        true);
    Site intel = site(RealMaps.load("ros/intel_lab/intel.yaml"));
    List<Errand> trips =
        Errands.random("Intel lab", intel.map(), INTEL_RADIUS, INTEL_TRIPS, new TestHost())
            .requests()
            .stream()
            .map(
                request ->
                    new Errand(
                        intel,
                        PlanRequest.between(request.start(), request.goal()).radius(INTEL_RADIUS)))
            .toList();
    both(INTEL_TRIPS + " in the Intel lab", trips, true);
    List<Errand> buildings = new ArrayList<>();
    for (String name : BUILDINGS) {
      Site site = site(RealMaps.load("ros/" + name + ".yaml"));
      for (List<Point> trip : Trips.on(site.map(), INTEL_RADIUS, TRIPS_A_BUILDING)) {
        Pose start = Pose.at(trip.get(0).x(), trip.get(0).y());
        Pose goal = Pose.at(trip.get(1).x(), trip.get(1).y());
        buildings.add(new Errand(site, PlanRequest.between(start, goal).radius(INTEL_RADIUS)));
      }
    }
    row(buildings.size() + " in buildings, guided", MEDWA, buildings, true);
    row(buildings.size() + " in buildings, unguided", MEDWA, buildings, false);
  }

  private static void tune(String title, Site site, Robot robot) {
    double before = Samples.cpuMillis();
    MEDWA.prepare(
        Scenes.of(site, MEDWA, robot, List.of(), Parameters.DEFAULTS, Scene.DEFAULT_SEED));
    double seconds = (Samples.cpuMillis() - before) / 1000;
    Point any = Trips.on(site.map(), robot.radius(), 1).get(0).get(0);
    Pose here = Pose.at(any.x(), any.y());
    Map<String, Object> stats =
        Engine.plan(site, MEDWA, PlanRequest.between(here, here).robot(robot).build())
            .report()
            .stats();
    Table.row(
        title,
        stats.getOrDefault("tuned", false),
        100 * (double) stats.getOrDefault("tuningGain", Double.NaN),
        stats.getOrDefault("tuningGenerations", 0),
        seconds);
  }

  private static void both(String title, List<Errand> errands, boolean guided) {
    row(title, DWA, errands, guided);
    row(title, MEDWA, errands, guided);
  }

  private static void row(String title, Planner planner, List<Errand> errands, boolean guided) {
    drive(planner, errands, guided);
    LocalRuns runs = drive(planner, errands, guided);
    Table.row(
        title,
        planner.name(),
        runs.length.count(),
        runs.unaided,
        runs.length.mean(),
        runs.steps.mean(),
        runs.margin.mean(),
        runs.millis.median(),
        runs.microsPerStep.median());
  }

  private static LocalRuns drive(Planner planner, List<Errand> errands, boolean guided) {
    LocalRuns runs = new LocalRuns();
    for (Errand errand : errands) {
      runs.run(errand.site(), planner, Map.of("guided", guided), errand.request());
    }
    return runs;
  }

  private static Site site(OccupancyGrid map) {
    return new TestHost().site(map, Duration.ofHours(1));
  }
}
