package dev.narrows.bench;

import dev.narrows.engine.PlanRequest;
import dev.narrows.engine.Scenes;
import dev.narrows.geometry.Pose;
import dev.narrows.grid.OccupancyGrid;
import dev.narrows.planner.region.HierarchicalPlanner;
import dev.narrows.planner.region.RegionSurvey;
import dev.narrows.planner.region.SirrtStarPlanner;
import dev.narrows.planner.shortest.ShortestPlanner;
import dev.narrows.planner.tree.Growth;
import dev.narrows.planner.tree.InformedRrtStarPlanner;
import dev.narrows.planner.tree.RrtStar;
import dev.narrows.planning.Parameters;
import dev.narrows.planning.Planner;
import dev.narrows.planning.Robot;
import dev.narrows.planning.Scene;
import dev.narrows.testing.RealMaps;
import dev.narrows.testing.TestHost;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.descriptive.SummaryStatistics;

/**
 * Tables 1 to 3 of Ryu (2020) on the Intel lab, for a radius of 0.2 m and raw paths. The paper does
 * not give its start and goal, so these are offices in opposite corners. Costs are in cells, as the
 * paper's are.
 */
final class RyuTables {
  private static final double RADIUS = 0.2;
  private static final Pose START = Pose.at(5.5, 53);
  private static final Pose GOAL = Pose.at(52, 5);

  /** The paper's cells for each row: seconds and cost, with standard deviations in brackets. */
  private static final Map<String, String> PAPER =
      Map.ofEntries(
          Map.entry("IRRT* 1000", "8.01 (5.86) | 1441 (62)"),
          Map.entry("IRRT* 2000", "8.74 (6.59) | 1451 (64)"),
          Map.entry("IRRT* 3000", "7.46 (7.39) | 1443 (55)"),
          Map.entry("SIRRT*, prim 1000", "0.51 (0.08) | 1555 (17)"),
          Map.entry("SIRRT*, prim 2000", "0.83 (0.11) | 1536 (22)"),
          Map.entry("SIRRT*, prim 3000", "1.19 (0.12) | 1517 (21)"),
          Map.entry("build 1000", "44.3"),
          Map.entry("build 2000", "108"),
          Map.entry("build 3000", "196"),
          Map.entry("paper's 50", "0.28 | 1421 (2)"),
          Map.entry("paper's 100", "0.36 | 1420 (0)"),
          Map.entry("paper's 200", "0.56 | 1420 (0)"),
          Map.entry("paper's 500", "1.49 | 1420 (0)"),
          Map.entry("paper's 1000", "3.93 | 1420 (0)"),
          Map.entry("paper's 2000", "11.2 | 1420 (0)"),
          Map.entry("paper's 3000", "21.9 | 1420 (0)"));

  private final TestHost host = new TestHost();
  private final OccupancyGrid map = RealMaps.load("ros/intel_lab/intel.yaml");
  private final Planner hierarchical = new HierarchicalPlanner();
  private final int runs;

  RyuTables(int runs) {
    this.runs = runs;
  }

  void print() {
    System.out.println(
        "\nShortest path: " + Math.round(cost(new ShortestPlanner(), Map.of(), 1)) + " cells");
    Table.header(
        "Table 1: planner",
        "Iterations",
        "Mean ms",
        "Std.",
        "Mean cost",
        "Std.",
        "Paper, s",
        "Paper's cost");
    for (int iterations : new int[] {1000, 2000, 3000}) {
      row("IRRT*", iterations, seed -> informed(iterations, seed));
      for (String rule : List.of("prim", "dijkstra")) {
        row(
            "SIRRT*, " + rule,
            iterations,
            seed ->
                cost(
                    new SirrtStarPlanner(),
                    Map.of("iterations", iterations, "initialTree", rule),
                    seed));
      }
    }
    Table.header(
        "Table 2: iterations",
        "Regions",
        "Junctions",
        "Paths",
        "Seconds",
        "Paper's regions, junctions, paths",
        "Paper, s");
    for (int iterations : new int[] {1000, 2000, 3000}) {
      buildRow(iterations);
    }
    Table.header(
        "Table 3: rules",
        "Iterations",
        "Mean ms",
        "Std.",
        "Mean cost",
        "Std.",
        "Paper, s",
        "Paper's cost");
    for (int iterations : new int[] {50, 100, 200, 500, 1000, 2000, 3000}) {
      row(
          "paper's",
          iterations,
          seed ->
              cost(
                  hierarchical,
                  Map.of(
                      "iterations",
                      iterations,
                      "graphIterations",
                      3000,
                      "regionCost",
                      "unit",
                      "initialTree",
                      "prim"),
                  seed));
    }
    row("defaults", 50, seed -> cost(hierarchical, Map.of(), seed));
  }

  private double cost(Planner planner, Map<String, Object> given, int seed) {
    return host.plan(
                map,
                planner,
                PlanRequest.between(START, GOAL)
                    .radius(RADIUS)
                    .parameters(Parameters.of(planner, given))
                    .simplify(false)
                    .seed(seed)
                    .build())
            .length()
        / map.resolution();
  }

  /** As in the paper, the iterations are counted from the first path. */
  private double informed(int iterations, int seed) {
    Scene scene =
        Scenes.of(
            host.site(map),
            new InformedRrtStarPlanner(),
            Robot.disc(RADIUS),
            List.of(),
            Parameters.DEFAULTS,
            seed);
    RrtStar search =
        new RrtStar(
            new Growth(scene),
            scene.frame().toCells(START.point()),
            scene.frame().toCells(GOAL.point()),
            true);
    search.run(Integer.MAX_VALUE, Double.POSITIVE_INFINITY);
    search.run(iterations);
    return search.length();
  }

  private void row(String label, int iterations, IntToDoubleFunction run) {
    // Builds what is cached, and warms the compiler up.
    IntStream.range(-3, 0).forEach(run::applyAsDouble);
    SummaryStatistics millis = new SummaryStatistics();
    SummaryStatistics costs = new SummaryStatistics();
    for (int seed = 1; seed <= runs; seed++) {
      double before = Samples.cpuMillis();
      costs.addValue(run.applyAsDouble(seed));
      millis.addValue(Samples.cpuMillis() - before);
    }
    Table.row(
        label,
        iterations,
        millis.getMean(),
        millis.getStandardDeviation(),
        costs.getMean(),
        String.format(Locale.ROOT, "%.1f", costs.getStandardDeviation()),
        PAPER.getOrDefault(label + " " + iterations, "- | -"));
  }

  /** One build, which takes the same steps every time. The last is the graph of Table 3. */
  private void buildRow(int iterations) {
    Parameters parameters =
        Parameters.of(hierarchical, Map.of("graphIterations", iterations, "initialTree", "prim"));
    Scene scene =
        Scenes.of(host.site(map), hierarchical, Robot.disc(RADIUS), List.of(), parameters, 1);
    double before = Samples.cpuMillis();
    hierarchical.prepare(scene);
    double seconds = (Samples.cpuMillis() - before) / 1000;
    RegionSurvey survey = new HierarchicalPlanner().inspect(scene);
    Table.row(
        iterations,
        survey.regions().size(),
        survey.junctions().size(),
        survey.paths().size(),
        seconds,
        "20, 28, 117",
        PAPER.getOrDefault("build " + iterations, "-"));
  }
}
