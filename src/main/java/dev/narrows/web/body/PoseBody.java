package dev.narrows.web.body;

import dev.narrows.geometry.Pose;
import io.swagger.v3.oas.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

/** A point of a request that may have a heading. */
@Schema(
    name = "Pose",
    description = "A position in the map frame, in metres, with or without a heading.",
    requiredProperties = {"x", "y"})
public record PoseBody(
    @Nullable Double x,
    @Nullable Double y,
    @Schema(description = "Radians, counter-clockwise from the x axis.") @Nullable Double theta) {
  public Pose toPose(String field) {
    return new Pose(
        Checks.coordinate(field, "x", x),
        Checks.coordinate(field, "y", y),
        theta == null ? Double.NaN : Checks.coordinate(field, "theta", theta));
  }
}
