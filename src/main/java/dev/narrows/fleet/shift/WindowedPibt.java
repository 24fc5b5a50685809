package dev.narrows.fleet.shift;

import dev.narrows.geometry.Point;
import dev.narrows.planning.Budget;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/**
 * Plans the next moves by priority inheritance with backtracking (Okumura et al., 2019), from where
 * the claims end. A robot takes its best move, and those that stand in its way are first made to
 * move off with its priority. Unlike the paper's, it works on bodies of any size and not on cells,
 * and its moves form a sequence in which each is free once those before it are done. So it needs no
 * lockstep, and never relies on a ring of robots moving at once.
 */
final class WindowedPibt {
  /** The share of its lookahead that a robot is given where others want the room. */
  private static final double CROWDED = 0.3;

  /** What standing still costs, in steps. */
  private static final double WAITING = 1.2;

  /** The share of a move's length that may be wasted, where the move has to bring a robot on. */
  private static final double WASTE = 0.7;

  /** What it costs, in steps, to send back a robot that is coming the other way. */
  private static final double OPPOSING = 1.0;

  /** What it costs a pushed robot, in steps, to stay on the pusher's way. */
  private static final double ASIDE = 1.5;

  /** A robot is in a crowd if another is within this many steps of its next move. */
  private static final double ROOM = 1.0;

  private static final int ROUNDS = 24;
  private static final int DEEPEST = 200;
  private static final int CLEARING_MOVES = 6;

  /** The planned moves in their sequence: for each, the robot. */
  final List<Mover> sequence = new ArrayList<>();

  private final Map<Ground, Choices> choices;
  private final RightOfWay rights;
  private final double lookahead;
  private final Budget budget;

  /** The moves that wait for the robot being pushed, outermost first. */
  private final List<Push> pushes = new ArrayList<>();

  /** The robots that could not give way to the move being tried, innermost first. */
  private final List<Mover> cornered = new ArrayList<>();

  /** Whether that move met a robot that went before it, which will be gone in time. */
  private boolean outranked;

  /** Below zero while tangles are followed, where each move is a round. */
  private int round = -1;

  private record Push(Mover mover, Point to) {}

  private record Option(Point to, double cost) {}

  WindowedPibt(Map<Ground, Choices> choices, RightOfWay rights, double lookahead, Budget budget) {
    this.choices = choices;
    this.rights = rights;
    this.lookahead = lookahead;
    this.budget = budget;
  }

  /**
   * Makes as many of a tangle's moves as its robots need now, and returns the robots that must make
   * no more. If the first move cannot be made, they plan as usual.
   */
  List<Mover> follow(Tangles.Tangle tangle) {
    List<Mover> group = tangle.group();
    int planned = sequence.size();
    for (JointAStar.Move move : tangle.moves()) {
      Mover mover = move.mover();
      round--;
      if (mover.inHand >= lookahead * mover.speed || !mover.mayBePushed()) {
        break;
      }
      if (!mover.end().equals(move.from()) || !move(mover, move.to())) {
        return sequence.size() > planned ? group : List.of();
      }
    }
    return group.subList(tangle.moves().isEmpty() ? 1 : 0, group.size());
  }

  /** Plans in rounds of one move for each robot that needs one, in the order of their ranks. */
  void plan(List<Mover> ranked) {
    List<Mover> active = new ArrayList<>(ranked);
    for (round = 0; round < ROUNDS && !active.isEmpty(); round++) {
      budget.check();
      List<Mover> again = new ArrayList<>();
      for (Mover mover : active) {
        boolean wants =
            mover.course != null
                && ((mover.escape.size() > 1 && mover.mayBePushed()) || !mover.isDone())
                && mover.inHand < lookahead * mover.speed;
        if (wants && (mover.round == round || advance(mover))) {
          again.add(mover);
        }
        // From here on only its own wishes move it: nobody of a lower rank may push it.
        mover.round = wants || !mover.isDone() ? round : mover.round;
      }
      active = again;
    }
  }

