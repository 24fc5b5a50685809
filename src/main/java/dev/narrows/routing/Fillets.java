package dev.narrows.routing;

import dev.narrows.geometry.Angles;
import dev.narrows.geometry.Arc;
import dev.narrows.geometry.Point;
import dev.narrows.geometry.Pose;
import dev.narrows.planning.Pivots;
import dev.narrows.planning.Route;
import dev.narrows.planning.Waypoint;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Drives a polyline with a car: each corner becomes an arc of its turning radius. In cells. */
final class Fillets {
  private static final double MOST_TURN = 0.15;

  private Fillets() {}

  /**
   * The poses along a polyline, or null if two arcs would overlap. A robot with a turning radius of
   * 0 turns on the spot.
   */
  static @Nullable Route along(List<Point> line, double radius, double sagitta) {
    if (radius == 0 || line.size() < 2) {
      return Pivots.along(line, Double.NaN, Double.NaN);
    }
    double heading = direction(line, 0);
    List<Waypoint> poses =
        new ArrayList<>(List.of(Waypoint.at(new Pose(line.get(0).x(), line.get(0).y(), heading))));
    double used = 0;
    for (int i = 1; i < line.size(); i++) {
      double turn = i + 1 < line.size() ? Angles.wrap(direction(line, i) - heading) : 0;
      double length = line.get(i - 1).distanceTo(line.get(i));
      double tangent = radius * Math.abs(StrictMath.tan(turn / 2));
      if (used + tangent > length * (1 + 1e-3)) {
        return null;
      }
      Point entry = line.get(i).toward(line.get(i - 1), Math.min(tangent, length - used) / length);
      Pose from = new Pose(entry.x(), entry.y(), heading);
      if (length - used - tangent > 1e-6) {
        poses.add(Waypoint.at(from));
      }
      int steps =
          (int)
              Math.ceil(
                  Math.abs(turn) / Math.min(MOST_TURN, Math.sqrt(8 * sagitta / radius)) - 1e-6);
      for (int step = 1; step <= steps; step++) {
        poses.add(
            Waypoint.at(
                new Arc(radius * Math.abs(turn), turn).part((double) step / steps).from(from)));
      }
      used = tangent;
      heading = Angles.wrap(heading + turn);
    }
    return new Route(poses);
  }

  static double direction(List<Point> line, int segment) {
    return Angles.of(
        line.get(segment + 1).x() - line.get(segment).x(),
        line.get(segment + 1).y() - line.get(segment).y());
  }
}
