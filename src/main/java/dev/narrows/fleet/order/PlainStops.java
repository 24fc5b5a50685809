package dev.narrows.fleet.order;

import dev.narrows.geometry.Angles;
import dev.narrows.planning.Robot;
import dev.narrows.planning.Waypoint;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The nodes of a path on which any turn is safe: one for each place. Points that repeat the one
 * before, such as a wait in a fleet plan or a goal that is the start, share its node.
 */
final class PlainStops {
  private static final double SAME_METERS = 1e-9;
  private static final double SAME_ANGLE = 1e-9;

  private PlainStops() {}

  static List<OrderStop> of(OrderJob job) {
    List<Waypoint> path = job.path().waypoints();
    List<OrderStop> stops = new ArrayList<>();
    for (int first = 0, next; first < path.size(); first = next) {
      next = endOfPlace(path, first, SAME_METERS);
      Waypoint arrival = path.get(first);
      Double theta =
          heading(job.style().headings(), path.get(next - 1), next == path.size() && job.ends());
      if (first == 0
          && job.first() == 0
          && !job.continues()
          && theta != null
          && Math.abs(Angles.wrap(theta - arrival.theta())) > SAME_ANGLE) {
        // A vehicle rejects a new order whose first node has another heading than its own.
        stops.add(OrderStop.standing(0, arrival.point(), arrival.theta()));
      }
      Double orientation =
          first == 0 ? null : orientation(job.robot(), path.get(first - 1), arrival);
      stops.add(new OrderStop(first, arrival.point(), theta, orientation, List.of()));
    }
    return stops;
  }

  /** The index of the next point that lies further than so many metres from the first. */
  static int endOfPlace(List<Waypoint> path, int first, double meters) {
    int next = first + 1;
    while (next < path.size()
        && path.get(next).point().distanceTo(path.get(first).point()) <= meters) {
      next++;
    }
    return next;
  }

  private static @Nullable Double orientation(Robot robot, Waypoint from, Waypoint to) {
    if (robot.holonomic() && to.hasHeading()) {
      double offset = Angles.wrap(to.theta() - Angles.of(to.x() - from.x(), to.y() - from.y()));
      return Math.abs(offset) > SAME_ANGLE ? offset : null;
    }
    return to.reverse() ? Math.PI : null;
  }

  private static @Nullable Double heading(
      OrderStyle.Headings headings, Waypoint point, boolean last) {
    boolean wanted =
        headings == OrderStyle.Headings.ALL || (last && headings == OrderStyle.Headings.LAST);
    return wanted && point.hasHeading() ? point.theta() : null;
  }
}
