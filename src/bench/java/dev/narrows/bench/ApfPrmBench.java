package dev.narrows.bench;

import dev.narrows.engine.Plan;
import dev.narrows.engine.PlanRequest;
import dev.narrows.engine.Scenes;
import dev.narrows.planner.roadmap.ApfPrmPlanner;
import dev.narrows.planner.roadmap.PrmPlanner;
import dev.narrows.planner.roadmap.RoadmapView;
import dev.narrows.planning.Failure;
import dev.narrows.planning.Inspectable;
import dev.narrows.planning.Parameters;
import dev.narrows.planning.Planner;
import dev.narrows.planning.Query;
import dev.narrows.planning.Report;
import dev.narrows.planning.Scene;
import dev.narrows.planning.Velocity;
import dev.narrows.testing.ChannelMap;
import dev.narrows.testing.QiaoMaps;
import dev.narrows.testing.TestHost;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Reruns Tables 1 to 4 of the APF-PRM paper on look-alikes of its maps, and the same comparison on
 * random channels. Arguments: any of {@code learning}, {@code query} and {@code random}; all by
 * default.
 */
public final class ApfPrmBench {
  private static final int SEEDS = 20;
  private static final int[] BUDGETS = {100, 200, 300};
  private static final List<String> SAMPLERS =
      List.of("uniform", "gaussian", "bridge", "apf, no slide", "apf");

  /** The paper's success rates in percent, by map, then budget, then sampler. */
  private static final int[][][] PAPER_SUCCESS = {
    {{25, 5, 0, 100}, {50, 55, 35, 100}, {95, 80, 45, 100}},
    {{0, 0, 15, 100}, {0, 25, 30, 100}, {30, 55, 35, 100}},
    {{0, 0, 0, 25}, {0, 5, 5, 90}, {0, 30, 15, 100}},
    {{10, 0, 0, 100}, {40, 10, 25, 100}, {75, 45, 65, 100}}
  };

  /** The percentage of the paper's own nodes that lie in a channel at 100 samples, by map. */
  private static final double[] PAPER_SHARE = {51.6, 51.6, 28.3, 46.5};

  /** What one roadmap came to. */
  private record Trial(RoadmapView roadmap, double buildMillis, boolean solved) {}

  private ApfPrmBench() {}

  public static void main(String[] args) {
    List<String> parts = args.length == 0 ? List.of("learning", "query", "random") : List.of(args);
    for (int seed = 0; seed < 200; seed++) {
      warmUp(seed);
    }
    if (parts.contains("learning")) {
      learning();
    }
    if (parts.contains("query")) {
      query();
    }
    if (parts.contains("random")) {
      random();
    }
  }

  private static void warmUp(int seed) {
    trial(Maps.PAPER.get(1), SAMPLERS.get(seed % SAMPLERS.size()), 300, seed);
  }

  private static final class Maps {
    static final List<ChannelMap> PAPER =
        IntStream.rangeClosed(1, 4).mapToObj(QiaoMaps::number).toList();
  }

  /** Tables 1 and 3. */
  private static void learning() {
    Table.header(
        "Map",
        "Samples",
        "Sampler",
        "Nodes",
        "In channel",
        "Share %",
        "Paper share %",
        "Build ms",
        "Success %",
        "Paper %");
    for (int map = 0; map < 4; map++) {
      ChannelMap channels = Maps.PAPER.get(map);
      for (int budget = 0; budget < BUDGETS.length; budget++) {
        for (String sampler : SAMPLERS) {
          Samples nodes = new Samples();
          Samples inChannel = new Samples();
          Samples millis = new Samples();
          int solved = 0;
          for (int seed = 1; seed <= SEEDS; seed++) {
            Trial trial = trial(channels, sampler, BUDGETS[budget], seed);
            nodes.add(trial.roadmap().nodes().size());
            inChannel.add(
                (double)
                    trial.roadmap().nodes().stream()
                        .filter(node -> channels.isInWall(node.x()))
                        .count());
            millis.add(trial.buildMillis());
            solved += trial.solved() ? 1 : 0;
          }
          Table.row(
              map + 1,
              BUDGETS[budget],
              sampler,
              nodes.mean(),
              inChannel.mean(),
              100 * inChannel.mean() / nodes.mean(),
              budget == 0 && sampler.startsWith("apf") ? PAPER_SHARE[map] : Double.NaN,
              millis.median(),
              100 * solved / SEEDS,
              PAPER_SUCCESS[map][budget][Math.min(3, SAMPLERS.indexOf(sampler))]);
        }
      }
    }
  }

