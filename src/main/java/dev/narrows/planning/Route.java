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
