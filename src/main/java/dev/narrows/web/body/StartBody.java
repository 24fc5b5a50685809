package dev.narrows.web.body;

import dev.narrows.geometry.Pose;
import dev.narrows.planning.Velocity;
import dev.narrows.routing.End;
import io.swagger.v3.oas.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

/** Where a robot is and how it moves. */
@Schema(name = "Start", description = "Where the robot is, and for a timed plan how it moves.")
public record StartBody(
    @Nullable Double x,
    @Nullable Double y,
    @Schema(description = "Radians, counter-clockwise from the x axis.") @Nullable Double theta,
    @Schema(description = "Forward speed in metres a second; 0 if absent.") @Nullable Double v,
    @Schema(description = "Turn rate in radians a second; 0 if absent.") @Nullable Double omega,
    @Schema(description = "With layoutId: a station's id, in place of x and y.")
        @Nullable String station,
    @Schema(description = "With layoutId: a node's id, in place of x and y.") @Nullable String node,
    @Schema(description = "With layoutId: the floor of x and y, if there are several.")
        @Nullable String floor) {

  /** A start on a bare map. */
  public StartBody(
      @Nullable Double x,
      @Nullable Double y,
      @Nullable Double theta,
      @Nullable Double v,
      @Nullable Double omega) {
    this(x, y, theta, v, omega, null, null, null);
  }

  End toEnd(String field) {
    return new PoseBody(x, y, theta, null, null, station, node, floor).toEnd(field);
  }

  public Pose toPose(String field) {
    return toEnd(field).onBareMap();
  }

  public Velocity toVelocity(String field) {
    return v == null && omega == null
        ? Velocity.REST
        : new Velocity(
            v == null ? 0 : Checks.between(field + ".v", v, -1e6, 1e6),
            omega == null ? 0 : Checks.between(field + ".omega", omega, -1e6, 1e6));
  }
}
