package dev.narrows.planner.local;

import dev.narrows.geometry.Angles;
import dev.narrows.geometry.Distances;
import dev.narrows.geometry.Point;
import dev.narrows.geometry.Pose;
import dev.narrows.grid.FreeSpace;
import dev.narrows.planner.shortest.ShortestPaths;
import dev.narrows.planner.shortest.ShortestPlanner;
import dev.narrows.planning.Budget;
import dev.narrows.planning.DiscMotion;
import dev.narrows.planning.Query;
import dev.narrows.planning.Report;
import dev.narrows.planning.Route;
import dev.narrows.planning.Scene;
import dev.narrows.planning.Velocity;
import java.util.ArrayList;
import java.util.List;

/**
 * The path that a robot follows, as closely spaced stations. Each knows the margin that the disc
 * has on the way to it, and the speed from which the bends ahead and the stop at the goal can be
 * made. Immutable.
 */
final class ReferencePath {
  /** The share of its limits that the robot plans to use, which leaves some for corrections. */
  static final double EFFORT = 0.85;

  /** The same for stopping short of obstacles, since the robot is never quite on the guide. */
  private static final double STOPPING_EFFORT = 0.7;

  private static final int BEND_STATIONS = 3;

  private final List<Point> stations = new ArrayList<>();
  private final double[] distances;
  private final double[] margins;
  private final double[] speeds;

  private ReferencePath(List<Point> path, double unit) {
    stations.add(path.get(0));
    for (int i = 1; i < path.size(); i++) {
      int pieces = (int) Math.ceil(path.get(i - 1).distanceTo(path.get(i)) / (unit / 2));
      for (int piece = 1; piece <= pieces; piece++) {
        stations.add(
            piece == pieces
                ? path.get(i)
                : path.get(i - 1).toward(path.get(i), (double) piece / pieces));
      }
    }
    distances = new double[stations.size()];
    margins = new double[stations.size()];
    speeds = new double[stations.size()];
    for (int i = 1; i < distances.length; i++) {
      distances[i] = distances[i - 1] + point(i - 1).distanceTo(point(i));
    }
  }

  /** Builds what the guides of this scene will use. */
  static void prepare(Scene scene) {
    if (scene.parameters().get(LocalParameters.GUIDED)) {
      new ShortestPlanner().prepare(scene);
    }
  }

  static List<Point> shortestPath(Scene scene, Point from, Point to) {
    return from.equals(to)
        ? List.of(from, to)
        : new ShortestPaths(scene.site(), scene.space()).path(from, to);
  }

  /** The line to the goal, through whatever is in the way. It has no margins and no speeds. */
  static ReferencePath straight(Point from, Point to, double unit) {
    return new ReferencePath(List.of(from, to), unit);
  }

  /**
   * A safe path, moved away from the walls by the comfortable margin or to the middle of the way.
   */
  static ReferencePath along(
      Scene scene,
      List<Point> path,
      DifferentialDrive drive,
      double unit,
      double comfort,
      MarginField field) {
    Point from = path.get(0);
    Point to = path.get(path.size() - 1);
    Query widening =
        new Query(
            scene,
            Pose.at(from.x(), from.y()),
            Pose.at(to.x(), to.y()),
            Velocity.REST,
            false,
            scene.space().radius() + comfort,
            new Report(false));
    ReferencePath guide =
        new ReferencePath(
            DiscMotion.ALREADY_TAUT.finish(widening, Route.through(path)).points(), unit);
    guide.measureMargins(scene, comfort);
    guide.limitSpeeds(scene.budget(), drive, unit, field);
    return guide;
  }

  /** How much of a margin the robot may give up to cut a corner. */
  static double cut(double margin, double unit) {
    return Math.min(0.35 * margin, unit / 4);
  }

  int last() {
    return stations.size() - 1;
  }

  Point point(int station) {
    return stations.get(station);
  }

