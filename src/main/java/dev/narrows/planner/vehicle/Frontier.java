package dev.narrows.planner.vehicle;

import com.carrotsearch.hppc.LongHashSet;
import dev.narrows.collect.MinHeap;
import dev.narrows.planning.Report;
import dev.narrows.validate.Placement;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The search from one end of the guide: a lazy weighted A* over the gates' targets. Its queue holds
 * work to do and not states, so it does not use the shared search: a curve is priced only when its
 * estimate comes up, and tested only when its price does. Where curves keep failing, as in a tight
 * berth, nodes also grow short motions as in hybrid A*, and each of those aims at the gates again.
 */
final class Frontier {
  /** What each failed curve adds to a node's next, in sizes of the vehicle. */
  private static final double FAILURE = 0.03;

  /** What must be lost, in sizes, before a node grows short motions. */
  private static final double GROWING = 0.5;

  /** And before it grows motions of half that size, which get it away from a wall that is near. */
  private static final double GROWING_FINER = 2;

  private static final int GATES_AHEAD = 3;

  /** What a node adds to its key for each gate that it aims past, in sizes. */
  private static final double SKIP = 0.15;

  /** At how many targets of one gate a node on a target aims. A grown node aims at one. */
  private static final int TRIES = 8;

  /** For how many of its first targets a car at an end also tries curves that change gear. */
  private static final int MANOEUVRES = 2;

  /** What a curve may pay to zones beyond what the guide pays there, in sizes, and pass at once. */
  private static final double TOLL = 0.1;

  private static final int HEADINGS = 24;
  private static final int CURVES_TRIED = 3;

  private final int index;
  private final SteeringFunction steering;
  private final SweepTest test;
  private final Report report;

  /** In this search's own order. The last is the other end. */
  private final List<Gate> gates;

  private final CostToGo toGo;
  private final MinHeap queue = new MinHeap();
  private final List<Runnable> work = new ArrayList<>();
  private final LongHashSet bins = new LongHashSet();
  private final double step;
  private int furthest;
  private int stalled;
  private @Nullable SearchNode arrival;
  private @Nullable SearchNode met;

  Frontier(SteeringFunction steering, SweepTest test, List<Gate> gates, Gate root, Report report) {
    this.report = report;
    this.steering = steering;
    this.test = test;
    this.gates = gates;
    toGo = new CostToGo(steering, root, gates);
    index = steering.forward() > 0 ? 0 : 1;
    step = Math.max(steering.size() / 4, 1);
    for (TargetPose end : root.targets()) {
      if (!end.anyHeading) {
        SearchNode node = new SearchNode(end.pose, end.radius, null, List.of(), 0, 0);
        end.reached[index] = node;
        open(node, true);
      }
    }
  }

  /** Does one piece of work, and says whether there was any. */
  boolean advance() {
    if (queue.isEmpty()) {
      return false;
    }
    stalled++;
    work.get(queue.pop()).run();
    return true;
  }

  /** How much work it has done since it last got past a gate. */
  int stalled() {
    return stalled;
  }

  /** The most gates that it has got past. */
  int furthest() {
    return furthest;
  }

  /** The node at which it reached the other end or the other search, if it has. */
  @Nullable SearchNode arrival() {
    return arrival;
  }

  /** The other search's node at the {@link #arrival}, if it has one there. */
  @Nullable SearchNode met() {
    return met;
  }

  private void push(double key, Runnable task) {
    queue.push(work.size(), key);
    work.add(task);
  }

  private void open(SearchNode node, boolean onTarget) {
    if (node.parent != null) {
      report.trace(node.parent.pose.x(), node.parent.pose.y(), node.pose.x(), node.pose.y());
    }
    if (node.passed > furthest) {
      furthest = node.passed;
      stalled = 0;
    }
    double key = node.cost + toGo.from(node.pose, node.gear, node.passed);
    push(key, () -> consider(node, node.passed, key, onTarget ? TRIES : 1));
    push(key + GROWING * steering.size(), () -> grow(node, 1));
    // A car without reverse cannot shuffle, and is better served by getting far.
    if (steering.pivots() || steering.allowReverse()) {
      push(key + GROWING_FINER * steering.size(), () -> grow(node, 2));
    }
  }

  /** Starts to aim at a gate's targets, and queues the gate after it. */
  private void consider(SearchNode node, int gate, double key, int tries) {
    new Aim(node, gate, tries).run();
    if (gate + 1 < Math.min(gates.size(), node.passed + GATES_AHEAD)) {
      double cutting = toGo.cutting(node, gate + 1);
      push(key + cutting + SKIP * steering.size(), () -> consider(node, gate + 1, key, tries));
    }
  }

  /** One node's tries at the targets of one gate, the most promising first. */
  private final class Aim implements Runnable {
    private final SearchNode node;
    private final int passed;
    private final List<TargetPose> targets;
    private final double[] estimates;
    private final double base;
    private int triesLeft;

    Aim(SearchNode node, int gate, int tries) {
      this.node = node;
      passed = gate + 1;
      triesLeft = tries;
      // Gates that are skipped earn no reward, or the search would always try the longest leap.
      base = node.cost + toGo.cutting(node, gate) + toGo.reward(gate - node.passed);
      targets = gates.get(gate).targets();
      estimates = new double[targets.size()];
      for (int i = 0; i < estimates.length; i++) {
        TargetPose target = targets.get(i);
        if (Double.isNaN(target.toGo[index])) {
          target.toGo[index] = toGo.from(target.pose, 0, passed);
        }
        estimates[i] =
            target.isOpenTo(index)
                ? base + toGo.between(node, target) + target.toGo[index] + penalty(target.failures)
                : Double.POSITIVE_INFINITY;
      }
    }

