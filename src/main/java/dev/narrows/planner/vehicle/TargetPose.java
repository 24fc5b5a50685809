package dev.narrows.planner.vehicle;

import dev.narrows.validate.Placement;
import org.jspecify.annotations.Nullable;

/** A pose that a curve may aim at: one of the ways to pass a {@link Gate}, or an end. */
final class TargetPose {
  final Placement pose;

  /** The radius of the turn with which the vehicle reaches and leaves it. */
  final double radius;

  /** Whether it is an end whose heading is open, so that only its position counts. */
  final boolean anyHeading;

  /** How the search from the start and the search from the goal reached it, if they have. */
  final @Nullable SearchNode[] reached = new SearchNode[2];

  /** The estimates of those two searches from here; NaN until they are needed. */
  final double[] toGo = {Double.NaN, Double.NaN};

  /** How many curves to it have collided. */
  int failures;

  private @Nullable Boolean fits;

  TargetPose(Placement pose, double radius, boolean anyHeading) {
    this.pose = pose;
    this.radius = radius;
    this.anyHeading = anyHeading;
  }

  boolean mayFit(SweepTest test) {
    if (fits == null) {
      fits = anyHeading || test.mayFit(pose);
    }
    return fits;
  }

  /** Whether a search may still aim at it. */
  boolean isOpenTo(int search) {
    return reached[search] == null && !Boolean.FALSE.equals(fits);
  }
}
