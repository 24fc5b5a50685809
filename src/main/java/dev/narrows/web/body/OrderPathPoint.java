package dev.narrows.web.body;

import dev.narrows.fleet.order.OrderPoint;
import io.swagger.v3.oas.annotations.media.Schema;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A point of an order's path: whatever a plan or a fleet plan returned. */
@Schema(
    description = "A point of a plan's or a fleet plan's path, as it was returned.",
    requiredProperties = {"x", "y"})
public record OrderPathPoint(
    @Nullable Double x,
    @Nullable Double y,
    @Schema(description = "The heading in radians.") @Nullable Double theta,
    @Schema(description = "True if the vehicle backs up on the stretch that ends here.")
        @Nullable Boolean reverse,
    @Schema(
            description =
                "Orders have no times. A path that has them gets no deviation unless one is asked"
                    + " for.")
        @Nullable Double t,
    @Schema(description = "Ignored.") @Nullable Double v,
    @Schema(description = "Ignored.") @Nullable Double omega,
    @Schema(
            description =
                "The base ends at the first point that has any, unless releasedNodes is given.")
        @Nullable List<FleetPoint.Wait> waitFor) {

  OrderPoint toOrderPoint(String field) {
    return new OrderPoint(
        new PoseBody(x, y, theta).toPose(field).point(),
        theta,
        Boolean.TRUE.equals(reverse),
        waitFor != null && !waitFor.isEmpty());
  }
}
