package dev.narrows.planner.local;

import dev.narrows.geometry.Point;
import org.apache.commons.math3.util.FastMath;

/**
 * The evaluation functions: equation 5 of the paper, and equation 13 for modules 1 and 3. Each term
 * is divided by its sum over the window before it is weighted.
 *
 * <p>The classic function judges heading and clearance over the whole prediction. The enhanced one
 * judges heading after d_m and clearance up to d_o, and may add the nearness of the prediction's
 * end to the target.
 */
final class Evaluation {
  /** The paper's d_o over its d_m. */
  private static final double OBSTACLE_UNITS = 0.65 / 0.4;

  private static final int MOST_PROBES = 8;
  private static final int LEAST_PROBES = 3;

  private final Trip trip;
  private final boolean enhanced;
  private final double predictionTime;
  private double[] headings = new double[0];
  private double[] clearances = new double[0];
  private double[] targets = new double[0];

  private Evaluation(Trip trip, boolean enhanced) {
    this.trip = trip;
    this.enhanced = enhanced;
    predictionTime = trip.get(LocalParameters.PREDICTION_TIME);
  }

  static Evaluation classic(Trip trip) {
    return new Evaluation(trip, false);
  }

  static Evaluation enhanced(Trip trip) {
    return new Evaluation(trip, true);
  }

  void score(DynamicWindow window, State now, Aim aim, Weights weights) {
    Drive drive = trip.drive();
    double whole = Math.max(drive.dt(), Math.min(predictionTime, aim.horizon()));
    double speed = Math.max(now.v(), Math.min(aim.speedLimit(), now.v() + drive.speedStep()));
    double headingTime = enhanced ? nearHorizon(trip.unit(), speed, whole) : whole;
    double clearanceTime =
        enhanced ? nearHorizon(OBSTACLE_UNITS * trip.unit(), speed, whole) : whole;
    double feeler =
        enhanced && aim.speedLimit() > 0
            ? Math.min(OBSTACLE_UNITS * trip.unit(), now.distanceTo(aim.point()))
            : 0;
    double error = now.turnTo(aim.point());
    double turnRate =
        Math.min(
            Math.abs(error) / headingTime,
            drive.rateToStopWithin(Math.abs(error), drive.turnAcceleration()));
    window.open(now, aim.speedLimit(), Math.copySign(turnRate, error));
    if (headings.length == 0) {
      headings = new double[window.capacity()];
      clearances = new double[window.capacity()];
      targets = new double[window.capacity()];
    }
    double headingSum = Double.MIN_NORMAL;
    double clearanceSum = Double.MIN_NORMAL;
    double speedSum = Double.MIN_NORMAL;
    double targetSum = Double.MIN_NORMAL;
    double widest = Math.max(window.topSpeed() * clearanceTime, feeler);
    boolean open =
        aim.margin() <= 0 || trip.margins().lowerBound(now.x(), now.y()) - widest >= aim.margin();
    for (int i = 0; i < window.size(); i++) {
      double v = window.speed(i);
      double omega = window.turnRate(i);
      headings[i] = heading(now.after(v, omega, headingTime), aim.point());
      clearances[i] = open ? 1 : clearance(now, v, omega, clearanceTime, feeler, aim.margin());
      targets[i] =
          weights.target() == 0
              ? 0
              : 1 / (trip.unit() + now.after(v, omega, whole).distanceTo(aim.point()));
      headingSum += headings[i];
      clearanceSum += clearances[i];
      speedSum += v;
      targetSum += targets[i];
    }
    for (int i = 0; i < window.size(); i++) {
      window.score(
          i,
          weights.heading() * (headings[i] / headingSum)
              + weights.clearance() * (clearances[i] / clearanceSum)
              + weights.speed() * (window.speed(i) / speedSum)
              + weights.target() * (targets[i] / targetSum));
    }
  }

  /** Equation 12: the time in which the robot covers a distance, within the prediction. */
  private double nearHorizon(double distance, double speed, double whole) {
    return Math.max(trip.drive().dt(), Math.min(whole, distance / speed));
  }

  /**
   * Pi when the robot, once it has stopped turning, would face the aim; 0 when it would face away.
   */
  private double heading(State predicted, Point aim) {
    double overshoot =
        predicted.omega() * Math.abs(predicted.omega()) / (2 * trip.drive().turnAcceleration());
    return Math.max(0, Math.PI - Math.abs(predicted.turnTo(aim) - overshoot));
  }

  /**
   * From 0 to 1: the least margin so far, averaged along the prediction, so that meeting an
   * obstacle later is better than meeting it sooner. A slow robot's prediction is continued
   * straight on to the feeler's length, or it would see nothing.
   */
  private double clearance(
      State now, double v, double omega, double seconds, double feeler, double enough) {
    double arc = v * seconds;
    double length = Math.max(arc, feeler);
    int probes =
        Math.max(LEAST_PROBES, Math.min(MOST_PROBES, (int) Math.ceil(2.4 * length / trip.unit())));
    double least = enough;
    double sum = 0;
    State bend = arc < length ? now.after(v, omega, seconds) : now;
    double cos = arc < length ? FastMath.cos(bend.theta()) : 0;
    double sin = arc < length ? FastMath.sin(bend.theta()) : 0;
    for (int probe = 1; probe <= probes && least > 0; probe++) {
      double beyond = length * probe / probes - arc;
      if (arc < length && beyond >= 0) {
        least =
            Math.min(
                least, trip.margins().estimate(bend.x() + beyond * cos, bend.y() + beyond * sin));
      } else {
        State at = now.after(v, omega, v == 0 ? 0 : (arc + beyond) / v);
        least = Math.min(least, trip.margins().estimate(at.x(), at.y()));
      }
      sum += Math.max(0, least);
    }
    return sum / (probes * enough);
  }
}
