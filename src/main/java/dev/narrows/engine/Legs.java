package dev.narrows.engine;

import dev.narrows.geometry.Angles;
import dev.narrows.geometry.Pose;
import dev.narrows.planning.Capability;
import dev.narrows.planning.Failure;
import dev.narrows.planning.FailureCode;
import dev.narrows.planning.Pivots;
import dev.narrows.planning.Planner;
import dev.narrows.planning.Query;
import dev.narrows.planning.Report;
import dev.narrows.planning.Route;
import dev.narrows.planning.Scene;
import dev.narrows.planning.Velocity;
import dev.narrows.planning.Waypoint;
import dev.narrows.validate.Validator;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Plans a journey leg by leg, each from the pose and speed with which the one before ends.
 *
 * <p>A vehicle may reach a via point facing a way from which it cannot go on. If the request leaves
 * that heading open, the legs on both sides of the point are planned again with other headings.
 */
final class Legs {
  /** How many evenly spread headings are tried at such a point. */
  private static final int HEADINGS = 16;

  private final Scene scene;
  private final Validator validator;
  private final Planner planner;
  private final PlanRequest request;
  private final Pose start;
  private final List<Target> targets;
  private final @Nullable Loyalty loyalty;
  private final Report report;
  private final List<Route> legs = new ArrayList<>();

  Legs(
      Scene scene,
      Validator validator,
      Planner planner,
      PlanRequest request,
      Pose start,
      List<Target> targets,
      Report report) {
    this.scene = scene;
    this.validator = validator;
    this.planner = planner;
    this.request = request;
    this.start = start;
    this.targets = targets;
    PreviousPath previous = request.previousPath();
    loyalty = previous == null ? null : new Loyalty(scene, validator, planner, previous);
    this.report = report;
  }

  /** Plans the legs, and adds them to a path that ends at their start. */
  void addTo(WorldPath path) {
    for (int leg = 0; leg < targets.size(); leg++) {
      try {
        add(leg);
      } catch (Failure failure) {
        boolean ofLeg = failure.isDeadEnd() || failure.code() == FailureCode.STUCK;
        throw ofLeg && targets.size() > 1 ? failure.with("leg", leg) : failure;
      }
    }
    for (int leg = 0; leg < legs.size(); leg++) {
      Route route = legs.get(leg);
      path.append(route, targets.get(leg).reachedBy(route, path.heading(), scene.frame()));
    }
  }

  private void add(int leg) {
    try {
      legs.add(plan(leg, startOf(leg), targets.get(leg)));
    } catch (Failure failure) {
      boolean mayTurn = leg > 0 && planner.motion().keepsHeading() && !stop(leg).hasHeading();
      if (!mayTurn || !failure.isDeadEnd() || !turnAt(leg)) {
        throw failure;
      }
    }
  }

  /**
   * Looks for a heading at a via point that suits the legs to it and from it, and keeps those legs.
   * The first is the one that the leg from it would choose; where that leg has none, it throws.
   */
  private boolean turnAt(int via) {
    Route onward = plan(via, stop(via), targets.get(via));
    double liked = onward.waypoints().get(0).theta();
    if (tryHeading(via, liked)) {
      return true;
    }
    // Corridors mostly run along the map's axes, so the other headings include those.
    double step = 2 * Math.PI / HEADINGS;
    double nearest = Math.rint(liked / step);
    for (int i = 0; i < HEADINGS; i++) {
      int away = i % 2 == 0 ? -i / 2 : (i + 1) / 2;
      if (tryHeading(via, Angles.wrap((nearest + away) * step))) {
        return true;
      }
    }
    return false;
  }

  private boolean tryHeading(int via, double theta) {
    Pose pose = new Pose(stop(via).x(), stop(via).y(), theta);
    if (!validator.fits(pose)) {
      return false;
    }
    try {
      // The leg from the point starts when the one to it ends, so that one is kept first.
      legs.set(via - 1, plan(via - 1, startOf(via - 1), Target.exactly(new Stop(pose, pose, 0))));
      legs.add(plan(via, pose, targets.get(via)));
      return true;
    } catch (Failure failure) {
      if (!failure.isDeadEnd()) {
        throw failure;
      }
      return false;
    }
  }

  private Route plan(int leg, Pose from, Target to) {
    scene.budget().check();
    int firstPoint = 0;
    double elapsed = 0;
    for (int i = 0; i < Math.min(leg, legs.size()); i++) {
      firstPoint += Math.max(1, legs.get(i).waypoints().size() - 1);
      elapsed += legs.get(i).last().timing() == null ? 0 : legs.get(i).last().t();
    }
    report.startLeg(firstPoint, targets.size() - leg);
    double preferred = scene.frame().toCells(request.preferredClearance());
    Route staying = stay(from, to, velocityAt(leg));
    if (staying != null) {
      return staying;
    }
    Query query =
        new Query(
            scene.after(elapsed),
            from,
            to.stop().cells(),
            velocityAt(leg),
            request.simplify(),
            preferred,
            report,
            to.remaining());
    Supplier<Route> planning = () -> planner.motion().finish(query, planner.plan(query));
    Route route = loyalty == null ? planning.get() : loyalty.choose(query, planning);
    if (route.last().timing() != null
        && to.tolerance().distance() > 0
        && !to.accepts(route.last().pose())) {
      report.warn(
          "IGNORED_CONSTRAINT",
          planner.name() + " does not honour a within that is smaller than its arrivalRadius.");
    }
    return to.cut(route, scene, validator);
  }

  /** The route of one point for a robot that is close enough already; else null. */
  private @Nullable Route stay(Pose from, Target to, Velocity velocity) {
    Pose pose =
        new Pose(from.x(), from.y(), from.hasHeading() ? from.theta() : to.wanted().theta());
    if (!to.accepts(Pose.at(from.x(), from.y()))) {
      return null;
    }
    if (planner.supports().contains(Capability.START_VELOCITY)) {
      return velocity.equals(Velocity.REST) && to.accepts(pose)
          ? new Route(List.of(Waypoint.at(pose).withTiming(new Waypoint.Timing(0, 0, 0))))
          : null;
    }
    if (!planner.motion().keepsHeading()) {
      return Route.through(List.of(from.point()));
    }
    if (!pose.hasHeading()) {
      return new Route(
          List.of(Waypoint.at(validator.body().placements(from.x(), from.y(), 1).get(0).pose())));
    }
    Route turn =
        Pivots.along(
            List.of(from.point()),
            pose.theta(),
            to.accepts(pose) ? pose.theta() : to.headingFrom(pose.theta()));
    return validator.check(turn, () -> {}).isValid() ? turn : null;
  }

  private Pose stop(int index) {
    return index == 0 ? start : targets.get(index - 1).stop().cells();
  }

  private Pose startOf(int leg) {
    return leg == 0 ? stop(0) : legs.get(leg - 1).last().pose();
  }

  private Velocity velocityAt(int leg) {
    if (leg == 0) {
      return request.velocity();
    }
    Waypoint.Timing timing = legs.get(leg - 1).last().timing();
    return timing == null ? Velocity.REST : new Velocity(timing.v(), timing.omega());
  }
}
