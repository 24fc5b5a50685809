package dev.narrows.web.body;

import dev.narrows.fleet.traffic.TimedPoint;
import io.swagger.v3.oas.annotations.media.Schema;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A point of a fleet plan's path, as replies give it and {@code reserved} takes it back. */
@Schema(
    description =
        "Where a robot is at a time. It moves to the next point straight, at constant speed.",
    requiredProperties = {"x", "y"})
public record FleetPoint(
    @Nullable Double x,
    @Nullable Double y,
    @Schema(
            description =
                "Seconds from the start of the plan. Only a parked robot's one point may lack it.")
        @Nullable Double t,
    @Schema(
            description =
                "Do not leave this point until all of these have happened. Ignored in a request.")
        @Nullable List<Wait> waitFor) {
  /** One thing to wait for. */
  @Schema(
      name = "WaitFor",
      description = "That a robot has reached a point of its path.",
      requiredProperties = {"robot", "point"})
  public record Wait(
      @Nullable String robot,
      @Schema(description = "An index into that robot's path, from 0.") @Nullable Integer point) {}

  static FleetPoint of(TimedPoint point) {
    return new FleetPoint(
        point.x(), point.y(), point.t(), point.waitFor().isEmpty() ? null : waitsOf(point));
  }

  static List<Wait> waitsOf(TimedPoint point) {
    return point.waitFor().stream().map(wait -> new Wait(wait.robot(), wait.point())).toList();
  }

  TimedPoint toTimedPoint(String field, boolean parked) {
    return new TimedPoint(
        Checks.coordinate(field, "x", x),
        Checks.coordinate(field, "y", y),
        t == null && parked ? 0 : Checks.coordinate(field, "t", t));
  }
}
