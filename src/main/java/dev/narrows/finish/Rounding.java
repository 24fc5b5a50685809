package dev.narrows.finish;

import dev.narrows.geometry.Point;
import dev.narrows.planning.Waypoint;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;

/**
 * Rounds the corners of a run of straights. A taut path touches whatever it turns round, so no
 * curve fits inside its corners as they are. Room is made first: the many small corners of one bend
 * become one, and corners move outwards where they can.
 */
final class Rounding {
  /** The size of curve for which a corner is moved, unless the robot is larger. */
  private static final double WANTED_METERS = 0.75;

  private static final double WIDEST_MERGE = 2.1;
  private static final int HALVINGS = 5;

  private final Straights run;
  private final Set<Point> pinned;
  private final boolean startsMoving;
  private final double wanted;

  /** The pinned points stay on the path. A robot that starts moving keeps room to brake. */
  Rounding(Straights run, Set<Point> pinned, boolean startsMoving) {
    this.run = run;
    this.pinned = pinned;
    this.startsMoving = startsMoving;
    wanted = wanted(run.room);
  }

  static double wanted(Room room) {
    return Math.max(room.frame().toCells(WANTED_METERS), 2 * room.body().reach());
  }

  List<Waypoint> poses() {
    for (int i = 1; i + 1 < run.last(); ) {
      i += merge(i) ? 0 : 1;
    }
    if (run.room.preferredClearance() <= run.room.body().space.radius()) {
      moveOutwards();
    }
    for (int i = run.last() - 1; i > 0; i--) {
      if (isPinned(i) && run.corner(i).bends()) {
        passThrough(i);
      }
    }
    return run.poses(i -> curve(i, 2 * wanted));
  }

  private boolean isPinned(int index) {
    return pinned.contains(run.points.get(index));
  }

  private List<Waypoint> curve(int index, double most) {
    return isPinned(index)
        ? List.of()
        : run.corner(index).largest(size(index, most), run.room, size -> run.curve(index, size));
  }

  /** The largest curve that leaves the neighbouring corners their halves of the straights. */
  private double size(int index, double most) {
    boolean ownsBefore = index == 1 ? !startsMoving : isPinned(index - 1);
    boolean ownsAfter = index + 1 == run.last() || isPinned(index + 1);
    return Math.min(
        most,
        Math.min(
            run.length(index - 1) / (ownsBefore ? 1 : 2), run.length(index) / (ownsAfter ? 1 : 2)));
  }

  /**
   * Makes one corner of two close ones that turn the same way, where their outer straights meet.
   */
  private boolean merge(int index) {
    Corner first = run.corner(index);
    double second = run.corner(index + 1).turn();
    double both = first.turn() + second;
    if (isPinned(index)
        || isPinned(index + 1)
        || first.turn() * second <= 0
        || Math.abs(both) > WIDEST_MERGE
        || run.length(index) > wanted) {
      return false;
    }
    double ahead = run.length(index) * StrictMath.sin(second) / StrictMath.sin(both);
    return run.replace(index, index + 2, List.of(first.offset(first.entry(), ahead)));
  }

  /**
   * Moves every cramped corner out by what its curve lacks. All move at once, since the straight
   * between a left and a right turn touches a wall at each end. Moves that collide are halved.
   */
  private void moveOutwards() {
    List<Point> original = List.copyOf(run.points);
    List<Point> moved = new ArrayList<>(original);
    int[] halvings = new int[original.size()];
    Arrays.fill(halvings, HALVINGS);
    for (int i = run.fixedStart ? 2 : 1; i < run.last() - (run.fixedEnd ? 1 : 0); i++) {
      Corner corner = run.corner(i);
      if (!isPinned(i) && corner.bends() && Math.abs(corner.turn()) <= WIDEST_MERGE) {
        double lacking =
            corner.depth(run.curve(i, size(i, wanted))) - corner.depth(curve(i, wanted));
        double outwards =
            corner.entry() + corner.turn() / 2 - Math.copySign(Math.PI / 2, corner.turn());
        moved.set(i, corner.offset(outwards, lacking));
        halvings[i] = lacking > 0 ? 0 : HALVINGS;
      }
    }
    for (boolean changed = true; changed; ) {
      for (int i = 0; i < halvings.length; i++) {
        Point from = original.get(i);
        run.points.set(
            i,
            halvings[i] < HALVINGS
                ? from.toward(moved.get(i), Math.scalb(1.0, -halvings[i]))
                : from);
      }
      changed = false;
      for (int i = 0; i < run.last(); i++) {
        if (Math.min(halvings[i], halvings[i + 1]) < HALVINGS
            && !(run.isFree(i)
                && run.room.paysLittleMore(
                    run.points.subList(i, i + 2), original.subList(i, i + 2)))) {
          halvings[i]++;
          halvings[i + 1]++;
          changed = true;
        }
      }
    }
  }

  /** Puts a pinned corner on a short straight between new corners, which can be rounded. */
  private void passThrough(int index) {
    Corner corner = run.corner(index);
    boolean keepsEntry = index == 1 && run.fixedStart;
    boolean keepsExit = index + 1 == run.last() && run.fixedEnd;
    double size = Math.min(wanted, Math.min(run.length(index - 1), run.length(index)) / 4);
    double across = corner.entry() + corner.turn() / 2;
    for (int i = 0; i < HALVINGS; i++, size /= 2) {
      List<Point> points = new ArrayList<>();
      if (!keepsEntry) {
        points.add(corner.offset(keepsExit ? corner.exit() : across, -size));
      }
      points.add(corner.at());
      if (keepsEntry || !keepsExit) {
        points.add(corner.offset(keepsEntry ? corner.entry() : across, size));
      }
      if (keepsEntry && keepsExit) {
        points.add(corner.offset(corner.exit(), 3 * size));
      }
      if (run.replace(index, index + 1, points)) {
        return;
      }
    }
  }
}
