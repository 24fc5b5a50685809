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
 */
public record Scene(
    Site site, FreeSpace space, Robot robot, Parameters parameters, long seed, Rules rules) {
  public static final long DEFAULT_SEED = 1;

  /** A scene on a bare map. */
  public Scene(Site site, FreeSpace space, Robot robot, Parameters parameters, long seed) {
    this(site, space, robot, parameters, seed, Rules.NONE);
  }

  public Terrain terrain() {
    return space.terrain();
  }

  public MapFrame frame() {
    return space.terrain().frame();
  }

  public Budget budget() {
    return site.budget();
  }
}
