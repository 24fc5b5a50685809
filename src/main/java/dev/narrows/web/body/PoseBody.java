package dev.narrows.web.body;

import dev.narrows.geometry.Pose;
import dev.narrows.planning.Failure;
import dev.narrows.planning.Tolerance;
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
    @Schema(description = "Radians, counter-clockwise from the x axis.") @Nullable Double theta,
    @Schema(
            description =
                "For a plan's goal and via points: arriving within so many metres is enough.")
        @Nullable Double within,
    @Schema(
            description =
                "For a plan's goal and via points: the radians by which theta may be missed.")
        @Nullable Double withinAngle) {
  /** A pose without a tolerance. */
  public PoseBody(@Nullable Double x, @Nullable Double y, @Nullable Double theta) {
    this(x, y, theta, null, null);
  }

  /** The pose of a field that takes no tolerance. */
  public Pose toPose(String field) {
    if (within != null || withinAngle != null) {
      String member = field + (within != null ? ".within" : ".withinAngle");
      throw Failure.invalid(
          member, member + " has no meaning here. Only a plan's goal and via points take it.");
    }
    return toTarget(field);
  }

  Tolerance toTolerance(String field) {
    return within == null && withinAngle == null
        ? Tolerance.EXACT
        : new Tolerance(
            Checks.nonNegative(field + ".within", within),
            Checks.nonNegative(field + ".withinAngle", withinAngle));
  }

  /** The pose of a goal or via point, whose tolerance is read apart. */
  Pose toTarget(String field) {
    return new Pose(
        Checks.coordinate(field, "x", x),
        Checks.coordinate(field, "y", y),
        theta == null ? Double.NaN : Checks.coordinate(field, "theta", theta));
  }
}
