package dev.narrows.planner.shortest;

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
      double area = Distances.cross(from.x(), from.y(), to.x(), to.y(), bend.x(), bend.y());
      if (area * area > 1e-22 * Distances.squared(to.x() - from.x(), to.y() - from.y())) {
        kept.add(bend);
        from = bend;
      }
    }
    kept.add(path.get(path.size() - 1));
    return kept;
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
    return whole;
  }
}
