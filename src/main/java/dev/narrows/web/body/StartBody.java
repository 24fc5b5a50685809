package dev.narrows.web.body;

import dev.narrows.geometry.Pose;
import dev.narrows.planning.Velocity;
import io.swagger.v3.oas.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

/** Where a robot is and how it moves. */
@Schema(
    name = "Start",
    description = "Where the robot is, and for a timed plan how it moves.",
    requiredProperties = {"x", "y"})
public record StartBody(
    @Nullable Double x,
    @Nullable Double y,
    @Schema(description = "Radians, counter-clockwise from the x axis.") @Nullable Double theta,
    @Schema(description = "Forward speed in metres a second; 0 if absent.") @Nullable Double v,
    @Schema(description = "Turn rate in radians a second; 0 if absent.") @Nullable Double omega) {
  public Pose toPose(String field) {
    return new PoseBody(x, y, theta).toPose(field);
  }

  public Velocity toVelocity(String field) {
    return v == null && omega == null
        ? Velocity.REST
        : new Velocity(
            v == null ? 0 : Checks.between(field + ".v", v, -1e6, 1e6),
            omega == null ? 0 : Checks.between(field + ".omega", omega, -1e6, 1e6));
  }
}
