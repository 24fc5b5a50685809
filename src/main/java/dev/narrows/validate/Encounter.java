package dev.narrows.validate;

import dev.narrows.geometry.Angles;
import dev.narrows.geometry.Point;
import dev.narrows.grid.MapFrame;
import dev.narrows.planning.MovingObstacle;
import dev.narrows.planning.MovingObstacles;
import dev.narrows.planning.Route;
import dev.narrows.planning.Waypoint;
import java.util.ArrayList;
import java.util.List;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/**
 * The first touch between a timed robot and a moving obstacle, in cells, from time 0 to the robot's
 * arrival. The robot counts as the disc round it. It must be clear whether it moves evenly along
 * the chords between its points, or accelerates and follows arcs as their speeds and headings say.
 *
 * @param segment it happens between this point of the route and the next
 * @param point where the robot is then
 */
@API(status = API.Status.INTERNAL)
public record Encounter(MovingObstacle obstacle, double time, int segment, Point point) {
  /** How closely arcs and accelerations are followed, as a share of the robot's radius. */
  private static final double PRECISION = 1e-4;

  private static final int MOST_PIECES = 64;

  /** The first encounter on a route whose points all have times; null if there is none. */
  public static @Nullable Encounter first(
      Route route, double radius, MovingObstacles obstacles, MapFrame frame, Runnable poll) {
    if (obstacles.isEmpty()) {
      return null;
    }
    List<Waypoint> path = route.waypoints();
    List<Waypoint> driven = asDriven(path, PRECISION * Math.max(1, radius), frame);
    double tolerance = frame.toCells(Separation.TOLERANCE_METERS);
    double end = Math.max(0, route.last().t());
    Encounter first = null;
    for (List<Waypoint> way : driven.size() > path.size() ? List.of(path, driven) : List.of(path)) {
      Separation.Mover robot = new Separation.Mover(radius, way);
      for (MovingObstacle obstacle : obstacles.all()) {
        poll.run();
        Separation.Mover other = new Separation.Mover(obstacle.radius(), obstacle.until(end));
        double time = Separation.firstOverlap(robot, other, 0, end, tolerance);
        if (time <= end) {
          int segment = Math.max(0, Math.min(route.firstAfter(time), path.size() - 1) - 1);
          first = new Encounter(obstacle, time, segment, Separation.positionAt(way, time));
          end = time;
        }
      }
    }
    return first;
  }

  /** This encounter as a collision, unless the route has another before it. */
  Violation orEarlier(@Nullable Violation other, Route route) {
    Point from = route.waypoints().get(segment).point();
    Violation own = new Violation(Violation.Kind.COLLISION, segment, point, obstacle.field());
    boolean earlier =
        other != null
            && (other.segment() == segment
                ? other.point().distanceTo(from) < point.distanceTo(from)
                : other.segment() < segment);
    return other != null && earlier ? other : own;
  }

  private static List<Waypoint> asDriven(List<Waypoint> path, double precision, MapFrame frame) {
    List<Waypoint> driven = new ArrayList<>(path.subList(0, 1));
    for (int i = 1; i < path.size(); i++) {
      Waypoint from = path.get(i - 1);
      Waypoint to = path.get(i);
      double chord = from.point().distanceTo(to.point());
      double turn = turnsOnArc(from, to) ? Angles.wrap(to.theta() - from.theta()) : 0;
      double gain = from.speedGainTo(to, frame.toMeters(chord));
      double stray = chord * (Math.abs(turn) / 8 + Math.abs(gain) / 4);
      double pieces = Math.min(MOST_PIECES, Math.ceil(Math.sqrt(stray / precision)));
      double direction = Angles.of(to.x() - from.x(), to.y() - from.y());
      for (int piece = 1; piece < pieces; piece++) {
        double elapsed = piece / pieces;
        double share = elapsed * (1 - gain * (1 - elapsed));
        double reach =
            chord * (turn == 0 ? share : Math.sin(share * turn / 2) / Math.sin(turn / 2));
        double bearing = direction + (share - 1) * turn / 2;
        driven.add(
            Waypoint.at(
                new Point(
                    from.x() + reach * Math.cos(bearing), from.y() + reach * Math.sin(bearing)),
                from.t() + elapsed * (to.t() - from.t())));
      }
      driven.add(to);
    }
    return driven;
  }

  private static boolean turnsOnArc(Waypoint from, Waypoint to) {
    return from.hasHeading()
        && to.hasHeading()
        && (from.isTurning() || to.isTurning())
        && Placement.of(from.pose()).isOnArcTo(Placement.of(to.pose()));
  }
}