  /**
   * Makes the best move of a robot's own, unless waiting is better. Says whether it or a robot in
   * its way has moved, so that another round may help.
   */
  private boolean advance(Mover mover) {
    Course course = Objects.requireNonNull(mover.course);
    boolean needed = mover.inHand < CROWDED * lookahead * mover.speed;
    if (!needed && isCrowded(mover, course)) {
      return false;
    }
    cornered.clear();
    outranked = false;
    int planned = sequence.size();
    for (Option option : options(mover, course, true)) {
      if (move(mover, option.to)) {
        return true;
      }
    }
    if (!outranked && !cornered.isEmpty()) {
      Standoffs.note(mover, cornered.get(0));
    }
    return sequence.size() > planned;
  }

  private boolean isCrowded(Mover mover, Course course) {
    double reach = mover.radius + (1 + ROOM) * course.step;
    for (Mover other : mover.ground.claims.near(mover, mover.end(), mover.end(), reach)) {
      if (!other.isParked() && other.end().distanceTo(mover.end()) < reach + other.radius) {
        return true;
      }
    }
    return false;
  }

  /**
   * A robot's moves, cheapest first. Of its own accord it makes none that is worse than waiting.
   */
  private List<Option> options(Mover mover, Course course, boolean own) {
    Point from = mover.end();
    List<Choices.Choice> moves =
        Objects.requireNonNull(choices.get(mover.ground)).of(mover, course);
    List<Mover> near = mover.ground.claims.near(mover, from, from, mover.radius + 2 * course.step);
    List<Option> options = new ArrayList<>();
    for (Choices.Choice choice : moves) {
      if ((own && choice.regret() > mostRegret(mover, from.distanceTo(choice.to()), course))
          || !rights.allows(mover, choice.to(), own)) {
        continue;
      }
      double cost = choice.regret();
      double delay = 0;
      for (Mover other : near) {
        double needed = mover.radius + other.radius;
        if (Gaps.hits(from, choice.to(), other.end(), needed)) {
          cost += course.step * (isInTheWay(other, from, choice.to()) ? OPPOSING : 0.2);
        }
        delay =
            Math.max(
                delay, other.timeToClear(from, choice.to(), needed) - mover.inHand / mover.speed);
      }
      options.add(
          new Option(
              choice.to(),
              cost + delay * mover.speed + (own ? 0 : hindrance(mover, choice, course))));
    }
    options.sort(Comparator.comparingDouble(Option::cost));
    return options;
  }

  /**
   * What a move of a robot's own may cost beyond its best. A whole step aside is worth about as
   * much as waiting. A short one, or any once the robot has been held up, must bring it nearer, or
   * it could shuffle to and fro for ever in front of a robot that it ought to push.
   */
  private static double mostRegret(Mover mover, double length, Course course) {
    return length < 0.99 * course.step || mover.memory.isDesperate()
        ? WASTE * length
        : WAITING * course.step;
  }

  /** Whether a robot would rather stay or come this way than go on ahead of a move. */
  private static boolean isInTheWay(Mover other, Point from, Point to) {
    int[] route = other.memory.nodes;
    if (other.course == null || route.length == 0) {
      return true;
    }
    Point next = other.course.point(route[Math.min(route.length - 1, 2)]);
    return (next.x() - other.end().x()) * (to.x() - from.x())
            + (next.y() - other.end().y()) * (to.y() - from.y())
        < 0;
  }

