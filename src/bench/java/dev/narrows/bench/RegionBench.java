package dev.narrows.bench;

import dev.narrows.engine.Plan;
import dev.narrows.engine.PlanRequest;
import dev.narrows.engine.Scenes;
import dev.narrows.geometry.Circle;
import dev.narrows.geometry.Point;
import dev.narrows.grid.OccupancyGrid;
import dev.narrows.grid.Terrain;
import dev.narrows.planner.region.HierarchicalPlanner;
import dev.narrows.planner.region.SirrtStarPlanner;
import dev.narrows.planner.shortest.ShortestPlanner;
import dev.narrows.planner.tree.Growth;
import dev.narrows.planner.tree.InformedRrtStarPlanner;
import dev.narrows.planner.tree.RrtStar;
import dev.narrows.planning.Failure;
import dev.narrows.planning.Parameters;
import dev.narrows.planning.Planner;
import dev.narrows.planning.Robot;
import dev.narrows.planning.Scene;
import dev.narrows.planning.Waypoint;
import dev.narrows.testing.RealMaps;
import dev.narrows.testing.TestHost;
import dev.narrows.testing.TestMaps;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;

/**
 * The figures of docs/planners/regions.md. Arguments: {@code paper} (Ryu's Tables 1 to 3), {@code
 * buildings}, {@code all} (both, the default) or {@code stages}, then optionally the number of runs
 * or queries, then optionally the maps for {@code buildings}.
 */
public final class RegionBench {
  private static final double RADIUS = 0.2;
  private static final List<String> BUILDINGS =
      List.of(
          "ros/intel_lab/intel.yaml",
          "ros/willow/willow-2010-02-18-0.10.yaml",
          "ros/aws_hospital/hospital.yaml");
  private static final int RACES = 30;

  private final TestHost host = new TestHost();
  private final Planner hierarchical = new HierarchicalPlanner();
  private final OccupancyGrid map;
  private final List<PlanRequest> requests = new ArrayList<>();
  private final List<Double> shortest = new ArrayList<>();

  private RegionBench(String file, int queries) {
    map = RealMaps.load(file);
    Random random = new Random(1);
    Terrain terrain = host.site(map).terrain();
    while (requests.size() < queries) {
      PlanRequest request =
          PlanRequest.between(
                  TestMaps.freePose(map, terrain, RADIUS, random),
                  TestMaps.freePose(map, terrain, RADIUS, random))
              .radius(RADIUS)
              .build();
      double length = length(new ShortestPlanner(), request);
      if (length > 0) {
        requests.add(request);
        shortest.add(length);
      }
    }
  }

  public static void main(String[] args) {
    String part = args.length > 0 ? args[0] : "all";
    if (part.equals("stages")) {
      SirrtStages.print();
      return;
    }
    int count = args.length > 1 ? Integer.parseInt(args[1]) : 100;
    if (!part.equals("buildings")) {
      new RyuTables(args.length > 1 ? count : 30).print();
    }
    if (!part.equals("paper")) {
      List<String> files = args.length > 2 ? List.of(args).subList(2, args.length) : BUILDINGS;
      Table.header(
          "Map",
          "Planner",
          "Build ms",
          "Solved",
          "Grid fallbacks",
          "Mean over shortest, %",
          "Worst, %",
          "Median ms");
      List<RegionBench> benches = files.stream().map(file -> new RegionBench(file, count)).toList();
      for (int i = 0; i < files.size(); i++) {
        benches.get(i).compare(Path.of(files.get(i)).getFileName().toString());
      }
      benches.get(0).race();
    }
  }

  private double length(Planner planner, PlanRequest request) {
    try {
      return host.plan(map, planner, request).length();
    } catch (Failure failure) {
      return Double.NaN;
    }
  }

  private void compare(String name) {
    row(name, "hierarchical", hierarchical, Map.of(), true);
    row(name, "hierarchical, raw", hierarchical, Map.of(), false);
    row(
        name,
        "hierarchical, paper's rules",
        hierarchical,
        Map.of("regionCost", "unit", "initialTree", "prim"),
        true);
    row(name, "sirrt-star", new SirrtStarPlanner(), Map.of(), true);
    row(name, "sirrt-star, prim", new SirrtStarPlanner(), Map.of("initialTree", "prim"), true);
    blockedRow(name);
  }

