package dev.narrows.planning;

import dev.narrows.geometry.Pose;
import dev.narrows.grid.PathCheck;

/** How a planner's routes are improved without losing what makes them drivable. */
public interface Motion {
  /**
   * Applies the query's {@code simplify} and {@code preferredClearance} to a planner's own route.
   */
  Route finish(Query query, Route raw);

  /**
   * Whether the heading with which the robot reaches a via point can decide if it gets any further.
   * The routes of such a motion give every point a heading.
   */
  default boolean keepsHeading() {
    return false;
  }

  /** Whether the planner itself honours {@code smooth}, {@code timed} and the start's speed. */
  default boolean smoothsAndTimes() {
    return false;
  }

  /**
   * The radius of the scene's free space.
   *
   * @deprecated The robot and {@link Planner#supports} decide the radius of a scene's free space.
   */
  @Deprecated
  default double discRadius(Robot robot) {
    return keepsHeading() ? robot.innerRadius() : robot.radius();
  }

  /**
   * Whether the scene's disc fits at a pose.
   *
   * @deprecated The robot, not the planner, decides where it fits.
   */
  @Deprecated
  default boolean fits(Scene scene, Pose pose) {
    return scene.space().isFree(pose.x(), pose.y());
  }

  /**
   * Tests a route for the scene's disc.
   *
   * @deprecated The engine's validator tests every route.
   */
  @Deprecated
  default PathCheck check(Scene scene, Route route) {
    return PathCheck.of(scene.space(), route.points());
  }
}
