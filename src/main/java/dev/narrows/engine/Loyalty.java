package dev.narrows.engine;

import dev.narrows.finish.Step;
import dev.narrows.finish.Taut;
import dev.narrows.geometry.Distances;
import dev.narrows.geometry.Point;
import dev.narrows.geometry.Polylines;
import dev.narrows.geometry.Pose;
import dev.narrows.grid.FreeSpace;
import dev.narrows.grid.PathCheck;
import dev.narrows.planning.DiscMotion;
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
import java.util.Comparator;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Keeps a robot to its previous route, leg by leg, while that is safe and not much longer than a
 * new one. A disc's route is pulled taut from where it is now. A vehicle rejoins its route with the
 * planner, a little way ahead.
 */
final class Loyalty {
  private static final String STAT = "previousPath";

  /** How far a point is moved off a wall that the caller's rounding has put it too near. */
  private static final double ROUNDING_METERS = 2e-3;

  /** Where a vehicle tries to rejoin, in multiples of its size or its turning radius. */
  private static final double[] LOOKAHEADS = {2, 5};

  private final Scene scene;
  private final Validator validator;
  private final Planner planner;
  private final List<Waypoint> previous;
  private final double gain;

  Loyalty(Scene scene, Validator validator, Planner planner, PreviousPath given) {
    this.scene = scene;
    this.validator = validator;
    this.planner = planner;
    previous =
        given.route().toCells(scene.frame()).waypoints().stream()
            .map(
                at ->
                    new Waypoint(
                        at.x(),
                        at.y(),
                        planner.motion().keepsHeading() ? at.theta() : Double.NaN,
                        at.reverse(),
                        null))
            .toList();
    gain = given.switchGain();
  }

  /** The previous route for a leg, or else the new one. {@code stats} says which, and why. */
  Route choose(Query query, Supplier<Route> planning) {
    Route fresh;
    try {
      fresh = planning.get();
    } catch (Failure failure) {
      Route kept = failure.code() == FailureCode.SEARCH_EXHAUSTED ? keep(query) : null;
      if (kept == null) {
        throw failure;
      }
      query.report().stats().putIfAbsent(STAT, "kept");
      return kept;
    }
    if (fresh.last().timing() != null) {
      query
          .report()
          .warn(
              "IGNORED_CONSTRAINT",
              planner.name() + " does not honour previousPath: it drives a route of its own.");
      return fresh;
    }
    Route kept = keep(query);
    if (kept == null
        || scene.rules().cost(fresh) < (1 - gain) * scene.rules().cost(kept) * (1 - 1e-9)) {
      query.report().put(STAT, kept == null ? "unsafe" : "switched");
      return fresh;
    }
    query.report().stats().putIfAbsent(STAT, "kept");
    return kept;
  }

  private @Nullable Route keep(Query query) {
    List<Waypoint> ahead = between(query.start().point(), query.goal().point());
    if (!planner.motion().keepsHeading()) {
      List<Point> taut = taut(query, query.space(), ahead);
      Route route =
          taut == null ? null : DiscMotion.ALREADY_TAUT.finish(query, Route.through(taut));
      return route == null || Double.isInfinite(scene.rules().cost(route)) ? null : route;
    }
    List<Route> options = new ArrayList<>();
    if (scene.robot().turningRadius() == 0) {
      List<Point> taut =
          taut(
              query,
              query.space().withRadius(scene.frame().toCells(scene.robot().radius())),
              ahead);
      if (taut != null) {
        options.add(Pivots.along(taut, query.start().theta(), query.goal().theta()));
      }
    }
    boolean drivable = ahead.stream().allMatch(Waypoint::hasHeading) && isValid(new Route(ahead));
    if (drivable || (options.isEmpty() && taut(query, query.space(), ahead) != null)) {
      double size =
          Math.max(validator.body().reach(), scene.frame().toCells(scene.robot().turningRadius()));
      for (double lookahead : LOOKAHEADS) {
        options.addAll(rejoin(query, ahead, lookahead * size, drivable));
      }
    }
    return options.stream()
        .filter(this::isValid)
        .min(Comparator.comparingDouble(Route::length))
        .orElse(null);
  }

  private boolean isValid(Route route) {
    return validator.check(route, scene.budget()::check).isValid();
  }

  /** The previous route from its nearest point to one place, on to its nearest to another. */
  private List<Waypoint> between(Point from, Point to) {
    List<Waypoint> rest = split(previous, from, true);
    return split(rest, to, false);
  }

