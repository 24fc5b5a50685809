package dev.narrows.web.body;

import dev.narrows.geometry.Pose;
import dev.narrows.planning.Waypoint;
import io.swagger.v3.oas.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

/** A point of a path, as plans return it and other routes take it back. */
@Schema(
    description = "A point of a path. The robot moves in a straight line to the next.",
    requiredProperties = {"x", "y"})
public record PathPoint(
    @Nullable Double x,
    @Nullable Double y,
    @Schema(description = "The heading in radians.") @Nullable Double theta,
    @Schema(description = "True if the robot backs up on the stretch that ends here.")
        @Nullable Boolean reverse,
    @Schema(description = "Seconds from the start, on a trajectory.") @Nullable Double t,
    @Schema(description = "Metres a second, on a trajectory.") @Nullable Double v,
    @Schema(description = "Radians a second, on a trajectory.") @Nullable Double omega) {
  public static PathPoint of(Waypoint point) {
    Waypoint.Timing timing = point.timing();
    Boolean reverse = point.reverse() ? true : null;
    return timing == null
        ? new PathPoint(point.x(), point.y(), point.theta(), reverse, null, null, null)
        : new PathPoint(
            point.x(), point.y(), point.theta(), reverse, timing.t(), timing.v(), timing.omega());
  }

  /** The point without its timing. Its heading is NaN if none is given. */
  public Waypoint toWaypoint(String field) {
    Pose pose = new PoseBody(x, y, theta).toPose(field);
    return new Waypoint(pose.x(), pose.y(), pose.theta(), Boolean.TRUE.equals(reverse), null);
  }
}
