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
 * path, without simplifying. OMPL prepares nothing, so it is always cold. Ours are timed warm, with
 * what they cache; cold, with nothing but the decoded map; and as a whole cold request, which also
 * checks the path and may index the gaps of the map. Arguments, if any, choose maps by name. {@code
 * -Dompl=RRTConnect} keeps to one of OMPL's planners.
 */
public final class OmplBench {
  private static final int QUERIES = 20;
  private static final double LIMIT_MILLIS = 1000;

  /** Quick sets of queries are repeated for this long, so that the last pass runs compiled code. */
  private static final double WARM_UP_MILLIS = 1000;

  private static final double SLOW_MILLIS = 200;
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
    OmplHarness.build("ompl_harness");
    Table.header(
        "Map",
        "Ours",
        "OMPL",
        "Solved, ours / OMPL",
        "OMPL, ms",
        "Warm, ms",
        "Cold, ms",
        "Cold request, ms",
        "Break-even, queries");
    for (String name :
        args.length > 0
            ? List.of(args)
            : List.of("look-alike-3", "willow", "intel", "32room_000")) {
      Errands errands = TreeMaps.named(name, QUERIES, HOST);
      FreeSpace space = Scenes.space(HOST.site(errands.map()), errands.radius(), List.of());
      Map<String, Samples> results = new HashMap<>();
      for (Pairing pairing : PAIRINGS) {
        if (!System.getProperty("ompl", pairing.theirs()).equals(pairing.theirs())) {
          continue;
        }
        if (!results.containsKey(pairing.theirs())) {
          results.put(
              pairing.theirs(), OmplHarness.run(pairing.theirs(), errands, space, LIMIT_MILLIS));
        }
        Samples theirs = Objects.requireNonNull(results.get(pairing.theirs()));
        Errands own = errands.with(pairing.ours(), pairing.parameters());
        Samples warm = time(pairing.ours(), own);
        Samples cold = new Samples();
        Samples whole = new Samples();
        for (PlanRequest request : own.requests()) {
          // A query that takes long is much the same cold, and would only double the run.
          boolean quick = warm.median() < SLOW_MILLIS;
          cold.add(quick ? time(new TestHost(), pairing.ours(), own.map(), request) : Double.NaN);
          whole.add(quick ? timeRequest(pairing.ours(), own.map(), request) : Double.NaN);
        }
        Table.row(
            name,
            "`" + pairing.ours().name() + "`",
            pairing.theirs(),
            solved(warm) + " / " + solved(theirs),
            Double.isFinite(theirs.median()) ? theirs.median() : "over 1000",
            warm.median(),
            cold.median(),
            whole.median(),
            breakEven(whole.median(), warm.median(), Math.min(LIMIT_MILLIS, theirs.median())));
      }
    }
  }

  /** The fewest queries, one cold request and the rest warm, that take no longer than OMPL's. */
  static String breakEven(double cold, double warm, double theirs) {
    if (Double.isNaN(cold)) {
      return "-";
    }
    return warm >= theirs
        ? "never"
        : "" + Math.max(1, (long) Math.ceil((cold - warm) / (theirs - warm)));
  }

  private static double timeRequest(Planner planner, OccupancyGrid map, PlanRequest request) {
    double began = Samples.cpuMillis();
    new TestHost().plan(map, planner, request);
    return Samples.cpuMillis() - began;
  }

  private static Samples time(Planner planner, Errands errands) {
    PlanRequest first = errands.requests().get(0);
    planner.prepare(
        Scenes.of(
            HOST.site(errands.map()),
            planner,
            first.robot(),
            List.of(),
            first.parameters(),
            first.seed()));
    double began = Samples.cpuMillis();
    Samples millis;
    do {
      millis = new Samples();
      for (PlanRequest request : errands.requests()) {
        millis.add(time(HOST, planner, errands.map(), request));
      }
    } while (Samples.cpuMillis() - began < WARM_UP_MILLIS);
    return millis;
  }

  private static double time(
      TestHost host, Planner planner, OccupancyGrid map, PlanRequest request) {
    double began = Samples.cpuMillis();
    Scene scene =
        Scenes.of(
            host.site(map),
            planner,
            request.robot(),
            List.of(),
            request.parameters(),
            request.seed());
    Query query =
        new Query(
            scene,
            scene.frame().toCells(request.start()),
            scene.frame().toCells(request.goal()),
            Velocity.REST,
            false,
            0,
            new Report(false));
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
