package dev.narrows.planning;

import dev.narrows.geometry.Angles;
import dev.narrows.geometry.Distances;
import dev.narrows.geometry.Pose;

/**
 * How close to a goal or via point is close enough.
 *
 * @param distance cells in a {@link Query}, metres in a request
 * @param angle radians either way, which counts only where the goal has a heading
 */
public record Tolerance(double distance, double angle) {
  public static final Tolerance EXACT = new Tolerance(0, 0);

  private static final double ROUNDING = 1e-9;

  /** Whether a robot at this pose has arrived. One without a heading may face any way. */
  public boolean accepts(Pose pose, Pose goal) {
    return Distances.between(pose.x(), pose.y(), goal.x(), goal.y()) <= distance + ROUNDING
        && !(Math.abs(Angles.wrap(pose.theta() - goal.theta())) > angle + ROUNDING);
  }

  public boolean isExact() {
    return distance == 0 && angle == 0;
  }
}
