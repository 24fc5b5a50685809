package dev.narrows.fleet.traffic;

import dev.narrows.geometry.Point;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Finds a plan without conflicts, after MAPF-LNS2 (Li, Chen, Harabor, Stuckey and Koenig, 2022):
 * plans every robot, accepting conflicts, then replans small groups round the remaining ones and
 * keeps what is no worse by the {@link ConflictWeights}. Robots that this does not separate go to a
 * {@link JointSearch}.
 */
final class MapfLns2 {
  /** The weight of the heuristic. */
  private static final double GREED = 1.2;

  private static final double GREED_IN_A_CROWD = 1.5;

  /** After this much work the search gets greedier, trading length for a plan in time. */
  private static final long WORK_BEFORE_HASTE = 8_000_000;

  private static final double HASTY_GREED = 2;

  /**
   * What a conflict costs at first, in steps. It doubles for a robot whose conflicts persist. A low
   * price leaves more to repair, but spares long detours that no repair would take back.
   */
  private static final double FIRST_PRICE = 4;

  private static final double FIRST_PRICE_IN_A_CROWD = 2;
  private static final int MOST_DOUBLINGS = 4;

  /** All prices also rise in step with the work beyond this much, so that the repair ends. */
  private static final double WORK_AT_THE_FIRST_PRICE = 6_000_000;

  private static final double MOST_RISE = 8;

  /** The most robots that a round replans at first. Failures raise it to twice this. */
  private static final int LARGEST_GROUP = 3;

  static final int LARGEST_JOINT_GROUP = 10;
  private static final int FAILURES_BEFORE_JOINT = 4;

  /** The rounds, or the work, without a new best after which the search gives up. */
  private static final int PATIENT_ROUNDS = 400;

  private static final long PATIENT_WORK = 30_000_000;

  /** A crowd that takes more work than this is better off with {@link Pibt}. */
  private static final long MOST_WORK_IN_A_CROWD = 60_000_000;

  /** A small fleet has fewer things to try, and is refused sooner. */
  private static final long PATIENT_WORK_A_ROBOT = 1_500_000;

  /** Enough for a joint search to get its turn, however much work a round is. */
  private static final int LEAST_ROUNDS = 3 * FAILURES_BEFORE_JOINT;

  /** Beyond this much, joint searches get a fifth of the work. */
  private static final long FREE_JOINT_WORK = 1_000_000;

  private final Traffic traffic;
  private final Random random;
  private final int[] failures;
  private final Set<List<Integer>> triedJointly = new HashSet<>();
  private List<Integer> deadlocked = List.of();
  private long jointWork;
  private boolean hasty;

  MapfLns2(Traffic traffic, Random random) {
    this.traffic = traffic;
    this.random = random;
    failures = new int[traffic.fleet.count()];
  }

  /**
   * Robots that have no plan on this roadmap even with the floor to themselves; empty if unknown.
   */
  List<Integer> deadlocked() {
    return deadlocked;
  }

  /**
   * Whether a plan without conflicts was found.
   *
   * @param suspects how many robots may be the cause if there is none
   * @param byPibt whether to start from what {@link Pibt} finds
   */
  boolean run(int suspects, boolean byPibt) {
    long patience = Math.min(PATIENT_WORK, PATIENT_WORK_A_ROBOT * suspects);
    long limit =
        traffic.network.isCrowded()
            ? traffic.effort.spent() + MOST_WORK_IN_A_CROWD
            : Long.MAX_VALUE;
    planAll(byPibt ? new Pibt(traffic, random).run() : Collections.nCopies(failures.length, null));
    int best = traffic.pairs();
    int rounds = 0;
    long workAtBest = traffic.effort.spent();
    while (traffic.pairs() > 0) {
      if (!deadlocked.isEmpty()
          || traffic.effort.isOutOfTime()
          || (!byPibt && traffic.effort.spent() > limit)
          || rounds++ > PATIENT_ROUNDS + 10 * best
          || (rounds > LEAST_ROUNDS && traffic.effort.spent() - workAtBest > patience)) {
        return false;
      }
      hasty = traffic.effort.spent() > WORK_BEFORE_HASTE;
      round();
      if (traffic.pairs() < best) {
        best = traffic.pairs();
        rounds = 0;
        workAtBest = traffic.effort.spent();
      }
    }
    return true;
  }

  /** Takes the walks that are given, and searches for the others. */
  private void planAll(List<@Nullable TimedWalk> given) {
    List<Agent> order = new ArrayList<>();
    for (Agent agent : traffic.fleet.agents()) {
      TimedWalk walk = given.get(agent.index());
      if (walk == null) {
        order.add(agent);
      } else {
        traffic.put(agent.index(), walk);
      }
    }
    order.forEach(agent -> traffic.putPlaceholder(agent.index()));
    // Short trips go first: driving round a robot at its goal costs less than keeping it waiting.
    order.sort(Comparator.comparingDouble(traffic.network::soloSeconds));
    for (Agent agent : order) {
      if (traffic.effort.isOutOfTime() || !replan(agent.index())) {
        throw traffic.effort.timedOut()
            ? traffic.fleet.site().budget().timeout()
            : traffic.fleet.conflict(
                List.of(agent.index()),
                "No way through the traffic was found for "
                    + traffic.fleet.names(List.of(agent.index()))
                    + ". Plan fewer robots at once.");
      }
    }
  }

