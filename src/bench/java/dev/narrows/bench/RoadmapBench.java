package dev.narrows.bench;

import dev.narrows.engine.Engine;
import dev.narrows.engine.Plan;
import dev.narrows.engine.PlanRequest;
import dev.narrows.geometry.Pose;
import dev.narrows.grid.MapFrame;
import dev.narrows.grid.OccupancyGrid;
import dev.narrows.planner.roadmap.ApfPrmPlanner;
import dev.narrows.planner.roadmap.PrmPlanner;
import dev.narrows.planner.shortest.ShortestPlanner;
import dev.narrows.planning.Failure;
import dev.narrows.planning.Parameters;
import dev.narrows.planning.Planner;
import dev.narrows.planning.Site;
import dev.narrows.reach.Reachability;
import dev.narrows.testing.RealMaps;
import dev.narrows.testing.TestHost;
import dev.narrows.testing.TestMaps;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;

/**
 * The roadmap planners with default parameters on real maps: 100 random reachable queries each.
 * Arguments are {@code map:radius} pairs, with the map under the {@code narrows.maps} folder.
 */
public final class RoadmapBench {
  private static final int QUERIES = 100;
  private static final List<String> CASES =
      List.of(
          "ros/intel_lab/intel.yaml:0.2",
          "ros/willow/willow-2010-02-18-0.10.yaml:0.2",
          "ros/aws_hospital/hospital.yaml:0.2");

  private RoadmapBench() {}

  public static void main(String[] args) {
    List<String> cases = args.length == 0 ? CASES : List.of(args);
    run(cases.get(0), false);
    Table.header(
        "Map",
        "Radius",
        "Planner",
        "Nodes",
        "MB",
        "Build ms",
        "Solved",
        "Grew its own",
        "Median ms",
        "Max ms",
        "Length / shortest");
    for (String name : cases) {
      run(name, true);
    }
  }

  private static void run(String name, boolean print) {
    String file = name.substring(0, name.lastIndexOf(':'));
    double radius = Double.parseDouble(name.substring(file.length() + 1));
    OccupancyGrid map = RealMaps.load(file);
    TestHost host = new TestHost();
    Map<PlanRequest, Double> shortest = reachableQueries(host, map, radius);
    for (String label : List.of("apf-prm", "prm", "prm, singleQuery")) {
      Planner planner = label.equals("apf-prm") ? new ApfPrmPlanner() : new PrmPlanner();
      boolean single = label.endsWith("singleQuery");
      long bytes = host.bytes("roadmap");
      double start = Samples.cpuMillis();
      planner.prepare(host.scene(map, planner, radius));
      double build = Samples.cpuMillis() - start;
      Outcome outcome = new Outcome();
      shortest.forEach(
          (query, length) ->
              outcome.add(
                  host,
                  map,
                  planner,
                  PlanRequest.between(query.start(), query.goal())
                      .radius(radius)
                      .parameters(Parameters.of(planner, Map.of("singleQuery", single)))
                      .build(),
                  length));
      if (print) {
        Table.row(
            file.split("/")[1],
            radius,
            label,
            (int) outcome.nodes.median(),
            single ? Double.NaN : (host.bytes("roadmap") - bytes) / 1e6,
            single ? Double.NaN : build,
            outcome.ratios.count(),
            outcome.grown,
            outcome.millis.median(),
            outcome.millis.max(),
            outcome.ratios.mean());
      }
    }
  }

  /** Queries that a disc 2% larger can answer, with the shortest length for the disc itself. */
  private static Map<PlanRequest, Double> reachableQueries(
      TestHost host, OccupancyGrid map, double radius) {
    Site site = host.site(map);
    MapFrame frame = site.terrain().frame();
    Random random = new Random(1);
    Map<PlanRequest, Double> queries = new LinkedHashMap<>();
    while (queries.size() < QUERIES) {
      Pose start = TestMaps.freePose(map, site.terrain(), 1.02 * radius, random);
      Pose goal = TestMaps.freePose(map, site.terrain(), 1.02 * radius, random);
      if (Reachability.of(site)
          .connects(
              frame.toCells(start.point()),
              frame.toCells(goal.point()),
              frame.toCells(1.02 * radius))) {
        PlanRequest request = PlanRequest.between(start, goal).radius(radius).build();
        queries.put(request, host.plan(map, new ShortestPlanner(), request).length());
      }
    }
    return queries;
  }

  private static final class Outcome {
    private final Samples nodes = new Samples();
    private final Samples millis = new Samples();
    private final Samples ratios = new Samples();
    private int grown;

    void add(
        TestHost host, OccupancyGrid map, Planner planner, PlanRequest request, double shortest) {
      double start = Samples.cpuMillis();
      try {
        Plan plan = Engine.plan(host.site(map, Duration.ofSeconds(5)), planner, request);
        Map<String, Object> stats = plan.report().stats();
        ratios.add(plan.length() / shortest);
        nodes.add(
            ((Number) stats.getOrDefault("nodes", stats.getOrDefault("privateNodes", 0)))
                .doubleValue());
        grown += stats.containsKey("privateNodes") ? 1 : 0;
      } catch (Failure failure) {
        System.err.println(
            planner.name() + " " + request.start() + " " + request.goal() + ": " + failure.code());
      }
      millis.add(Samples.cpuMillis() - start);
    }
  }
}
