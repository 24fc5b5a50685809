package dev.narrows.planner.shortest;

import com.carrotsearch.hppc.DoubleArrayList;
import com.carrotsearch.hppc.IntArrayList;
import dev.narrows.geometry.Angles;
import dev.narrows.geometry.Circle;
import dev.narrows.geometry.Point;
import dev.narrows.geometry.Polygon;
import dev.narrows.geometry.Shape;
import dev.narrows.grid.FreeSpace;
import dev.narrows.planning.Budget;
import java.util.ArrayList;
import java.util.List;
import java.util.TreeSet;

/**
 * The corners of a request's obstacles once they are grown by the robot's radius. Arcs become
 * polygons with the outline's faces, and with more where a large circle would otherwise lose too
 * much room.
 */
final class ShapeCorners {
  /** How much of a circle's grown radius its polygon may add, whatever the robot's own. */
  private static final double CIRCLE_EXCESS = 1e-4;

  /**
   * A point robot may not touch an obstacle, so it keeps this far off: more than {@link FreeSpace}
   * demands.
   */
  private static final double POINT_MARGIN_METERS = 1e-7;

  private final CornerMap map;
  private final FreeSpace space;
  private final List<Double> extraFaces;
  private final DoubleArrayList positions = new DoubleArrayList();
  private final IntArrayList faces = new IntArrayList();
  private final DoubleArrayList normals = new DoubleArrayList();

  /** For each corner the index of its obstacle if that is convex, otherwise -1. */
  final IntArrayList convexOwners = new IntArrayList();

  /** The extra faces are those of the map's outline, which a point's does not keep. */
  ShapeCorners(CornerMap map, FreeSpace space, List<Double> extraFaces, Budget budget) {
    this.map = map;
    this.space = space;
    this.extraFaces = extraFaces;
    double radius = Math.max(space.radius(), space.terrain().frame().toCells(POINT_MARGIN_METERS));
    for (int index = 0; index < space.obstacles().shapes().size(); index++) {
      budget.check();
      Shape shape = space.obstacles().shapes().get(index);
      boolean convex = true;
      if (shape instanceof Circle circle) {
        double grown = circle.radius() + radius;
        double excess = Math.max(CIRCLE_EXCESS, (Outline.EXCESS - 1) * radius / grown);
        addArc(
            new Point(circle.x(), circle.y()),
            grown,
            0,
            2 * Math.PI,
            2 * StrictMath.acos(1 / (1 + excess)));
      } else if (shape instanceof Polygon polygon) {
        convex = addPolygon(polygon, radius) < 2 * Math.PI + 1e-9;
      }
      while (convexOwners.size() < faces.size()) {
        convexOwners.add(convex ? index : -1);
      }
    }
  }

  Corners corners() {
    return new Corners(
        positions.toArray(), faces.toArray(), normals.toArray(), map.outline.tolerance());
  }

  /** No point of the polygons is this far from its obstacle. */
  static double reach(FreeSpace space) {
    double radius = space.radius() + space.terrain().frame().toCells(2 * POINT_MARGIN_METERS);
    return Outline.EXCESS * radius + 2 * CIRCLE_EXCESS * (radius + largestCircle(space)) + 1e-6;
  }

  /** The greatest radius of a circular obstacle, or 0. */
  static double largestCircle(FreeSpace space) {
    double largest = 0;
    for (Shape shape : space.obstacles().shapes()) {
      largest = shape instanceof Circle circle ? Math.max(largest, circle.radius()) : largest;
    }
    return largest;
  }

  /**
   * Rounds the outer side of every bend. Those that face into the polygon are not free, and drop
   * out. Returns the sum of the turns to either side.
   */
  private double addPolygon(Polygon polygon, double radius) {
    List<Point> ring = new ArrayList<>();
    for (int i = 0; i < polygon.points().size(); i++) {
      if (!polygon.point(i).equals(polygon.point(i + 1))) {
        ring.add(polygon.point(i));
      }
    }
    if (ring.isEmpty()) {
      addArc(polygon.point(0), radius, 0, 2 * Math.PI, Math.PI);
    }
    double turns = 0;
    for (int i = 0; i < ring.size(); i++) {
      Point before = ring.get(i);
      Point bend = ring.get((i + 1) % ring.size());
      Point after = ring.get((i + 2) % ring.size());
      double arrival = Angles.of(bend.x() - before.x(), bend.y() - before.y());
      double turn = Angles.wrap(Angles.of(after.x() - bend.x(), after.y() - bend.y()) - arrival);
      addArc(
          bend,
          radius,
          turn > 0 ? arrival - Math.PI / 2 : arrival + Math.PI / 2 + turn,
          Math.abs(turn),
          Math.PI);
      turns += Math.abs(turn);
    }
    return turns;
  }

  private void addArc(Point centre, double radius, double from, double span, double widest) {
    TreeSet<Double> breaks = new TreeSet<>(List.of(from, from + span));
    for (int quarter = -4; quarter < 8; quarter++) {
      for (int face = 0; face < map.outline.cornersPerQuadrant(); face++) {
        breaks.add(quarter * Math.PI / 2 + map.outline.angle(face));
      }
      for (double face : extraFaces) {
        breaks.add(quarter * Math.PI / 2 + face);
      }
    }
    double last = from;
    for (double next : breaks.subSet(from, false, from + span, true)) {
      int pieces = next - last < 1e-9 ? 0 : (int) Math.ceil((next - last) / widest);
      for (int i = 0; i < pieces; i++) {
        addCorner(
            centre,
            radius,
            last + (next - last) * i / pieces,
            last + (next - last) * (i + 1) / pieces);
      }
      last = next;
    }
  }

  private void addCorner(Point centre, double radius, double firstFace, double secondFace) {
    double reach = radius / StrictMath.cos((secondFace - firstFace) / 2);
    double x = centre.x() + reach * StrictMath.cos((firstFace + secondFace) / 2);
    double y = centre.y() + reach * StrictMath.sin((firstFace + secondFace) / 2);
    if (map.sight.isClear(x, y, x, y) && space.avoidsObstacles(x, y, x, y)) {
      positions.add(x, y);
      faces.add(normals.size());
      normals.add(StrictMath.cos(firstFace), StrictMath.sin(firstFace));
      normals.add(StrictMath.cos(secondFace), StrictMath.sin(secondFace));
    }
  }
}
