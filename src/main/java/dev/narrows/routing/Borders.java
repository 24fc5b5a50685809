package dev.narrows.routing;

import dev.narrows.geometry.Box;
import dev.narrows.geometry.Circle;
import dev.narrows.geometry.Point;
import dev.narrows.geometry.Polygon;
import dev.narrows.geometry.Shape;
import dev.narrows.layout.Zone;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;

/** The lines on which the price of a floor changes for a disc, in cells. Routes bend on them. */
final class Borders {
  /** A rounded corner gets this many chords for a quarter turn. */
  private static final int CHORDS = 4;

  private static final int MOST_POINTS = 20_000;

  /** A route keeps this far outside a border. */
  private static final double OUTSIDE = 1e-3;

  private final FloorZones zones;
  private final double radius;

  Borders(FloorZones zones, double radius) {
    this.zones = zones;
    this.radius = radius;
  }

  /** A speed limit holds for the outline, and the other rules for the centre. */
  private double reach(int zone) {
    Zone.Type type = zones.priced.get(zone).type();
    return type == Zone.Type.PENALTY || type == Zone.Type.ONE_WAY ? 0 : radius;
  }

  /** See {@link Rules#borders}. */
  List<Point> points(double spacing) {
    List<Point> points = new ArrayList<>();
    for (int i = 0; i < zones.priced.size(); i++) {
      add(zones.pricedShapes.shapes().get(i), reach(i) + OUTSIDE, spacing, points);
    }
    return points;
  }

  /** See {@link Rules#alongBorder}. */
  @Nullable Point along(Point point, double within) {
    Point best = null;
    double least = within;
    for (int zone : zones.near(point, point, radius + within)) {
      Shape shape = zones.pricedShapes.shapes().get(zone);
      Point foot =
          shape instanceof Circle circle
              ? new Point(circle.x(), circle.y())
              : ((Polygon) shape).nearestOnOutline(point.x(), point.y());
      double away = foot.distanceTo(point);
      double off =
          Math.abs(away - reach(zone) - (shape instanceof Circle circle ? circle.radius() : 0));
      if (off < least && away > 1e-9) {
        least = off;
        best = new Point((foot.y() - point.y()) / away, (point.x() - foot.x()) / away);
      }
    }
    return best;
  }

  /** See {@link Rules#squareExits}. */
  List<Point> squareExits(Point point) {
    List<Point> exits = new ArrayList<>();
    Contacts contacts = new Contacts();
    for (int zone : zones.near(point, point, 1)) {
      for (int side = -1;
          side <= 1 && zones.priced.get(zone).type() == Zone.Type.ONE_WAY;
          side += 2) {
        Shape shape = zones.pricedShapes.shapes().get(zone);
        Box box = shape.bounds().grown(2);
        double far = box.maxX() - box.minX() + box.maxY() - box.minY();
        Point direction = zones.directions.get(zone);
        Point end =
            new Point(
                point.x() - side * far * direction.y(), point.y() + side * far * direction.x());
        contacts.ofDisc(shape, point, end, OUTSIDE / 2);
        if (contacts.size() > 0 && contacts.first(0) * far < 1) {
          exits.add(point.toward(end, contacts.last(0) + OUTSIDE / far));
        }
      }
    }
    return exits;
  }

  /** Adds points round a shape, such that the chords between neighbours keep a distance from it. */
  private static void add(Shape shape, double distance, double spacing, List<Point> points) {
    if (shape instanceof Circle circle) {
      double radius = circle.radius() + distance;
      int count = (int) Math.min(MOST_POINTS, Math.max(6 * CHORDS, 2 * Math.PI * radius / spacing));
      for (int i = 0; i < count; i++) {
        double angle = 2 * Math.PI * i / count;
        double outer = radius / StrictMath.cos(Math.PI / count);
        points.add(
            new Point(
                circle.x() + outer * StrictMath.cos(angle),
                circle.y() + outer * StrictMath.sin(angle)));
      }
      return;
    }
    Polygon polygon = (Polygon) shape;
    Coordinate[] ring = new Coordinate[polygon.points().size() + 1];
    Arrays.setAll(ring, i -> new Coordinate(polygon.point(i).x(), polygon.point(i).y()));
    // The buffer's corners lie on the circle, so it is grown until its chords clear the distance.
    Geometry grown =
        new GeometryFactory()
            .createPolygon(ring)
            .buffer(distance / StrictMath.cos(1.5 * Math.PI / (4 * CHORDS)), CHORDS)
            .getBoundary();
    for (int part = 0; part < grown.getNumGeometries(); part++) {
      Coordinate[] corners = grown.getGeometryN(part).getCoordinates();
      double step = Math.max(spacing, grown.getLength() / MOST_POINTS);
      for (int i = 1; i < corners.length; i++) {
        Point from = new Point(corners[i - 1].x, corners[i - 1].y);
        Point to = new Point(corners[i].x, corners[i].y);
        int count = (int) Math.ceil(from.distanceTo(to) / step);
        for (int k = 0; k < count; k++) {
          points.add(from.toward(to, (double) k / count));
        }
      }
    }
  }
}