  /** Tables 2 and 4. */
  private static void query() {
    Table.header(
        "Map", "Samples", "A* expanded", "Bidirectional expanded", "A* µs", "Bidirectional µs");
    Planner planner = new ApfPrmPlanner();
    for (int map = 0; map < 4; map++) {
      ChannelMap channels = Maps.PAPER.get(map);
      for (int samples : BUDGETS) {
        Samples[] expanded = {new Samples(), new Samples()};
        Samples[] micros = {new Samples(), new Samples()};
        TestHost host = new TestHost();
        for (int run = 0; run < 2 * SEEDS; run++) {
          int way = run % 2;
          PlanRequest request =
              request(
                  channels,
                  planner,
                  Map.of("samples", samples, "bidirectional", way == 1),
                  1 + run / 2);
          Plan plan = planOrNull(host, channels, planner, request);
          if (plan != null) {
            expanded[way].add(
                ((Number) plan.report().stats().getOrDefault("expanded", 0)).doubleValue());
            double before = Samples.cpuMillis();
            for (int repeat = 0; repeat < 100; repeat++) {
              host.plan(channels.map(), planner, request);
            }
            micros[way].add((Samples.cpuMillis() - before) * 10);
          }
        }
        Table.row(
            map + 1,
            samples,
            expanded[0].mean(),
            expanded[1].mean(),
            micros[0].median(),
            micros[1].median());
      }
    }
  }

  /** Twenty maps of each kind with five seeds each, at 300 samples. */
  private static void random() {
    Table.header(
        "Channel",
        "Width, cells",
        "Bends",
        "uniform",
        "gaussian",
        "bridge",
        "apf, no slide",
        "apf");
    for (boolean slanted : new boolean[] {false, true}) {
      for (int width : new int[] {30, 20, 14}) {
        for (int bends : new int[] {2, 4, 6}) {
          int[] solved = new int[SAMPLERS.size()];
          for (int seed = 1; seed <= SEEDS; seed++) {
            ChannelMap channels =
                slanted
                    ? ChannelMap.slanted(seed, 500, width, bends, 0.05)
                    : ChannelMap.random(seed, 500, width, bends, 0.05);
            for (int run = 0; run < 5 * solved.length; run++) {
              solved[run % solved.length] +=
                  trial(
                              channels,
                              SAMPLERS.get(run % solved.length),
                              300,
                              100 * seed + run / solved.length)
                          .solved()
                      ? 1
                      : 0;
            }
          }
          Table.row(
              slanted ? "zigzag" : "right angles",
              width,
              bends,
              solved[0],
              solved[1],
              solved[2],
              solved[3],
              solved[4]);
        }
      }
    }
  }

  private static Trial trial(ChannelMap channels, String sampler, int samples, int seed) {
    Inspectable<RoadmapView> planner =
        sampler.startsWith("apf") ? new ApfPrmPlanner() : new PrmPlanner();
    PlanRequest request =
        request(
            channels,
            planner,
            sampler.startsWith("apf")
                ? Map.of("samples", samples, "slide", sampler.equals("apf"))
                : Map.of("samples", samples, "sampler", sampler),
            seed);
    TestHost host = new TestHost();
    Scene scene =
        Scenes.of(
            host.site(channels.map()),
            planner,
            request.robot(),
            List.of(),
            request.parameters(),
            seed);
    double before = Samples.cpuMillis();
    planner.prepare(scene);
    double millis = Samples.cpuMillis() - before;
    boolean solved = true;
    try {
      // Without the engine, which would index what is reachable on each of these thousands of
      // hosts.
      planner.plan(
          new Query(
              scene,
              scene.frame().toCells(channels.start()),
              scene.frame().toCells(channels.goal()),
              Velocity.REST,
              false,
              0,
              new Report(false)));
    } catch (Failure failure) {
      solved = false;
    }
    return new Trial(planner.inspect(scene), millis, solved);
  }

  private static PlanRequest request(
      ChannelMap channels, Planner planner, Map<String, Object> given, int seed) {
    Map<String, Object> parameters = new HashMap<>(given);
    parameters.put("safeDistance", QiaoMaps.SAFE_DISTANCE);
    return PlanRequest.between(channels.start(), channels.goal())
        .radius(QiaoMaps.RADIUS)
        .parameters(Parameters.of(planner, parameters))
        .seed(seed)
        .simplify(false)
        .build();
  }

  private static @Nullable Plan planOrNull(
      TestHost host, ChannelMap channels, Planner planner, PlanRequest request) {
    try {
      return host.plan(channels.map(), planner, request);
    } catch (Failure failure) {
      return null;
    }
  }
}
