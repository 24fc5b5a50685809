package dev.narrows.fleet.shift;

import com.carrotsearch.hppc.BitMixer;
import dev.narrows.geometry.Point;
import java.util.List;
import java.util.Objects;

/**
 * Ends the jams that rank alone does not, by leading one robot out into the open before all others.
 * There are two kinds. In a wedge, the robot with the right of way cannot go on because each move
 * of the one in its way would touch it. In a knot, robots in a narrow place push each other to and
 * fro.
 */
final class Standoffs {
  /** Two robots are wedged once both have stood still for so many calls. */
  private static final int STILL = 4;

  /**
   * A robot is in a knot once it has stayed in a narrow place for one to two times so many calls.
   */
  private static final int KNOT = 40;

  /** It stays in a place as long as it keeps within so many steps. */
  private static final double PLACE = 2.5;

  /** A robot that is led out goes first for at most so many calls. */
  private static final int LONGEST = 120;

  private Standoffs() {}

  /** Counts for how long a robot has stood still, and for how long it has stayed in one place. */
  static void watch(Mover mover) {
    Memo.Entry memory = mover.memory;
    memory.still = mover.claimed > 1 || !mover.release.isEmpty() ? 0 : memory.still + 1;
    memory.lingered++;
    if (mover.course == null
        || memory.spot.distanceTo(mover.claimEnd()) > PLACE * mover.course.step) {
      memory.spot = mover.claimEnd();
      memory.lingered = 0;
    }
  }

  /** Notes that a robot with the right of way has failed to move another. */
  static void note(Mover first, Mover cornered) {
    if (first.memory.still >= STILL && cornered.memory.still >= STILL) {
      cornered.memory.cornered = LONGEST;
      cornered.memory.still = 0;
    }
  }

  /**
   * Gives a cornered robot its way out, and returns its precedence, which is highest for the latest
   * to be cornered and 0 for other robots.
   */
  static int leadOut(Mover mover) {
    Memo.Entry memory = mover.memory;
    Course course = mover.course;
    if (course != null && isInKnot(mover, course)) {
      memory.cornered = LONGEST;
      memory.lingered = 0;
    }
    if (memory.cornered > 0) {
      boolean out = course == null || (mover.claimed > 1 && isOpen(course, mover.end()));
      mover.escape = out ? List.of() : wayOut(mover, Objects.requireNonNull(course));
      memory.cornered = mover.escape.isEmpty() ? 0 : memory.cornered - 1;
    }
    return memory.cornered;
  }

  private static List<Point> wayOut(Mover mover, Course course) {
    return DeadEnds.escape(mover, course, point -> true, point -> isOpen(course, point));
  }

  /**
   * Each robot has a patience of its own, or all in a knot would back out at once and meet again.
   */
  private static boolean isInKnot(Mover mover, Course course) {
    int lot = BitMixer.mixPhi(mover.member.id().hashCode() + mover.memory.routed);
    return mover.memory.lingered > KNOT + Math.floorMod(lot, KNOT)
        && !mover.isDone()
        && !isOpen(course, mover.end());
  }

  private static boolean isOpen(Course course, Point point) {
    int node = course.nodeAt(point);
    return node >= 0 && !course.roadmap.confined.get(node);
  }
}
