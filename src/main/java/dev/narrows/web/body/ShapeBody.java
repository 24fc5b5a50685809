package dev.narrows.web.body;

import dev.narrows.geometry.Circle;
import dev.narrows.geometry.Point;
import dev.narrows.geometry.Polygon;
import dev.narrows.geometry.Shape;
import dev.narrows.planning.Failure;
import dev.narrows.planning.MovingObstacle;
import dev.narrows.planning.Route;
import dev.narrows.planning.Waypoint;
import dev.narrows.planning.Wording;
import dev.narrows.service.Limits;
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
        @Nullable String floor,
    @Schema(description = "A moving circle's metres a second, from x and y at time 0.")
        @Nullable PointBody velocity,
    @Schema(
            description =
                "A moving circle's points, each with t. It moves evenly between them, and stays at the last.")
        @Nullable List<PathPoint> path) {
  private static final List<String> TYPES = List.of("circle", "polygon");

  /** A fixed shape on no floor in particular. */
  public ShapeBody(
      @Nullable String type,
      @Nullable Double x,
      @Nullable Double y,
      @Nullable Double radius,
      @Nullable List<PointBody> points) {
    this(type, x, y, radius, points, null, null, null);
  }

  /** Whether it has a velocity or a path. Generated clients send an empty list for none. */
  boolean moves() {
    return velocity != null || (path != null && !path.isEmpty());
  }

  /** The checked motion of a shape that {@link #moves}, which has this index in its list. */
  MovingObstacle toMoving(String field, int entry, Limits limits) {
    if (!"circle".equals(type)) {
      fixed(field);
      throw Failure.invalid(
          motionField(field), "Only a circle can move. Cover the polygon with circles.");
    }
    refuse(field, "points", points == null || points.isEmpty() ? null : points);
    double size = Checks.nonNegative(field + ".radius", Checks.required(field + ".radius", radius));
    if (velocity != null && path != null && !path.isEmpty()) {
      throw Failure.invalid(field + ".path", "Give " + field + " a velocity or a path, not both.");
    }
    if (velocity != null) {
      return MovingObstacle.drifting(
          entry, size, centre(field), velocity.toPoint(field + ".velocity"));
    }
    List<Waypoint> track =
        new ArrayList<>(PathPoint.toTimedRoute(field + ".path", path, limits).waypoints());
    if (x != null || y != null) {
      Point centre = centre(field);
      double off =
          Math.min(
              centre.distanceTo(track.get(0).point()),
              centre.distanceTo(new Route(track).positionAt(0)));
      if (track.get(0).t() > 0) {
        track.add(0, Waypoint.at(centre, 0));
      } else if (off > size / 100) {
        throw Failure.invalid(
            field + ".x",
            "At time 0 the path of "
                + field
                + " is not at its x and y. Leave those out, or make them agree.");
      }
    }
    return MovingObstacle.following(entry, size, track);
  }

  private Point centre(String field) {
    return new Point(Checks.coordinate(field, "x", x), Checks.coordinate(field, "y", y));
  }

  private String motionField(String field) {
    return field + (velocity != null ? ".velocity" : ".path");
  }

  /** The checked shape, which must not move. */
  public Shape toShape(String field) {
    if (moves()) {
      throw Failure.invalid(
          motionField(field),
          field
              + " moves, and only the obstacles of /v1/plans, its batches and /v1/path-checks may,"
              + " on a map without layoutId. The algorithms for them are sipp, dwa and medwa.");
    }
    return fixed(field);
  }

  private Shape fixed(String field) {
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
