package dev.narrows.bench;

import dev.narrows.engine.Plan;
import dev.narrows.engine.PlanRequest;
import dev.narrows.engine.Scenes;
import dev.narrows.planner.lattice.AStarPlanner;
import dev.narrows.planner.lattice.HybridAStarPlanner;
import dev.narrows.planner.passage.MisBiRrtPlanner;
import dev.narrows.planner.roadmap.PrmPlanner;
import dev.narrows.planner.tree.BiRrtPlanner;
import dev.narrows.planner.tree.RrtPlanner;
import dev.narrows.planner.tree.RrtStarPlanner;
import dev.narrows.planning.Failure;
import dev.narrows.planning.Planner;
import dev.narrows.planning.Site;
import dev.narrows.reach.Reachability;
import dev.narrows.testing.ChannelMap;
import dev.narrows.testing.Errands;
import dev.narrows.testing.HuangMaps;
import dev.narrows.testing.TestHost;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.Collectors;

/**
 * MIS-BiRRT against its rivals, on raw paths and with artifacts cached. The arguments choose among
 * {@code paper} (Tables 1 and 2 of Huang and Hsu on look-alike maps), {@code channels} (random
 * channel maps) and {@code buildings} (real maps, which needs the reference data). The default is
 * the first two.
 */
public final class MisBiRrtBench {
  private static final int SEEDS = 30;
  private static final int CHANNEL_MAPS = 40;
  private static final int WARM_UP_PASSES = 40;
  private static final double WARM_UP_MILLIS = 150;
  private static final Planner MIS = new MisBiRrtPlanner();
  private static final Planner BIRRT = new BiRrtPlanner();
  private static final Planner ASTAR = new AStarPlanner();
  private static final TestHost HOST = new TestHost();

  /**
   * A row of the tables, with the paper's time, waypoints, length and success ratio on each map.
   */
  private record Rival(
      Planner planner,
      Map<String, Object> parameters,
      String seconds,
      String samples,
      String lengths,
      String ratios) {
    String label() {
      return "`"
          + planner.name()
          + "`"
          + new TreeMap<>(parameters)
              .entrySet().stream()
                  .map(entry -> " " + entry.getKey() + " " + entry.getValue())
                  .collect(Collectors.joining(","));
    }
  }

  private static final double[] PAPER_ASTAR_METERS = {6.905, 3.758, 4.720, 6.778, 4.819, 4.748};
  private static final String NONE = "NaN NaN NaN NaN NaN NaN";

  private static final List<Rival> RIVALS =
      List.of(
          new Rival(
              new RrtPlanner(),
              Map.of(),
              "5.998 6.051 5.878 7.569 5.948 7.184",
              "10221 4028 8399 5482 6384 2294",
              "7.739 4.265 5.278 8.011 5.770 5.756",
              ".025 .065 .031 .059 .031 .137"),
          new Rival(
              BIRRT,
              Map.of(),
              "4.258 3.423 6.001 6.321 3.464 3.054",
              "4884 1907 9658 6263 3731 1338",
              "7.875 4.266 5.292 8.297 5.728 5.620",
              ".036 .080 .026 .042 .031 .103"),
          new Rival(
              new RrtStarPlanner(),
              Map.of("targetLength", 1000),
              "2.839 0.490 3.817 3.112 1.833 0.436",
              "7360 1608 9830 5981 5048 1440",
              "8.113 4.321 5.452 8.247 5.846 5.916",
              ".263 .340 .234 .351 .266 .506"),
          new Rival(
              ASTAR,
              Map.of(),
              "420.536 183.623 6025.050 634.071 230.075 5911.466",
              NONE,
              "6.905 3.758 4.720 6.778 4.819 4.748",
              NONE),
          new Rival(
              new HybridAStarPlanner(),
              Map.of(),
              "3.038 1.666 4.580 5.831 12.050 4.234",
              NONE,
              "6.840 3.684 4.585 6.720 4.800 4.676",
              NONE),
          new Rival(
              new PrmPlanner(),
              Map.of("singleQuery", true),
              "5.466 5.347 98.856 5.607 46.158 5.653",
              NONE,
              "9.642 6.202 7.378 10.787 7.694 11.337",
              NONE),
          new Rival(
              MIS,
              Map.of("variant", "goal"),
              "4.300 3.801 5.764 6.184 6.858 2.981",
              "9346 4235 12793 8010 4386 1846",
              "7.861 4.195 5.102 8.236 6.172 5.602",
              ".020 .038 .019 .032 .018 .073"),
          new Rival(
              MIS,
              Map.of("variant", "goal-obstacle"),
              "31.724 34.964 58.282 49.765 33.496 20.174",
              "8819 2528 12888 6517 3542 1769",
              "7.748 4.01 5.222 8.044 6.294 5.559",
              ".020 .047 .019 .037 .021 .075"),
          new Rival(
              MIS,
              Map.of("variant", "multi"),
              "14.864 17.874 15.499 25.821 14.948 25.484",
              "913 262 264 1222 1682 2356",
              "7.273 3.895 4.908 7.430 5.989 5.873",
              ".127 .366 .246 .143 .080 .057"),
          new Rival(
              MIS,
              Map.of("entranceRange", 0.6, "joinDistance", 0.2),
              "12.528 10.231 12.933 9.634 10.425 9.816",
              "783 610 332 1052 2686 940",
              "7.119 3.741 4.791 7.139 5.576 5.287",
              ".309 .416 .361 .398 .114 .361"),
          new Rival(
              MIS,
              Map.of(),
              "12.528 10.231 12.933 9.634 10.425 9.816",
              "783 610 332 1052 2686 940",
              "7.119 3.741 4.791 7.139 5.576 5.287",
              ".309 .416 .361 .398 .114 .361"));

