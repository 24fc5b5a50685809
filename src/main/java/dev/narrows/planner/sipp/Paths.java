package dev.narrows.planner.sipp;

import dev.narrows.finish.Smoothing;
import dev.narrows.geometry.Arc;
import dev.narrows.geometry.Bisection;
import dev.narrows.geometry.Circle;
import dev.narrows.geometry.Distances;
import dev.narrows.geometry.Point;
import dev.narrows.geometry.Pose;
import dev.narrows.geometry.Shape;
import dev.narrows.grid.FreeSpace;
import dev.narrows.grid.Obstacles;
import dev.narrows.planner.shortest.ShortestPaths;
import dev.narrows.planner.vehicle.VehiclePlanner;
import dev.narrows.planning.DiscMotion;
import dev.narrows.planning.Failure;
import dev.narrows.planning.MovingObstacle;
import dev.narrows.planning.Pivots;
import dev.narrows.planning.Query;
import dev.narrows.planning.Report;
import dev.narrows.planning.Route;
import dev.narrows.planning.Rules;
import dev.narrows.planning.Scene;
import dev.narrows.planning.Velocity;
import dev.narrows.planning.Waypoint;
import dev.narrows.planning.Wording;
import dev.narrows.validate.Validator;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The untimed paths of one leg among all that stands still: {@code shortest}'s for a disc, and
 * {@code vehicle}'s for a vehicle.
 */
final class Paths {
  private final Query query;
  private final Scene scene;

  /** Where the paths are planned from: the start, or the end of a straight on which to brake. */
  private Pose from;

  private boolean smooths = true;

  Paths(Query query) {
    this.query = query;
    scene = query.scene();
    from = query.start();
  }

  /**
   * From now on each path begins straight ahead, for so many braking distances. With two, a curve
   * may take the second. Says whether there is room for that.
   */
  boolean leadIn(int brakingDistances) {
    Pose start = query.start();
    Pose before = from;
    from = start;
    double heading =
        start.hasHeading() ? start.theta() : among(List.of()).waypoints().get(0).theta();
    double v = query.velocity().v();
    double length = scene.frame().toCells(v * Math.abs(v) / (2 * scene.limits().acceleration()));
    from =
        new Arc(brakingDistances * length * (1 + 1e-6), 0)
            .from(new Pose(start.x(), start.y(), heading));
    Route straight = withRunOut(new Route(List.of(Waypoint.at(from))));
    if (!new Validator(scene.space(), scene.robot()).check(straight, () -> {}).isValid()) {
      from = before;
      return false;
    }
    smooths = brakingDistances > 1;
    return true;
  }

  Failure tooFast() {
    return Failure.invalid(
        "start.v",
        "From a start.v of "
            + Wording.number(query.velocity().v())
            + " the robot cannot stop in time, with a maxAcceleration of "
            + Wording.number(scene.limits().acceleration())
            + ".");
  }

  /** A drivable path with rounded corners, which also keeps off some further shapes. */
  Route among(List<Shape> avoided) {
    FreeSpace space = spaceWith(avoided);
    return smoothed(
        scene.robot().isVehicle()
            ? withRunOut(new VehiclePlanner().plan(leg(space)))
            : through(ofDisc(space)),
        space);
  }

  /** The shortest path of a space's disc, with the preferred clearance. */
  List<Point> ofDisc(FreeSpace space) {
    List<Point> path =
        new ShortestPaths(scene.site(), space).path(from.point(), query.goal().point());
    return DiscMotion.ALREADY_TAUT.finish(leg(space), Route.through(path)).points();
  }

  /**
   * That of the disc round the robot, off some further shapes; null if the robot cannot follow one,
   * or there is none.
   */
  @Nullable List<Point> ofDiscRound(List<Shape> avoided) {
    FreeSpace space = spaceWith(avoided).withRadius(scene.frame().toCells(scene.robot().radius()));
    if (scene.robot().turningRadius() > 0
        || !space.isFree(from.point())
        || !space.isFree(query.goal().point())) {
      return null;
    }
    try {
      return ofDisc(space);
    } catch (Failure failure) {
      if (!failure.isDeadEnd()) {
        throw failure;
      }
      return null;
    }
  }

