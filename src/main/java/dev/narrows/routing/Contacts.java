package dev.narrows.routing;

import com.carrotsearch.hppc.DoubleArrayList;
import dev.narrows.geometry.Circle;
import dev.narrows.geometry.Distances;
import dev.narrows.geometry.Point;
import dev.narrows.geometry.Polygon;
import dev.narrows.geometry.Shape;
import java.util.List;
import java.util.function.DoublePredicate;

/**
 * The parts of a straight move during which a body overlaps a shape, found exactly. They are kept
 * as shares of the move, in order and apart.
 */
final class Contacts {
  private static final double SAME = 1e-12;

  /** First and last share of each part. */
  private final DoubleArrayList parts = new DoubleArrayList();

  private double low;
  private double high;

  int size() {
    return parts.size() / 2;
  }

  double first(int part) {
    return parts.get(2 * part);
  }

  double last(int part) {
    return parts.get(2 * part + 1);
  }

  /**
   * Finds where a disc that moves from a to b is nearer to the shape than its radius, or inside it.
   */
  void ofDisc(Shape shape, Point a, Point b, double radius) {
    parts.clear();
    addNearOutline(shape, a.x(), a.y(), b.x() - a.x(), b.y() - a.y(), radius);
    if (shape instanceof Polygon polygon) {
      fillGaps(
          share ->
              polygon.contains(a.x() + share * (b.x() - a.x()), a.y() + share * (b.y() - a.y())));
    }
  }

  /**
   * The same for an outline that stands at a, grown by a margin. Two figures can only meet or part
   * where a corner of one crosses the other's edge.
   */
  void ofOutline(Shape shape, Polygon outline, Point a, Point b, double margin) {
    parts.clear();
    double dx = b.x() - a.x();
    double dy = b.y() - a.y();
    if (shape instanceof Circle circle) {
      ofDisc(
          outline,
          new Point(circle.x(), circle.y()),
          new Point(circle.x() - dx, circle.y() - dy),
          circle.radius() + margin);
      return;
    }
    Polygon polygon = (Polygon) shape;
    outline
        .points()
        .forEach(corner -> addNearOutline(polygon, corner.x(), corner.y(), dx, dy, margin));
    polygon
        .points()
        .forEach(corner -> addNearOutline(outline, corner.x(), corner.y(), -dx, -dy, margin));
    fillGaps(
        share ->
            polygon.overlaps(
                outline.transformed(at -> new Point(at.x() + share * dx, at.y() + share * dy), 1)));
  }

  private void addNearOutline(
      Shape shape, double x, double y, double dx, double dy, double radius) {
    if (shape instanceof Circle circle) {
      clear();
      includeCircle(circle.x() - x, circle.y() - y, dx, dy, circle.radius() + radius);
      add(low, high);
      return;
    }
    List<Point> corners = ((Polygon) shape).points();
    double reach = radius * Distances.between(0, 0, dx, dy);
    Point from = corners.get(corners.size() - 1);
    double sideBefore = dx * (from.y() - y) - dy * (from.x() - x);
    for (Point to : corners) {
      double side = dx * (to.y() - y) - dy * (to.x() - x);
      // An edge that lies wholly to one side of the swept band is the common case.
      if (Math.min(side, sideBefore) <= reach && Math.max(side, sideBefore) >= -reach) {
        clear();
        includeCircle(from.x() - x, from.y() - y, dx, dy, radius);
        includeCircle(to.x() - x, to.y() - y, dx, dy, radius);
        includeStrip(
            x - from.x(), y - from.y(), dx, dy, to.x() - from.x(), to.y() - from.y(), radius);
        add(low, high);
      }
      from = to;
      sideBefore = side;
    }
  }

  private void clear() {
    low = Double.POSITIVE_INFINITY;
    high = Double.NEGATIVE_INFINITY;
  }

  /** Widens low and high to hold the line's crossing of a circle. */
  private void includeCircle(double x, double y, double dx, double dy, double radius) {
    double squared = Distances.squared(dx, dy);
    double middle = (x * dx + y * dy) / squared;
    double spare = radius * radius - Distances.squared(x - middle * dx, y - middle * dy);
    if (spare > 0) {
      double half = Math.sqrt(spare / squared);
      low = Math.min(low, middle - half);
      high = Math.max(high, middle + half);
    }
  }

  /** The same for the rectangle on both sides of the edge from the origin to (ex, ey). */
  private void includeStrip(
      double x, double y, double dx, double dy, double ex, double ey, double radius) {
    double length = Distances.between(0, 0, ex, ey);
    double along = (x * ex + y * ey) / length;
    double across = (y * ex - x * ey) / length;
    double alongRate = (dx * ex + dy * ey) / length;
    double acrossRate = (dy * ex - dx * ey) / length;
    // A rate of 0 gives infinite shares, or NaN on the very border, which counts as outside.
    double a0 = -along / alongRate;
    double a1 = (length - along) / alongRate;
    double c0 = (-radius - across) / acrossRate;
    double c1 = (radius - across) / acrossRate;
    double enter = Math.max(Math.min(a0, a1), Math.min(c0, c1));
    double leave = Math.min(Math.max(a0, a1), Math.max(c0, c1));
    if (enter <= leave + SAME) {
      low = Math.min(low, enter);
      high = Math.max(high, Math.max(enter, leave));
    }
  }

  /** Adds a part, and merges it with those that it meets. */
  private void add(double first, double last) {
    if (!(first <= 1 && last >= 0)) {
      return;
    }
    double from = Math.max(0, first);
    double to = Math.min(1, last);
    int place = 0;
    while (place < size() && last(place) < from) {
      place++;
    }
    while (place < size() && first(place) <= to) {
      from = Math.min(from, first(place));
      to = Math.max(to, last(place));
      parts.removeRange(2 * place, 2 * place + 2);
    }
    parts.insert(2 * place, to);
    parts.insert(2 * place, from);
  }

  /** Between two crossings of the outline the body is inside throughout, or not at all. */
  private void fillGaps(DoublePredicate inside) {
    double[] known = parts.toArray();
    for (int gap = 0; gap <= known.length; gap += 2) {
      double from = gap == 0 ? 0 : known[gap - 1];
      double to = gap == known.length ? 1 : known[gap];
      if (to > from && inside.test((from + to) / 2)) {
        add(from, to);
      }
    }
  }
}
