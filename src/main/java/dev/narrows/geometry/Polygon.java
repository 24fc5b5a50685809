package dev.narrows.geometry;

import java.util.List;
import java.util.function.UnaryOperator;

/** A filled polygon, convex or not, wound either way. The last point joins the first. */
public record Polygon(List<Point> points) implements Shape {
  public Polygon {
    points = List.copyOf(points);
    if (points.size() < 3) {
      throw new IllegalArgumentException("A polygon needs at least 3 points.");
    }
  }

  /** The point at an index that may run past either end. */
  public Point point(int index) {
    return points.get(Math.floorMod(index, points.size()));
  }

  @Override
  public Box bounds() {
    double minX = Double.POSITIVE_INFINITY;
    double minY = Double.POSITIVE_INFINITY;
    double maxX = Double.NEGATIVE_INFINITY;
    double maxY = Double.NEGATIVE_INFINITY;
    for (Point point : points) {
      minX = Math.min(minX, point.x());
      minY = Math.min(minY, point.y());
      maxX = Math.max(maxX, point.x());
      maxY = Math.max(maxY, point.y());
    }
    return new Box(minX, minY, maxX, maxY);
  }

  /** Whether the point lies inside by the even-odd rule. On the outline either answer may come. */
  public boolean contains(double x, double y) {
    boolean inside = false;
    Point from = point(-1);
    for (Point to : points) {
      if ((from.y() > y) != (to.y() > y)
          && (Distances.cross(from.x(), from.y(), to.x(), to.y(), x, y) > 0)
              == (to.y() > from.y())) {
        inside = !inside;
      }
      from = to;
    }
    return inside;
  }

  /** Whether it touches or overlaps a shape. */
  public boolean overlaps(Shape shape) {
    Point any = shape.nearestTo(point(0).x(), point(0).y());
    boolean overlaps = contains(any.x(), any.y());
    for (int i = 0; i < points.size() && !overlaps; i++) {
      overlaps =
          shape.distanceTo(point(i).x(), point(i).y(), point(i + 1).x(), point(i + 1).y()) == 0;
    }
    return overlaps;
  }

  @Override
  public double distanceTo(double ax, double ay, double bx, double by) {
    if (contains(ax, ay)) {
      return 0;
    }
    double least = Double.POSITIVE_INFINITY;
    Point from = point(-1);
    for (Point to : points) {
      least =
          Math.min(
              least,
              Distances.segmentToSegmentSquared(
                  ax, ay, bx, by, from.x(), from.y(), to.x(), to.y()));
      from = to;
    }
    return Math.sqrt(least);
  }

  @Override
  public Point nearestTo(double x, double y) {
    return contains(x, y) ? new Point(x, y) : nearestOnOutline(x, y);
  }

  /** The outline's nearest point to the given one, from inside or outside. */
  public Point nearestOnOutline(double x, double y) {
    Point target = new Point(x, y);
    Point from = point(-1);
    Point nearest = from;
    for (Point to : points) {
      Point foot =
          from.toward(to, Distances.nearestFraction(x, y, from.x(), from.y(), to.x(), to.y()));
      nearest = foot.distanceTo(target) < nearest.distanceTo(target) ? foot : nearest;
      from = to;
    }
    return nearest;
  }

  @Override
  public Polygon transformed(UnaryOperator<Point> motion, double scale) {
    return new Polygon(points.stream().map(motion).toList());
  }
}
