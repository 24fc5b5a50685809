package dev.narrows.planner.cost;

import com.carrotsearch.hppc.DoubleArrayList;
import dev.narrows.geometry.Distances;
import dev.narrows.geometry.Point;
import dev.narrows.geometry.Polylines;
import dev.narrows.grid.FreeSpace;
import dev.narrows.planning.Budget;
import dev.narrows.planning.Rules;
import java.util.ArrayList;
import java.util.List;

/**
 * Makes a path cheaper by local search. It gives the path a point on each border that it crosses,
 * moves the points in ever smaller steps while that pays, and drops those that gain nothing.
 */
final class Relaxation {
  private static final double TIE = 1e-9;
  private static final int SCALES = 5;
  private static final int MOST_STEPS = 4;

  /** A step that is shorter than this share of the path is not worth trying. */
  private static final double FINEST = 1.0 / 200;

  private final FreeSpace space;
  private final Rules rules;
  private final List<Point> path;

  /** The cost of each segment. */
  private final DoubleArrayList costs = new DoubleArrayList();

  private Relaxation(FreeSpace space, Rules rules, List<Point> given) {
    this.space = space;
    this.rules = rules;
    path = new ArrayList<>(given);
    for (int i = 1; i < path.size(); i++) {
      costs.add(rules.cost(path.get(i - 1), path.get(i)));
    }
  }

  /** The cheaper path. The first steps are a quarter of the spacing. */
  static List<Point> of(
      FreeSpace space, Rules rules, List<Point> given, double spacing, Budget budget) {
    Relaxation work = new Relaxation(space, rules, given);
    work.prune();
    double finest = FINEST * Polylines.length(work.path);
    for (int scale = 0;
        scale < SCALES && (scale == 0 || spacing / (4 << scale) > finest);
        scale++) {
      double step = spacing / (4 << scale);
      if (scale % 2 == 0) {
        work.split(step);
      }
      for (int i = 1; i < work.path.size() - 1; i++) {
        budget.check();
        work.nudge(i, step);
      }
      work.prune();
    }
    return work.path;
  }

  private void prune() {
    for (int i = 1; i < path.size() - 1; ) {
      Point before = path.get(i - 1);
      Point after = path.get(i + 1);
      double direct =
          space.isFree(before, after) ? rules.cost(before, after) : Double.POSITIVE_INFINITY;
      if (direct <= costs.get(i - 1) + costs.get(i) + TIE) {
        path.remove(i);
        costs.removeAt(i);
        costs.set(i - 1, direct);
      } else {
        i++;
      }
    }
  }

  private void split(double step) {
    for (int i = costs.size() - 1; i >= 0; i--) {
      Point from = path.get(i);
      Point to = path.get(i + 1);
      double[] shares =
          costs.get(i) > from.distanceTo(to) + TIE ? rules.breaks(from, to) : new double[0];
      for (int k = shares.length - 1; k >= 0; k--) {
        Point at = from.toward(to, shares[k]);
        Point next = path.get(i + 1);
        if (Math.min(at.distanceTo(from), at.distanceTo(next)) > step / 2
            && space.isFree(from, at)
            && space.isFree(at, next)) {
          path.add(i + 1, at);
          costs.insert(i + 1, rules.cost(at, next));
          costs.set(i, rules.cost(from, at));
        }
      }
    }
  }

  /** Tries along the border that the point is on, across the path, and along its two segments. */
  private void nudge(int i, double step) {
    Point border = rules.alongBorder(path.get(i), step);
    if (border != null) {
      slide(i, border.x(), border.y(), step);
    }
    Point before = path.get(i - 1);
    Point after = path.get(i + 1);
    slide(i, after.y() - before.y(), before.x() - after.x(), step);
    slide(i, before.x() - path.get(i).x(), before.y() - path.get(i).y(), step);
    slide(i, after.x() - path.get(i).x(), after.y() - path.get(i).y(), step);
  }

  /** Moves a point along a line, one way or else the other, for as long as that pays. */
  private void slide(int i, double dx, double dy, double step) {
    double scale = step / Distances.between(0, 0, dx, dy);
    int taken = 0;
    for (int sign = 1; sign >= -1 && taken == 0 && Double.isFinite(scale); sign -= 2) {
      while (taken < MOST_STEPS && move(i, sign * scale * dx, sign * scale * dy)) {
        taken++;
      }
    }
  }

  private boolean move(int i, double dx, double dy) {
    Point before = path.get(i - 1);
    Point after = path.get(i + 1);
    Point moved = new Point(path.get(i).x() + dx, path.get(i).y() + dy);
    double bound = costs.get(i - 1) + costs.get(i) - TIE;
    if (before.distanceTo(moved) + moved.distanceTo(after) >= bound || !space.isFree(moved)) {
      return false;
    }
    double in = rules.cost(before, moved);
    double out = in + moved.distanceTo(after) < bound ? rules.cost(moved, after) : bound;
    if (in + out >= bound || !space.isFree(before, moved) || !space.isFree(moved, after)) {
      return false;
    }
    path.set(i, moved);
    costs.set(i - 1, in);
    costs.set(i, out);
    return true;
  }
}
