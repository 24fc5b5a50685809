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
}
