package dev.narrows.planner.local;

import dev.narrows.geometry.Circle;
import dev.narrows.geometry.Distances;
import dev.narrows.geometry.Point;
import java.util.ArrayList;
import java.util.List;

/**
 * Module 2: steers along the {@link VectorField}. Panagou's robot turns to the field's direction at
 * once and at any rate. This one has limits, so it traces the streamline a little way ahead, works
 * out the command that leads there, and takes the admissible one of its dynamic window that is
 * nearest.
 */
final class FieldFollower {
  private static final double BAND_UNITS = 1.5;
  private static final double SAFETY_UNITS = 0.4;
  private static final double LOOK_UNITS = 1;
  private static final double LOOK_SECONDS = 1.5;
  private static final double DRIFT_UNITS = 0.5;

  /** What a step short of the top speed costs, where a step off the turn rate costs 1. */
  private static final double SPEED_SHARE = 0.2;

  private static final int STREAMLINE_STEPS = 6;

  private final DrivingTask trip;
  private final boolean guided;

  FieldFollower(DrivingTask trip) {
    this.trip = trip;
    guided = trip.get(LocalParameters.GUIDED);
  }

  void score(DynamicWindow window, State now, Aim aim, List<Circle> obstacles) {
    DifferentialDrive drive = trip.drive();
    Point ahead = downstream(now, aim, obstacles);
    double error = now.turnTo(ahead);
    double limit =
        Aim.at(drive, now, ahead, aim.speedLimit(), 0, DRIFT_UNITS * trip.unit()).speedLimit();
    limit = guided ? limit : Math.min(limit, trip.speedTowards(now, ahead, 0));
    // The arc to the point turns by twice its bearing. A slow robot turns faster than that.
    double pursuit = 2 * Math.abs(error) * now.v() / Math.max(1e-9, now.distanceTo(ahead));
    double pivot = drive.rateToStopWithin(Math.abs(error), drive.turnAcceleration() / 2);
    double turnRate = Math.copySign(Math.max(pursuit, pivot), error);
    window.open(now, limit, turnRate);
    for (int i = 0; i < window.size(); i++) {
      window.score(
          i,
          -Math.abs(window.turnRate(i) - turnRate) / drive.turnStep()
              - SPEED_SHARE * (window.topSpeed() - window.speed(i)) / drive.speedStep());
    }
  }

  /** The farthest point of the streamline, within the look-ahead, that the robot can see. */
  private Point downstream(State now, Aim aim, List<Circle> obstacles) {
    // A guide already keeps what distance there is to keep, so the field only guards that.
    double safety =
        guided ? aim.margin() / 2 : SAFETY_UNITS * trip.unit() * aim.margin() / trip.comfort();
    double band =
        guided ? aim.margin() / 2 : BAND_UNITS * trip.unit() * aim.margin() / trip.comfort();
    double look = LOOK_UNITS * trip.unit() + LOOK_SECONDS * now.v();
    VectorField field =
        new VectorField(near(now, obstacles, look + safety + band), aim.point(), safety, band);
    Point[] line = new Point[STREAMLINE_STEPS];
    for (int i = 0; i < line.length; i++) {
      line[i] = field.follow(i == 0 ? now.point() : line[i - 1], look / line.length, now.theta());
    }
    double margin = Math.min(safety / 2, 0.9 * trip.marginAt(now));
    int last = line.length - 1;
    while (last > 0 && !trip.sees(now, line[last], margin)) {
      last--;
    }
    return line[last];
  }

  /**
   * The obstacles within reach of the disc, grown by its radius. The nearest point of a wall counts
   * as one.
   */
  private List<Circle> near(State now, List<Circle> obstacles, double reach) {
    List<Circle> near = new ArrayList<>();
    double radius = trip.space().radius();
    double nearest = trip.comfort();
    for (Circle circle : obstacles) {
      double margin =
          Distances.between(now.x(), now.y(), circle.x(), circle.y()) - circle.radius() - radius;
      if (margin < reach) {
        near.add(new Circle(circle.x(), circle.y(), circle.radius() + radius));
        nearest = Math.min(nearest, margin);
      }
    }
    if (trip.marginAt(now) < nearest - 1e-6) {
      Point wall = trip.space().nearestBlocked(now.x(), now.y());
      near.add(new Circle(wall.x(), wall.y(), radius));
    }
    return near;
  }
}
