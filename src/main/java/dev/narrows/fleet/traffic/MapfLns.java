package dev.narrows.fleet.traffic;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Lowers the sum of arrival times of a plan without conflicts, after MAPF-LNS (Li, Chen, Harabor,
 * Stuckey and Koenig, 2021): replans a delayed robot together with some that are in its way, and
 * keeps the result if it is better. The plan is valid after every round.
 */
final class MapfLns {
  /** The least and the greatest weight of the heuristic. */
  private static final double LEAST_GREED = 1.1;

  private static final double MOST_GREED = 3;

  /** Between those it grows with a group's delay, since rough trips then do for a gain. */
  private static final double GREED_A_DELAY = 0.7;

  private static final int LARGEST_GROUP = 5;

  /** By default the rounds end when the whole request has taken this much work. */
  private static final long DEFAULT_WORK = 12_000_000;

  /** A crowd gains the most from rounds, and gets more. */
  private static final long WORK_IN_A_CROWD = 16_000_000;

  /** By default they also end after this many in a row, for each robot, that gain nothing. */
  private static final int FRUITLESS_ROUNDS = 10;

  /** And they end when this much work has gained less than this share of the cost. */
  private static final long WORK_A_REVIEW = 1_200_000;

  private static final double LEAST_GAIN = 0.001;

  /** A rough plan, whose delays are this share of its cost, may overrun the default work. */
  private static final double ROUGH = 0.4;

  /** It does so for as long as each review finds this gain. */
  private static final double LEAST_GAIN_IN_OVERTIME = 0.005;

  private final Traffic traffic;
  private final Random random;
  private final int count;

  /** How often each robot was chosen in vain since it last gained. */
  private final int[] misses;

  private long nextReview;
  private boolean overtime;
  private double reviewedCost = Double.POSITIVE_INFINITY;

  MapfLns(Traffic traffic, Random random) {
    this.traffic = traffic;
    this.random = random;
    count = traffic.fleet.count();
    misses = new int[count];
  }

  /** Runs the rounds and returns their number, which is less than asked once nobody is delayed. */
  int run(@Nullable Integer iterations) {
    int rounds = 0;
    int fruitless = 0;
    while (iterations == null
        ? fruitless < FRUITLESS_ROUNDS * count && isWorthMore()
        : rounds < iterations) {
      int robot = pickDelayed();
      if (robot < 0 || traffic.effort.isOutOfTime()) {
        break;
      }
      boolean gained = round(robot);
      misses[robot] = gained ? 0 : misses[robot] + 1;
      fruitless = gained ? 0 : fruitless + 1;
      rounds++;
    }
    return rounds;
  }

  private boolean isWorthMore() {
    long spent = traffic.effort.spent();
    if (spent >= nextReview) {
      double solo = IntStream.range(0, count).mapToDouble(this::soloSeconds).sum();
      double delay = IntStream.range(0, count).mapToDouble(traffic::delay).sum();
      double cost = solo + delay;
      if (cost > reviewedCost * (1 - LEAST_GAIN)) {
        return false;
      }
      overtime = delay > ROUGH * cost && cost <= reviewedCost * (1 - LEAST_GAIN_IN_OVERTIME);
      reviewedCost = cost;
      nextReview = spent + WORK_A_REVIEW;
    }
    return spent < (traffic.network.isCrowded() ? WORK_IN_A_CROWD : DEFAULT_WORK) || overtime;
  }

  /** A robot at random, the likelier the more it is delayed; -1 if none is. */
  private int pickDelayed() {
    int picked = -1;
    double total = 0;
    for (int robot = 0; robot < count; robot++) {
      double weight =
          (traffic.delay(robot) - 0.1 * traffic.network.stepSeconds(traffic.fleet.agent(robot)))
              / (1 + misses[robot]);
      if (weight > 0) {
        total += weight;
        picked = random.nextDouble() * total < weight ? robot : picked;
      }
    }
    traffic.effort.spend(count);
    return picked;
  }

  private boolean round(int robot) {
    int from = random.nextBoolean() ? 0 : random.nextInt(traffic.trip(robot).nodes.length);
    List<Integer> others = traffic.inTheWayOf(robot, from, random);
    List<Integer> group = new ArrayList<>(List.of(robot));
    group.addAll(others.subList(0, Math.min(others.size(), random.nextInt(LARGEST_GROUP))));
    return traffic.attempt(group, () -> replan(group));
  }

  /** Whether new trips were found that have less delay in all, by a worthwhile margin. */
  private boolean replan(List<Integer> group) {
    double delay = group.stream().mapToDouble(traffic::delay).sum();
    double solo = group.stream().mapToDouble(this::soloSeconds).sum();
    double greed = Math.max(LEAST_GREED, Math.min(MOST_GREED, 1 + GREED_A_DELAY * delay / solo));
    double spare = delay - 0.01 * traffic.network.stepSeconds(traffic.fleet.agent(group.get(0)));
    group.subList(1, group.size()).forEach(traffic::putPlaceholder);
    for (int member : group) {
      traffic.lift(member);
      TimedWalk trip = traffic.search(member, Sipp.Terms.clear(greed, soloSeconds(member) + spare));
      if (trip == null) {
        return false;
      }
      traffic.put(member, trip);
      spare -= traffic.delay(member);
    }
    return true;
  }

  private double soloSeconds(int robot) {
    return traffic.network.soloSeconds(traffic.fleet.agent(robot));
  }
}
