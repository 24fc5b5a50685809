package dev.narrows.planning;

import dev.narrows.geometry.Pose;
import dev.narrows.grid.FreeSpace;

/**
 * One leg to plan, in the terrain's cells. The robot fits at both ends, and they may be one point.
 *
 * @param velocity how the robot moves at the start
 * @param preferredClearance the soft distance from walls, in cells; 0 for none
 * @param report where the planner leaves its counters, its trace and its warnings
 * @param arrival how far from the goal the route may end. A planner is free not to use it
 */
public record Query(
    Scene scene,
    Pose start,
    Pose goal,
    Velocity velocity,
    boolean simplify,
    double preferredClearance,
    Report report,
    Tolerance arrival) {
  /** A query that must end at its goal. */
  public Query(
      Scene scene,
      Pose start,
      Pose goal,
      Velocity velocity,
      boolean simplify,
      double preferredClearance,
      Report report) {
    this(scene, start, goal, velocity, simplify, preferredClearance, report, Tolerance.EXACT);
  }

  public FreeSpace space() {
    return scene.space();
  }

  public Parameters parameters() {
    return scene.parameters();
  }

  public Budget budget() {
    return scene.budget();
  }
}
