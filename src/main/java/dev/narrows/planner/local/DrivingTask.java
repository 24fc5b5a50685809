package dev.narrows.planner.local;

import dev.narrows.geometry.Angles;
import dev.narrows.geometry.Point;
import dev.narrows.geometry.Pose;
import dev.narrows.grid.FreeSpace;
import dev.narrows.planning.Parameter;
import dev.narrows.planning.Query;
import dev.narrows.planning.Robot;
import dev.narrows.planning.Route;
import dev.narrows.planning.Scene;
import java.util.List;

/**
 * All that is fixed while one leg is driven. Roll-outs on several threads may share one.
 *
 * @param unit the paper's d_m, to which all other look-ahead distances are proportional: 0.4 m at
 *     ordinary scale, more for a large or fast robot and less on a tiny map
 * @param comfort the margin beyond which more distance from obstacles is worth nothing
 * @param guide the path to follow; for an unguided trip, the straight line to the goal
 */
record DrivingTask(
    Scene scene,
    DifferentialDrive drive,
    State start,
    Pose goal,
    double unit,
    double comfort,
    double arrivalRadius,
    ReferencePath guide,
    MarginField margins) {
  private static final double PAPER_UNIT_METERS = 0.4;
  private static final double PAPER_ARRIVAL_METERS = 0.25;

  /** Headings are snapped to this, which removes the rounding noise of a rotated origin. */
  private static final double HEADING_QUANTUM = 0x1p-31;

  /**
   * @param window the size of the {@link MarginField}
   */
  static DrivingTask of(Query query, int window) {
    Scene scene = query.scene();
    Robot.Limits limits = scene.limits();
    DriveLimits.checkStart(limits, query.velocity());
    Point from = query.start().point();
    Point to = query.goal().point();
    boolean guided = scene.parameters().get(LocalParameters.GUIDED);
    List<Point> path = guided ? ReferencePath.shortestPath(scene, from, to) : List.of(from, to);
    DifferentialDrive drive =
        DriveLimits.drive(limits, scene.frame(), scene.parameters(), Route.through(path).length());
    double unit = unit(scene, drive);
    double wanted = query.preferredClearance() - scene.space().radius();
    double comfort = Math.max(0.75 * unit, wanted + ReferencePath.cut(wanted, unit));
    MarginField margins =
        new MarginField(scene.space(), from, unit / 6, comfort + unit / 2, window);
    ReferencePath guide =
        guided
            ? ReferencePath.along(scene, path, drive, unit, comfort, margins)
            : ReferencePath.straight(from, to, unit);

    double heading =
        query.start().hasHeading() ? query.start().theta() : guide.firstHeading(query.goal());
    State start =
        new State(
            from.x(),
            from.y(),
            snap(heading),
            scene.frame().toCells(query.velocity().v()),
            query.velocity().omega());
    return new DrivingTask(
        scene,
        drive,
        start,
        new Pose(to.x(), to.y(), snap(query.goal().theta())),
        unit,
        comfort,
        arrivalRadius(query),
        guide,
        margins);
  }

  FreeSpace space() {
    return scene.space();
  }

  <T> T get(Parameter<T> parameter) {
    return scene.parameters().get(parameter);
  }

  /** What the request says, or else the paper's radius, cut to a small share of map and trip. */
  private static double arrivalRadius(Query query) {
    Scene scene = query.scene();
    Double given = scene.parameters().find(LocalParameters.ARRIVAL_RADIUS);
    if (given != null) {
      return scene.frame().toCells(given);
    }
    if (query.arrival().distance() > 0) {
      return query.arrival().distance();
    }
    double usual = scene.frame().toCells(PAPER_ARRIVAL_METERS * scene.scale());
    double extent = Math.max(scene.terrain().width(), scene.terrain().height());
    double trip = query.start().point().distanceTo(query.goal().point());
    return Math.min(Math.min(usual, extent / 24), Math.max(trip / 4, usual / 25));
  }

  /** The exact margin of the disc at a state, up to the comfortable one. */
  double marginAt(State state) {
    return Math.max(
        0, space().clearance(state.x(), state.y(), space().radius() + comfort) - space().radius());
  }

  /** Whether the disc can slide from a state to a point, and keep a margin all the way. */
  boolean sees(State from, Point to, double margin) {
    double needed = space().radius() + margin;
    return margin < 1e-6 * unit
        ? space().isFree(from.x(), from.y(), to.x(), to.y())
        : space().clearance(from.x(), from.y(), to.x(), to.y(), needed) >= needed;
  }

  /**
   * The speed from which the robot could stop, but for some slack, before the first obstacle in the
   * direction of a point. Much faster, and the only admissible arcs would lead elsewhere.
   */
  double speedTowards(State now, Point point, double slack) {
    double braking = ReferencePath.EFFORT * drive.acceleration();
    double faster = now.v() + drive.speedStep();
    State facing = new State(now.x(), now.y(), now.theta() + now.turnTo(point), 0, 0);
    return drive.rateToStopWithin(
        slack
            + margins.freeLength(
                facing, 0, 0, faster * faster / (2 * braking) + faster * drive.dt()),
        braking);
  }

  static double unit(Scene scene, DifferentialDrive drive) {
    double extent = Math.max(scene.terrain().width(), scene.terrain().height());
    double usual = Math.min(scene.frame().toCells(PAPER_UNIT_METERS * scene.scale()), extent / 12);
    double stride = Math.min(2 * drive.maxSpeed() * drive.dt(), extent / 12);
    return Math.max(usual, Math.max(scene.space().radius(), stride));
  }

  private static double snap(double heading) {
    return Angles.wrap(Math.rint(heading / HEADING_QUANTUM) * HEADING_QUANTUM);
  }
}
