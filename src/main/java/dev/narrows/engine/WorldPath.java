package dev.narrows.engine;

import dev.narrows.geometry.Angles;
import dev.narrows.geometry.Point;
import dev.narrows.geometry.Pose;
import dev.narrows.grid.MapFrame;
import dev.narrows.planning.Route;
import dev.narrows.planning.Waypoint;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Joins the legs of a plan, and gives the result in the world, with the request's own numbers at
 * its stops.
 */
final class WorldPath {
  private static final double SAME_CELLS = 1e-9;
  private static final double SAME_RADIANS = 1e-9;

  private final MapFrame frame;
  private final Stop start;
  private final List<Waypoint> waypoints = new ArrayList<>();

  /** The stop that each waypoint stands on, if any. */
  private final List<@Nullable Stop> stops = new ArrayList<>();

  WorldPath(MapFrame frame, Stop start) {
    this.frame = frame;
    this.start = start;
  }

  private int lastIndex() {
    return Math.max(0, waypoints.size() - 1);
  }

  /** Adds a leg that begins where the path ends. Only a trajectory may end short of its stop. */
  void append(Route leg, Stop stop) {
    Waypoint first = leg.waypoints().get(0);
    if (waypoints.isEmpty()) {
      waypoints.add(first);
      stops.add(start);
    }
    Waypoint joint = waypoints.get(lastIndex());
    boolean arrives = isAt(leg.last(), stop.cells());
    if (!isAt(first, waypoints.size() == 1 ? start.cells() : joint.pose())
        || (!arrives && leg.last().timing() == null)) {
      throw new IllegalStateException(
          "A planner's route does not join the ends that it was given.");
    }
    Waypoint.Timing reached = joint.timing();
    for (int i = Math.min(1, leg.waypoints().size() - 1); i < leg.waypoints().size(); i++) {
      Waypoint next = leg.waypoints().get(i);
      waypoints.add(reached == null ? next : delayed(next, reached.t()));
      stops.add(null);
    }
    stops.set(lastIndex(), arrives ? stop : null);
  }

  /** The whole path in cells. */
  Route route() {
    return new Route(waypoints);
  }

  /**
   * A point that has no heading of its own gets its stop's, or else the one that the robot arrives
   * with.
   */
  List<Waypoint> inWorld() {
    List<Waypoint> path = new ArrayList<>(waypoints.size());
    double travel = start.cells().hasHeading() ? start.cells().theta() : 0;
    for (int i = 0; i < waypoints.size(); i++) {
      Waypoint point = waypoints.get(i);
      Waypoint from = waypoints.get(Math.max(0, i - 1));
      Waypoint to = waypoints.get(Math.max(1, i));
      if (!isAt(from, to.pose())) {
        travel = Angles.of(to.x() - from.x(), to.y() - from.y());
      }
      Stop stop = stops.get(i);
      double theta = frame.toWorldHeading(Double.isNaN(point.theta()) ? travel : point.theta());
      if (stop != null
          && stop.world().hasHeading()
          && !(Math.abs(Angles.wrap(point.theta() - stop.cells().theta())) > SAME_RADIANS)) {
        theta = Angles.wrap(stop.world().theta());
      }
      Point world = stop == null ? frame.toWorld(point.x(), point.y()) : stop.world().point();
      path.add(point.withPose(world.x(), world.y(), theta));
    }
    return path;
  }

  private static Waypoint delayed(Waypoint point, double seconds) {
    Waypoint.Timing timing = point.timing();
    return timing == null || seconds == 0
        ? point
        : new Waypoint(
            point.x(),
            point.y(),
            point.theta(),
            point.reverse(),
            new Waypoint.Timing(timing.t() + seconds, timing.v(), timing.omega()));
  }

  private static boolean isAt(Waypoint point, Pose pose) {
    return Math.abs(point.x() - pose.x()) <= SAME_CELLS
        && Math.abs(point.y() - pose.y()) <= SAME_CELLS;
  }
}
