package dev.narrows.geometry;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** Measures paths, and puts them together from their parts. */
public final class Polylines {
  private Polylines() {}

  public static double length(List<Point> path) {
    double length = 0;
    for (int i = 1; i < path.size(); i++) {
      length += path.get(i - 1).distanceTo(path.get(i));
    }
    return length;
  }

  /** Adds the point, unless the path ends there already. */
  public static void append(List<Point> path, Point point) {
    if (path.isEmpty() || !path.get(path.size() - 1).equals(point)) {
      path.add(point);
    }
  }

  /** Paths end to end, without repeated points. */
  public static List<Point> joined(List<List<Point>> parts) {
    List<Point> path = new ArrayList<>();
    parts.forEach(part -> part.forEach(point -> append(path, point)));
    return path;
  }

  /** A copy that runs the other way. */
  public static List<Point> reversed(List<Point> path) {
    List<Point> copy = new ArrayList<>(path);
    Collections.reverse(copy);
    return copy;
  }

  /**
   * How far along a path its nearest place to a point lies. A later place wins only if it is nearer
   * by more than the tolerance.
   */
  public static double nearestAlong(List<Point> path, Point point, double tolerance) {
    double least = point.distanceTo(path.get(0));
    double along = 0;
    double done = 0;
    for (int i = 1; i < path.size(); i++) {
      Point a = path.get(i - 1);
      Point b = path.get(i);
      double share = Distances.nearestFraction(point.x(), point.y(), a.x(), a.y(), b.x(), b.y());
      double distance = a.toward(b, share).distanceTo(point);
      if (distance < least - tolerance) {
        least = distance;
        along = done + share * a.distanceTo(b);
      }
      done += a.distanceTo(b);
    }
    return along;
  }
}
