package dev.narrows.planner.lattice;

import dev.narrows.geometry.Angles;
import dev.narrows.geometry.Circle;
import dev.narrows.geometry.Pose;
import dev.narrows.planning.Query;
import dev.narrows.planning.Robot;
import dev.narrows.planning.Route;
import dev.narrows.planning.Scene;
import dev.narrows.planning.Waypoint;
import dev.narrows.reach.Routes;
import dev.narrows.validate.Body;
import dev.narrows.validate.Placement;
import java.util.List;
import org.apiguardian.api.API;

/**
 * The search over all poses of a map, and the smoothing of its curves, for planners of vehicles.
 */
@API(status = API.Status.INTERNAL)
public final class PoseLattice {
  private PoseLattice() {}

  /**
   * A smoothed route within so many expansions.
   *
   * @throws Failure {@code SEARCH_EXHAUSTED}, or {@code NO_VALID_PATH} if the core disc is cut off
   */
  public static Route search(Query query, int mostExpansions) {
    Query rolling = onWheels(query);
    return smoothed(rolling, raw(rolling, mostExpansions));
  }

  /** Applies the query's {@code simplify} and {@code preferredClearance} to a route of arcs. */
  public static Route smoothed(Query query, Route route) {
    return VehicleMotion.INSTANCE.finish(query, route);
  }

  /** The query for a robot that does not slide. A holonomic one can at least back up. */
  public static Query onWheels(Query query) {
    Scene scene = query.scene();
    Robot robot = scene.robot();
    if (!robot.holonomic()) {
      return query;
    }
    Robot wheeled =
        new Robot(
            robot.radius(), robot.footprint(), robot.minTurningRadius(), true, robot.limits());
    return new Query(
        new Scene(
            scene.site(), scene.space(), wheeled, scene.parameters(), scene.seed(), scene.rules()),
        query.start(),
        query.goal(),
        query.velocity(),
        query.simplify(),
        query.preferredClearance(),
        query.report(),
        query.arrival());
  }

  static Route raw(Query query, int mostExpansions) {
    Body body = Body.of(query.space(), query.scene().robot());
    Pose start = query.start();
    Pose goal = query.goal();
    if (start.point().distanceTo(goal.point()) == 0
        && !(Math.abs(Angles.wrap(goal.theta() - start.theta())) > 0)) {
      double theta =
          start.hasHeading()
              ? start.theta()
              : goal.hasHeading()
                  ? goal.theta()
                  : body.placements(start.x(), start.y(), 1).get(0).theta();
      return new Route(List.of(new Waypoint(start.x(), start.y(), theta, false, null)));
    }
    Circle core = body.core();
    if (core.radius() > body.space.radius() && start.hasHeading() && goal.hasHeading()) {
      // The engine has asked only about the disc round the reference point, which is smaller.
      Routes.require(
          query.scene().site(),
          body.space.withRadius(core.radius()),
          List.of(Placement.of(start).carry(core), Placement.of(goal).carry(core)));
    }
    return ArcPath.route(
        new HybridSearch(query, body, MotionModel.of(query.scene(), body)).run(mostExpansions));
  }
}
