package dev.narrows.planning;

import dev.narrows.geometry.Angles;
import dev.narrows.geometry.Point;
import dev.narrows.geometry.Pose;
import java.util.ArrayList;
import java.util.List;
import org.apiguardian.api.API;

/** Spells out how a robot that turns on the spot drives a polyline. */
@API(status = API.Status.INTERNAL)
public final class Pivots {
  private static final double SAME_RADIANS = 1e-9;

  /** A turn is returned in pieces well short of pi, so that its side is plain. */
  public static final double WIDEST = 3;

  private Pivots() {}

  /** The poses of a robot that faces along each segment. The headings at the ends may be NaN. */
  public static Route along(List<Point> path, double startHeading, double goalHeading) {
    List<Waypoint> poses = new ArrayList<>();
    Point at = path.get(0);
    turn(poses, at, startHeading, SAME_RADIANS);
    for (Point next : path) {
      if (next.distanceTo(at) > 0) {
        double heading = Angles.of(next.x() - at.x(), next.y() - at.y());
        turn(poses, at, heading, SAME_RADIANS);
        at = next;
        poses.add(Waypoint.at(new Pose(at.x(), at.y(), heading)));
      }
    }
    turn(poses, at, poses.isEmpty() && Double.isNaN(goalHeading) ? 0 : goalHeading, SAME_RADIANS);
    return new Route(poses);
  }

  /** Adds a turn on the spot, unless the heading is NaN or within the least turn of the last. */
  public static void turn(List<Waypoint> poses, Point at, double heading, double least) {
    if (Double.isNaN(heading)) {
      return;
    }
    double turn = poses.isEmpty() ? 1 : Angles.wrap(heading - poses.get(poses.size() - 1).theta());
    if (Math.abs(turn) > WIDEST) {
      poses.add(Waypoint.at(new Pose(at.x(), at.y(), Angles.wrap(heading - turn / 2))));
    }
    if (Math.abs(turn) > least) {
      poses.add(Waypoint.at(new Pose(at.x(), at.y(), heading)));
    }
  }
}
