package dev.narrows.web.body;

import com.fasterxml.jackson.annotation.JsonCreator;
import com.fasterxml.jackson.annotation.JsonValue;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The released name of a {@link PathPoint} in orders. On the wire it is that point. */
public record OrderPathPoint(@JsonValue PathPoint point) {
  @JsonCreator(mode = JsonCreator.Mode.DELEGATING)
  public OrderPathPoint {}

  public OrderPathPoint(
      @Nullable Double x,
      @Nullable Double y,
      @Nullable Double theta,
      @Nullable Boolean reverse,
      @Nullable Double t,
      @Nullable Double v,
      @Nullable Double omega,
      @Nullable List<FleetPoint.Wait> waitFor) {
    this(new PathPoint(x, y, theta, reverse, t, v, omega, waitFor));
  }

  public @Nullable Double x() {
    return point.x();
  }

  public @Nullable Double y() {
    return point.y();
  }

  public @Nullable Double theta() {
    return point.theta();
  }

  public @Nullable Boolean reverse() {
    return point.reverse();
  }

  public @Nullable Double t() {
    return point.t();
  }

  public @Nullable Double v() {
    return point.v();
  }

  public @Nullable Double omega() {
    return point.omega();
  }

  public @Nullable List<FleetPoint.Wait> waitFor() {
    return point.waitFor();
  }
}