  private void row(
      String name, String label, Planner planner, Map<String, Object> given, boolean simplify) {
    Parameters parameters = Parameters.of(planner, given);
    int cached = host.built().size();
    double before = Samples.cpuMillis();
    planner.prepare(
        Scenes.of(host.site(map), planner, Robot.disc(RADIUS), List.of(), parameters, 1));
    double build = host.built().size() > cached ? Samples.cpuMillis() - before : Double.NaN;
    measure(
        name,
        label,
        build,
        planner,
        requests.stream()
            .map(
                request ->
                    PlanRequest.between(request.start(), request.goal())
                        .radius(RADIUS)
                        .parameters(parameters)
                        .simplify(simplify)
                        .build())
            .toList(),
        shortest);
  }

  /**
   * A pallet 0.8 m across stands half way along each shortest path; queries that it closes are left
   * out.
   */
  private void blockedRow(String name) {
    List<PlanRequest> blocked = new ArrayList<>();
    List<Double> lengths = new ArrayList<>();
    for (PlanRequest request : requests) {
      List<Waypoint> path = host.plan(map, new ShortestPlanner(), request).path();
      Point middle =
          path.get(path.size() / 2 - 1).point().toward(path.get(path.size() / 2).point(), 0.5);
      PlanRequest other =
          PlanRequest.between(request.start(), request.goal())
              .radius(RADIUS)
              .obstacles(List.of(new Circle(middle.x(), middle.y(), 0.4)))
              .build();
      double length = length(new ShortestPlanner(), other);
      if (length > 0) {
        blocked.add(other);
        lengths.add(length);
      }
    }
    measure(name, "hierarchical, pallet on the route", Double.NaN, hierarchical, blocked, lengths);
  }

  private void measure(
      String name,
      String label,
      double build,
      Planner planner,
      List<PlanRequest> asked,
      List<Double> best) {
    Samples excess = new Samples();
    Samples millis = new Samples();
    int fallbacks = 0;
    for (int i = 0; i < asked.size(); i++) {
      try {
        double before = Samples.cpuMillis();
        Plan plan = host.plan(map, planner, asked.get(i));
        millis.add(Samples.cpuMillis() - before);
        excess.add(100 * (plan.length() / best.get(i) - 1));
        fallbacks += plan.report().stats().containsKey("gridFallbacks") ? 1 : 0;
      } catch (Failure failure) {
        System.err.println(
            asked.get(i).start() + " to " + asked.get(i).goal() + ": " + failure.detail());
      }
    }
    Table.row(
        name,
        label,
        build,
        excess.count() + " of " + asked.size(),
        fallbacks,
        excess.mean(),
        excess.max(),
        millis.median());
  }

  /**
   * How long informed RRT* takes to match the hierarchical planner's raw path; it is stopped after
   * a second.
   */
  private void race() {
    Samples ours = new Samples();
    Samples theirs = new Samples();
    double began = Samples.cpuMillis();
    new TestHost().plan(map, hierarchical, requests.get(0));
    double cold = Samples.cpuMillis() - began;
    int stopped = 0;
    for (PlanRequest asked : requests.subList(0, Math.min(RACES, requests.size()))) {
      PlanRequest request =
          PlanRequest.between(asked.start(), asked.goal()).radius(RADIUS).simplify(false).build();
      double before = Samples.cpuMillis();
      double length = host.plan(map, hierarchical, request).length();
      double own = Samples.cpuMillis() - before;
      Scene scene = host.scene(map, new InformedRrtStarPlanner(), RADIUS);
      before = Samples.cpuMillis();
      RrtStar search =
          new RrtStar(
              new Growth(scene),
              scene.frame().toCells(request.start().point()),
              scene.frame().toCells(request.goal().point()),
              true);
      boolean matched = false;
      while (!matched && Samples.cpuMillis() - before < 1000) {
        matched = search.run(1000, scene.frame().toCells(length) + 1e-6);
      }
      double other = Samples.cpuMillis() - before;
      ours.add(own);
      theirs.add(other);
      stopped += matched ? 0 : 1;
    }
    Table.header(
        "Queries",
        "Hierarchical, median ms",
        "Informed RRT* to the same length, median ms",
        "Stopped short",
        "Hierarchical, cold ms",
        "Break-even, queries");
    Table.row(
        ours.count(),
        ours.median(),
        theirs.median(),
        stopped,
        cold,
        OmplBench.breakEven(cold, ours.median(), theirs.median()));
  }
}
