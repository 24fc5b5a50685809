package dev.narrows.engine;

import dev.narrows.geometry.Angles;
import dev.narrows.geometry.Pose;
import dev.narrows.planning.Failure;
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
  private final List<Stop> stops;
  private final Report report;
  private final List<Route> legs = new ArrayList<>();

  Legs(
      Scene scene,
      Validator validator,
      Planner planner,
      PlanRequest request,
      List<Stop> stops,
      Report report) {
    this.scene = scene;
    this.validator = validator;
    this.planner = planner;
    this.request = request;
    this.stops = stops;
    this.report = report;
  }

  /** The finished legs, joined. */
  WorldPath plan() {
    for (int leg = 0; leg < stops.size() - 1; leg++) {
      try {
        legs.add(plan(leg, startOf(leg), stop(leg + 1)));
      } catch (Failure failure) {
        boolean mayTurn = leg > 0 && planner.motion().keepsHeading() && !stop(leg).hasHeading();
        if (!mayTurn || !failure.isDeadEnd() || !turnAt(leg)) {
          throw failure;
        }
      }
    }
    WorldPath path = new WorldPath(scene.frame(), stops.get(0));
    for (int leg = 0; leg < legs.size(); leg++) {
      path.append(legs.get(leg), stops.get(leg + 1));
    }
    return path;
  }

  /**
   * Looks for a heading at a via point that suits the legs to it and from it, and keeps those legs.
   * The first is the one that the leg from it would choose; where that leg has none, it throws.
   */
  private boolean turnAt(int via) {
    Route onward = plan(via, stop(via), stop(via + 1));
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
      Route arriving = plan(via - 1, startOf(via - 1), pose);
      Route leaving = plan(via, pose, stop(via + 1));
      legs.set(via - 1, arriving);
      legs.add(leaving);
      return true;
    } catch (Failure failure) {
      if (!failure.isDeadEnd()) {
        throw failure;
      }
      return false;
    }
  }

  private Route plan(int leg, Pose from, Pose to) {
    scene.budget().check();
    int firstPoint = 0;
    for (int i = 0; i < Math.min(leg, legs.size()); i++) {
      firstPoint += Math.max(1, legs.get(i).waypoints().size() - 1);
    }
    report.startLeg(firstPoint, stops.size() - 1 - leg);
    double preferred = scene.frame().toCells(request.preferredClearance());
    Query query =
        new Query(scene, from, to, velocityAt(leg), request.simplify(), preferred, report);
    return planner.motion().finish(query, planner.plan(query));
  }

  private Pose stop(int index) {
    return stops.get(index).cells();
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
