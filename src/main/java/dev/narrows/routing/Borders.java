package dev.narrows.routing;

import dev.narrows.geometry.Circle;
import dev.narrows.geometry.Point;
import dev.narrows.geometry.Polygon;
import dev.narrows.geometry.Shape;
import java.util.Arrays;
import java.util.List;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;

/** Points round a shape, such that the chords between neighbours keep a distance from it. */
final class Borders {
  /** A rounded corner gets this many chords for a quarter turn. */
  private static final int CHORDS = 4;

  private static final int MOST_POINTS = 20_000;

  private Borders() {}

  static void add(Shape shape, double distance, double spacing, List<Point> points) {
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
