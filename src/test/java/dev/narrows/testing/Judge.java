package dev.narrows.testing;

import static org.assertj.core.api.Assertions.assertThat;

import dev.narrows.engine.Plan;
import dev.narrows.geometry.Circle;
import dev.narrows.geometry.Point;
import dev.narrows.geometry.Polygon;
import dev.narrows.geometry.Shape;
import dev.narrows.grid.Cell;
import dev.narrows.grid.OccupancyGrid;
import dev.narrows.planning.Waypoint;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.util.AffineTransformation;
import org.locationtech.jts.index.strtree.STRtree;

/**
 * Judges paths in the world by the contract's Safe rule, with JTS and none of the product's
 * collision code.
 */
public final class Judge {
  private static final GeometryFactory FACTORY = new GeometryFactory();
  private static final double TOLERANCE = 1e-6;

  private final OccupancyGrid map;
  private final List<Shape> obstacles;
  private final AffineTransformation toCells;

  /** Rows of blocked cells, in cells. */
  private final STRtree runs = new STRtree();

  /**
   * What a point may not meet, in cells: the inside of blocked space, seams and diagonal contacts.
   */
  private final STRtree forbidden = new STRtree();

  public Judge(OccupancyGrid map) {
    this(map, List.of());
  }

  /** Unknown cells are blocked. */
  public Judge(OccupancyGrid map, List<Shape> obstacles) {
    this.map = map;
    this.obstacles = obstacles;
    toCells =
        AffineTransformation.translationInstance(-map.origin().x(), -map.origin().y())
            .rotate(-map.origin().theta())
            .scale(1 / map.resolution(), 1 / map.resolution());
    double slack = TOLERANCE / map.resolution();
    for (int y = -1; y <= map.height(); y++) {
      for (int[] run : runs(y, y)) {
        add(runs, run[0], y, run[1], y + 1);
        add(forbidden, run[0] + slack, y + slack, run[1] - slack, y + 1 - slack);
      }
      for (int[] seam : runs(y, y + 1)) {
        add(forbidden, seam[0] + slack, y + 0.5, seam[1] - slack, y + 1.5);
      }
      for (int x = 0; x <= map.width(); x++) {
        if (blocked(x - 1, y - 1) == blocked(x, y)
            && blocked(x - 1, y) == blocked(x, y - 1)
            && blocked(x, y) != blocked(x - 1, y)) {
          add(forbidden, x - slack, y - slack, x + slack, y + slack);
        }
      }
    }
  }

  /** Fails the test unless the plan is safe for the radius in metres. */
  public void assertSafe(Plan plan, double radius) {
    assertSafe(plan.path().stream().map(Waypoint::point).toList(), radius);
  }

  public void assertSafe(List<Point> path, double radius) {
    for (int i = 1; i < path.size(); i++) {
      assertThat(isSafe(path.get(i - 1), path.get(i), radius))
          .as("radius %s from %s to %s is safe", radius, path.get(i - 1), path.get(i))
          .isTrue();
    }
  }

  /**
   * Whether a disc can follow a segment. A point that ends on a diagonal contact counts as unsafe.
   */
  public boolean isSafe(Point a, Point b, double radius) {
    if (radius > TOLERANCE) {
      return clearance(a, b, radius) >= radius - TOLERANCE;
    }
    Geometry segment = toCells.transform(segment(a, b));
    for (Object box : forbidden.query(segment.getEnvelopeInternal())) {
      if (((Geometry) box).intersects(segment)) {
        return false;
      }
    }
    return isOnMap(segment)
        && obstacles.stream().allMatch(shape -> distance(shape, segment(a, b)) > 0);
  }

  /** The least distance in metres from a plan to blocked space, or the limit if that is less. */
  public double clearance(Plan plan, double limit) {
    double least = limit;
    for (int i = 1; i < plan.path().size(); i++) {
      least = clearance(plan.path().get(i - 1).point(), plan.path().get(i).point(), least);
    }
    return least;
  }

  public double clearance(Point a, Point b, double limit) {
    return clearance(segment(a, b), limit);
  }

  /**
   * The distance in metres from any figure in the world to blocked space, or the limit if that is
   * less.
   */
  public double clearance(Geometry world, double limit) {
    Geometry cells = toCells.transform(world);
    Envelope near = cells.getEnvelopeInternal();
    near.expandBy(limit / map.resolution());
    double least = isOnMap(cells) ? limit : 0;
    for (Object run : runs.query(near)) {
      least = Math.min(least, ((Geometry) run).distance(cells) * map.resolution());
    }
    for (Shape shape : obstacles) {
      least = Math.min(least, distance(shape, world));
    }
    return least;
  }

  private boolean isOnMap(Geometry cells) {
    return new Envelope(-0.5, map.width() + 0.5, -0.5, map.height() + 0.5)
        .contains(cells.getEnvelopeInternal());
  }

  public static double distance(Shape shape, Geometry world) {
    if (shape instanceof Circle circle) {
      return Math.max(
          0,
          FACTORY.createPoint(new Coordinate(circle.x(), circle.y())).distance(world)
              - circle.radius());
    }
    return toJts((Polygon) shape).distance(world);
  }

  public static Geometry toJts(Polygon polygon) {
    Coordinate[] ring = new Coordinate[polygon.points().size() + 1];
    Arrays.setAll(ring, i -> new Coordinate(polygon.point(i).x(), polygon.point(i).y()));
    return FACTORY.createPolygon(ring);
  }

  private static Geometry segment(Point a, Point b) {
    Coordinate from = new Coordinate(a.x(), a.y());
    return a.equals(b)
        ? FACTORY.createPoint(from)
        : FACTORY.createLineString(new Coordinate[] {from, new Coordinate(b.x(), b.y())});
  }

  /** The stretches of columns that are blocked in both rows. */
  private List<int[]> runs(int y, int otherY) {
    List<int[]> found = new ArrayList<>();
    int from = -1;
    for (int x = -1; x <= map.width() + 1; x++) {
      if (x > map.width() || !blocked(x, y) || !blocked(x, otherY)) {
        if (x > from) {
          found.add(new int[] {from, x});
        }
        from = x + 1;
      }
    }
    return found;
  }

  private boolean blocked(int x, int y) {
    return x < 0 || y < 0 || x >= map.width() || y >= map.height() || map.cell(x, y) != Cell.FREE;
  }

  private static void add(STRtree tree, double minX, double minY, double maxX, double maxY) {
    Envelope box = new Envelope(minX, maxX, minY, maxY);
    tree.insert(box, FACTORY.toGeometry(box));
  }
}
