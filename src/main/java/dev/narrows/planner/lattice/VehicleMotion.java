package dev.narrows.planner.lattice;

import dev.narrows.geometry.Angles;
import dev.narrows.geometry.Arc;
import dev.narrows.geometry.Pose;
import dev.narrows.grid.PathCheck;
import dev.narrows.planning.Motion;
import dev.narrows.planning.Query;
import dev.narrows.planning.Route;
import dev.narrows.planning.Scene;
import dev.narrows.planning.Waypoint;
import dev.narrows.validate.Body;
import dev.narrows.validate.Placement;
import dev.narrows.validate.Validator;
import java.util.ArrayList;
import java.util.List;

/** A robot with its true outline, which drives along arcs no tighter than its turning radius. */
enum VehicleMotion implements Motion {
  INSTANCE;

  /**
   * What rounding may leave, in cells, between a returned pose and the arc that should reach it.
   */
  private static final double SLACK = 2e-3;

  private static final double SAGITTA_METERS = 9.5e-4;

  @Override
  public boolean keepsHeading() {
    return true;
  }

  @Override
  public Route finish(Query query, Route raw) {
    Body body = Body.of(query.space(), query.scene().robot());
    if (raw.waypoints().size() == 1
        || (!query.simplify() && query.preferredClearance() <= query.space().radius())) {
      return inShortSteps(body, raw);
    }
    MotionModel steering = MotionModel.of(query.scene(), body).pivotingFreely();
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
    return inShortSteps(body, route);
  }

  /** Halves the steps of curves until each chord is within the contract's millimetre of its arc. */
  private static Route inShortSteps(Body body, Route route) {
    double sagitta = body.space.terrain().frame().toCells(SAGITTA_METERS);
    List<Waypoint> points = new ArrayList<>(route.waypoints().subList(0, 1));
    for (Waypoint to : route.waypoints().subList(1, route.waypoints().size())) {
      halve(body, Placement.of(points.get(points.size() - 1).pose()), to, sagitta, points);
    }
    return new Route(points);
  }

  private static void halve(
      Body body, Placement from, Waypoint to, double sagitta, List<Waypoint> points) {
    Placement end = Placement.of(to.pose());
    Placement middle = from.halfWayTo(end, true);
    if (from.distanceTo(end) * Math.abs(from.turnTo(end)) / 8 > sagitta
        && body.drives(from, middle)
        && body.drives(middle, end)) {
      halve(
          body,
          from,
          to.withPose(middle.x(), middle.y(), Angles.wrap(middle.theta())),
          sagitta,
          points);
      halve(body, middle, to, sagitta, points);
    } else {
      points.add(to);
    }
  }

  @Deprecated
  @Override
  public boolean fits(Scene scene, Pose pose) {
    return new Validator(scene.space(), scene.robot()).fits(pose);
  }

  @Deprecated
  @Override
  public PathCheck check(Scene scene, Route route) {
    return new Validator(scene.space(), scene.robot()).check(route, () -> {}).toPathCheck();
  }
}
