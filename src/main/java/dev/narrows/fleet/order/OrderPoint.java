package dev.narrows.fleet.order;

import dev.narrows.geometry.Point;
import dev.narrows.planning.Route;
import dev.narrows.planning.Waypoint;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One point of the path that an order is made from.
 *
 * @param theta the heading, or null if the path gives none
 * @param reverse whether the vehicle backs up on the stretch that ends here
 * @param waits whether the vehicle may not leave this point until others have passed
 * @deprecated Orders are made from a {@link Route}.
 */
@Deprecated
public record OrderPoint(Point position, @Nullable Double theta, boolean reverse, boolean waits) {
  static Route route(List<OrderPoint> path) {
    return new Route(path.stream().map(OrderPoint::toWaypoint).toList());
  }

  private Waypoint toWaypoint() {
    return new Waypoint(
        position.x(), position.y(), theta == null ? Double.NaN : theta, reverse, null);
  }
}
