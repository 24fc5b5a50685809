package dev.narrows.engine;

import dev.narrows.finish.Finishing;
import dev.narrows.finish.Slides;
import dev.narrows.finish.Smoothing;
import dev.narrows.finish.Spacing;
import dev.narrows.finish.SpeedProfile;
import dev.narrows.finish.Step;
import dev.narrows.geometry.Arc;
import dev.narrows.geometry.Pose;
import dev.narrows.planning.Failure;
import dev.narrows.planning.Motion;
import dev.narrows.planning.Report;
import dev.narrows.planning.Robot;
import dev.narrows.planning.Route;
import dev.narrows.planning.Rules;
import dev.narrows.planning.Scene;
import dev.narrows.planning.Waypoint;
import dev.narrows.planning.Wording;
import dev.narrows.validate.Validator;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Applies a request's {@code smooth}, {@code timed} and {@code spacing}, in that order. */
final class Finisher {
  private final Scene scene;
  private final Validator validator;
  private final Motion motion;
  private final PlanRequest request;
  private final Finishing options;
  private final Report report;

  Finisher(Scene scene, Validator validator, Motion motion, PlanRequest request, Report report) {
    this.scene = scene;
    this.validator = validator;
    this.motion = motion;
    this.request = request;
    this.report = report;
    options = request.finishing();
  }

  /** The finished route, or null if the robot starts too fast to keep to it. */
  @Nullable Route finish(WorldPath path) {
    Route route = path.route();
    if (route.last().timing() != null) {
      if (!motion.smoothsAndTimes()) {
        warnOfTrajectory();
      }
    } else if (options.smooth() || options.timed()) {
      route = shape(path.posed(), path.stops());
      if (options.timed()) {
        route =
            new SpeedProfile(scene.limits(), scene.frame(), this::speedLimit)
                .apply(cutAtLimits(route), speed());
      }
    }
    return route == null || options.spacing() == 0
        ? route
        : Spacing.apply(route, options, scene.frame());
  }

  /** The straight on which a robot that starts too fast for its route brakes first. */
  Route runOut(Stop start, Route planned) {
    double braking = scene.frame().toCells(speed() * speed() / (2 * scene.limits().acceleration()));
    double heading =
        start.cells().hasHeading() ? start.cells().theta() : planned.waypoints().get(0).theta();
    Waypoint from = Waypoint.at(new Pose(start.cells().x(), start.cells().y(), heading));
    // A curve may take the second half of a straight that is twice as long.
    for (double factor = options.smooth() ? 2 : 1; factor >= 1; factor--) {
      Pose end = new Arc(Math.copySign(factor * braking, speed()), 0).from(from.pose());
      Route route =
          new Route(List.of(from, new Waypoint(end.x(), end.y(), heading, speed() < 0, null)));
      if (validator.check(route, () -> {}).isValid()) {
        report.warn(
            "BRAKES_FIRST",
            "At start.v the robot could not keep to the direct route, so the path first brakes straight ahead.");
        return route;
      }
    }
    throw tooFast();
  }

  Failure tooFast() {
    return Failure.invalid(
        "start.v",
        "From a start.v of "
            + Wording.number(speed())
            + " the robot cannot stop in time on any path that was found, with a maxAcceleration of "
            + Wording.number(scene.limits().acceleration())
            + ".");
  }

  /** Refuses or warns of a start that the timing step cannot honour. */
  void checkStart() {
    Robot robot = request.robot();
    if (Math.abs(speed()) > scene.limits().speed() * (1 + 1e-9)) {
      throw Failure.invalid(
          "start.v",
          "start.v is "
              + Wording.number(speed())
              + ", beyond the robot's maxSpeed of "
              + Wording.number(scene.limits().speed())
              + ".");
    }
    if (speed() < 0 && robot.isVehicle() && !robot.allowReverse() && !robot.holonomic()) {
      throw Failure.invalid("start.v", "start.v is negative, which needs robot.allowReverse.");
    }
    if (request.velocity().omega() != 0) {
      report.warn(
          "IGNORED_CONSTRAINT", "timed does not honour start.omega: the path sets the turn rate.");
    }
  }

  /** The route with a point wherever a layout's speed limit changes. */
  private Route cutAtLimits(Route route) {
    List<Waypoint> path = new ArrayList<>(route.waypoints().subList(0, 1));
    for (int i = 1; i < route.waypoints().size(); i++) {
      Step step = Step.into(route.waypoints(), i);
      for (Rules.Limit limit : scene.rules().limits(step.from().pose(), step.to().pose())) {
        // A piece of a curve is short, and keeps its lowest limit throughout.
        if (limit.until() < 1 && Math.abs(step.turn()) < 1e-6) {
          path.add(step.at(limit.until(), scene.frame()));
        }
      }
      path.add(step.to());
    }
    return new Route(path);
  }

  private double speedLimit(Step step) {
    return scene.rules().limits(step.from().pose(), step.to().pose()).stream()
        .mapToDouble(Rules.Limit::speed)
        .min()
        .orElseThrow();
  }

  private double speed() {
    return options.timed() || motion.smoothsAndTimes() ? request.velocity().v() : 0;
  }

  private Route shape(Route posed, List<Pose> stops) {
    Route route = posed;
    if (options.smooth()) {
      double preferred = scene.frame().toCells(request.preferredClearance());
      route =
          new Smoothing(
                  validator.body(),
                  step ->
                      !scene
                          .rules()
                          .opposesArc(step.from().point(), step.to().point(), step.turn()),
                  scene.rules(),
                  preferred,
                  scene.budget(),
                  stops)
              .apply(route, speed() != 0);
    }
    boolean round = validator.body().reach() == validator.body().core().radius();
    return request.robot().holonomic() && request.robot().turningRadius() == 0 && round
        ? Slides.turningOnTheWay(route, stops)
        : route;
  }

  private void warnOfTrajectory() {
    if (options.smooth()) {
      report.warn(
          "IGNORED_CONSTRAINT",
          "smooth is not applied to a local planner's trajectory, which keeps its own shape and times.");
    }
    if (scene.limits().maxLateralAcceleration() != null) {
      report.warn(
          "IGNORED_CONSTRAINT",
          "A local planner's trajectory keeps its own times, and does not honour robot.maxLateralAcceleration.");
    }
  }
}
