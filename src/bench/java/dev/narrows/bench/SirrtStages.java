package dev.narrows.bench;

import dev.narrows.engine.PlanRequest;
import dev.narrows.planner.region.HierarchicalPlanner;
import dev.narrows.planner.region.SirrtStarPlanner;
import dev.narrows.planner.shortest.ShortestPlanner;
import dev.narrows.planning.Parameters;
import dev.narrows.planning.Planner;
import dev.narrows.testing.Errands;
import dev.narrows.testing.TestHost;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;

/**
 * What each stage of the SIRRT* planners adds: the mean excess over the shortest path, with the
 * median processor time of a warm plan in milliseconds.
 */
final class SirrtStages {
  private static final int QUERIES = 50;

  private record Stage(
      String name, Planner planner, Map<String, Object> parameters, boolean simplify) {}

  private static final Planner FLAT = new SirrtStarPlanner();
  private static final Planner HIERARCHICAL = new HierarchicalPlanner();
  private static final Map<String, Object> NO_SAMPLES = Map.of("iterations", 0);
  private static final Map<String, Object> NONE_CACHED =
      Map.of("iterations", 0, "graphIterations", 0);

  private static final List<Stage> STAGES =
      List.of(
          new Stage("skeleton", FLAT, NO_SAMPLES, false),
          new Stage("skeleton and sampling", FLAT, Map.of(), false),
          new Stage("skeleton and `simplify`", FLAT, NO_SAMPLES, true),
          new Stage("all three", FLAT, Map.of(), true),
          new Stage("taut skeleton paths", HIERARCHICAL, NONE_CACHED, false),
          new Stage("those and sampling", HIERARCHICAL, Map.of(), false),
          new Stage("those and `simplify`", HIERARCHICAL, NONE_CACHED, true),
          new Stage("all three", HIERARCHICAL, Map.of(), true));

  private SirrtStages() {}

  static void print() {
    TestHost host = new TestHost();
    List<Errands> maps =
        Stream.of("intel", "willow", "hospital")
            .map(name -> TreeMaps.named(name, QUERIES, host))
            .toList();
    Table.header("Planner", "Stages", "Intel lab", "Willow", "Hospital");
    for (Stage stage : STAGES) {
      List<Object> row = new ArrayList<>(List.of("`" + stage.planner.name() + "`", stage.name));
      maps.forEach(errands -> row.add(measure(host, stage, errands)));
      Table.row(row.toArray());
    }
  }

  private static String measure(TestHost host, Stage stage, Errands errands) {
    Samples excess = new Samples();
    Samples millis = new Samples();
    for (PlanRequest asked : errands.requests()) {
      PlanRequest.Builder request =
          PlanRequest.between(asked.start(), asked.goal()).radius(errands.radius());
      double shortest = host.plan(errands.map(), new ShortestPlanner(), request.build()).length();
      request.parameters(Parameters.of(stage.planner, stage.parameters)).simplify(stage.simplify);
      double began = Samples.cpuMillis();
      double length = host.plan(errands.map(), stage.planner, request.build()).length();
      millis.add(Samples.cpuMillis() - began);
      excess.add(100 * (length / shortest - 1));
    }
    return String.format(Locale.ROOT, "%.2f%% (%.2f)", excess.mean(), millis.median());
  }
}