  /** What it costs the pushers if a pushed robot makes a move: it should step aside, not back. */
  private double hindrance(Mover mover, Choices.Choice choice, Course course) {
    double cost = 0;
    for (Push push : pushes) {
      cost +=
          20
              * Math.max(
                  0,
                  mover.radius
                      + push.mover.radius
                      - Gaps.toSegment(choice.to(), push.mover.end(), push.to));
    }
    Mover first = pushes.get(0).mover;
    Mover last = pushes.get(pushes.size() - 1).mover;
    boolean ahead =
        Gaps.toLine(choice.to(), first.intent) < mover.radius + first.radius
            || Gaps.toLine(choice.to(), last.intent) < mover.radius + last.radius;
    return cost
        + (ahead && choice.regret() > 0.1 * course.step
            ? (mover.isDone() ? 4 : ASIDE) * course.step
            : 0);
  }

  /** Clears the way for a move and makes it, if the robots in the way can be moved. */
  private boolean move(Mover mover, Point to) {
    Point from = mover.end();
    List<Mover> blockers = blockers(mover, from, to);
    for (Mover other : blockers) {
      if (other.pushing
          || other.round == round
          || !other.mayBePushed()
          || (pushes.isEmpty() && outranks(other, mover))
          || pushes.size() == DEEPEST
          || (!pushes.isEmpty() && outranks(other, pushes.get(0).mover))) {
        mover.waitingFor.add(other);
        outranked |= !other.pushing && !cornered.contains(other);
        return false;
      }
    }
    mover.pushing = true;
    pushes.add(new Push(mover, to));
    boolean clear = true;
    for (int i = 0; clear && i < blockers.size(); i++) {
      Mover other = blockers.get(i);
      clear =
          !Gaps.hits(from, to, other.end(), mover.radius + other.radius)
              || (other.round != round && giveWay(other));
    }
    pushes.remove(pushes.size() - 1);
    mover.pushing = false;
    if (!clear
        || (!blockers.isEmpty()
            && (!blockers(mover, from, to).isEmpty() || !rights.allows(mover, to, false)))) {
      mover.waitingFor.addAll(blockers);
      return false;
    }
    mover.ground.claims.add(mover, from, to);
    mover.extend(to, sequence.size());
    mover.escape =
        mover.escape.size() > 1 && mover.escape.get(1).equals(to)
            ? mover.escape.subList(1, mover.escape.size())
            : List.of();
    mover.round = round;
    sequence.add(mover);
    rights.enter(mover, from, to);
    return true;
  }

  private static boolean outranks(Mover one, Mover other) {
    return one.rank < other.rank && (!one.isDone() || one.escape.size() > 1);
  }

  /** The robots whose lines end in the way of a move. */
  static List<Mover> blockers(Mover mover, Point from, Point to) {
    List<Mover> near = mover.ground.claims.near(mover, from, to, mover.radius);
    near.removeIf(other -> !Gaps.hits(from, to, other.end(), mover.radius + other.radius));
    return near;
  }

  /** Moves a robot until it is clear of every move that waits for it. */
  private boolean giveWay(Mover mover) {
    Course course = Objects.requireNonNull(mover.course);
    mover.round = round;
    for (int moves = 0; moves < CLEARING_MOVES; moves++) {
      double overlap = overlap(mover, mover.end());
      if (overlap == 0 && moves > 0) {
        return true;
      }
      boolean moved = false;
      for (Option option : options(mover, course, false)) {
        if ((overlap(mover, option.to) == 0 || gains(mover, option.to)) && move(mover, option.to)) {
          moved = true;
          break;
        }
      }
      if (!moved) {
        cornered.add(mover);
        return false;
      }
    }
    return overlap(mover, mover.end()) == 0;
  }

  /**
   * Whether a move that does not yet clear the pusher's way at least leads away from the pusher.
   */
  private boolean gains(Mover mover, Point to) {
    Point pusher = pushes.get(pushes.size() - 1).mover.end();
    return to.distanceTo(pusher) > mover.end().distanceTo(pusher) + 1e-6;
  }

  private double overlap(Mover mover, Point at) {
    double sum = 0;
    for (Push push : pushes) {
      sum += Gaps.hits(push.mover.end(), push.to, at, mover.radius + push.mover.radius) ? 1 : 0;
    }
    return sum;
  }
}
