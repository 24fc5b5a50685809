package dev.narrows.bench;

import dev.narrows.engine.Engine;
import dev.narrows.engine.Plan;
import dev.narrows.engine.PlanRequest;
import dev.narrows.finish.Finishing;
import dev.narrows.grid.Terrain;
import dev.narrows.planning.Failure;
import dev.narrows.planning.Robot;
import dev.narrows.planning.Wording;
import dev.narrows.testing.GridOracle;
import dev.narrows.testing.RandomFloor;
import dev.narrows.testing.Vehicles;
import dev.narrows.testing.ZoneJudge;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Random;

/**
 * Judges free travel on seeded random floors. {@code costs SEEDS [KIND..]} compares costs with a
 * fine grid's, and {@code rules ROUTES [ROBOT..]} looks for broken rules. {@code -Dseed} sets the
 * first seed.
 */
public final class LayoutCostBench {
  private static final double GRID_METERS = 0.04;
  private static final int ROUTES_A_FLOOR = 250;
  private static final int FIRST_SEED = Integer.getInteger("seed", 1);

  private LayoutCostBench() {}

  public static void main(String[] args) {
    List<String> names = List.of(args).subList(2, args.length);
    int count = Integer.parseInt(args[1]);
    if (args[0].equals("costs")) {
      Table.header(
          "Floors",
          "Trips",
          "No route",
          "Mean excess, %",
          "Worst, %",
          "Over 2%",
          "Worst under 2 m, %");
      Arrays.stream(RandomFloor.Kind.values())
          .filter(kind -> names.isEmpty() || names.contains(kind.name()))
          .forEach(kind -> costs(kind, count));
    } else {
      Table.header(
          "Robot",
          "Routes",
          "Refused",
          "Rejected by the safety check",
          "Broken rules",
          "CPU ms a request");
      for (String name : names.isEmpty() ? List.of("disc") : names) {
        rules(name, count);
      }
    }
  }

  /** Every other trip is under 2 m long. */
  private static void costs(RandomFloor.Kind kind, int seeds) {
    Samples excess = new Samples();
    Samples near = new Samples();
    int lost = 0;
    int over = 0;
    for (int seed = FIRST_SEED; seed < FIRST_SEED + seeds; seed++) {
      RandomFloor floor = new RandomFloor(kind, seed);
      GridOracle oracle =
          new GridOracle(floor.walls, floor.judge, floor.radius, RandomFloor.SIDE, GRID_METERS);
      Random random = new Random(seed);
      for (int sources = 0; sources < 3; sources++) {
        int source = oracle.randomNode(random);
        double[] best = oracle.from(source);
        for (int query = 0; query < 20; query++) {
          int target = oracle.randomNode(random);
          while (query % 2 == 1 && oracle.point(target).distanceTo(oracle.point(source)) > 2) {
            target = oracle.randomNode(random);
          }
          if (best[target] == 0 || Double.isInfinite(best[target])) {
            continue;
          }
          try {
            Plan plan = floor.plan(oracle.point(source), oracle.point(target));
            // The grid misplaces a border by up to half a step, so the judge prices both paths
            // alike.
            double priced = floor.judge.cost(oracle.pathTo(target));
            double least = Double.isFinite(priced) ? priced : best[target];
            double percent = 100 * (floor.judge.cost(floor.points(plan)) / least - 1);
            excess.add(percent);
            near.add(query % 2 == 1 ? percent : -100);
            if (percent > 2) {
              over++;
              System.err.printf(
                  Locale.ROOT,
                  "seed %d: %.1f%% over %.2f s on %s (grid: %.2f s)%n",
                  seed,
                  percent,
                  priced,
                  floor.points(plan).stream().map(Wording::point).toList(),
                  best[target]);
            }
          } catch (Failure failure) {
            lost++;
            System.err.printf(
                "seed %d, %s to %s: %s%n",
                seed, oracle.point(source), oracle.point(target), failure.detail());
          }
        }
      }
    }
    Table.row(kind, excess.count(), lost, excess.mean(), excess.max(), over, near.max());
  }

  /** Half of the routes are timed, and half of those smoothed. */
  private static void rules(String name, int wanted) {
    int routes = 0;
    int refused = 0;
    int rejected = 0;
    int broken = 0;
    double start = Samples.cpuMillis();
    List<RandomFloor.Kind> kinds =
        Arrays.stream(RandomFloor.Kind.values())
            .filter(kind -> kind != RandomFloor.Kind.ROTATED)
            .toList();
    for (int seed = FIRST_SEED; routes < wanted; seed++) {
      RandomFloor floor = new RandomFloor(kinds.get(seed % kinds.size()), seed);
      Robot robot = Vehicles.KINDS.getOrDefault(name, Robot.disc(floor.radius));
      ZoneJudge judge = new ZoneJudge(floor.zones, robot.innerRadius(), 1);
      Terrain terrain = Terrain.of(floor.map, false);
      Random random = new Random(seed);
      for (int query = 0;
          query < ROUTES_A_FLOOR / (robot.isVehicle() ? 10 : 1) && routes < wanted;
          query++) {
        boolean timed = query % 2 == 0;
        PlanRequest request =
            PlanRequest.between(
                    Vehicles.pose(terrain, robot, robot.radius(), random),
                    Vehicles.pose(terrain, robot, robot.radius(), random))
                .robot(robot)
                .finishing(new Finishing(0, query % 4 == 0, timed, points -> {}))
                .build();
        try {
          Plan plan = floor.site.plan(request);
          routes++;
          if (judge.isBrokenBy(floor.points(plan))
              || (timed && judge.isSpeeding(plan.path()))
              || judge.entersKeepOut(robot.footprint(), plan.path())) {
            broken++;
            System.err.printf("broken: seed %d, query %d%n", seed, query);
          }
        } catch (Failure failure) {
          refused++;
          if (failure.facts().containsKey(Engine.UNSAFE_PATH)) {
            rejected++;
            System.err.printf("rejected: seed %d, query %d%n", seed, query);
          }
        }
      }
    }
    Table.row(
        name,
        routes,
        refused,
        rejected,
        broken,
        (Samples.cpuMillis() - start) / (routes + refused));
  }
}
