package dev.narrows.planner.local;

import dev.narrows.grid.MapFrame;
import dev.narrows.planning.Failure;
import dev.narrows.planning.Parameters;
import dev.narrows.planning.Robot;
import dev.narrows.planning.Velocity;
import dev.narrows.planning.Wording;

/** Turns a scene's limits into a drive, and refuses what no robot can drive by. */
final class DriveLimits {
  /** The most steps of one leg, which bounds the memory of a request and the size of its reply. */
  static final int MAX_STEPS = 200_000;

  private static final double USUAL_STEP_SECONDS = 0.1;
  private static final int USUAL_MAX_STEPS = 20_000;
  private static final double LEAST_LIMIT = 1e-6;
  private static final double GREATEST_LIMIT = 1e4;

  private DriveLimits() {}

  /** The four limits that a drive keeps to, or else throws for one that is out of range. */
  static Robot.Limits checked(Robot.Limits given) {
    return new Robot.Limits(
        speed(given), turnRate(given), acceleration(given), turnAcceleration(given));
  }

  /** The drive for a trip of about this many cells. */
  static DifferentialDrive drive(
      Robot.Limits given, MapFrame frame, Parameters parameters, double length) {
    DifferentialDrive usual = withStep(given, frame, USUAL_STEP_SECONDS);
    double straight = usual.secondsToCover(length);
    double turning = usual.secondsToTurn(Math.PI);
    double tenths = Math.ceil((straight + 10 * turning) / USUAL_MAX_STEPS / USUAL_STEP_SECONDS);
    double dt =
        parameters.getOr(
            LocalParameters.TIME_STEP, Math.min(LocalParameters.LONGEST_STEP_SECONDS, tenths / 10));
    if (straight / dt > MAX_STEPS) {
      boolean speedBound = length / usual.maxSpeed() > straight / 2;
      throw tooSlow(
          speedBound ? "maxSpeed" : "maxAcceleration",
          speedBound ? speed(given) : acceleration(given),
          "this trip",
          dt);
    }
    if (turning / dt > MAX_STEPS) {
      boolean rateBound = Math.PI / usual.maxTurnRate() > turning / 2;
      throw tooSlow(
          rateBound ? "maxTurnRate" : "maxTurnAcceleration",
          rateBound ? turnRate(given) : turnAcceleration(given),
          "turning round",
          dt);
    }
    return withStep(given, frame, dt);
  }

  /** Refuses a start that already breaks the limits. */
  static void checkStart(Robot.Limits given, Velocity velocity) {
    checkWithin("speed", velocity.v(), "maxSpeed", speed(given));
    checkWithin("turn rate", velocity.omega(), "maxTurnRate", turnRate(given));
  }

  private static double speed(Robot.Limits given) {
    return limit("maxSpeed", given.speed());
  }

  private static double turnRate(Robot.Limits given) {
    return limit("maxTurnRate", given.turnRate());
  }

  private static double acceleration(Robot.Limits given) {
    return limit("maxAcceleration", given.acceleration());
  }

  private static double turnAcceleration(Robot.Limits given) {
    return limit("maxTurnAcceleration", given.turnAcceleration());
  }

  private static DifferentialDrive withStep(Robot.Limits given, MapFrame frame, double dt) {
    // More than a quarter turn in one step could not be told from the returned points.
    return new DifferentialDrive(
        frame.toCells(speed(given)),
        Math.min(turnRate(given), Math.PI / 2 / dt),
        frame.toCells(acceleration(given)),
        turnAcceleration(given),
        dt);
  }

  private static double limit(String name, double given) {
    if (!(given >= LEAST_LIMIT && given <= GREATEST_LIMIT)) {
      throw Failure.invalid(
          "robot." + name,
          name
              + " must be from "
              + Wording.number(LEAST_LIMIT)
              + " to "
              + Wording.number(GREATEST_LIMIT)
              + " for a trajectory, not "
              + Wording.number(given)
              + ".");
    }
    return given;
  }

  private static void checkWithin(String what, double value, String name, double limit) {
    if (!(Math.abs(value) <= limit * (1 + 1e-9))) {
      throw Failure.invalid(
          "robot." + name,
          "The start's "
              + what
              + " of "
              + Wording.number(value)
              + " is beyond the robot's "
              + name
              + " of "
              + Wording.number(limit)
              + ".");
    }
  }

  private static Failure tooSlow(String name, double value, String task, double dt) {
    return Failure.invalid(
        "robot." + name,
        "With a "
            + name
            + " of "
            + Wording.number(value)
            + ", "
            + task
            + " takes more than "
            + MAX_STEPS
            + " steps of "
            + Wording.number(dt)
            + " s. Raise "
            + name
            + " or timeStep.");
  }
}