  /** What the solved queries of one pass came to. */
  private record Result(Samples millis, Samples meters, Samples samples, Samples accepted) {
    double ratio() {
      return accepted.mean() / samples.mean();
    }
  }

  private MisBiRrtBench() {}

  public static void main(String[] args) {
    for (String table : args.length > 0 ? List.of(args) : List.of("paper", "channels")) {
      switch (table) {
        case "paper" -> paper();
        case "channels" -> channels();
        case "buildings" -> buildings();
        default ->
            throw new IllegalArgumentException("The tables are paper, channels and buildings.");
      }
    }
  }

  private static void paper() {
    for (int pass = 0; pass < 10; pass++) {
      measure(MIS, TreeMaps.named("look-alike-5", SEEDS, HOST));
    }
    Table.header(
        "Map",
        "Planner",
        "Solved",
        "Warm ms",
        "Cold ms",
        "Paper, s",
        "Length over A*",
        "Paper",
        "Samples",
        "Paper",
        "Accepted",
        "Paper");
    for (int map = 0; map < PAPER_ASTAR_METERS.length; map++) {
      Errands errands = TreeMaps.named("look-alike-" + (map + 1), SEEDS, HOST);
      double reference = HOST.plan(errands.map(), ASTAR, errands.requests().get(0)).length();
      for (Rival rival : RIVALS) {
        boolean seeded = !rival.planner().name().endsWith("astar");
        Errands own =
            (seeded ? errands : TreeMaps.named(errands.name(), 1, HOST))
                .with(rival.planner(), rival.parameters());
        Result result = measure(rival.planner(), own);
        Table.row(
            map + 1,
            rival.label(),
            result.millis().count() + " of " + own.requests().size(),
            result.millis().mean(),
            cold(rival.planner(), own),
            column(rival.seconds(), map),
            result.meters().mean() / reference,
            column(rival.lengths(), map) / PAPER_ASTAR_METERS[map],
            result.samples().mean(),
            column(rival.samples(), map),
            result.ratio(),
            column(rival.ratios(), map));
      }
    }
  }

  /** The median time of a whole plan with nothing cached, over the first few seeds. */
  private static double cold(Planner planner, Errands errands) {
    Samples millis = new Samples();
    for (PlanRequest request : errands.requests().stream().limit(5).toList()) {
      double began = Samples.cpuMillis();
      new TestHost().plan(errands.map(), planner, request);
      millis.add(Samples.cpuMillis() - began);
    }
    return millis.median();
  }

