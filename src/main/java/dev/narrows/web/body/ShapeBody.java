package dev.narrows.web.body;

import dev.narrows.geometry.Circle;
import dev.narrows.geometry.Point;
import dev.narrows.geometry.Polygon;
import dev.narrows.geometry.Shape;
import dev.narrows.planning.Failure;
import dev.narrows.planning.Wording;
import io.swagger.v3.oas.annotations.media.Schema;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.operation.valid.IsSimpleOp;

/** An obstacle of a request. */
@Schema(
    name = "Shape",
    description = "A circle (x, y, radius) or a polygon (points), in metres.",
    requiredProperties = "type")
public record ShapeBody(
    @Schema(allowableValues = {"circle", "polygon"}) @Nullable String type,
    @Nullable Double x,
    @Nullable Double y,
    @Nullable Double radius,
    @Schema(description = "The outline, wound either way. It must not cross itself.")
        @Nullable List<PointBody> points,
    @Schema(description = "With layoutId: the floor that it stands on; every floor if absent.")
        @Nullable String floor) {
  private static final List<String> TYPES = List.of("circle", "polygon");

  /** A shape on no floor in particular. */
  public ShapeBody(
      @Nullable String type,
      @Nullable Double x,
      @Nullable Double y,
      @Nullable Double radius,
      @Nullable List<PointBody> points) {
    this(type, x, y, radius, points, null);
  }

  public Shape toShape(String field) {
    String kind = Checks.required(field + ".type", type);
    if (kind.equals("circle")) {
      refuse(field, "points", points == null || points.isEmpty() ? null : points);
      return new Circle(
          Checks.coordinate(field, "x", x),
          Checks.coordinate(field, "y", y),
          Checks.nonNegative(field + ".radius", Checks.required(field + ".radius", radius)));
    }
    if (kind.equals("polygon")) {
      refuse(field, "x", x);
      refuse(field, "y", y);
      refuse(field, "radius", radius);
      return polygon(field + ".points", Checks.required(field + ".points", points));
    }
    throw Failure.invalid(
        field + ".type",
        "A shape is a circle or a polygon, not "
            + Wording.quote(kind)
            + ". "
            + Wording.suggestion(kind, TYPES));
  }

  private void refuse(String field, String member, @Nullable Object value) {
    if (value != null) {
      throw Failure.invalid(field + "." + member, "A " + type + " has no " + member + ".");
    }
  }

  /** A simple polygon. A point that repeats the one before it, or closes the ring, is dropped. */
  static Polygon polygon(String field, List<PointBody> outline) {
    List<Point> points = new ArrayList<>();
    for (Point point : Checks.each(field, outline, PointBody::toPoint)) {
      if (points.isEmpty() || point.distanceTo(points.get(points.size() - 1)) > 0) {
        points.add(point);
      }
    }
    if (points.size() > 1 && points.get(0).distanceTo(points.get(points.size() - 1)) == 0) {
      points.remove(points.size() - 1);
    }
    if (points.size() < 3) {
      throw Failure.invalid(
          field, field + " needs at least 3 different points, and has " + points.size() + ".");
    }
    Polygon polygon = new Polygon(points);
    Coordinate[] ring = new Coordinate[points.size() + 1];
    Arrays.setAll(ring, i -> new Coordinate(polygon.point(i).x(), polygon.point(i).y()));
    Coordinate crossing =
        new IsSimpleOp(new GeometryFactory().createLinearRing(ring)).getNonSimpleLocation();
    if (crossing != null) {
      throw Failure.invalid(
          field,
          "The outline in "
              + field
              + " crosses or touches itself at "
              + Wording.point(new Point(crossing.x, crossing.y))
              + ". List its corners in order round the edge.");
    }
    return polygon;
  }
}
