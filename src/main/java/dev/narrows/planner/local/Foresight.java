package dev.narrows.planner.local;

import dev.narrows.geometry.Angles;
import dev.narrows.geometry.Distances;
import dev.narrows.geometry.Point;
import dev.narrows.planning.MovingObstacle;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Predicts the moving obstacles, and takes the wheel while driving on would bring the robot too
 * near one. One step's window is too narrow to show a way round, so whole manoeuvres are simulated
 * within the limits: turn to a bearing and hold a speed. The best one's first command then goes
 * through the dynamic window, which keeps the robot off the walls.
 */
final class Foresight {
  /** Bearings off that of the aim, in degrees. */
  private static final double[] OFFSETS = {0, -15, 15, -32, 32, -55, 55, -85, 85, -125, 125, 180};

  private static final double[] SPEED_SHARES = {1, 0.6, 0.3, 0};
  private static final int PROBES = 24;

  /** What giving up the whole margin costs, where standing still to the horizon costs 1. */
  private static final double CLOSENESS = 3;

  private static final double TOUCH = 30;
  private static final double WALL = 0.3;

  /** What another manoeuvre than the last costs, so that the robot does not dither. */
  private static final double CHANGE = 0.04;

  /** The robot gives up after giving way for so many horizons without getting any further. */
  private static final double PATIENCE = 40;

  /** An obstacle's place at each probe, and the distance that the robot's centre must keep. */
  private record Forecast(MovingObstacle obstacle, List<Point> places, double reach) {}

  private final DrivingTask trip;
  private final DifferentialDrive drive;
  private final double horizon;
  private final double interval;
  private final double margin;
  private final List<Forecast> forecasts = new ArrayList<>();
  private int chosen = -1;
  private double leastRemaining = Double.POSITIVE_INFINITY;
  private double yielded;

  /** Of the manoeuvre last simulated: its least gap, and the obstacle there. */
  private double gap;

  private @Nullable MovingObstacle nearest;
  private @Nullable MovingObstacle threat;

  /** Caution is the factor on the margin, and its root that on the horizon. */
  Foresight(DrivingTask trip, double caution) {
    this.trip = trip;
    drive = trip.drive();
    double reaction = drive.secondsToTurn(Math.PI / 2) + drive.secondsToCover(4 * trip.unit());
    horizon = Math.sqrt(caution) * Math.max(trip.get(LocalParameters.PREDICTION_TIME), reaction);
    interval = horizon / PROBES;
    margin = caution * trip.unit() / 2;
  }

  /** The obstacle that has held the robot up for too long; null if none has. */
  @Nullable MovingObstacle holdingUp() {
    return yielded > PATIENCE * horizon ? threat : null;
  }

  /**
   * Opens and scores the window if the robot has to give way, and says whether it has.
   *
   * @param remaining how far there is to go
   */
  boolean steer(DynamicWindow window, State now, Aim aim, double remaining, double time) {
    if (remaining < leastRemaining - trip.unit()) {
      leastRemaining = remaining;
      yielded = 0;
    }
    forecast(now, time);
    if (forecasts.isEmpty()) {
      return false;
    }
    double bearing = now.theta() + now.turnTo(aim.point());
    // The aim's limit is 0 only while the robot turns to it.
    double usual = Math.max(aim.speedLimit(), drive.maxSpeed() / 2);
    simulate(now, bearing, Math.min(drive.maxSpeed(), usual), bearing);
    if (gap >= margin) {
      chosen = -1;
      return false;
    }
    threat = nearest;
    yielded += drive.dt();
    choose(now, bearing, Math.min(drive.maxSpeed(), usual));
    double error = Angles.wrap(bearingOf(chosen, bearing) - now.theta());
    double speed = speedAt(speedOf(chosen, Math.min(drive.maxSpeed(), usual)), error);
    double turnRate = turnRateAt(error);
    window.open(now, speed, turnRate);
    for (int i = 0; i < window.size(); i++) {
      window.score(
          i,
          -Math.abs(window.turnRate(i) - turnRate) / drive.turnStep()
              - (window.topSpeed() - window.speed(i)) / drive.speedStep());
    }
    return true;
  }

