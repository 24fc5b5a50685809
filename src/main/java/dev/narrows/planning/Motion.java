package dev.narrows.planning;

import dev.narrows.geometry.Pose;
import dev.narrows.grid.PathCheck;

/**
 * The rules by which a robot follows a route: where it fits, how the route may be improved, and
 * what makes it safe. The defaults are those of a disc on straight segments.
 */
public interface Motion {
  /**
   * The radius in metres of the scene's free space. Where that disc has no route the robot has
   * none, so a motion that knows the true footprint gives its inscribed disc.
   */
  default double discRadius(Robot robot) {
    return robot.radius();
  }

  /** Whether the robot can stand at a pose, whose heading may be open. */
  default boolean fits(Scene scene, Pose pose) {
    return scene.space().isFree(pose.x(), pose.y());
  }

  /**
   * Whether the heading with which the robot reaches a via point can decide if it gets any further.
   * The routes of such a motion give every point a heading.
   */
  default boolean keepsHeading() {
    return false;
  }

  /**
   * Applies the query's {@code simplify} and {@code preferredClearance} to a planner's own route.
   */
  Route finish(Query query, Route raw);

  /** The exact test that the whole route, all legs joined, must pass before it is sent. */
  default PathCheck check(Scene scene, Route route) {
    return PathCheck.of(scene.space(), route.points());
  }
}
