package dev.narrows.finish;

import dev.narrows.geometry.Point;
import dev.narrows.geometry.Polylines;
import dev.narrows.grid.MapFrame;
import dev.narrows.planning.Budget;
import dev.narrows.planning.Route;
import dev.narrows.planning.Rules;
import dev.narrows.planning.Waypoint;
import dev.narrows.validate.Body;
import dev.narrows.validate.Placement;
import java.util.List;
import java.util.function.Predicate;

/** Where a changed path may go: where the true outline is free and the extra rule holds. */
record Room(
    Body body, Predicate<Step> rule, Rules zones, double preferredClearance, Budget budget) {
  /** The share of its preferred clearance that a stretch may give up to be rounded. */
  private static final double SLACK = 0.02;

  /**
   * A change may add this share to what a stretch pays to zones, besides the slack of its length.
   */
  private static final double MORE_TOLL = 0.1;

  MapFrame frame() {
    return body.space.terrain().frame();
  }

  /** Whether the robot can follow these poses. */
  boolean admits(List<Waypoint> poses) {
    budget.check();
    Placement at = Placement.of(poses.get(0).pose());
    if (!body.fits(at)) {
      return false;
    }
    for (int i = 1; i < poses.size(); i++) {
      Placement next = Placement.of(poses.get(i).pose());
      if (!body.follows(at, next) || !rule.test(Step.into(poses, i))) {
        return false;
      }
      at = next;
    }
    return true;
  }

  /** As {@link #admits}, and they keep what the replaced points had of the preferred clearance. */
  boolean admitsInPlaceOf(List<Waypoint> poses, List<Point> replaced) {
    return admits(poses)
        && paysLittleMore(new Route(poses).points(), replaced)
        && (preferredClearance <= body.space.radius()
            || clearance(new Route(poses).points()) >= (1 - SLACK) * clearance(replaced));
  }

  /** Whether some points pay little more to penalty and slow zones than those that they replace. */
  boolean paysLittleMore(List<Point> points, List<Point> replaced) {
    return zones.isEmpty()
        || toll(points) <= (1 + MORE_TOLL) * toll(replaced) + SLACK * Polylines.length(replaced);
  }

  private double toll(List<Point> points) {
    return zones.cost(Route.through(points)) - Polylines.length(points);
  }

  private double clearance(List<Point> points) {
    double least = preferredClearance;
    for (int i = 1; i < points.size(); i++) {
      Point a = points.get(i - 1);
      least =
          Math.min(
              least,
              body.space.clearance(a.x(), a.y(), points.get(i).x(), points.get(i).y(), least));
    }
    return least;
  }
}