  private List<Waypoint> split(List<Waypoint> path, Point place, boolean keepRest) {
    int index = 0;
    Waypoint nearest = path.get(0);
    for (int i = 1; i < path.size(); i++) {
      Step step = Step.into(path, i);
      Waypoint foot =
          step.at(
              Distances.nearestFraction(
                  place.x(),
                  place.y(),
                  step.from().x(),
                  step.from().y(),
                  step.to().x(),
                  step.to().y()),
              scene.frame());
      if (foot.point().distanceTo(place) < nearest.point().distanceTo(place) - 1e-6) {
        nearest = foot;
        index = i - 1;
      }
    }
    List<Waypoint> part =
        new ArrayList<>(
            keepRest ? path.subList(index + 1, path.size()) : path.subList(0, index + 1));
    part.add(keepRest ? 0 : part.size(), nearest);
    return part;
  }

  /** The taut path of a disc from the query's start along the points; null if they are unsafe. */
  private @Nullable List<Point> taut(Query query, FreeSpace space, List<Waypoint> ahead) {
    for (double off : new double[] {0, scene.frame().toCells(ROUNDING_METERS)}) {
      List<Point> path = new ArrayList<>(List.of(query.start().point()));
      for (Waypoint point : ahead) {
        Point at = point.point();
        Point wall = off == 0 ? at : space.nearestBlocked(at.x(), at.y());
        Polylines.append(path, wall.equals(at) ? at : at.toward(wall, -off / at.distanceTo(wall)));
      }
      path.add(query.goal().point());
      if (PathCheck.of(space, path, scene.budget()::check).collision() == null) {
        return Taut.pull(space, path, scene.budget());
      }
    }
    return null;
  }

  /**
   * Plans on to the previous route and off it again; empty if that fails. One that the vehicle
   * cannot drive as it is, such as a plain polyline, is followed by planning through its corners.
   */
  private List<Route> rejoin(
      Query query, List<Waypoint> ahead, double lookahead, boolean drivable) {
    List<Waypoint> inner = inner(ahead, lookahead);
    List<Waypoint> path = new ArrayList<>();
    try {
      Pose at = query.start();
      for (int i = 0; i < inner.size(); i++) {
        if (drivable && i > 0) {
          path.add(inner.get(i));
          at = inner.get(i).pose();
        } else if (i == 0 || at.point().distanceTo(inner.get(i).point()) > lookahead) {
          Pose next = drivable ? inner.get(i).pose() : facingAlong(inner, i);
          if (validator.fits(next)) {
            drive(query, at, next, path);
            at = next;
          }
        }
      }
      drive(query, at, query.goal(), path);
    } catch (Failure failure) {
      if (!failure.isDeadEnd()) {
        throw failure;
      }
      return List.of();
    }
    return List.of(new Route(path));
  }

  /** The part of a path that is further than a distance along it from both its ends. */
  private List<Waypoint> inner(List<Waypoint> path, double distance) {
    double length = new Route(path).length();
    double[] limits = {Math.min(distance, length / 2), Math.max(length - distance, length / 2)};
    List<Waypoint> inner = new ArrayList<>();
    double done = 0;
    int passed = 0;
    for (int i = 1; i < path.size() && passed < 2; i++) {
      Step step = Step.into(path, i);
      for (; passed < 2 && done + step.chord() > limits[passed]; passed++) {
        inner.add(step.at((limits[passed] - done) / step.chord(), scene.frame()));
      }
      if (passed == 1) {
        inner.add(step.to());
      }
      done += step.chord();
    }
    return inner;
  }

  private static Pose facingAlong(List<Waypoint> path, int index) {
    Step across =
        new Step(path.get(Math.max(0, index - 1)), path.get(Math.min(path.size() - 1, index + 1)));
    return new Pose(
        path.get(index).x(),
        path.get(index).y(),
        across.chord() > 0 ? across.direction() : Double.NaN);
  }

  private void drive(Query leg, Pose from, Pose to, List<Waypoint> path) {
    Pose start = path.isEmpty() ? from : path.get(path.size() - 1).pose();
    Query query =
        new Query(
            scene,
            start,
            to,
            Velocity.REST,
            leg.simplify(),
            leg.preferredClearance(),
            new Report(false));
    List<Waypoint> route = planner.motion().finish(query, planner.plan(query)).waypoints();
    path.addAll(route.subList(path.isEmpty() ? 0 : 1, route.size()));
  }
}
