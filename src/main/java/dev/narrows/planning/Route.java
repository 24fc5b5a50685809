package dev.narrows.planning;

import dev.narrows.geometry.Distances;
import dev.narrows.geometry.Point;
import java.util.ArrayList;
import java.util.List;

/** A planner's answer, in the terrain's cells: at least one waypoint, the first at the start. */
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
}
