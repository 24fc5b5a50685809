package dev.narrows.planner.lattice;

import dev.narrows.geometry.Pose;
import dev.narrows.grid.FreeSpace;
import dev.narrows.grid.PathCheck;
import dev.narrows.planning.Budget;
import dev.narrows.planning.Robot;
import dev.narrows.planning.Route;
import dev.narrows.planning.Waypoint;
import dev.narrows.validate.Validator;
import java.util.List;

/**
 * The collision test of a list of poses for a robot's true outline.
 *
 * @deprecated {@link dev.narrows.engine.PlanningProblem#check} also tests that the path is
 *     drivable.
 */
@Deprecated
public final class FootprintCheck {
  private FootprintCheck() {}

  /** Tests a path of at least one pose, in the terrain's cells. The space's radius is ignored. */
  public static PathCheck of(FreeSpace space, Robot robot, List<Pose> path, Budget budget) {
    Route route = new Route(path.stream().map(Waypoint::at).toList());
    return new Validator(space, robot).checkSweep(route, budget::check).toPathCheck();
  }
}
