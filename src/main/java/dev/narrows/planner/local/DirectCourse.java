package dev.narrows.planner.local;

import dev.narrows.geometry.Point;
import java.util.List;
import org.apache.commons.math3.util.FastMath;
import org.jspecify.annotations.Nullable;

/**
 * Heads straight for the goal, as the paper's robot does. Its recovery is one short step aside, to
 * a point from which the way towards the goal is open. That gets round an obstacle; out of a dead
 * end it takes an {@link Escape}.
 */
final class DirectCourse implements LocalCourse {
  private static final int FUTILE_SIDESTEPS = 2;
  private static final double ANGLE_STEP = Math.toRadians(5);
  private static final int ANGLES = 22;
  private static final double[] LENGTH_UNITS = {1, 2, 4, 6};
  private static final double DRIFT_UNITS = 3;

  /** The braking distance that the robot may lack before an obstacle, since it can swerve. */
  private static final double SWERVE_UNITS = 2;

  private final DrivingTask trip;
  private final Manoeuvres manoeuvres;
  private final Point goal;
  private final double goalMargin;
  private int station;
  private double remaining;
  private double nearestStall = Double.POSITIVE_INFINITY;
  private int futile;

  DirectCourse(DrivingTask trip, Manoeuvres manoeuvres) {
    this.trip = trip;
    this.manoeuvres = manoeuvres;
    goal = trip.goal().point();
    goalMargin = trip.marginAt(new State(goal.x(), goal.y(), 0, 0, 0));
  }

  @Override
  public Aim aim(State now) {
    station = trip.guide().advance(station, trip.guide().last(), now.x(), now.y());
    remaining = now.distanceTo(goal);
    DifferentialDrive drive = trip.drive();
    double limit =
        Math.min(
            drive.rateToStopWithin(remaining, ReferencePath.EFFORT * drive.acceleration()),
            trip.speedTowards(now, goal, SWERVE_UNITS * trip.unit()));
    // Without this a goal beside a wall would repel the robot.
    double margin =
        Math.min(trip.comfort(), goalMargin + Math.max(0, remaining - 2 * trip.unit()) / 2);
    return Aim.at(drive, now, goal, limit, margin, DRIFT_UNITS * trip.unit());
  }

  @Override
  public double remaining() {
    return remaining;
  }

  @Override
  public int station() {
    return station;
  }

  @Override
  public boolean recover(Trajectory trajectory, int lastGood) {
    trajectory.truncate(lastGood);
    manoeuvres.brake(Driver.RECOVERY);
    State now = trajectory.last();
    double distance = now.distanceTo(goal);
    futile = distance < nearestStall - trip.unit() ? 0 : futile + 1;
    nearestStall = Math.min(nearestStall, distance);
    double margin = Math.min(0.9 * trip.marginAt(now), trip.comfort() / 3);
    for (double kept : new double[] {margin, 0}) {
      Point aside = futile < FUTILE_SIDESTEPS ? sidestep(now, kept) : null;
      if (aside != null) {
        manoeuvres.driveTo(aside);
        manoeuvres.driveTo(onward(trajectory.last(), 2 * trip.unit()));
        return true;
      }
    }
    List<Point> way = Escape.from(trip, now.point(), nearestStall);
    way.forEach(manoeuvres::driveTo);
    nearestStall = Math.min(nearestStall, trajectory.last().distanceTo(goal));
    return !way.isEmpty();
  }

  /**
   * The end of the shortest, least sideways step after which the robot can get beyond where it is.
   */
  private @Nullable Point sidestep(State now, double margin) {
    double bearing = now.theta() + now.turnTo(goal);
    double reach = now.distanceTo(goal);
    if (trip.sees(now, onward(now, 6 * trip.unit()), Math.min(margin, 0.9 * goalMargin))) {
      return now.point();
    }
    for (double units : LENGTH_UNITS) {
      double length = units * trip.unit();
      for (int i = 2; i <= 2 * ANGLES + 1; i++) {
        int offset = i / 2;
        double angle = bearing + (i % 2 == 0 ? offset : -offset) * ANGLE_STEP;
        State aside =
            new State(
                now.x() + length * FastMath.cos(angle),
                now.y() + length * FastMath.sin(angle),
                angle,
                0,
                0);
        double beyond = Math.max(0, aside.distanceTo(goal) - reach) + 4 * trip.unit();
        if (trip.sees(now, aside.point(), margin)
            && trip.sees(aside, onward(aside, beyond), Math.min(margin, 0.9 * goalMargin))) {
          return aside.point();
        }
      }
    }
    return null;
  }

  private Point onward(State from, double length) {
    double distance = from.distanceTo(goal);
    return distance <= length ? goal : from.point().toward(goal, length / distance);
  }
}
