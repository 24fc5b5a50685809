package dev.narrows.web.body;

import com.fasterxml.jackson.annotation.JsonCreator;
import com.fasterxml.jackson.annotation.JsonValue;
import dev.narrows.fleet.traffic.TimedPoint;
import io.swagger.v3.oas.annotations.media.Schema;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The released name of a {@link PathPoint} in fleet plans. On the wire it is that point. */
public record FleetPoint(@JsonValue PathPoint point) {
  /** One thing to wait for. */
  @Schema(
      name = "WaitFor",
      description = "That a robot has reached a point of its path.",
      requiredProperties = {"robot", "point"})
  public record Wait(
      @Nullable String robot,
      @Schema(description = "An index into that robot's path, from 0.") @Nullable Integer point) {}

  @JsonCreator(mode = JsonCreator.Mode.DELEGATING)
  public FleetPoint {}

  public FleetPoint(
      @Nullable Double x, @Nullable Double y, @Nullable Double t, @Nullable List<Wait> waitFor) {
    this(new PathPoint(x, y, null, null, t, null, null, waitFor));
  }

  static FleetPoint of(TimedPoint point, @Nullable String floor) {
    return new FleetPoint(
        new PathPoint(
            point.x(),
            point.y(),
            Double.isNaN(point.theta()) ? null : point.theta(),
            null,
            point.t(),
            null,
            null,
            point.waitFor().isEmpty() ? null : waitsOf(point),
            floor,
            point.node(),
            null));
  }

  static List<Wait> waitsOf(TimedPoint point) {
    return point.waitFor().stream().map(wait -> new Wait(wait.robot(), wait.point())).toList();
  }

  public @Nullable Double x() {
    return point.x();
  }

  public @Nullable Double y() {
    return point.y();
  }

  public @Nullable Double t() {
    return point.t();
  }

  public @Nullable List<FleetPoint.Wait> waitFor() {
    return point.waitFor();
  }
}
