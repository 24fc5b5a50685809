package dev.narrows.planning;

import dev.narrows.grid.FreeSpace;
import dev.narrows.grid.MapFrame;
import dev.narrows.grid.Terrain;

/**
 * All that a planner is told apart from where to go: what it needs to prepare a map.
 *
 * @param space where the robot's disc may be, with the request's obstacles. Artifacts are shared
 *     between requests, so they are built from the site and the radius, never from this
 * @param seed the only source of randomness
 * @param rules what a layout's zones ask of the robot
 * @param moving the obstacles that move, by a clock that starts with the leg
 */
public record Scene(
    Site site,
    FreeSpace space,
    Robot robot,
    Parameters parameters,
    long seed,
    Rules rules,
    MovingObstacles moving) {
  public static final long DEFAULT_SEED = 1;

  /** A scene on a bare map. */
  public Scene(Site site, FreeSpace space, Robot robot, Parameters parameters, long seed) {
    this(site, space, robot, parameters, seed, Rules.NONE);
  }

  /** A scene in which nothing moves. */
  public Scene(
      Site site, FreeSpace space, Robot robot, Parameters parameters, long seed, Rules rules) {
    this(site, space, robot, parameters, seed, rules, MovingObstacles.NONE);
  }

  public Scene withSpace(FreeSpace other) {
    return new Scene(site, other, robot, parameters, seed, rules, moving);
  }

  /** The same scene, by a clock that starts so many seconds later. */
  public Scene after(double seconds) {
    return new Scene(site, space, robot, parameters, seed, rules, moving.after(seconds));
  }

  public Terrain terrain() {
    return space.terrain();
  }

  public MapFrame frame() {
    return space.terrain().frame();
  }

  /**
   * The factor on every default that has a length in it: 1 for a robot of ordinary size, 5 cm to 5
   * m in radius, and otherwise the power of 100 that would make it one. A smaller radius counts as
   * at least a cell, and from 1 cm up as ordinary on a map of 2 m or more.
   */
  public double scale() {
    // A coarse map alone must not make a robot faster.
    double size = Math.max(robot.radius(), Math.min(1, frame().resolution())) * (1 + 1e-9);
    double extent = frame().toMeters(Math.max(terrain().width(), terrain().height()));
    double scale = Math.pow(100, Math.floor(Math.log10(size / 0.05) / 2));
    return size >= 0.01 && extent >= 2 ? Math.max(1, scale) : scale;
  }

  /** The robot's limits, with the defaults for its size filled in. */
  public Robot.Limits limits() {
    return robot.limits().atScale(scale());
  }

  public Budget budget() {
    return site.budget();
  }
}
