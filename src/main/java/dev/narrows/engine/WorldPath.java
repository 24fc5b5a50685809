package dev.narrows.engine;

import dev.narrows.finish.Step;
import dev.narrows.geometry.Angles;
import dev.narrows.geometry.Point;
import dev.narrows.geometry.Pose;
import dev.narrows.grid.MapFrame;
import dev.narrows.planning.Pivots;
import dev.narrows.planning.Route;
import dev.narrows.planning.Waypoint;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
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

  /** The request's own numbers for the place of each stop. */
  private final Map<Point, Point> places = new HashMap<>();

  private double goalOffset;

  WorldPath(MapFrame frame, Stop start) {
    this.frame = frame;
    this.start = start;
  }

  private int lastIndex() {
    return Math.max(0, waypoints.size() - 1);
  }

  /** Adds a leg that begins where the path ends. Only a trajectory may end short of its stop. */
  void append(Route leg, @Nullable Stop stop) {
    Waypoint first = leg.waypoints().get(0);
    if (waypoints.isEmpty()) {
      waypoints.add(first);
      stops.add(start);
    }
    Waypoint joint = waypoints.get(lastIndex());
    boolean arrives = stop == null || isAt(leg.last(), stop.cells());
    goalOffset = stop == null ? goalOffset : stop.offset();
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
    places.put(waypoints.get(0).point(), start.world().point());
    if (arrives && stop != null) {
      places.putIfAbsent(leg.last().point(), stop.world().point());
    }
  }

  double startOffset() {
    return start.offset();
  }

  double goalOffset() {
    return goalOffset;
  }

  /** The way that the robot faces where the path ends so far; NaN if nothing says. */
  double heading() {
    for (int i = waypoints.size() - 1; i > 0; i--) {
      if (!Double.isNaN(headingAt(i))) {
        return headingAt(i);
      }
      if (Step.into(waypoints, i).chord() > 0) {
        return Step.into(waypoints, i).direction();
      }
    }
    return start.cells().theta();
  }

  /** The stops as the path meets them, with a heading where the request asks for one. */
  List<Pose> stops() {
    List<Pose> poses = new ArrayList<>();
    for (int i = 0; i < waypoints.size(); i++) {
      Stop stop = stops.get(i);
      if (stop != null) {
        poses.add(
            new Pose(
                waypoints.get(i).x(),
                waypoints.get(i).y(),
                stop.cells().hasHeading() ? headingAt(i) : Double.NaN));
      }
    }
    return poses;
  }

  /** The whole path with a heading at every point, and a polyline's turns on the spot. */
  Route posed() {
    List<Waypoint> poses = new ArrayList<>();
    for (int from = 0; from < lastIndex(); ) {
      int to = from + 1;
      while (to < lastIndex() && Double.isNaN(headingAt(to))) {
        to++;
      }
      List<Waypoint> part = waypoints.subList(from, to + 1);
      if (!waypoints.get(to).hasHeading()) {
        part = Pivots.along(new Route(part).points(), headingAt(from), headingAt(to)).waypoints();
      }
      poses.addAll(part.subList(from == 0 ? 0 : 1, part.size()));
      from = to;
    }
    return new Route(poses);
  }

  private double headingAt(int index) {
    Stop stop = stops.get(index);
    return waypoints.get(index).hasHeading() || stop == null
        ? waypoints.get(index).theta()
        : stop.cells().theta();
  }

  /** Takes a finished route between the same stops in place of the legs. */
  void replace(Route finished) {
    if (finished.waypoints().equals(waypoints)) {
      return;
    }
    IdentityHashMap<Waypoint, @Nullable Stop> known = new IdentityHashMap<>();
    for (int i = 0; i < waypoints.size(); i++) {
      known.put(waypoints.get(i), stops.get(i));
    }
    Stop goal = stops.get(lastIndex());
    List<Waypoint> points = List.copyOf(finished.waypoints());
    waypoints.clear();
    waypoints.addAll(points.size() > 1 ? points : List.of(points.get(0), points.get(0)));
    stops.clear();
    waypoints.forEach(point -> stops.add(known.get(point)));
    stops.set(0, start);
    stops.set(lastIndex(), goal);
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
      Point own = places.get(point.point());
      Point world =
          own != null ? own : stop == null ? frame.toWorld(point.point()) : stop.world().point();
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
