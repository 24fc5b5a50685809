package dev.narrows.testing;

import dev.narrows.geometry.Point;
import dev.narrows.planning.MovingObstacle;
import dev.narrows.planning.MovingObstacles;
import dev.narrows.planning.Waypoint;
import java.awt.geom.Line2D;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.TreeSet;

/**
 * Seeded moving obstacles, and a judge of paths among them that shares no code with the service.
 */
public final class Walkers {
  private Walkers() {}

  /**
   * Walkers of radius 0.2 to 0.35 m at 0.4 to 1.4 m/s, from any direction. Each is on the line
   * between two points about when a robot at this speed would be, and none starts near the first.
   */
  public static MovingObstacles crossing(
      Point from, Point to, double speed, int count, Random random) {
    List<MovingObstacle> walkers = new ArrayList<>();
    while (walkers.size() < count) {
      double share = random.nextDouble(0.2, 0.9);
      double time = share * from.distanceTo(to) / speed + random.nextDouble(-0.3, 1);
      double course = random.nextDouble(2 * Math.PI);
      double pace = random.nextDouble(0.4, 1.4);
      Point velocity = new Point(pace * Math.cos(course), pace * Math.sin(course));
      Point meeting = from.toward(to, share);
      Point at = new Point(meeting.x() - time * velocity.x(), meeting.y() - time * velocity.y());
      if (Line2D.ptSegDist(
              at.x(), at.y(), at.x() + velocity.x(), at.y() + velocity.y(), from.x(), from.y())
          > 1.2) {
        walkers.add(
            MovingObstacle.drifting(walkers.size(), random.nextDouble(0.2, 0.35), at, velocity));
      }
    }
    return new MovingObstacles(walkers);
  }

  /** The least gap between a disc on a timed path and any walker, up to the path's end. */
  public static double leastGap(List<Waypoint> path, double radius, MovingObstacles walkers) {
    double end = path.get(path.size() - 1).t();
    double least = Double.POSITIVE_INFINITY;
    for (MovingObstacle walker : walkers.all()) {
      TreeSet<Double> times = new TreeSet<>(List.of(0.0));
      path.forEach(point -> times.add(point.t()));
      walker.path().forEach(point -> times.add(point.t()));
      Point before = null;
      for (double time : times.subSet(0.0, true, end, true)) {
        Point robot = place(path, new Point(0, 0), time);
        Point other = place(walker.path(), walker.velocity(), time);
        Point offset = new Point(other.x() - robot.x(), other.y() - robot.y());
        before = before == null ? offset : before;
        double distance =
            before.distanceTo(offset) < 1e-9
                ? Math.hypot(offset.x(), offset.y())
                : Line2D.ptSegDist(before.x(), before.y(), offset.x(), offset.y(), 0, 0);
        least = Math.min(least, distance - radius - walker.radius());
        before = offset;
      }
    }
    return least;
  }

  /** Where something is that follows a timed path, and then drifts. */
  public static Point place(List<Waypoint> path, Point drift, double time) {
    for (int i = 0; i < path.size(); i++) {
      Waypoint to = path.get(i);
      if (to.t() >= time) {
        Waypoint from = path.get(Math.max(0, i - 1));
        double left = i == 0 ? 0 : (to.t() - time) / (to.t() - from.t());
        return new Point(to.x() + left * (from.x() - to.x()), to.y() + left * (from.y() - to.y()));
      }
    }
    Waypoint last = path.get(path.size() - 1);
    return new Point(
        last.x() + (time - last.t()) * drift.x(), last.y() + (time - last.t()) * drift.y());
  }
}
