package dev.narrows.planner.lattice;

import dev.narrows.geometry.Arc;
import dev.narrows.geometry.Pose;
import dev.narrows.grid.PathCheck;
import dev.narrows.planning.Budget;
import dev.narrows.planning.Motion;
import dev.narrows.planning.Query;
import dev.narrows.planning.Robot;
import dev.narrows.planning.Route;
import dev.narrows.planning.Scene;
import dev.narrows.planning.Waypoint;
import dev.narrows.validate.Body;
import dev.narrows.validate.Placement;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/** A robot with its true outline, which drives along arcs no tighter than its turning radius. */
enum VehicleMotion implements Motion {
  INSTANCE;

  /**
   * What rounding may leave, in cells, between a returned pose and the arc that should reach it.
   */
  private static final double SLACK = 2e-3;

  @Override
  public double discRadius(Robot robot) {
    return Body.inscribedRadius(robot);
  }

  @Override
  public boolean fits(Scene scene, Pose pose) {
    Body body = Body.of(scene.space(), scene.robot());
    return pose.hasHeading()
        ? scene.space().isFree(pose.point()) && body.fits(Placement.of(pose))
        : !body.placements(pose.x(), pose.y(), 1).isEmpty();
  }

  @Override
  public boolean keepsHeading() {
    return true;
  }

  @Override
  public Route finish(Query query, Route raw) {
    if (raw.waypoints().size() == 1
        || (!query.simplify() && query.preferredClearance() <= query.space().radius())) {
      return raw;
    }
    Body body = Body.of(query.space(), query.scene().robot());
    MotionModel steering = MotionModel.of(query.scene(), body);
    List<ArcPath> path = new ArrayList<>();
    for (int i = 1; i < raw.waypoints().size(); i++) {
      Pose from = raw.waypoints().get(i - 1).pose();
      Pose to = raw.waypoints().get(i).pose();
      Arc arc = Arc.between(from, to);
      // Rounding may give a turn on the spot a trace of length, which must not count as reversing.
      boolean pivots = steering.minRadius() == 0 && Math.abs(arc.length()) < SLACK / 2;
      path.add(
          new ArcPath(
              Placement.of(from),
              List.of(pivots ? new Arc(0, arc.turn()) : arc),
              Placement.of(to)));
    }
    Route route = ArcPath.route(new CurveSmoother(query, body, steering).improve(path));
    if (query.budget().isSpent()) {
      query.report().markTimedOut();
    }
    return route;
  }

  /**
   * A motion that the robot cannot steer fails as a collision does: it would leave the path there.
   */
  @Override
  public PathCheck check(Scene scene, Route route) {
    List<Waypoint> points = route.waypoints();
    // The check is short, and a path that was found in time is not lost to it.
    PathCheck check =
        FootprintCheck.of(
            scene.space(),
            scene.robot(),
            points.stream().map(Waypoint::pose).toList(),
            Budget.unlimited());
    for (int i = 1; i < points.size() && check.isValid(); i++) {
      if (!canSteer(scene, points.get(i - 1), points.get(i))) {
        return new PathCheck(
            check.minClearance(), new PathCheck.Collision(i - 1, points.get(i - 1).point()));
      }
    }
    return check;
  }

  private static boolean canSteer(Scene scene, Waypoint from, Waypoint to) {
    double radius =
        scene.frame().toCells(Objects.requireNonNullElse(scene.robot().minTurningRadius(), 0.0));
    Arc arc = Arc.between(from.pose(), to.pose());
    double driven = to.reverse() ? -arc.length() : arc.length();
    return (scene.robot().allowReverse() || !to.reverse())
        && Placement.of(from.pose()).slipTo(Placement.of(to.pose())) <= SLACK
        && radius * Math.abs(arc.turn()) <= driven + SLACK;
  }
}
