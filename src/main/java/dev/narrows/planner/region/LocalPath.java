package dev.narrows.planner.region;

import dev.narrows.geometry.Point;
import dev.narrows.geometry.Polylines;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A path within a region; without points, and infinitely long, if there is none. */
record LocalPath(List<Point> points, double length) {
  static LocalPath of(@Nullable List<Point> path) {
    return path == null
        ? new LocalPath(List.of(), Double.POSITIVE_INFINITY)
        : new LocalPath(List.copyOf(path), Polylines.length(path));
  }
}
