package dev.narrows.fleet.shift;

import com.carrotsearch.hppc.IntArrayList;
import dev.narrows.geometry.Neighbours;
import dev.narrows.geometry.Point;
import dev.narrows.geometry.Polylines;
import dev.narrows.planning.Failure;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The ways between the roadmap and the places that lie off it. */
final class Detours {
  private static final int CANDIDATES = 12;

  private Detours() {}

  /** The nodes at which a route from or to a point may begin or end. */
  static IntArrayList anchors(Course course, Point point, boolean leaving) {
    int[] at = course.nodesAt(point);
    IntArrayList links = course.links(point, leaving);
    if (at.length > 0 && (course.roadmap.isLanes() || !links.isEmpty())) {
      return IntArrayList.from(at);
    }
    if (!links.isEmpty() || !course.hasMap()) {
      return links;
    }
    Neighbours near = new Neighbours();
    course.roadmap.index.nearest(point.x(), point.y(), CANDIDATES, near);
    double least = Double.POSITIVE_INFINITY;
    for (int i = 0; i < near.size(); i++) {
      Point node = course.point(near.point(i));
      List<Point> path =
          near.distance(i) < least && course.fits(node)
              ? (leaving ? path(course, point, node) : path(course, node, point))
              : null;
      if (path != null && Polylines.length(path) < least) {
        least = Polylines.length(path);
        links = IntArrayList.from(near.point(i));
      }
    }
    return links;
  }

  /**
   * The exact way from where a robot stands, which may be too near a wall; null if there is none.
   */
  static @Nullable List<Point> path(Course course, Point from, Point to) {
    Point start = course.fits(from) ? from : course.wayOut(from);
    List<Point> path =
        start == null ? null : Failure.unlessDeadEnd(() -> course.exactPath(start, to));
    return path == null ? null : Polylines.joined(List.of(List.of(from), path));
  }

  /** The end of the first move along a path. */
  static Point firstMove(List<Point> path, double step) {
    Point next = path.get(Math.min(1, path.size() - 1));
    double distance = path.get(0).distanceTo(next);
    return distance > RoadmapSketch.REACH * step ? path.get(0).toward(next, step / distance) : next;
  }
}
