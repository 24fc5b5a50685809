package dev.narrows.planner.local;

import dev.narrows.grid.PathCheck;
import dev.narrows.planning.Motion;
import dev.narrows.planning.Query;
import dev.narrows.planning.Robot;
import dev.narrows.planning.Route;
import dev.narrows.planning.Scene;
import dev.narrows.validate.Validator;
import java.util.Set;

/** A disc that drives an arc from each point to the next, at given times. */
enum TrajectoryMotion implements Motion {
  INSTANCE;

  /** At least the greatest distance between an arc and its chord. */
  static double bulge(double length, double angle) {
    return Math.abs(length * angle) / 8;
  }

  /**
   * Moving a point would break the timing, and the guide has already seen to the preferred
   * clearance.
   */
  @Override
  public Route finish(Query query, Route raw) {
    return raw;
  }

  @Deprecated
  @Override
  public PathCheck check(Scene scene, Route route) {
    Robot disc = scene.robot().limitedTo(Set.of());
    return new Validator(scene.space(), disc).check(route, () -> {}).toPathCheck();
  }
}
