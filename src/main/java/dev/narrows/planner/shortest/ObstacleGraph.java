package dev.narrows.planner.shortest;

import com.carrotsearch.hppc.IntArrayList;
import com.carrotsearch.hppc.IntObjectHashMap;
import dev.narrows.geometry.Distances;
import dev.narrows.geometry.Point;
import dev.narrows.grid.FreeSpace;
import dev.narrows.planning.Budget;
import java.util.BitSet;
import java.util.List;

/**
 * What a request's obstacles add to the tangent graph: their corners, numbered after the walls',
 * and the tangents that end at them. Whether a tangent is clear is left to the search, which needs
 * few of them. Safe to share once built.
 */
final class ObstacleGraph {
  /** How a segment passes the obstacles. It grazes one if it may cut the polygon round it. */
  enum Contact {
    CLEAR,
    GRAZES,
    HITS
  }

  private static final IntArrayList NO_EDGES = new IntArrayList(0);

  private final CornerMap map;
  private final FreeSpace space;
  private final Corners walls;
  private final Corners own;
  private final IntArrayList convexOwners;
  private final boolean isEmpty;
  private final double grazingDistance;

  /** The tangents between the corners of walls and of obstacles, listed at both ends. */
  private final IntObjectHashMap<IntArrayList> edges = new IntObjectHashMap<>();

  /** The keys of {@link #edges}. The search asks about most corners, and few are among them. */
  private final BitSet linked = new BitSet();

  ObstacleGraph(
      CornerMap map, FreeSpace space, List<Double> extraFaces, ConeSweep sweep, Budget budget) {
    this.map = map;
    this.space = space;
    walls = map.corners;
    isEmpty = space.obstacles().isEmpty();
    ShapeCorners shapes = new ShapeCorners(map, space, extraFaces, budget);
    own = shapes.corners();
    convexOwners = shapes.convexOwners;
    grazingDistance = ShapeCorners.reach(space);
    Tangents found = new Tangents();
    for (int corner = 0; corner < own.count(); corner++) {
      budget.check();
      for (int side = 0; side < 2; side++) {
        sweep.onward(own, corner, side, found);
        for (int i = 0; i < found.size; i++) {
          int wall = found.corners[i];
          if (own.bearing(corner, walls.x(wall), walls.y(wall)) >= 0) {
            link(walls.count() + corner, wall);
            link(wall, walls.count() + corner);
          }
        }
      }
    }
  }

  boolean isEmpty() {
    return isEmpty;
  }

  private void link(int from, int to) {
    if (!linked.get(from)) {
      linked.set(from);
      edges.put(from, new IntArrayList());
    }
    edges.get(from).add(to);
  }

  /** The other ends of the tangents that the obstacles give a corner of either kind. */
  IntArrayList edges(int corner) {
    IntArrayList stored = linked.get(corner) ? edges.get(corner) : NO_EDGES;
    if (corner < walls.count()) {
      return stored;
    }
    IntArrayList all = new IntArrayList(stored);
    for (int self = corner - walls.count(), other = 0; other < own.count(); other++) {
      if (own.bearing(self, other) >= 0 && own.bearing(other, self) >= 0) {
        all.add(walls.count() + other);
      }
    }
    return all;
  }

  /**
   * Lists the corners that a path may leave a point by, or reach it from, unless they are hidden.
   */
  void tangents(ConeSweep sweep, Point point, Tangents found) {
    sweep.around(point, found);
    addOwnTangents(point, found);
  }

  /** Adds those of them that belong to the obstacles. */
  void addOwnTangents(Point point, Tangents found) {
    for (int corner = 0; corner < own.count(); corner++) {
      if (own.bearing(corner, point.x(), point.y()) >= 0 || isJustBehindFaces(corner, point)) {
        found.add(walls.count() + corner, 0, false);
      }
    }
  }

  /** An end may lie between an obstacle's arc and its polygon, where nothing is a tangent. */
  private boolean isJustBehindFaces(int corner, Point point) {
    double dx = own.x(corner) - point.x();
    double dy = own.y(corner) - point.y();
    double depth =
        Math.min(
            own.normalX(corner, 0) * dx + own.normalY(corner, 0) * dy,
            own.normalX(corner, 1) * dx + own.normalY(corner, 1) * dy);
    double distance = own.distance(corner, point.x(), point.y());
    return depth > 0 && depth <= (Outline.EXCESS - 1) * (space.radius() + distance) + 1e-3;
  }

  /**
   * How the segment to a corner passes, from (x, y), which is another corner or, for -1, a point.
   */
  Contact contact(int from, double x, double y, int to) {
    double toX = x(to);
    double toY = y(to);
    double clearance = space.obstacles().clearance(toX, toY, x, y, grazingDistance);
    if (clearance >= grazingDistance) {
      return Contact.CLEAR;
    }
    if (!space.fits(clearance)) {
      return Contact.HITS;
    }
    int first = convexTouched(from, toX, toY);
    int second = convexTouched(to, x, y);
    boolean grazes =
        space
            .obstacles()
            .nearSegment(toX, toY, x, y, grazingDistance)
            .anyMatch(shape -> shape != first && shape != second);
    return grazes ? Contact.GRAZES : Contact.CLEAR;
  }

  /** A quick test: false if the segment between two wall corners keeps well clear of all. */
  boolean mayMeet(int from, int to) {
    return space
            .obstacles()
            .clearance(walls.x(from), walls.y(from), walls.x(to), walls.y(to), grazingDistance)
        < grazingDistance;
  }

  /** The convex obstacle to whose polygon a corner's line to (x, y) is a tangent, or -1. */
  private int convexTouched(int corner, double x, double y) {
    int index = corner - walls.count();
    return index >= 0 && own.bearing(index, x, y) >= 0 ? convexOwners.get(index) : -1;
  }

  /** Whether neither a wall nor an obstacle lies between a corner and a point. */
  boolean isClear(int corner, Point point) {
    return map.sight.isClear(x(corner), y(corner), point.x(), point.y())
        && space.avoidsObstacles(x(corner), y(corner), point.x(), point.y());
  }

  double bearing(int corner, double x, double y) {
    return corner < walls.count()
        ? walls.bearing(corner, x, y)
        : own.bearing(corner - walls.count(), x, y);
  }

  double x(int corner) {
    return corner < walls.count() ? walls.x(corner) : own.x(corner - walls.count());
  }

  double y(int corner) {
    return corner < walls.count() ? walls.y(corner) : own.y(corner - walls.count());
  }

  Point point(int corner) {
    return new Point(x(corner), y(corner));
  }

  double distance(int corner, double x, double y) {
    return Distances.between(x(corner), y(corner), x, y);
  }
}
