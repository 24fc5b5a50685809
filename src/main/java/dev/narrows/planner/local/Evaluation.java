package dev.narrows.planner.local;

import dev.narrows.geometry.Distances;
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

  private static final double PROBES_PER_UNIT = 2.4;
  private static final int MOST_PROBES = 8;
  private static final int LEAST_PROBES = 3;

  private final DrivingTask trip;
  private final boolean enhanced;
  private final double predictionTime;
  private final Prediction prediction = new Prediction();
  private double cos;
  private double sin;
  private double[] headings = new double[0];
  private double[] clearances = new double[0];
  private double[] targets = new double[0];

  private Evaluation(DrivingTask trip, boolean enhanced) {
    this.trip = trip;
    this.enhanced = enhanced;
    predictionTime = trip.get(LocalParameters.PREDICTION_TIME);
  }

  static Evaluation classic(DrivingTask trip) {
    return new Evaluation(trip, false);
  }

  static Evaluation enhanced(DrivingTask trip) {
    return new Evaluation(trip, true);
  }

  void score(DynamicWindow window, State now, Aim aim, Weights weights) {
    DifferentialDrive drive = trip.drive();
    double whole = Math.max(drive.dt(), Math.min(predictionTime, aim.horizon()));
    double speed = Math.max(now.v(), Math.min(aim.speedLimit(), now.v() + drive.speedStep()));
    double headingTime = enhanced ? nearHorizon(trip.unit(), speed, whole) : whole;
    double clearanceTime =
        enhanced ? nearHorizon(OBSTACLE_UNITS * trip.unit(), speed, whole) : whole;
    double feeler =
        enhanced && aim.speedLimit() > 0
            ? Math.min(OBSTACLE_UNITS * trip.unit(), now.distanceTo(aim.point()))
            : 0;
    cos = FastMath.cos(now.theta());
    sin = FastMath.sin(now.theta());
    double aimX = (aim.point().x() - now.x()) * cos + (aim.point().y() - now.y()) * sin;
    double aimY = (aim.point().y() - now.y()) * cos - (aim.point().x() - now.x()) * sin;
    double error = FastMath.atan2(aimY, aimX);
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
    double widest = Math.max(window.topSpeed() * clearanceTime, feeler);
    boolean open =
        aim.margin() <= 0 || trip.margins().lowerBound(now.x(), now.y()) - widest >= aim.margin();
    for (int i = 0; i < window.size(); i++) {
      double v = window.speed(i);
      double omega = window.turnRate(i);
      headings[i] = heading(v, omega, headingTime, aimX, aimY);
      clearances[i] = open ? 1 : clearance(now, v, omega, clearanceTime, feeler, aim.margin());
      targets[i] = weights.target() == 0 ? 0 : target(v, omega, whole, aimX, aimY);
    }
    weigh(window, weights);
  }

  private void weigh(DynamicWindow window, Weights weights) {
    double headingSum = 0;
    double clearanceSum = 0;
    double speedSum = 0;
    double targetSum = 0;
    for (int i = 0; i < window.size(); i++) {
      headingSum += headings[i];
      clearanceSum += clearances[i];
      speedSum += window.speed(i);
      targetSum += targets[i];
    }
    double alpha = share(weights.heading(), headingSum);
    double beta = share(weights.clearance(), clearanceSum);
    double gamma = share(weights.speed(), speedSum);
    double psi = share(weights.target(), targetSum);
    for (int i = 0; i < window.size(); i++) {
      window.score(
          i,
          alpha * headings[i] + beta * clearances[i] + gamma * window.speed(i) + psi * targets[i]);
    }
  }

  private static double share(double weight, double sum) {
    return sum > 1e-100 ? weight / sum : 0;
  }

  /** Equation 12: the time in which the robot covers a distance, within the prediction. */
  private double nearHorizon(double distance, double speed, double whole) {
    return Math.max(trip.drive().dt(), Math.min(whole, distance / speed));
  }

  /**
   * Pi when the robot, once it has stopped turning, would face the aim; 0 when it would face away.
   */
  private double heading(double v, double omega, double seconds, double aimX, double aimY) {
    prediction.hold(v, omega, seconds);
    double overshoot = omega * Math.abs(omega) / (2 * trip.drive().turnAcceleration());
    return Math.max(0, Math.PI - Math.abs(prediction.turnTo(aimX, aimY) - overshoot));
  }

  private double target(double v, double omega, double seconds, double aimX, double aimY) {
    prediction.hold(v, omega, seconds);
    return 1 / (trip.unit() + Distances.between(prediction.x(), prediction.y(), aimX, aimY));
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
        Math.max(
            LEAST_PROBES,
            Math.min(MOST_PROBES, (int) Math.ceil(PROBES_PER_UNIT * length / trip.unit())));
    double spacing = length / probes;
    double secondsApart = v > 0 ? spacing / v : seconds;
    double least = enough;
    double sum = 0;
    for (int probe = 1; probe <= probes; probe++) {
      double beyond = probe * spacing - arc;
      prediction.hold(v, omega, beyond < 0 ? probe * secondsApart : seconds);
      prediction.extend(beyond < 0 ? 0 : beyond);
      double margin =
          trip.margins()
              .estimate(
                  now.x() + prediction.x() * cos - prediction.y() * sin,
                  now.y() + prediction.x() * sin + prediction.y() * cos);
      if (margin <= 0) {
        break;
      }
      least = margin < least ? margin : least;
      sum += least;
    }
    return sum / (probes * enough);
  }
}
