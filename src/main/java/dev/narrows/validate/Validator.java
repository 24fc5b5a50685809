package dev.narrows.validate;

import dev.narrows.geometry.Point;
import dev.narrows.geometry.Pose;
import dev.narrows.grid.FreeSpace;
import dev.narrows.grid.MapFrame;
import dev.narrows.grid.PathCheck;
import dev.narrows.planning.MovingObstacles;
import dev.narrows.planning.Robot;
import dev.narrows.planning.Route;
import dev.narrows.planning.Rules;
import dev.narrows.planning.Waypoint;
import java.util.List;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/**
 * The one test of a path, in cells. The robot and the world decide what it asks, never the planner.
 *
 * <p>Between two poses the robot follows the straight line while its heading changes evenly, the
 * shorter way round. Where a vehicle or a timed robot would drive an arc between them, the arc must
 * be free as well. A pose without a heading faces along each of its segments. A robot that can turn
 * on the spot may take any path that is safe for the disc round it, whatever the headings.
 */
@API(status = API.Status.INTERNAL)
public final class Validator {
  private static final int BISECTIONS = 30;
  private static final double SPEEDING = 1.005;
  private static final double ROUNDING_METERS = 7e-8;

  private final Robot robot;
  private final Body body;
  private final FreeSpace outer;
  private final Rules rules;
  private final MovingObstacles moving;

  /** A test among the terrain and obstacles of a space, whose radius is ignored. */
  public Validator(FreeSpace space, Robot robot) {
    this(space, robot, 0);
  }

  private Validator(FreeSpace space, Robot robot, double slackMeters) {
    this.robot = robot;
    body = Body.of(space, robot, slackMeters);
    outer = space.withRadius(space.terrain().frame().toCells(robot.radius() - slackMeters));
    rules = Rules.NONE;
    moving = MovingObstacles.NONE;
  }

  private Validator(Validator other, Rules rules, MovingObstacles moving) {
    robot = other.robot;
    body = other.body;
    outer = other.outer;
    this.rules = rules;
    this.moving = moving;
  }

  /** The same test, which also holds a route to a layout's directions and speed limits. */
  public Validator under(Rules layoutRules) {
    return new Validator(this, layoutRules, moving);
  }

  /** The same test, which also keeps a timed route clear of these obstacles, given in cells. */
  public Validator among(MovingObstacles obstacles) {
    return new Validator(this, rules, obstacles);
  }

  /**
   * The test for a path that comes from the world. It allows for the rounding of the way there and
   * back, so that it accepts whatever was planned, and still stays within the contract's 1e-6 m.
   */
  public static Validator forWorldPaths(FreeSpace space, Robot robot) {
    return new Validator(space.forRoundedPoints(ROUNDING_METERS), robot, ROUNDING_METERS);
  }

  public Body body() {
    return body;
  }

  /** Whether the robot can stand at a pose, whose heading may be open. */
  public boolean fits(Pose pose) {
    if (robot.footprint() == null) {
      return body.space.isFree(pose.x(), pose.y());
    }
    return pose.hasHeading()
        ? body.space.isFree(pose.x(), pose.y()) && body.fits(Placement.of(pose))
        : !body.placements(pose.x(), pose.y(), 1).isEmpty();
  }

  /**
   * Tests a route: a footprint by its outline if the route has headings, and otherwise by the disc
   * round it. {@code poll} runs for each segment, and may throw to stop.
   */
  public Verdict check(Route route, Runnable poll) {
    MapFrame frame = outer.terrain().frame();
    boolean byOutline = robot.footprint() != null && route.hasHeadings();
    PathCheck centre = PathCheck.of(byOutline ? body.space : outer, route.points(), poll);
    Violation collision = collision(centre);
    boolean anyHeadings =
        robot.turningRadius() == 0 && (!byOutline || outer.fits(centre.minClearance()));
    if (!anyHeadings && route.hasHeadings()) {
      collision = Violation.first(sweep(route.waypoints(), poll), collision);
    } else if (route.last().timing() != null) {
      collision = Violation.first(collision, timedArcs(route.waypoints(), poll));
    }
    Encounter met = Encounter.first(route, outer.radius(), moving, frame, poll);
    if (met != null) {
      collision = met.orEarlier(collision, route);
    }
    Violation steering = anyHeadings ? null : Kinematics.firstFault(robot, route, frame.toCells(1));
    Violation zone = rules.isEmpty() ? null : brokenRule(route.waypoints(), poll);
    return new Verdict(
        centre.minClearance(),
        collision,
        Violation.first(Violation.first(collision, steering), zone));
  }

