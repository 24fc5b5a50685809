package dev.narrows.fleet.shift;

import dev.narrows.geometry.Bisection;
import dev.narrows.geometry.Point;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;

/**
 * Turns planned moves into releases. A move is released as far as it keeps clear of every claim and
 * of every move that comes before it in the sequence, released or not. So the claims stay apart
 * whatever the robots' speeds, and a robot never takes room that one ahead of it in the sequence
 * needs.
 */
final class Releases {
  /** The room that is left behind a robot, in radii, when a move is released only in part. */
  private static final double HEADWAY = 0.05;

  /** A part of a move is not worth releasing if it is shorter than this many radii. */
  private static final double SHORTEST = 0.4;

  private static final int BISECTIONS = 6;

  private Releases() {}

  static void grant(List<Mover> sequence) {
    Set<Mover> stopped = new HashSet<>();
    for (int turn = 0; turn < sequence.size(); turn++) {
      Mover mover = sequence.get(turn);
      if (!stopped.contains(mover) && !grant(mover, turn)) {
        stopped.add(mover);
      }
    }
  }

  /** Releases the robot's next move, or a part of it, and says whether that was all. */
  private static boolean grant(Mover mover, int turn) {
    int index = mover.claimed + mover.release.size();
    Point from = mover.line.get(index - 1);
    Point to = mover.line.get(index);
    List<Mover> inTheWay = mover.ground.claims.near(mover, from, to, mover.radius);
    inTheWay.removeIf(
        other ->
            other.distanceTo(from, to, turn)
                >= Math.min(mover.radius + other.radius, other.distanceTo(from, from, 0))
                    - Gaps.TOUCH);
    if (inTheWay.isEmpty()) {
      mover.release.add(to);
      return true;
    }
    mover.waitingFor.clear();
    mover.waitingFor.addAll(inTheWay);
    double share =
        Bisection.furthest(
            BISECTIONS,
            part ->
                inTheWay.stream()
                    .allMatch(
                        other ->
                            other.distanceTo(from, from.toward(to, part), turn)
                                > (1 + HEADWAY) * mover.radius + other.radius));
    Point stop = from.toward(to, share);
    if (from.distanceTo(stop) > SHORTEST * mover.radius
        && stop.distanceTo(to) > 2 * mover.tolerance()
        && Objects.requireNonNull(mover.course).fits(stop)) {
      mover.release.add(stop);
    }
    return false;
  }
}