  private void forecast(State now, double time) {
    forecasts.clear();
    for (MovingObstacle obstacle : trip.scene().moving().all()) {
      // One that never moves is among the fixed shapes, and the pilot steers round it.
      if (!obstacle.neverMoves()) {
        double reach = obstacle.radius() + trip.space().radius();
        Point[] places = new Point[PROBES + 1];
        boolean near = false;
        for (int probe = 0; probe <= PROBES; probe++) {
          places[probe] = obstacle.at(time + probe * interval);
          Point before = places[Math.max(0, probe - 1)];
          double range = drive.maxSpeed() * probe * interval + before.distanceTo(places[probe]);
          near |= now.distanceTo(places[probe]) < range + reach + margin;
        }
        if (near) {
          forecasts.add(new Forecast(obstacle, List.of(places), reach));
        }
      }
    }
  }

  private void choose(State now, double bearing, double usual) {
    int best = 0;
    double least = Double.POSITIVE_INFINITY;
    for (int manoeuvre = 0; manoeuvre < OFFSETS.length * SPEED_SHARES.length; manoeuvre++) {
      double cost =
          simulate(now, bearingOf(manoeuvre, bearing), speedOf(manoeuvre, usual), bearing)
              + (manoeuvre == chosen ? 0 : CHANGE);
      if (cost < least) {
        least = cost;
        best = manoeuvre;
      }
    }
    chosen = best;
  }

  private static double bearingOf(int manoeuvre, double bearing) {
    return bearing + Math.toRadians(OFFSETS[manoeuvre % OFFSETS.length]);
  }

  private double speedOf(int manoeuvre, double usual) {
    return SPEED_SHARES[manoeuvre / OFFSETS.length] * usual;
  }

  private static double speedAt(double speed, double error) {
    return Math.abs(error) > Math.PI / 2 ? 0 : speed;
  }

  private double turnRateAt(double error) {
    double rate = drive.rateToStopWithin(Math.abs(error), drive.turnAcceleration() / 2);
    return Math.copySign(Math.min(drive.maxTurnRate(), rate), error);
  }

  /** The cost of a manoeuvre: nearness to obstacles, less progress. At a wall the robot stands. */
  private double simulate(State now, double bearing, double speed, double wanted) {
    State at = now;
    double floor = Math.min(0, trip.margins().estimate(now.x(), now.y()));
    double risk = 0;
    boolean walled = false;
    gap = Double.POSITIVE_INFINITY;
    for (int probe = 1; probe <= PROBES; probe++) {
      State next = walled ? at : advance(at, bearing, speed);
      walled |= trip.margins().estimate(next.x(), next.y()) < floor;
      next = walled ? at : next;
      double lack = 1 - gapBetween(at, next, probe) / margin;
      double urgency = 1 - 0.5 * probe / PROBES;
      if (lack > 0) {
        risk = Math.max(risk, urgency * (lack < 1 ? CLOSENESS * lack * lack : TOUCH + lack));
      }
      at = next;
      if (at.distanceTo(trip.goal().point()) < trip.arrivalRadius() + drive.maxSpeed() * interval) {
        speed = 0;
        if (at.v() == 0) {
          return risk - 1;
        }
      }
    }
    State facing = new State(now.x(), now.y(), wanted, 0, 0);
    double range = drive.maxSpeed() * horizon;
    double left = at.distanceTo(facing.after(range, 0, 1).point());
    double askew = Math.abs(Angles.wrap(bearing - wanted)) / Math.PI;
    return risk + (walled ? WALL : 0) + left / range - 1 + CHANGE * askew;
  }

  private State advance(State at, double bearing, double speed) {
    double error = Angles.wrap(bearing - at.theta());
    double v = towards(at.v(), speedAt(speed, error), drive.acceleration() * interval);
    double omega = towards(at.omega(), turnRateAt(error), drive.turnAcceleration() * interval);
    State moved = at.after((at.v() + v) / 2, (at.omega() + omega) / 2, interval);
    return new State(moved.x(), moved.y(), moved.theta(), v, omega);
  }

  private static double towards(double value, double target, double step) {
    return Math.max(value - step, Math.min(value + step, target));
  }

  /** The least gap to any obstacle on the way to a probe, with both moving straight. */
  private double gapBetween(State from, State to, int probe) {
    double least = Double.POSITIVE_INFINITY;
    for (Forecast forecast : forecasts) {
      Point a = forecast.places().get(probe - 1);
      Point b = forecast.places().get(probe);
      double squared =
          Distances.pointToSegmentSquared(
              0, 0, a.x() - from.x(), a.y() - from.y(), b.x() - to.x(), b.y() - to.y());
      least = Math.min(least, Math.sqrt(squared) - forecast.reach());
      if (least < gap) {
        gap = least;
        nearest = forecast.obstacle();
      }
    }
    return least;
  }
}
