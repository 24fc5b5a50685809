package dev.narrows.planning;

import dev.narrows.geometry.Point;
import dev.narrows.grid.MapFrame;
import java.util.ArrayList;
import java.util.List;
import org.apiguardian.api.API;

/**
 * A disc whose motion is known. It stands at the first point of its path until that point's time,
 * moves evenly from point to point, and goes on from the last at its velocity for ever.
 *
 * @param entry its index among the request's obstacles
 * @param path one point or more, with rising times
 * @param velocity the way that it covers in a second, once the path has ended
 */
@API(status = API.Status.INTERNAL)
public record MovingObstacle(int entry, double radius, List<Waypoint> path, Point velocity) {
  /** One that is at a point at time 0, and keeps its velocity. */
  public static MovingObstacle drifting(int entry, double radius, Point at, Point velocity) {
    return new MovingObstacle(entry, radius, List.of(Waypoint.at(at, 0)), velocity);
  }

  /** One that stays where its path ends. */
  public static MovingObstacle following(int entry, double radius, List<Waypoint> path) {
    return new MovingObstacle(entry, radius, List.copyOf(path), new Point(0, 0));
  }

  /** How a refusal names it. */
  public String field() {
    return "obstacles[" + entry + "]";
  }

  public boolean neverMoves() {
    Point first = path.get(0).point();
    return velocity.x() == 0
        && velocity.y() == 0
        && path.stream().allMatch(point -> point.point().distanceTo(first) == 0);
  }

  public Point at(double time) {
    Waypoint last = path.get(path.size() - 1);
    double beyond = time - last.t();
    return beyond > 0
        ? new Point(last.x() + beyond * velocity.x(), last.y() + beyond * velocity.y())
        : new Route(path).positionAt(time);
  }

  /** Its timed path from time 0 to another. */
  public List<Waypoint> until(double end) {
    List<Waypoint> part = new ArrayList<>(List.of(Waypoint.at(at(0), 0)));
    for (Waypoint point : path) {
      if (point.t() > 0 && point.t() < end) {
        part.add(point);
      }
    }
    part.add(Waypoint.at(at(end), end));
    return part;
  }

  /** The same obstacle, which is in the world, in a frame's cells. */
  MovingObstacle toCells(MapFrame frame) {
    double speed = frame.toCells(StrictMath.hypot(velocity.x(), velocity.y()));
    double course = StrictMath.atan2(velocity.y(), velocity.x()) - frame.toWorldHeading(0);
    return new MovingObstacle(
        entry,
        frame.toCells(radius),
        new Route(path).toCells(frame).waypoints(),
        new Point(speed * StrictMath.cos(course), speed * StrictMath.sin(course)));
  }

  /** The same obstacle, by a clock that starts so many seconds later. */
  MovingObstacle after(double seconds) {
    return new MovingObstacle(
        entry,
        radius,
        path.stream().map(point -> Waypoint.at(point.point(), point.t() - seconds)).toList(),
        velocity);
  }
}
