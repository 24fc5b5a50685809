package dev.narrows.reach;

import dev.narrows.collect.UnionFind;
import dev.narrows.geometry.Distances;
import dev.narrows.geometry.Point;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * The gaps that are the tightest place on some route. As triangles are joined from the widest edge
 * down, an edge either closes a loop round an obstacle, and is the narrowest on that loop, or joins
 * two parts of the floor. It is then a bottleneck if both parts have more room than it has.
 */
final class Bottlenecks {
  private Bottlenecks() {}

  /**
   * Widest first. Those within walls are among them.
   *
   * @param byWidth the edges, narrowest first, each in the low half of its key
   * @param depth by how much the largest disc on each side must exceed the gap's
   */
  static List<Gap> of(WallPoints points, Triangulation triangles, long[] byWidth, double depth) {
    double[] roomiest = new double[triangles.edgeCount() / 3];
    Arrays.setAll(roomiest, triangle -> room(points, triangles, triangle));
    UnionFind parts = new UnionFind(roomiest.length);
    List<Gap> gaps = new ArrayList<>();
    for (int i = byWidth.length - 1; i >= 0 && byWidth[i] >> 32 > 0; i--) {
      int edge = (int) byWidth[i];
      int from = triangles.from(edge);
      int to = triangles.to(edge);
      double radius = Math.sqrt(points.gapSquared(from, to)) / 2;
      int a = parts.find(edge / 3);
      int b = parts.find(triangles.twin(edge) / 3);
      if (a == b || Math.min(roomiest[a], roomiest[b]) >= radius + depth) {
        gaps.add(new Gap(radius, points.at(from), points.at(to)));
      }
      parts.union(a, b);
      roomiest[parts.find(a)] = Math.max(roomiest[a], roomiest[b]);
    }
    return gaps;
  }

  /** The radius of the least circle round a triangle: its circumcircle, unless it is obtuse. */
  private static double room(WallPoints points, Triangulation triangles, int triangle) {
    Point p = points.at(triangles.from(3 * triangle));
    Point q = points.at(triangles.from(3 * triangle + 1));
    Point r = points.at(triangles.from(3 * triangle + 2));
    double a = p.distanceTo(q);
    double b = q.distanceTo(r);
    double c = r.distanceTo(p);
    double longest = Math.max(a, Math.max(b, c));
    return 2 * longest * longest >= a * a + b * b + c * c
        ? longest / 2
        : a * b * c / (2 * Math.abs(Distances.cross(p.x(), p.y(), q.x(), q.y(), r.x(), r.y())));
  }
}
