package dev.narrows.web.body;

import dev.narrows.fleet.traffic.FleetRequest;
import dev.narrows.geometry.Pose;
import dev.narrows.planning.Failure;
import dev.narrows.planning.Tolerance;
import dev.narrows.routing.End;
import dev.narrows.routing.LayoutIndex;
import dev.narrows.routing.Place;
import io.swagger.v3.oas.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

/** A point of a request that may have a heading. */
@Schema(
    name = "Pose",
    description =
        "A position in the map frame, in metres, with or without a heading. It needs x and y, or on a layout a station or a node.")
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
        @Nullable Double withinAngle,
    @Schema(description = "With layoutId: a station's id, in place of x and y.")
        @Nullable String station,
    @Schema(description = "With layoutId: a node's id, in place of x and y.") @Nullable String node,
    @Schema(description = "With layoutId: the floor of x and y, if there are several.")
        @Nullable String floor) {
  /** A pose without a tolerance. */
  public PoseBody(@Nullable Double x, @Nullable Double y, @Nullable Double theta) {
    this(x, y, theta, null, null, null, null, null);
  }

  /** The pose of a field that takes no tolerance. */
  public Pose toPose(String field) {
    return toExactEnd(field).onBareMap();
  }

  /** The end of a field that takes no tolerance. */
  public End toExactEnd(String field) {
    if (within != null || withinAngle != null) {
      String member = field + (within != null ? ".within" : ".withinAngle");
      throw Failure.invalid(
          member, member + " has no meaning here. Only a plan's goal and via points take it.");
    }
    return toEnd(field);
  }

  /** The required place of a fleet's robot, looked up in the layout if there is one. */
  static Place toPlace(@Nullable PoseBody pose, String field, @Nullable LayoutIndex layout) {
    End end = Checks.required(field, pose).toExactEnd(field);
    return layout == null
        ? new Place(FleetRequest.NO_FLOOR, end.onBareMap(), null, field)
        : layout.resolve(end);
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
    return toEnd(field).pose();
  }

  End toEnd(String field) {
    double heading = theta == null ? Double.NaN : Checks.coordinate(field, "theta", theta);
    if (station == null && node == null) {
      return new End(
          new Pose(Checks.coordinate(field, "x", x), Checks.coordinate(field, "y", y), heading),
          null,
          null,
          floor,
          field);
    }
    if (x != null || y != null || (station != null && node != null)) {
      throw Failure.invalid(
          field, field + " must be a station, a node, or x and y: only one of those.");
    }
    return new End(new Pose(0, 0, heading), station, node, floor, field);
  }
}