  private static void channels() {
    Samples solved = new Samples();
    Samples lengths = new Samples();
    Samples ratios = new Samples();
    Samples gains = new Samples();
    Random random = new Random(1);
    for (int seed = 1; seed <= CHANNEL_MAPS; seed++) {
      int width = 11 + random.nextInt(30);
      int bends = random.nextInt(5);
      ChannelMap channel =
          seed % 2 == 0
              ? ChannelMap.random(seed, 480, width, bends, 0.005)
              : ChannelMap.slanted(seed, 480, width, bends, 0.005);
      Errands errands =
          Errands.repeated(
              "channel", channel.map(), HuangMaps.RADIUS, channel.start(), channel.goal(), SEEDS);
      Result result = measure(MIS, errands);
      solved.add(result.millis().count());
      lengths.add(
          result.meters().mean()
              / HOST.plan(errands.map(), ASTAR, errands.requests().get(0)).length());
      ratios.add(result.ratio());
      gains.add(measure(BIRRT, errands).millis().mean() / result.millis().mean());
    }
    Table.header(
        "Over " + CHANNEL_MAPS + " maps",
        "Solved of " + SEEDS,
        "Length over A*",
        "Accepted",
        "Times as fast as `birrt`, warm");
    Table.row("Median", (int) solved.median(), lengths.median(), ratios.median(), gains.median());
    Table.row(
        "Worst",
        (int) solved.percentile(0),
        lengths.max(),
        ratios.percentile(0),
        gains.percentile(0));
  }

  private static void buildings() {
    Table.header(
        "Map",
        "Solved of 20",
        "Median ms",
        "Worst ms",
        "Length over A*",
        "Preparing, ms",
        "Passages, MB");
    for (String name :
        List.of(
            "hospital",
            "fetch",
            "nav2-warehouse",
            "stata",
            "intel",
            "willow",
            "32room_000",
            "warehouse-20-40-10-2-1",
            "maze512-2-0",
            "random512-10-0")) {
      building(name, Map.of());
    }
    for (String name : List.of("intel", "willow")) {
      building(name, Map.of("passageWidth", 2.5));
    }
  }

  private static void building(String name, Map<String, Object> parameters) {
    TestHost own = new TestHost();
    Errands plain = TreeMaps.named(name, 20, own);
    Errands errands = plain.with(MIS, parameters);
    double began = Samples.cpuMillis();
    prepare(own.site(errands.map()), MIS, errands);
    double preparing = Samples.cpuMillis() - began;
    Result result = measure(MIS, errands);
    Table.row(
        parameters.isEmpty() ? name : name + ", " + parameters,
        result.millis().count(),
        result.millis().median(),
        result.millis().max(),
        result.meters().mean() / pass(ASTAR, plain).meters().mean(),
        preparing,
        own.bytes("passages") / 1e6);
  }

  private static void prepare(Site site, Planner planner, Errands errands) {
    PlanRequest first = errands.requests().get(0);
    planner.prepare(
        Scenes.of(site, planner, first.robot(), List.of(), first.parameters(), first.seed()));
  }

  /** The last of several passes, if they are short, so that it runs compiled code. */
  private static Result measure(Planner planner, Errands errands) {
    Result result = pass(planner, errands);
    double began = Samples.cpuMillis() - result.millis().mean() * result.millis().count();
    for (int pass = 0;
        pass < WARM_UP_PASSES && Samples.cpuMillis() - began < WARM_UP_MILLIS;
        pass++) {
      result = pass(planner, errands);
    }
    return result;
  }

  private static Result pass(Planner planner, Errands errands) {
    Site site = HOST.site(errands.map());
    prepare(site, planner, errands);
    Reachability.of(site);
    Result result = new Result(new Samples(), new Samples(), new Samples(), new Samples());
    for (PlanRequest request : errands.requests()) {
      double began = Samples.cpuMillis();
      try {
        Plan plan = HOST.plan(errands.map(), planner, request);
        result.millis().add(Samples.cpuMillis() - began);
        result.meters().add(plan.length());
        if (plan.report().stats().get("accepted") instanceof Long accepted
            && plan.report().stats().get("samples") instanceof Long samples) {
          result.accepted().add((double) accepted);
          result.samples().add((double) samples);
        }
      } catch (Failure failure) {
        System.err.println(planner.name() + " on " + errands.name() + ": " + failure.detail());
      }
    }
    return result;
  }

  private static double column(String figures, int map) {
    return Double.parseDouble(figures.split(" ", -1)[map]);
  }
}
