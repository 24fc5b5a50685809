package dev.narrows.geometry;

/** Exact distances between points, segments (a to b, c to d) and boxes, without allocation. */
public final class Distances {
  private Distances() {}

  public static double between(double ax, double ay, double bx, double by) {
    return Math.sqrt(squared(bx - ax, by - ay));
  }

  public static double squared(double dx, double dy) {
    return dx * dx + dy * dy;
  }

  /** How far along the segment, from 0 to 1, its nearest point to p lies. */
  public static double nearestFraction(
      double px, double py, double ax, double ay, double bx, double by) {
    double along = (px - ax) * (bx - ax) + (py - ay) * (by - ay);
    if (along <= 0) {
      return 0;
    }
    double lengthSquared = squared(bx - ax, by - ay);
    return along >= lengthSquared ? 1 : along / lengthSquared;
  }

  public static double pointToSegmentSquared(
      double px, double py, double ax, double ay, double bx, double by) {
    double fraction = nearestFraction(px, py, ax, ay, bx, by);
    return squared(ax + (bx - ax) * fraction - px, ay + (by - ay) * fraction - py);
  }

  public static double pointToSegmentSquared(Point p, Point a, Point b) {
    return pointToSegmentSquared(p.x(), p.y(), a.x(), a.y(), b.x(), b.y());
  }

  public static double segmentToSegmentSquared(Point a, Point b, Point c, Point d) {
    return segmentToSegmentSquared(a.x(), a.y(), b.x(), b.y(), c.x(), c.y(), d.x(), d.y());
  }

  public static double segmentToSegmentSquared(
      double ax, double ay, double bx, double by, double cx, double cy, double dx, double dy) {
    if (cross(ax, ay, bx, by, cx, cy) * cross(ax, ay, bx, by, dx, dy) < 0
        && cross(cx, cy, dx, dy, ax, ay) * cross(cx, cy, dx, dy, bx, by) < 0) {
      return 0;
    }
    return Math.min(
        Math.min(
            pointToSegmentSquared(ax, ay, cx, cy, dx, dy),
            pointToSegmentSquared(bx, by, cx, cy, dx, dy)),
        Math.min(
            pointToSegmentSquared(cx, cy, ax, ay, bx, by),
            pointToSegmentSquared(dx, dy, ax, ay, bx, by)));
  }

  /** Twice the signed area of the triangle a, b, p: positive if p lies left of a to b. */
  public static double cross(double ax, double ay, double bx, double by, double px, double py) {
    return (bx - ax) * (py - ay) - (by - ay) * (px - ax);
  }

  public static double pointToBoxSquared(
      double px, double py, double minX, double minY, double maxX, double maxY) {
    return squared(outside(px, minX, maxX), outside(py, minY, maxY));
  }

  /** How far a value lies outside a range; 0 within it. */
  public static double outside(double value, double min, double max) {
    return value < min ? min - value : value > max ? value - max : 0;
  }

  /** Whether the segment shares a point with the closed box. */
  public static boolean segmentMeetsBox(
      double ax,
      double ay,
      double bx,
      double by,
      double minX,
      double minY,
      double maxX,
      double maxY) {
    if ((ax < minX && bx < minX)
        || (ax > maxX && bx > maxX)
        || (ay < minY && by < minY)
        || (ay > maxY && by > maxY)) {
      return false;
    }
    double leftmost = cross(ax, ay, bx, by, by > ay ? minX : maxX, bx > ax ? maxY : minY);
    double rightmost = cross(ax, ay, bx, by, by > ay ? maxX : minX, bx > ax ? minY : maxY);
    return leftmost >= 0 && rightmost <= 0;
  }

  public static double segmentToBoxSquared(
      double ax,
      double ay,
      double bx,
      double by,
      double minX,
      double minY,
      double maxX,
      double maxY) {
    if (segmentMeetsBox(ax, ay, bx, by, minX, minY, maxX, maxY)) {
      return 0;
    }
    // Apart, the nearest pair holds an end of the segment or the box's corner that faces its line.
    boolean boxIsLeft = cross(ax, ay, bx, by, minX, minY) > 0;
    double cornerX = (by > ay) == boxIsLeft ? maxX : minX;
    double cornerY = (bx > ax) == boxIsLeft ? minY : maxY;
    double fromA = pointToBoxSquared(ax, ay, minX, minY, maxX, maxY);
    double fromB = pointToBoxSquared(bx, by, minX, minY, maxX, maxY);
    double fromCorner = pointToSegmentSquared(cornerX, cornerY, ax, ay, bx, by);
    double fromEnds = fromA < fromB ? fromA : fromB;
    return fromEnds < fromCorner ? fromEnds : fromCorner;
  }
}
