package dev.narrows.planning;

import dev.narrows.geometry.Distances;
import dev.narrows.geometry.Point;
import dev.narrows.geometry.Pose;
import dev.narrows.grid.MapFrame;
import java.util.ArrayList;
import java.util.List;

/**
 * The one trajectory type: at least one pose, with times where they are known. Planners, finishing
 * steps and the validator work on it in the terrain's cells; requests and replies hold it in
 * metres.
 */
public record Route(List<Waypoint> waypoints) {
  /** Straight segments through the points, for a robot that may turn on the spot. */
  public static Route through(List<Point> points) {
    List<Waypoint> waypoints = new ArrayList<>(points.size());
    for (Point point : points) {
      waypoints.add(Waypoint.at(point));
    }
    return new Route(waypoints);
  }

  public List<Point> points() {
    List<Point> points = new ArrayList<>(waypoints.size());
    for (Waypoint waypoint : waypoints) {
      points.add(waypoint.point());
    }
    return points;
  }

  public Waypoint last() {
    return waypoints.get(waypoints.size() - 1);
  }

  /** The index of the first point that a timed route reaches after a time; its size if none. */
  public int firstAfter(double time) {
    int low = 0;
    int high = waypoints.size();
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (waypoints.get(middle).t() > time) {
        high = middle;
      } else {
        low = middle + 1;
      }
    }
    return low;
  }

  /** Where a timed route is at a time. It stands at its first point before, and its last after. */
  public Point positionAt(double time) {
    int next = firstAfter(time);
    if (next == 0 || next == waypoints.size()) {
      return waypoints.get(Math.max(0, next - 1)).point();
    }
    Waypoint from = waypoints.get(next - 1);
    Waypoint to = waypoints.get(next);
    return from.point().toward(to.point(), (time - from.t()) / (to.t() - from.t()));
  }

  /** The sum of the straight segments. */
  public double length() {
    double length = 0;
    for (int i = 1; i < waypoints.size(); i++) {
      Waypoint from = waypoints.get(i - 1);
      length += Distances.between(from.x(), from.y(), waypoints.get(i).x(), waypoints.get(i).y());
    }
    return length;
  }

  /** The same route, which is in the world, in a frame's cells. */
  public Route toCells(MapFrame frame) {
    List<Waypoint> cells = new ArrayList<>(waypoints.size());
    for (Waypoint point : waypoints) {
      Pose pose = frame.toCells(point.pose());
      cells.add(point.withPose(pose.x(), pose.y(), pose.theta()));
    }
    return new Route(cells);
  }

  /** Whether any point says which way the robot faces. */
  public boolean hasHeadings() {
    return waypoints.stream().anyMatch(Waypoint::hasHeading);
  }
}
