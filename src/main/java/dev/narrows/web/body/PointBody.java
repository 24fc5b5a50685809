package dev.narrows.web.body;

import dev.narrows.geometry.Point;
import io.swagger.v3.oas.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

/** A point of a request. */
@Schema(
    name = "Point",
    description = "A position in the map frame, in metres.",
    requiredProperties = {"x", "y"})
public record PointBody(@Nullable Double x, @Nullable Double y) {
  public Point toPoint(String field) {
    return new Point(Checks.coordinate(field, "x", x), Checks.coordinate(field, "y", y));
  }
}
