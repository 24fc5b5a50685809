package dev.narrows.fleet.shift;

import dev.narrows.geometry.Distances;
import dev.narrows.geometry.Point;
import java.util.List;

/** Distances between points, segments and lines. */
final class Gaps {
  /** Bodies may touch, and rounding may make them overlap by this many metres. */
  static final double TOUCH = 1e-9;

  private Gaps() {}

  static double between(Point a, Point b, Point c, Point d) {
    return Math.sqrt(Distances.segmentToSegmentSquared(a, b, c, d));
  }

  static double toSegment(Point point, Point a, Point b) {
    return Math.sqrt(Distances.pointToSegmentSquared(point, a, b));
  }

  static double toLine(Point point, List<Point> line) {
    double least = Double.POSITIVE_INFINITY;
    for (int i = 0; i < line.size(); i++) {
      least = Math.min(least, toSegment(point, line.get(Math.max(0, i - 1)), line.get(i)));
    }
    return least;
  }

  /**
   * Whether a move from a to b runs into a body that stands at a point. One that starts too near
   * may still draw away.
   */
  static boolean hits(Point a, Point b, Point body, double needed) {
    return toSegment(body, a, b) < Math.min(needed, a.distanceTo(body)) - TOUCH;
  }
}
