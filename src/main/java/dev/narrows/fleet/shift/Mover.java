package dev.narrows.fleet.shift;

import com.carrotsearch.hppc.IntArrayList;
import dev.narrows.geometry.Point;
import dev.narrows.planning.Failure;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A robot on one floor during one call, with what is being planned for it. */
final class Mover {
  /** A robot this near to its goal, in metres, is at it. Reported positions are never exact. */
  private static final double AT_GOAL = 0.05;

  final int index;
  final TrafficRequest.Member member;
  final Ground ground;
  final double radius;
  final double speed;

  /** Its claim on this floor, and after that the moves that are planned. */
  final List<Point> line = new ArrayList<>();

  /** For each point of the line, when the move to it was planned; -1 if it was claimed already. */
  final IntArrayList turns = new IntArrayList();

  /** How many points of the line were claimed before this call. */
  final int claimed;

  /** Whether this is only the part of a claim that lies before a lift ride. */
  final boolean leftBehind;

  final Set<Mover> waitingFor = new LinkedHashSet<>();
  final List<Point> release = new ArrayList<>();

  /** Where it heads on this floor: its goal, or a lift. */
  @Nullable Point target;

  /** The ride that it takes from its target, if its goal is on another floor. */
  Lifts.@Nullable Ride ride;

  @Nullable Failure problem;

  /** Set once its route is looked for, unless it can never move. */
  @Nullable Course course;

  Memo.Entry memory = new Memo.Entry();

  /** The way on which it must get out of another's way, and for whom; empty if it need not. */
  List<Point> escape = List.of();

  /** Its place in the order of planning, from 0 for the first. */
  int rank;

  /** The last round in which it moved or failed to. */
  int round = -1;

  boolean pushing;

  /** Whether it has no target for now, because a halted robot is at work on its goal. */
  boolean queued;

  /** The length of the line. */
  double inHand;

  /** The next few points that it would like to pass. */
  List<Point> intent = List.of();

  int stamp;

  Mover(
      int index,
      TrafficRequest.Member member,
      Ground ground,
      List<Point> claim,
      boolean leftBehind) {
    this.index = index;
    this.member = member;
    this.ground = ground;
    this.leftBehind = leftBehind;
    radius = member.robot().radius();
    speed = member.robot().limits().speed();
    claim.forEach(point -> extend(point, -1));
    claimed = claim.size();
  }

  void extend(Point point, int turn) {
    inHand += line.isEmpty() ? 0 : end().distanceTo(point);
    line.add(point);
    turns.add(turn);
  }

  /** Where it will stand once all that is claimed and planned has been driven. */
  Point end() {
    return line.get(line.size() - 1);
  }

  /** Its claim with its release. */
  List<Point> granted() {
    List<Point> granted = new ArrayList<>(line.subList(0, claimed));
    granted.addAll(release);
    return granted;
  }

  /** The end of its claim before this call. */
  Point claimEnd() {
    return line.get(claimed - 1);
  }

  /** Whether it is an obstacle for good, so that the others have to go round. */
  boolean isParked() {
    return member.halted() && !leftBehind;
  }

  /** Whether its line ends at its target. */
  boolean isDone() {
    return target == null || end().equals(target) || (memory.delivered && isAt(target));
  }

  /** Whether it stands at a place, with nothing more to drive. */
  boolean isAt(Point place) {
    return line.size() == 1 && end().distanceTo(place) <= tolerance();
  }

  double tolerance() {
    return Math.min(AT_GOAL, radius / 4) + 1e-9;
  }

  /**
   * A robot is not sent on before it has stood at its goal, or it would never be seen to arrive.
   */
  boolean mayBePushed() {
    return course != null
        && (target == null || !end().equals(target) || (line.size() == 1 && ride == null));
  }

  /** The seconds until it has driven the last part of its line that lies in the way of a move. */
  double timeToClear(Point a, Point b, double needed) {
    double left = inHand;
    for (int i = line.size() - 1; i > 0; i--) {
      if (Gaps.between(a, b, line.get(i - 1), line.get(i)) < needed - Gaps.TOUCH) {
        return (left
                - (Gaps.toSegment(line.get(i), a, b) < needed
                    ? 0
                    : line.get(i - 1).distanceTo(line.get(i)) / 2))
            / speed;
      }
      left -= line.get(i - 1).distanceTo(line.get(i));
    }
    return 0;
  }

  /** The least distance from a segment to its line, up to the moves planned before a turn. */
  double distanceTo(Point a, Point b, int turn) {
    double least = Double.POSITIVE_INFINITY;
    for (int i = claimed == 1 ? 0 : 1; i < line.size() && turns.get(i) < turn; i++) {
      least = Math.min(least, Gaps.between(a, b, line.get(Math.max(0, i - 1)), line.get(i)));
    }
    return least;
  }
}
