package dev.narrows.validate;

import com.carrotsearch.hppc.IntArrayList;
import dev.narrows.geometry.Box;
import dev.narrows.geometry.Circle;
import dev.narrows.geometry.Distances;
import dev.narrows.geometry.Point;
import dev.narrows.geometry.Polygon;
import dev.narrows.geometry.Shape;
import dev.narrows.grid.BitGrid;
import dev.narrows.grid.FreeSpace;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/**
 * A robot with a footprint, convex or not. Two polygons that are apart can first meet only where a
 * corner of one reaches the other. So a motion is measured by following the footprint's corners
 * over the map, and the corners of blocked space over the footprint.
 *
 * <p>The footprint is drawn in by just under the contract's tolerance and must then touch nothing,
 * which lets the true one touch a wall but never enter it. A reference point that lies outside the
 * footprint is kept out of blocked space too, since it is the path that is returned.
 */
final class PolygonBody extends Body {
  private static final double INSET_METERS = 8e-7;
  private static final double TOUCH = 1e-9;

  private static final int CORE_GRID = 16;

  private final Polygon outline;
  private final Box bounds;

  /** Whether the outline is its own bounds, as most are, which is quicker to measure. */
  private final boolean isBox;

  private final double reach;
  private final boolean holdsReferencePoint;

  /** The footprint is in metres. */
  PolygonBody(FreeSpace space, Polygon footprint, double slack) {
    super(space);
    double scale = space.terrain().frame().toCells(1);
    outline =
        inset(footprint, INSET_METERS + slack)
            .transformed(point -> new Point(scale * point.x(), scale * point.y()), scale);
    bounds = outline.bounds();
    isBox =
        Stream.of(bounds.minX(), bounds.maxX())
                .allMatch(
                    x ->
                        Stream.of(bounds.minY(), bounds.maxY())
                            .allMatch(
                                y ->
                                    outline.points().stream()
                                        .anyMatch(at -> at.distanceTo(new Point(x, y)) < TOUCH)))
            && outline.points().size() == 4;
    reach = outline.points().stream().mapToDouble(new Point(0, 0)::distanceTo).max().orElseThrow();
    holdsReferencePoint = space.radius() > 0;
  }

  /** Moves each corner inwards along its bisector. */
  private static Polygon inset(Polygon footprint, double depth) {
    List<Point> corners = new ArrayList<>();
    double area = 0;
    for (int i = 0; i < footprint.points().size(); i++) {
      Point point = footprint.point(i);
      Point next = footprint.point(i + 1);
      area += point.x() * next.y() - next.x() * point.y();
      if (point.distanceTo(next) > 0) {
        corners.add(point);
      }
    }
    if (corners.size() < 3) {
      return footprint;
    }
    List<Point> moved = new ArrayList<>();
    for (int i = 0; i < corners.size(); i++) {
      Point point = corners.get(i);
      Point before = corners.get((i + corners.size() - 1) % corners.size());
      Point next = corners.get((i + 1) % corners.size());
      before = point.toward(before, 1 / point.distanceTo(before));
      next = point.toward(next, 1 / point.distanceTo(next));
      double step = Math.copySign(depth, area) / Math.max(TOUCH, before.distanceTo(next));
      moved.add(
          new Point(
              point.x() - step * (next.y() - before.y()),
              point.y() + step * (next.x() - before.x())));
    }
    return new Polygon(moved);
  }

  @Override
  public double reach() {
    return reach;
  }

  @Override
  public Circle core() {
    Circle best = new Circle(0, 0, space.radius());
    double bestScore = 1.05 * space.radius();
    for (int row = 1; row < CORE_GRID; row++) {
      for (int column = 1; column < CORE_GRID; column++) {
        Point point =
            new Point(
                bounds.minX() + (bounds.maxX() - bounds.minX()) * column / CORE_GRID,
                bounds.minY() + (bounds.maxY() - bounds.minY()) * row / CORE_GRID);
        double radius =
            outline.contains(point.x(), point.y())
                ? outline.nearestOnOutline(point.x(), point.y()).distanceTo(point)
                : 0;
        double score = radius * (1 - 0.02 * Distances.between(0, 0, point.x(), point.y()) / reach);
        if (score > bestScore) {
          bestScore = score;
          best = new Circle(point.x(), point.y(), radius);
        }
      }
    }
    return best;
  }

  @Override
  public boolean fits(Placement pose) {
    Point last = outline.point(-1);
    double ax = pose.mapX(last.x(), last.y());
    double ay = pose.mapY(last.x(), last.y());
    for (Point corner : outline.points()) {
      double bx = pose.mapX(corner.x(), corner.y());
      double by = pose.mapY(corner.x(), corner.y());
      if (space.clearance(ax, ay, bx, by, 2 * TOUCH) <= TOUCH) {
        return false;
      }
      ax = bx;
      ay = by;
    }
    return gapToCorners(pose, pose, 2 * TOUCH) > TOUCH
        && (holdsReferencePoint || space.isFree(pose.x(), pose.y()));
  }