    @Override
    public void run() {
      int best = best();
      if (best >= 0 && estimates[best] + penalty(node.attempts) <= queue.minKey()) {
        price(targets.get(best), estimates[best]);
        estimates[best] = Double.POSITIVE_INFINITY;
        best = --triesLeft > 0 ? best() : -1;
      }
      if (best >= 0) {
        push(estimates[best] + penalty(node.attempts), this);
      }
    }

    private int best() {
      while (true) {
        int best = -1;
        double least = Double.POSITIVE_INFINITY;
        for (int i = 0; i < estimates.length; i++) {
          if (estimates[i] < least) {
            least = estimates[i];
            best = i;
          }
        }
        if (best < 0 || (targets.get(best).mayFit(test) && targets.get(best).isOpenTo(index))) {
          return best;
        }
        estimates[best] = Double.POSITIVE_INFINITY;
      }
    }

    /** Queues the cheapest curves to a target. */
    private void price(TargetPose target, double estimate) {
      double penalty = penalty(node.attempts++);
      double distance = node.pose.distanceTo(target.pose);
      double rest = base + target.toGo[index] + penalty;
      boolean atAnEnd = passed == gates.size() || node.parent == null;
      double bound =
          SteeringFunction.REVERSE_COST * distance + (atAnEnd ? 10 : 3) * steering.size();
      queue(
          steering.curves(node.pose, node.radius, node.gear, target, bound),
          CURVES_TRIED,
          target,
          rest);
      if (atAnEnd
          && !steering.pivots()
          && !target.anyHeading
          && node.attempts <= MANOEUVRES
          && (steering.allowReverse() || distance < 4 * steering.minRadius())) {
        push(
            Math.min(estimate, rest + distance) + penalty + steering.size(),
            () ->
                queue(
                    steering.manoeuvres(node.pose, node.gear, target.pose),
                    2 * CURVES_TRIED,
                    target,
                    rest));
      }
    }

    private void queue(
        List<SteeringFunction.Curve> curves, int most, TargetPose target, double rest) {
      for (SteeringFunction.Curve curve : curves.subList(0, Math.min(most, curves.size()))) {
        push(rest + curve.cost(), () -> drive(node, curve, target, passed));
      }
    }
  }

  private double penalty(int failures) {
    return FAILURE * steering.size() * failures;
  }

  private void drive(SearchNode from, SteeringFunction.Curve curve, TargetPose target, int passed) {
    if (target.reached[index] != null) {
      return;
    }
    double toll =
        test.isFree(from.pose, curve.moves())
            ? toll(from.pose, curve.moves())
            : Double.POSITIVE_INFINITY;
    double expected = toGo.toll(from.passed, passed);
    if (Double.isInfinite(toll)) {
      target.failures++;
    } else if (toll > expected + TOLL * steering.size()) {
      // The curve strays into a zone that the guide avoids, so others get their turn first.
      push(
          queue.minKey() + toll - expected,
          () -> arrive(from, curve, target, passed, toll - expected));
    } else {
      arrive(from, curve, target, passed, 0);
    }
  }

  /** One-way zones care about time's direction, so the search from the goal undoes its moves. */
  private double toll(Placement from, List<Move> moves) {
    return test.toll(from, moves, steering.forward() < 0);
  }

  private void arrive(
      SearchNode from, SteeringFunction.Curve curve, TargetPose target, int passed, double toll) {
    if (target.reached[index] != null) {
      return;
    }
    Placement pose = target.pose;
    if (target.anyHeading) {
      double turned = curve.moves().stream().mapToDouble(Move::turn).sum();
      pose = Move.pose(pose.x(), pose.y(), from.pose.theta() + turned);
    }
    SearchNode node =
        new SearchNode(
            pose, target.radius, from, curve.moves(), from.cost + curve.cost() + toll, passed);
    target.reached[index] = node;
    if (passed == gates.size() || target.reached[1 - index] != null) {
      report.trace(from.pose.x(), from.pose.y(), pose.x(), pose.y());
      arrival = node;
      met = target.reached[1 - index];
    } else {
      open(node, true);
    }
  }

  /** Grows each short motion, at its full size or a fraction of it. */
  private void grow(SearchNode node, int fineness) {
    for (Move move : steering.shortMoves(step / fineness, 2 * Math.PI / HEADINGS / fineness)) {
      grow(node, move, fineness);
    }
  }

  private void grow(SearchNode from, Move move, int fineness) {
    Placement pose = move.from(from.pose);
    int headings = HEADINGS * fineness;
    long heading = Math.floorMod(Math.round(pose.theta() * headings / (2 * Math.PI)), headings);
    double side = step / fineness / 1.42;
    long bin =
        ((long) (pose.x() / side) << 38)
            ^ ((long) (pose.y() / side) << 12)
            ^ (heading << 3)
            ^ fineness;
    List<Move> moves = List.of(move);
    if (bins.contains(bin)
        || !test.isFree(from.pose, moves)
        || Double.isInfinite(toll(from.pose, moves))) {
      return;
    }
    bins.add(bin);
    int passed = from.passed;
    Placement gate = gates.get(passed).place();
    if (passed + 1 < gates.size()
        && steering.forward() * gate.ahead(pose.x(), pose.y()) > 0
        && gates.get(passed).side() * gate.left(pose.x(), pose.y()) < step
        && gate.distanceTo(pose) < 2 * steering.size()) {
      passed++;
    }
    open(
        new SearchNode(
            pose,
            steering.minRadius(),
            from,
            moves,
            from.cost + steering.cost(moves, from.gear),
            passed),
        false);
  }
}