  private void round() {
    List<Integer> troubled = traffic.inConflict(failures.length);
    int robot = troubled.get(random.nextInt(troubled.size()));
    long before = traffic.burden();
    if (failures[robot] >= FAILURES_BEFORE_JOINT
        && failures[robot] % FAILURES_BEFORE_JOINT == 0
        && jointWork <= FREE_JOINT_WORK + traffic.effort.spent() / 5) {
      long spent = traffic.effort.spent();
      solveJointly(robot);
      jointWork += traffic.effort.spent() - spent;
    } else {
      List<Integer> group = groupRound(robot);
      traffic.attempt(
          group,
          () -> {
            group.subList(1, group.size()).forEach(traffic::putPlaceholder);
            return group.stream().allMatch(member -> replan(member) && traffic.burden() <= before);
          });
    }
    if (traffic.burden() >= before) {
      failures[robot]++;
      traffic.aggravate(robot);
    }
  }

  private boolean replan(int robot) {
    traffic.lift(robot);
    boolean crowded = traffic.network.isCrowded();
    double greed = crowded ? GREED_IN_A_CROWD : GREED;
    double rise = Math.min(MOST_RISE, traffic.effort.spent() / WORK_AT_THE_FIRST_PRICE);
    double price =
        (crowded ? FIRST_PRICE_IN_A_CROWD : FIRST_PRICE)
            * Math.max(1, rise)
            * (1 << Math.min(failures[robot], MOST_DOUBLINGS))
            * traffic.network.stepSeconds(traffic.fleet.agent(robot));
    TimedWalk trip = traffic.search(robot, Sipp.Terms.priced(hasty ? HASTY_GREED : greed, price));
    if (trip != null) {
      traffic.put(robot, trip);
    }
    return trip != null;
  }

  /** The robot, some that it conflicts with, and if that has failed before some in its way. */
  private List<Integer> groupRound(int robot) {
    int wanted = 1 + random.nextInt(Math.min(2 * LARGEST_GROUP, LARGEST_GROUP + failures[robot]));
    List<Integer> group = entangledWith(robot, wanted);
    if (failures[robot] > 0) {
      traffic.inTheWayOf(robot, 0, random).stream()
          .filter(other -> !group.contains(other))
          .limit(wanted - group.size())
          .toList()
          .forEach(group::add);
    }
    Collections.shuffle(group, random);
    return group;
  }

  /** Up to so many planned robots that a chain of conflicts links to this one, itself first. */
  private List<Integer> entangledWith(int robot, int most) {
    List<Integer> group = new ArrayList<>(List.of(robot));
    for (int i = 0; i < group.size() && group.size() < most; i++) {
      List<Integer> others =
          new ArrayList<>(
              traffic.conflictsOf(group.get(i)).stream()
                  .filter(other -> other < failures.length && !group.contains(other))
                  .boxed()
                  .toList());
      Collections.shuffle(others, random);
      group.addAll(others.subList(0, Math.min(others.size(), most - group.size())));
    }
    return group;
  }

  /**
   * Moves a group as one, then lets its members and those whom they now meet adjust, one by one.
   */
  private void solveJointly(int robot) {
    int wanted = Math.min(LARGEST_JOINT_GROUP, 1 + failures[robot] / FAILURES_BEFORE_JOINT);
    List<Integer> group = entangledWith(robot, wanted);
    traffic.inTheWayOf(robot, 0, random).stream()
        .filter(other -> !group.contains(other))
        .limit(wanted - group.size())
        .toList()
        .forEach(group::add);
    Point start = traffic.fleet.agent(robot).start();
    traffic.fleet.agents().stream()
        .filter(other -> !group.contains(other.index()))
        .sorted(Comparator.comparingDouble(other -> other.start().distanceTo(start)))
        .limit(wanted - group.size())
        .toList()
        .forEach(other -> group.add(other.index()));
    Collections.sort(group);
    if (group.size() < 2 || triedJointly.contains(group)) {
      return;
    }
    JointSearch search = new JointSearch(traffic, group);
    List<TimedWalk> trips = search.run();
    if (trips.isEmpty()) {
      triedJointly.add(group);
      deadlocked = search.isExhausted() ? group : List.of();
      return;
    }
    traffic.attempt(group, () -> settle(group, trips));
  }

  /** Gives a group its trips, and says whether all is no worse once those in conflict adjust. */
  private boolean settle(List<Integer> group, List<TimedWalk> trips) {
    long before = traffic.burden();
    for (int i = 0; i < group.size(); i++) {
      traffic.put(group.get(i), trips.get(i));
    }
    List<Integer> met =
        group.stream()
            .flatMap(member -> traffic.conflictsOf(member).stream().boxed())
            .filter(other -> other < failures.length && !group.contains(other))
            .distinct()
            .limit(2L * LARGEST_GROUP)
            .toList();
    return traffic.attempt(
        met,
        () ->
            Stream.concat(group.stream(), met.stream())
                    .allMatch(member -> traffic.conflictsOf(member).isEmpty() || replan(member))
                && traffic.burden() <= before);
  }
}
