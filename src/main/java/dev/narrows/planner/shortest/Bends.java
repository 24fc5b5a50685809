package dev.narrows.planner.shortest;

import com.carrotsearch.hppc.IntArrayList;
import dev.narrows.geometry.Distances;
import dev.narrows.geometry.Point;
import dev.narrows.grid.FreeSpace;
import java.util.ArrayList;
import java.util.List;

/** Tidies the points of a path of corners. */
final class Bends {
  private Bends() {}

  /** Drops the corners that the path runs straight through. */
  static List<Point> only(List<Point> path) {
    List<Point> kept = new ArrayList<>(path.size());
    Point from = path.get(0);
    kept.add(from);
    for (int i = 1; i < path.size() - 1; i++) {
      Point bend = path.get(i);
      Point to = path.get(i + 1);
      if (isBend(from, bend.x(), bend.y(), to.x(), to.y())) {
        kept.add(bend);
        from = bend;
      }
    }
    kept.add(path.get(path.size() - 1));
    return kept;
  }

  /** The same for a path by way of one or more corners, without making points of those dropped. */
  static List<Point> only(Point start, Corners corners, IntArrayList chain, Point goal) {
    List<Point> kept = new ArrayList<>(chain.size() + 2);
    Point from = start;
    kept.add(from);
    for (int i = 0, last = chain.size() - 1; i <= last; i++) {
      int corner = chain.get(i);
      double toX = i < last ? corners.x(chain.get(i + 1)) : goal.x();
      double toY = i < last ? corners.y(chain.get(i + 1)) : goal.y();
      if (isBend(from, corners.x(corner), corners.y(corner), toX, toY)) {
        from = corners.point(corner);
        kept.add(from);
      }
    }
    kept.add(goal);
    return kept;
  }

  private static boolean isBend(Point from, double x, double y, double toX, double toY) {
    double area = Distances.cross(from.x(), from.y(), toX, toY, x, y);
    return area * area > 1e-22 * Distances.squared(toX - from.x(), toY - from.y());
  }

  /**
   * Extends a path between {@link Escape} points to the true ends, skipping those points where the
   * disc can.
   */
  static List<Point> joined(FreeSpace space, Point from, List<Point> path, Point to) {
    List<Point> whole = new ArrayList<>(path);
    if (space.isFree(from, whole.get(1))) {
      whole.set(0, from);
    } else {
      whole.add(0, from);
    }
    if (space.isFree(whole.get(whole.size() - 2), to)) {
      whole.set(whole.size() - 1, to);
    } else {
      whole.add(to);
    }
    return only(whole);
  }
}
