package dev.narrows.planner.local;

import dev.narrows.grid.FreeSpace;
import dev.narrows.grid.PathCheck;
import dev.narrows.planning.Motion;
import dev.narrows.planning.Query;
import dev.narrows.planning.Route;
import dev.narrows.planning.Scene;
import dev.narrows.planning.Waypoint;
import java.util.List;
import java.util.Objects;

/**
 * A disc that drives an arc from each point to the next. Both the arcs and the chords between the
 * points must be free, since a client may follow either.
 */
enum TrajectoryMotion implements Motion {
  INSTANCE;

  /** At least the greatest distance between an arc and its chord. */
  static double bulge(double length, double angle) {
    return Math.abs(length * angle) / 8;
  }

  /**
   * Moving a point would break the timing, and the guide has already seen to the preferred
   * clearance.
   */
  @Override
  public Route finish(Query query, Route raw) {
    return raw;
  }

  @Override
  public PathCheck check(Scene scene, Route route) {
    FreeSpace space = scene.space();
    PathCheck chords = PathCheck.of(space, route.points());
    List<Waypoint> path = route.waypoints();
    for (int i = 1; i < path.size() && chords.isValid(); i++) {
      Waypoint a = path.get(i - 1);
      Waypoint b = path.get(i);
      Waypoint.Timing timing = Objects.requireNonNull(b.timing());
      double seconds = timing.t() - Objects.requireNonNull(a.timing()).t();
      double bulge = bulge(scene.frame().toCells(timing.v()) * seconds, timing.omega() * seconds);
      if (bulge > 0
          && !space.fits(chords.minClearance() - bulge)
          && !space.fits(
              space.clearance(a.x(), a.y(), b.x(), b.y(), space.radius() + bulge + 1) - bulge)) {
        return new PathCheck(chords.minClearance(), new PathCheck.Collision(i - 1, a.point()));
      }
    }
    return chords;
  }
}