  @Override
  boolean slides(Placement from, Placement to) {
    return gapToOutline(from, to, 2 * TOUCH) > TOUCH
        && (holdsReferencePoint || space.isFree(from.x(), from.y(), to.x(), to.y()));
  }

  @Override
  public double gap(Placement from, Placement to, double limit) {
    return gapToOutline(
        from,
        to,
        holdsReferencePoint ? limit : space.clearance(from.x(), from.y(), to.x(), to.y(), limit));
  }

  /**
   * An eighth of the largest acceleration of a body's point on the map, or a map's point on the
   * body.
   */
  @Override
  double bulge(double chord, double turn) {
    return turn * (turn * (reach + chord) + 2 * chord) / 8;
  }

  private double gapToOutline(Placement from, Placement to, double limit) {
    double gap = limit;
    for (Point corner : outline.points()) {
      if (gap <= TOUCH) {
        return gap;
      }
      gap =
          space.clearance(
              from.mapX(corner.x(), corner.y()),
              from.mapY(corner.x(), corner.y()),
              to.mapX(corner.x(), corner.y()),
              to.mapY(corner.x(), corner.y()),
              gap);
    }
    return gap <= TOUCH ? gap : gapToCorners(from, to, gap);
  }

  private double gapToCorners(Placement from, Placement to, double limit) {
    double gap = limit;
    // Stretch by stretch, so that a long slanting motion does not read its whole bounding box.
    int stretches = 1 + (int) (from.distanceTo(to) / (2 * reach + 32));
    double margin = reach + limit + from.distanceTo(to) * Math.abs(from.turnTo(to)) / 4;
    for (int i = 0; i < stretches && gap > TOUCH; i++) {
      Point a = from.point().toward(to.point(), (double) i / stretches);
      Point b = from.point().toward(to.point(), (i + 1.0) / stretches);
      Box near =
          new Box(
              Math.min(a.x(), b.x()) - margin,
              Math.min(a.y(), b.y()) - margin,
              Math.max(a.x(), b.x()) + margin,
              Math.max(a.y(), b.y()) + margin);
      gap = gapToCells(near, from, to, gap);
    }
    return space.obstacles().isEmpty() ? gap : gapToShapes(from, to, margin, gap);
  }

  private double gapToShapes(Placement from, Placement to, double margin, double limit) {
    double gap = limit;
    double turn = from.turnTo(to);
    IntArrayList near = new IntArrayList();
    space
        .obstacles()
        .forEachMeeting(
            new Box(
                    Math.min(from.x(), to.x()),
                    Math.min(from.y(), to.y()),
                    Math.max(from.x(), to.x()),
                    Math.max(from.y(), to.y()))
                .grown(margin),
            near::add);
    for (int i = 0; i < near.size(); i++) {
      Shape shape = space.obstacles().shapes().get(near.get(i));
      if (shape instanceof Circle circle) {
        // The centre lies a radius beyond the body's reach, so its track bulges that much more.
        double radius = circle.radius() * (1 + turn * turn / 8);
        gap =
            Math.min(gap, gapToPoint(circle.x(), circle.y(), from, to, gap + 2 * radius) - radius);
      } else {
        for (Point corner : ((Polygon) shape).points()) {
          gap = gapToPoint(corner.x(), corner.y(), from, to, gap);
        }
      }
    }
    return gap;
  }

  /** Visits the corners in a box at which just one of the four cells is blocked, 64 at a time. */
  private double gapToCells(Box near, Placement from, Placement to, double limit) {
    BitGrid blocked = space.terrain().blocked();
    int firstRow = Math.max(1, (int) near.minY());
    int lastRow = Math.min(blocked.height() - 1, (int) near.maxY());
    int last = Math.min(blocked.width() - 1, (int) near.maxX());
    double gap = limit;
    for (int x = Math.max(1, (int) near.minX()); x <= last; x += 63) {
      long wanted = -1L >>> (63 - Math.min(62, last - x));
      long below = blocked.window(x - 1, firstRow - 1);
      for (int y = firstRow; y <= lastRow && gap > TOUCH; y++) {
        long above = blocked.window(x - 1, y);
        long odd = below ^ (below >>> 1) ^ above ^ (above >>> 1);
        long corners = wanted & odd & ~(below & (below >>> 1)) & ~(above & (above >>> 1));
        for (; corners != 0; corners &= corners - 1) {
          gap = gapToPoint(x + Long.numberOfTrailingZeros(corners), y, from, to, gap);
        }
        below = above;
      }
    }
    return gap;
  }

  private double gapToPoint(double x, double y, Placement from, Placement to, double limit) {
    double ax = from.ahead(x, y);
    double ay = from.left(x, y);
    double bx = to.ahead(x, y);
    double by = to.left(x, y);
    if (!bounds.isNear(ax, ay, bx, by, limit)) {
      return limit;
    }
    return Math.min(
        limit,
        isBox
            ? Math.sqrt(
                Distances.segmentToBoxSquared(
                    ax, ay, bx, by, bounds.minX(), bounds.minY(), bounds.maxX(), bounds.maxY()))
            : outline.distanceTo(ax, ay, bx, by));
  }
}
