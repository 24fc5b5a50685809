package dev.narrows.planner.shortest;

import dev.narrows.geometry.Distances;
import dev.narrows.geometry.Point;
import dev.narrows.grid.FreeSpace;
import java.util.ArrayList;
import java.util.Arrays;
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

  /** The same for a path by way of a chain's first corners, without making the points dropped. */
  static List<Point> only(Point start, Corners corners, int[] chain, int count, Point goal) {
    Point[] kept = new Point[count + 2];
    int size = 0;
    Point from = start;
    kept[size++] = from;
    double x = corners.x(chain[0]);
    double y = corners.y(chain[0]);
    for (int i = 1; i <= count; i++) {
      double toX = i < count ? corners.x(chain[i]) : goal.x();
      double toY = i < count ? corners.y(chain[i]) : goal.y();
      if (isBend(from, x, y, toX, toY)) {
        from = new Point(x, y);
        kept[size++] = from;
      }
      x = toX;
      y = toY;
    }
    kept[size++] = goal;
    return Arrays.asList(size == kept.length ? kept : Arrays.copyOf(kept, size));
  }

  private static boolean isBend(Point from, double x, double y, double toX, double toY) {
    double area = Distances.cross(from.x(), from.y(), toX, toY, x, y);
    return area * area > 1e-22 * Distances.squared(toX - from.x(), toY - from.y());
  }

  /**
   * Extends a path between {@link SliverExit} points to the true ends, skipping those points where
   * the disc can.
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
