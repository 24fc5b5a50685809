package dev.narrows.finish;

import dev.narrows.geometry.Point;
import dev.narrows.grid.MapFrame;
import dev.narrows.planning.Budget;
import dev.narrows.planning.Route;
import dev.narrows.planning.Waypoint;
import dev.narrows.validate.Body;
import dev.narrows.validate.Placement;
import java.util.List;
import java.util.function.Predicate;

/** Where a changed path may go: where the true outline is free and the extra rule holds. */
record Room(Body body, Predicate<Step> rule, double preferredClearance, Budget budget) {
  /** The share of its preferred clearance that a stretch may give up to be rounded. */
  private static final double SLACK = 0.02;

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
        && (preferredClearance <= body.space.radius()
            || clearance(new Route(poses).points()) >= (1 - SLACK) * clearance(replaced));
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
