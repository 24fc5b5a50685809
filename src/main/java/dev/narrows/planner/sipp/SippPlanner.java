package dev.narrows.planner.sipp;

import dev.narrows.geometry.Angles;
import dev.narrows.geometry.Point;
import dev.narrows.planner.shortest.ShortestPlanner;
import dev.narrows.planner.vehicle.FinishedMotion;
import dev.narrows.planner.vehicle.VehiclePlanner;
import dev.narrows.planning.Capability;
import dev.narrows.planning.Failure;
import dev.narrows.planning.FailureCode;
import dev.narrows.planning.Motion;
import dev.narrows.planning.Planner;
import dev.narrows.planning.Query;
import dev.narrows.planning.Robot;
import dev.narrows.planning.Route;
import dev.narrows.planning.Scene;
import dev.narrows.planning.Waypoint;
import dev.narrows.planning.Wording;
import dev.narrows.validate.Encounter;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.DoubleFunction;
import org.jspecify.annotations.Nullable;

/**
 * The default among moving obstacles: the earliest arrival that it can find, which may wait, go
 * round or step aside. See the package for the method. A failure is {@code SEARCH_EXHAUSTED}, since
 * neither the lattice nor the paced paths hold every way.
 */
public final class SippPlanner implements Planner {
  /** At a via point the robot should be safe while it covers so many radii, to get away again. */
  private static final double STAY_RADII = 4;

  @Override
  public String name() {
    return "sipp";
  }

  @Override
  public String summary() {
    return "The default among moving obstacles: a timed path with the earliest arrival that a search"
        + " in safe intervals finds. It may wait, go round or step aside.";
  }

  @Override
  public Set<Capability> supports() {
    return Set.of(
        Capability.MOVING_OBSTACLES,
        Capability.FOOTPRINT,
        Capability.TURNING_RADIUS,
        Capability.REVERSE,
        Capability.HOLONOMIC,
        Capability.START_VELOCITY);
  }

  @Override
  public int preference() {
    return 10;
  }

  @Override
  public boolean isComplete() {
    return true;
  }

  @Override
  public void prepare(Scene scene) {
    (scene.robot().isVehicle() ? new VehiclePlanner() : new ShortestPlanner()).prepare(scene);
    scene.site().artifact(new Lattice.Of(scene.frame().toCells(scene.robot().radius())));
  }

  @Override
  public Route plan(Query query) {
    Tracks tracks = new Tracks(query.scene(), query.start().point(), 0);
    boolean limited = hasLimits(query.scene().robot());
    query.report().put("accelerationLimited", limited);
    Route route = limited ? drive(query, tracks) : walk(query, tracks);
    List<Waypoint> path = route.waypoints();
    for (int i = 1; i < path.size(); i++) {
      query
          .report()
          .trace(path.get(i - 1).x(), path.get(i - 1).y(), path.get(i).x(), path.get(i).y());
    }
    return route;
  }

  private static boolean hasLimits(Robot robot) {
    Robot.Limits limits = robot.limits();
    return robot.isVehicle()
        || !limits.equals(new Robot.Limits(limits.maxSpeed(), null, null, null));
  }

  private static Route drive(Query query, Tracks tracks) {
    QuickestDrive driver = new QuickestDrive(query, tracks);
    Route unhindered = driver.unhindered();
    return best(query, unhindered, stay -> driver.search(unhindered, stay));
  }

  private static Route walk(Query query, Tracks tracks) {
    Scene scene = query.scene();
    Paths paths = new Paths(query);
    List<Point> path = paths.ofDisc(query.space());
    double speed = scene.frame().toCells(scene.limits().speed());
    QuickestWalk walker = new QuickestWalk(query, query.space(), tracks, speed);
    List<Waypoint> direct = paths.untilArrival(walker.unhindered(path));
    Waypoint end = direct.get(direct.size() - 1);
    return best(
        query,
        new Route(direct),
        stay -> {
          if (walker.isClear(direct)
              && walker.isClear(List.of(end, Waypoint.at(end.point(), end.t() + stay)))) {
            return posed(query, direct);
          }
          List<Waypoint> walk = walker.search(path, stay);
          // The lattice may miss a tight gap beside an obstacle that has come to rest.
          List<Point> past = walk == null ? paths.ofDiscRound(paths.parked()) : null;
          walk = past == null || past.equals(path) ? walk : walker.search(past, stay);
          if (query.preferredClearance() > query.space().radius()) {
            query
                .report()
                .warn(
                    "IGNORED_CONSTRAINT",
                    "preferredClearance is not kept on a way round moving obstacles.");
          }
          return walk == null ? null : posed(query, paths.untilArrival(walk));
        });
  }

  /** Runs a search, which is given the seconds that the robot must be safe for at its goal. */
  private static Route best(Query query, Route unhindered, DoubleFunction<@Nullable Route> search) {
    Scene scene = query.scene();
    Route route =
        query.report().legsLeft() > 1
            ? search.apply(STAY_RADII * scene.robot().radius() / scene.limits().speed())
            : null;
    route = route == null ? search.apply(0) : route;
    if (route != null) {
      return route;
    }
    double body = scene.frame().toCells(scene.robot().radius());
    Encounter met = Encounter.first(unhindered, body, scene.moving(), scene.frame(), () -> {});
    String detail = "No way was found that keeps clear of the moving obstacles.";
    throw met == null
        ? new Failure(FailureCode.SEARCH_EXHAUSTED, detail)
        : new Failure(
                FailureCode.SEARCH_EXHAUSTED,
                detail
                    + " The direct way meets "
                    + met.obstacle().field()
                    + " at "
                    + Wording.point(scene.frame().toWorld(met.point()))
                    + ".")
            .with("blockedBy", List.of(met.obstacle().field()));
  }

  /**
   * Gives each point the heading and the speed of the stretch that ends there. The last is at rest.
   */
  private static Route posed(Query query, List<Waypoint> walk) {
    List<Waypoint> path = new ArrayList<>();
    Point first = walk.get(0).point();
    double heading =
        query.start().hasHeading()
            ? query.start().theta()
            : walk.stream()
                .filter(point -> point.point().distanceTo(first) > 0)
                .mapToDouble(point -> Angles.of(point.x() - first.x(), point.y() - first.y()))
                .findFirst()
                .orElse(0);
    for (int i = 0; i < Math.max(2, walk.size()); i++) {
      Waypoint from = walk.get(Math.max(0, i - 1));
      Waypoint to = walk.get(Math.min(i, walk.size() - 1));
      boolean moves = from.point().distanceTo(to.point()) > 0;
      heading = moves ? Angles.of(to.x() - from.x(), to.y() - from.y()) : heading;
      boolean ends = i > 0 && i >= walk.size() - 1;
      path.add(
          new Waypoint(
              to.x(),
              to.y(),
              ends && query.goal().hasHeading() ? query.goal().theta() : heading,
              false,
              new Waypoint.Timing(to.t(), moves && !ends ? query.scene().limits().speed() : 0, 0)));
    }
    return new Route(path);
  }

  @Override
  public Motion motion() {
    return new FinishedMotion(/* keepsHeading= */ true, /* smoothsAndTimes= */ true);
  }
}
