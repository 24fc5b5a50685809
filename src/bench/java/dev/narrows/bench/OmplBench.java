package dev.narrows.bench;

import dev.narrows.engine.PlanRequest;
import dev.narrows.engine.Scenes;
import dev.narrows.grid.FreeSpace;
import dev.narrows.grid.OccupancyGrid;
import dev.narrows.planner.passage.MisBiRrtPlanner;
import dev.narrows.planner.roadmap.PrmPlanner;
import dev.narrows.planner.tree.BiRrtPlanner;
import dev.narrows.planner.tree.InformedRrtStarPlanner;
import dev.narrows.planner.tree.RrtStarPlanner;
import dev.narrows.planning.Failure;
import dev.narrows.planning.Planner;
import dev.narrows.planning.Query;
import dev.narrows.planning.Report;
import dev.narrows.planning.Scene;
import dev.narrows.planning.Velocity;
import dev.narrows.testing.Errands;
import dev.narrows.testing.TestHost;
import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;

/**
 * Our sampling planners against OMPL's, on the same queries: the median processor time to a first
 * path. Each side times its planner alone, without set-up or simplifying. Arguments, if any, choose
 * maps by name.
 */
public final class OmplBench {
  private static final int QUERIES = 20;
  private static final double LIMIT_MILLIS = 1000;

  /** Quick sets of queries are repeated for this long, so that the last pass runs compiled code. */
  private static final double WARM_UP_MILLIS = 2500;

  private static final Map<String, Object> FIRST_PATH = Map.of("targetLength", 1e9);
  private static final TestHost HOST = new TestHost();

  private record Pairing(Planner ours, Map<String, Object> parameters, String theirs) {}

  private static final List<Pairing> PAIRINGS =
      List.of(
          new Pairing(new BiRrtPlanner(), Map.of(), "RRTConnect"),
          new Pairing(new MisBiRrtPlanner(), Map.of(), "RRTConnect"),
          new Pairing(new RrtStarPlanner(), FIRST_PATH, "RRTstar"),
          new Pairing(new InformedRrtStarPlanner(), FIRST_PATH, "InformedRRTstar"),
          new Pairing(new PrmPlanner(), Map.of("singleQuery", true), "PRM"));

  private OmplBench() {}

  public static void main(String[] args) throws IOException, InterruptedException {
    OmplHarness.build();
    Table.header("Map", "Ours", "Solved", "ms", "OMPL", "Solved", "ms", "Times as fast");
    for (String name :
        args.length > 0
            ? List.of(args)
            : List.of("look-alike-3", "willow", "intel", "32room_000")) {
      Errands errands = TreeMaps.named(name, QUERIES, HOST);
      FreeSpace space = Scenes.space(HOST.site(errands.map()), errands.radius(), List.of());
      Map<String, Samples> results = new HashMap<>();
      for (Pairing pairing : PAIRINGS) {
        if (!results.containsKey(pairing.theirs())) {
          results.put(
              pairing.theirs(), OmplHarness.run(pairing.theirs(), errands, space, LIMIT_MILLIS));
        }
        Samples theirs = Objects.requireNonNull(results.get(pairing.theirs()));
        Samples ours = time(pairing.ours(), errands.with(pairing.ours(), pairing.parameters()));
        double ratio = Math.min(LIMIT_MILLIS, theirs.median()) / ours.median();
        Table.row(
            name,
            "`" + pairing.ours().name() + "`",
            solved(ours),
            ours.median(),
            pairing.theirs(),
            solved(theirs),
            theirs.median(),
            ratio == 0
                ? "-"
                : (Double.isFinite(theirs.median()) ? "" : "over ") + Table.number(ratio));
      }
    }
  }

  private static Samples time(Planner planner, Errands errands) {
    double began = Samples.cpuMillis();
    Samples millis;
    do {
      millis = new Samples();
      for (PlanRequest request : errands.requests()) {
        millis.add(time(planner, errands.map(), request));
      }
    } while (Samples.cpuMillis() - began < WARM_UP_MILLIS);
    return millis;
  }

  private static double time(Planner planner, OccupancyGrid map, PlanRequest request) {
    Scene scene =
        Scenes.of(
            HOST.site(map),
            planner,
            request.robot(),
            List.of(),
            request.parameters(),
            request.seed());
    planner.prepare(scene);
    Query query =
        new Query(
            scene,
            scene.frame().toCells(request.start()),
            scene.frame().toCells(request.goal()),
            Velocity.REST,
            false,
            0,
            new Report(false));
    double began = Samples.cpuMillis();
    try {
      planner.plan(query);
    } catch (Failure failure) {
      return Double.POSITIVE_INFINITY;
    }
    double millis = Samples.cpuMillis() - began;
    return millis <= LIMIT_MILLIS ? millis : Double.POSITIVE_INFINITY;
  }

  private static String solved(Samples millis) {
    long solved =
        IntStream.range(0, millis.count())
            .filter(i -> Double.isFinite(millis.percentile(100.0 * (i + 0.5) / millis.count())))
            .count();
    return solved + " of " + millis.count();
  }
}