  /** The test of the body's sweep alone, whatever the robot can steer. */
  public Verdict checkSweep(Route route, Runnable poll) {
    PathCheck centre = PathCheck.of(body.space, route.points(), poll);
    Violation collision = Violation.first(sweep(route.waypoints(), poll), collision(centre));
    return new Verdict(centre.minClearance(), collision, collision);
  }

  private @Nullable Violation brokenRule(List<Waypoint> path, Runnable poll) {
    for (int i = 1; i < path.size(); i++) {
      poll.run();
      Waypoint from = path.get(i - 1);
      if (rules.opposes(from.point(), path.get(i).point()) != null || speeds(from, path.get(i))) {
        return new Violation(Violation.Kind.ZONE, i - 1, from.point());
      }
    }
    return null;
  }

  /**
   * Whether a timed step is too fast somewhere. The square of its speed changes evenly along it.
   */
  private boolean speeds(Waypoint from, Waypoint to) {
    Waypoint.Timing first = from.timing();
    Waypoint.Timing last = to.timing();
    if (first == null || last == null) {
      return false;
    }
    double meters = outer.terrain().frame().toMeters(from.point().distanceTo(to.point()));
    boolean hasSpeeds = first.v() != 0 || last.v() != 0;
    double initial = hasSpeeds ? first.v() : meters / (last.t() - first.t());
    double gain = hasSpeeds ? last.v() * last.v() - initial * initial : 0;
    double begins = 0;
    for (Rules.Limit limit : rules.limits(from.pose(), to.pose())) {
      if (Math.sqrt(initial * initial + gain * (gain > 0 ? limit.until() : begins))
          > SPEEDING * limit.speed()) {
        return true;
      }
      begins = limit.until();
    }
    return false;
  }

  private @Nullable Violation sweep(List<Waypoint> path, Runnable poll) {
    Placement at = first(path);
    if (!body.fits(at)) {
      return collision(0, at.point());
    }
    for (int i = 1; i < path.size(); i++) {
      poll.run();
      Waypoint from = path.get(i - 1);
      Waypoint to = path.get(i);
      boolean known = from.hasHeading() && to.hasHeading();
      double travel =
          known || at.point().distanceTo(to.point()) == 0
              ? at.theta()
              : Kinematics.facing(from, to);
      Placement leaving = from.hasHeading() ? at : Placement.of(from.x(), from.y(), travel);
      if (!from.hasHeading() && !body.moves(at, leaving, false)) {
        return collision(i - 1, at.point());
      }
      at = Placement.of(to.x(), to.y(), to.hasHeading() ? to.theta() : travel);
      if (!body.follows(leaving, at)) {
        return collision(i - 1, lastFreePoint(leaving, at, body.moves(leaving, at, false)));
      }
    }
    return null;
  }

  /** A robot that turns as it moves, as a local planner's does, drives arcs between its points. */
  private @Nullable Violation timedArcs(List<Waypoint> path, Runnable poll) {
    Body round = new DiscBody(outer);
    for (int i = 1; i < path.size(); i++) {
      poll.run();
      Waypoint.Timing timing = path.get(i).timing();
      if (timing != null && timing.omega() != 0) {
        Placement from = Placement.of(path.get(i - 1).pose());
        Placement to = Placement.of(path.get(i).pose());
        if (from.isOnArcTo(to) && round.fits(from) && !round.moves(from, to, true)) {
          return collision(i - 1, from.point());
        }
      }
    }
    return null;
  }

  /** The pose at the start. If it has no heading, the first heading or step gives one. */
  private Placement first(List<Waypoint> path) {
    Waypoint start = path.get(0);
    for (Waypoint point : path) {
      if (point.point().distanceTo(start.point()) > 0) {
        return Placement.of(start.x(), start.y(), Kinematics.facing(start, point));
      }
      if (point.hasHeading()) {
        return Placement.of(point.pose());
      }
    }
    List<Placement> fitting = body.placements(start.x(), start.y(), 1);
    return fitting.isEmpty() ? Placement.of(start.x(), start.y(), 0) : fitting.get(0);
  }

  private Point lastFreePoint(Placement from, Placement to, boolean alongArc) {
    Placement free = from;
    Placement blocked = to;
    for (int i = 0; i < BISECTIONS; i++) {
      Placement middle = free.halfWayTo(blocked, alongArc);
      if (body.moves(free, middle, alongArc)) {
        free = middle;
      } else {
        blocked = middle;
      }
    }
    return free.point();
  }

  private static Violation collision(int segment, Point point) {
    return new Violation(Violation.Kind.COLLISION, segment, point);
  }

  private static @Nullable Violation collision(PathCheck check) {
    PathCheck.Collision hit = check.collision();
    return hit == null ? null : collision(hit.segment(), hit.point());
  }
}
