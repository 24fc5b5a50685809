package dev.narrows.planning;

import dev.narrows.geometry.Bisection;
import dev.narrows.geometry.Point;
import dev.narrows.geometry.Polylines;
import dev.narrows.grid.FreeSpace;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/**
 * Shortens a safe path as if pulling on its ends: drops the points that are not needed, and cuts
 * each remaining corner as deeply as the walls allow, until a round gains next to nothing.
 */
public final class PathTightener {
  private static final int MAX_ROUNDS = 12;
  private static final int BISECTIONS = 7;

  /** The share of the whole length that a round must gain to earn another. */
  private static final double WORTH_A_ROUND = 5e-4;

  /** The share of the whole length that a cut must gain to earn its extra point. */
  private static final double WORTH_A_POINT = 2e-5;

  private PathTightener() {}

  /** A path with the same ends that is as safe and no longer. When time is up, the best so far. */
  public static List<Point> tighten(FreeSpace space, List<Point> path, Budget budget) {
    List<Point> best = prune(space, path);
    double length = Polylines.length(best);
    for (int round = 0; round < MAX_ROUNDS && best.size() > 2 && !budget.isSpent(); round++) {
      // Every step leans towards the end that it starts from, so the rounds take turns.
      boolean backwards = round % 2 == 1;
      if (backwards) {
        Collections.reverse(best);
      }
      best =
          prune(
              space,
              CornerCuts.cut(
                  space,
                  best,
                  WORTH_A_POINT * length,
                  (side, free) -> Bisection.furthest(BISECTIONS, free)));
      slide(space, best);
      if (backwards) {
        Collections.reverse(best);
      }
      double before = length;
      length = Polylines.length(best);
      if (backwards && before - length < WORTH_A_ROUND * before) {
        break;
      }
    }
    return prune(space, best);
  }

  /**
   * Keeps a subset of the points, leaping from each to the furthest that a galloping search sees.
   */
  public static List<Point> prune(FreeSpace space, List<Point> path) {
    List<Point> kept = new ArrayList<>();
    int last = path.size() - 1;
    kept.add(path.get(0));
    for (int from = 0; from < last; ) {
      int seen = from + 1;
      int hidden = last + 1;
      // Looks on past hidden points, since a path often wanders out of sight and back.
      for (int leap = 2; seen < last && from + leap / 2 < last; leap *= 2) {
        int to = Math.min(last, from + leap);
        if (space.isFree(path.get(from), path.get(to))) {
          seen = to;
          hidden = last + 1;
        } else {
          hidden = Math.min(hidden, to);
        }
      }
      while (hidden - seen > 1 && seen < last) {
        int middle = (seen + hidden) >>> 1;
        if (space.isFree(path.get(from), path.get(middle))) {
          seen = middle;
        } else {
          hidden = middle;
        }
      }
      kept.add(path.get(seen));
      from = seen;
    }
    return kept;
  }

  /** Moves each corner along its outgoing segment for as long as its predecessor still sees it. */
  private static void slide(FreeSpace space, List<Point> path) {
    for (int i = 1; i < path.size() - 1; i++) {
      Point before = path.get(i - 1);
      Point corner = path.get(i);
      Point after = path.get(i + 1);
      double share =
          Bisection.furthest(
              BISECTIONS, tried -> space.isFree(before, corner.toward(after, tried)));
      if (share > 0 && space.isFree(corner.toward(after, share), after)) {
        path.set(i, corner.toward(after, share));
      }
    }
  }
}