  /** A polyline up to where it is near enough to the goal, with its turns on the spot. */
  Route through(List<Point> points) {
    List<Point> cut = new Route(untilArrival(Route.through(points).waypoints())).points();
    return withRunOut(Pivots.along(cut, from.theta(), query.goal().theta()));
  }

  Route smoothed(Route route) {
    return smoothed(route, scene.space());
  }

  private Route smoothed(Route route, FreeSpace space) {
    Pose start = route.waypoints().get(0).pose();
    Pose end = route.last().pose();
    List<Pose> stops =
        List.of(
            from.hasHeading() ? start : Pose.at(start.x(), start.y()),
            query.goal().hasHeading() ? end : Pose.at(end.x(), end.y()));
    return !smooths || route.length() == 0
        ? route
        : new Smoothing(
                new Validator(space, scene.robot()).body(),
                step -> true,
                Rules.NONE,
                query.preferredClearance(),
                scene.budget(),
                stops)
            .apply(route, query.velocity().v() != 0);
  }

  /** The straight steps, timed or not, up to the first point that is near enough to the goal. */
  List<Waypoint> untilArrival(List<Waypoint> path) {
    double within = query.arrival().distance() * (1 - 1e-6);
    Point goal = query.goal().point();
    for (int i = 1; i < path.size() && within > 0; i++) {
      Waypoint a = path.get(i - 1);
      Waypoint b = path.get(i);
      double nearest = Distances.nearestFraction(goal.x(), goal.y(), a.x(), a.y(), b.x(), b.y());
      if (a.point().toward(b.point(), nearest).distanceTo(goal) < within) {
        double share =
            nearest
                * Bisection.furthest(
                    40,
                    part -> a.point().toward(b.point(), part * nearest).distanceTo(goal) > within);
        Point end = a.point().toward(b.point(), share);
        List<Waypoint> kept = new ArrayList<>(path.subList(0, i));
        kept.add(
            a.timing() == null
                ? Waypoint.at(end)
                : Waypoint.at(end, a.t() + share * (b.t() - a.t())));
        return kept;
      }
    }
    return path;
  }

  /** The places at which moving obstacles come to rest for good. */
  List<Shape> parked() {
    List<Shape> parked = new ArrayList<>();
    for (MovingObstacle obstacle : scene.moving().all()) {
      if (obstacle.velocity().x() == 0 && obstacle.velocity().y() == 0) {
        Waypoint end = obstacle.path().get(obstacle.path().size() - 1);
        parked.add(
            new Circle(
                end.x(),
                end.y(),
                obstacle.radius() + 1e-3 * (obstacle.radius() + scene.space().radius())));
      }
    }
    return parked;
  }

  /** The scene's space without some further shapes, but for those that cover an end of the leg. */
  private FreeSpace spaceWith(List<Shape> avoided) {
    if (avoided.isEmpty()) {
      return scene.space();
    }
    List<Shape> shapes = new ArrayList<>(scene.space().obstacles().shapes());
    double body = scene.frame().toCells(scene.robot().radius());
    for (Shape shape : avoided) {
      if (Stream.of(from, query.goal())
          .allMatch(end -> shape.distanceTo(end.x(), end.y(), end.x(), end.y()) > body)) {
        shapes.add(shape);
      }
    }
    return new FreeSpace(scene.terrain(), new Obstacles(shapes), scene.space().radius());
  }

  private Route withRunOut(Route route) {
    Pose start = query.start();
    if (from.point().equals(start.point())) {
      return route;
    }
    List<Waypoint> path = new ArrayList<>();
    path.add(Waypoint.at(new Pose(start.x(), start.y(), from.theta())));
    path.add(new Waypoint(from.x(), from.y(), from.theta(), query.velocity().v() < 0, null));
    path.addAll(route.waypoints().subList(1, route.waypoints().size()));
    return new Route(path);
  }

  private Query leg(FreeSpace space) {
    return new Query(
        scene.withSpace(space),
        from,
        query.goal(),
        Velocity.REST,
        query.simplify(),
        query.preferredClearance(),
        new Report(false),
        query.arrival());
  }
}
