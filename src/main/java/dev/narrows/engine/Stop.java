package dev.narrows.engine;

import dev.narrows.geometry.Pose;
import dev.narrows.planning.FailureCode;
import dev.narrows.planning.Motion;
import dev.narrows.planning.Scene;

/**
 * A start, via point or goal at which the robot fits.
 *
 * @param cells where it is in the terrain
 * @param world the request's own pose, unless it had to be moved
 * @param offset how far it was moved, in metres
 */
public record Stop(Pose cells, Pose world, double offset) {
  /** What a point is for, which decides the code of a refusal. */
  public enum Role {
    START(FailureCode.START_OUTSIDE_MAP, FailureCode.START_OCCUPIED),
    VIA(FailureCode.VIA_OUTSIDE_MAP, FailureCode.VIA_OCCUPIED),
    GOAL(FailureCode.GOAL_OUTSIDE_MAP, FailureCode.GOAL_OCCUPIED);

    final FailureCode outside;
    final FailureCode occupied;

    Role(FailureCode outside, FailureCode occupied) {
      this.outside = outside;
      this.occupied = occupied;
    }
  }

  /**
   * Accepts a pose, moves it within the tolerance, or refuses it.
   *
   * @deprecated The robot, not the planner's motion, decides where it fits.
   */
  @Deprecated
  public static Stop of(
      Scene scene, Motion motion, Pose world, Role role, String field, double toleranceMeters) {
    return new Stops(scene, pose -> motion.fits(scene, pose))
        .near(world, role, field, toleranceMeters);
  }
}
