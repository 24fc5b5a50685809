package dev.narrows.engine;

import dev.narrows.geometry.Distances;
import dev.narrows.geometry.Point;
import dev.narrows.geometry.Pose;
import dev.narrows.grid.FreeSpace;
import dev.narrows.grid.Terrain;
import dev.narrows.planning.Scene;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Finds the nearest point to a blocked pose at which the robot fits, along straight rays. A ray may
 * leave the blocked space that it starts in but ends where it meets any again, so no wall is
 * crossed.
 */
final class Nudge {
  private static final int RAYS = 256;
  private static final int REFINEMENTS = 14;
  private static final int BISECTIONS = 22;
  private static final double LEAST_STEP = 0.125;

  /** Leaves the point valid after it has been to metres and back. */
  private static final double MARGIN_METERS = 2e-6;

  private final Scene scene;
  private final Predicate<Pose> fits;
  private final Pose from;
  private final FreeSpace forPoint;
  private double best = Double.POSITIVE_INFINITY;
  private double bestAngle;

  Nudge(Scene scene, Predicate<Pose> fits, Pose from) {
    this.scene = scene;
    this.fits = fits;
    this.from = from;
    forPoint = scene.space().withRadius(0);
  }

  /** The point, or null if there is none within this many cells. */
  @Nullable Point within(double tolerance) {
    Terrain terrain = scene.terrain();
    double outside =
        Math.sqrt(
            Distances.pointToBoxSquared(
                from.x(), from.y(), 0, 0, terrain.width(), terrain.height()));
    double span = Math.min(tolerance - outside, terrain.width() + terrain.height());
    Point wall = scene.space().nearestBlocked(from.x(), from.y());
    // Ever wider circles, so that a generous tolerance costs nothing when room is near.
    for (double reach = Math.min(span, 4);
        reach >= 0 && Double.isInfinite(best);
        reach = reach < span ? Math.min(span, 4 * reach) : -1) {
      cast(StrictMath.atan2(from.y() - wall.y(), from.x() - wall.x()), outside, outside + reach);
      for (int ray = 0; ray < RAYS; ray++) {
        cast(2 * Math.PI * ray / RAYS, outside, outside + reach);
      }
    }
    if (Double.isInfinite(best)) {
      return null;
    }
    for (int i = 0; i < REFINEMENTS; i++) {
      double turn = Math.scalb(Math.PI / RAYS, -i);
      double angle = bestAngle;
      cast(angle - turn, outside, best);
      cast(angle + turn, outside, best);
    }
    Point roomier =
        along(bestAngle, Math.min(tolerance, best + scene.frame().toCells(MARGIN_METERS)));
    return fits(roomier) ? roomier : along(bestAngle, best);
  }

  private void cast(double angle, double first, double last) {
    scene.budget().check();
    double limit = Math.min(last, best);
    double radius = scene.space().radius();
    Point open = null;
    double before = first;
    for (double distance = first; ; ) {
      Point point = along(angle, distance);
      if (open != null && !forPoint.isFree(open, point)) {
        return;
      }
      if (fits(point)) {
        keep(angle, before, distance);
        return;
      }
      if (distance >= limit) {
        return;
      }
      double clearance = forPoint.clearance(point.x(), point.y(), radius + 1);
      open = clearance > 0 ? point : open;
      before = distance;
      // Clearance grows no faster than distance, so nothing nearer than what is missing can fit.
      distance =
          Math.min(limit, distance + Math.max(LEAST_STEP, clearance > 0 ? radius - clearance : 0));
    }
  }

  private void keep(double angle, double blocked, double free) {
    double low = blocked;
    double high = free;
    for (int i = 0; i < BISECTIONS; i++) {
      double middle = (low + high) / 2;
      if (fits(along(angle, middle))) {
        high = middle;
      } else {
        low = middle;
      }
    }
    if (high < best) {
      best = high;
      bestAngle = angle;
    }
  }

  private boolean fits(Point point) {
    return fits.test(new Pose(point.x(), point.y(), from.theta()));
  }

  private Point along(double angle, double distance) {
    return new Point(
        from.x() + distance * StrictMath.cos(angle), from.y() + distance * StrictMath.sin(angle));
  }
}