  /** The length of the guide up to a station. */
  double distance(int station) {
    return distances[station];
  }

  /** The length of the guide from a station on. */
  double remaining(int station) {
    return distances[last()] - distances[station];
  }

  /** The least margin between a station and the one before it. */
  double margin(int station) {
    return margins[station];
  }

  double speed(int station) {
    return speeds[station];
  }

  /** The heading for a robot whose request leaves it open. */
  double firstHeading(Pose goal) {
    if (last() == 0) {
      return goal.hasHeading() ? goal.theta() : 0;
    }
    return Angles.of(point(1).x() - point(0).x(), point(1).y() - point(0).y());
  }

  /** The first station, from one up to another, that a position has not yet drawn level with. */
  int advance(int from, int limit, double x, double y) {
    int station = from;
    while (station < limit) {
      Point a = point(Math.max(0, station - 1));
      Point b = point(station);
      Point c = point(station + 1);
      boolean beyond = (x - b.x()) * (b.x() - a.x()) + (y - b.y()) * (b.y() - a.y()) >= 0;
      if (!beyond
          && Distances.squared(x - c.x(), y - c.y()) > Distances.squared(x - b.x(), y - b.y())) {
        break;
      }
      station++;
    }
    return station;
  }

  private void measureMargins(Scene scene, double comfort) {
    FreeSpace space = scene.space();
    for (int i = 0; i <= last(); i++) {
      scene.budget().check();
      Point a = point(Math.max(0, i - 1));
      margins[i] =
          Math.max(
              0,
              space.clearance(a.x(), a.y(), point(i).x(), point(i).y(), space.radius() + comfort)
                  - space.radius());
    }
  }

  private void limitSpeeds(Budget budget, DifferentialDrive drive, double unit, MarginField field) {
    for (int i = last() - 1; i >= 0; i--) {
      double braked =
          Math.sqrt(
              speeds[i + 1] * speeds[i + 1]
                  + 2 * EFFORT * drive.acceleration() * (distances[i + 1] - distances[i]));
      budget.check();
      speeds[i] = Math.min(drive.maxSpeed(), braked);
      if (i > 0) {
        speeds[i] = Math.min(speeds[i], bendSpeed(i, drive, unit, field));
      }
    }
  }

  /**
   * The speed at which the robot can round the bend at a station, and could stop if it went on
   * turning or went straight. Any faster, and admissibility would force it off the guide.
   */
  private double bendSpeed(int station, DifferentialDrive drive, double unit, MarginField field) {
    Point a = point(Math.max(0, station - BEND_STATIONS));
    Point b = point(station);
    Point c = point(Math.min(last(), station + BEND_STATIONS));
    double inward = Angles.of(b.x() - a.x(), b.y() - a.y());
    double turn = Angles.wrap(Angles.of(c.x() - b.x(), c.y() - b.y()) - inward);
    double angle = Math.max(1e-6, Math.abs(turn));
    // An arc of length s that turns by this angle passes about s * angle / 8 inside the corner.
    double arc =
        Math.min(8 * unit, Math.max(unit / 2, 8 * Math.min(margins[station], unit) / angle));
    double speed =
        Math.min(
            speeds[station],
            angle < 1e-3 ? drive.maxSpeed() : EFFORT * arc / drive.secondsToTurn(angle));
    double braking = 2 * STOPPING_EFFORT * drive.acceleration();
    State here = new State(b.x(), b.y(), inward + turn / 2, 0, 0);
    double curvature = 2 * turn / (a.distanceTo(b) + b.distanceTo(c));
    // A margin too thin for the field to show counts as free.
    double floor = Math.min(margins[station] / 4, field.estimate(b.x(), b.y()) - unit / 12);
    double room =
        field.freeLength(
            here, curvature, floor, field.freeLength(here, 0, floor, speed * speed / braking));
    return Math.min(speed, Math.sqrt(braking * Math.max(room, unit / 2)));
  }
}
