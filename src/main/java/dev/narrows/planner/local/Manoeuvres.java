package dev.narrows.planner.local;

import dev.narrows.geometry.Point;

/** Moves that need no scoring. They keep to the drive's limits like any other step. */
final class Manoeuvres {
  /** A run or turn ends in one step once this share of a step's change is left. */
  private static final double LAST_STEP = 0.05;

  private static final int SWERVES = 4;

  private final DifferentialDrive drive;
  private final Admissibility admissibility;
  private final Trajectory trajectory;

  Manoeuvres(DifferentialDrive drive, Admissibility admissibility, Trajectory trajectory) {
    this.drive = drive;
    this.admissibility = admissibility;
    this.trajectory = trajectory;
  }

  /** Brakes to rest along the present arc, which admissibility keeps free. */
  void brake(Driver module) {
    while (!trajectory.last().isAtRest()) {
      trajectory.add(drive.brake(trajectory.last()), module);
    }
  }

  /** From rest to rest, turns on the spot by an angle. */
  void turn(double angle, Driver module) {
    double rate = 0;
    for (double left = Math.abs(angle); left > 1e-12; left -= rate * drive.dt()) {
      rate = nextRate(rate, left, drive.maxTurnRate(), drive.turnAcceleration());
      trajectory.add(trajectory.last().after(0, Math.copySign(rate, angle), drive.dt()), module);
    }
    brake(module);
  }

  /**
   * From rest to rest, turns to a point and drives straight to exactly there. The way must be free.
   */
  void driveTo(Point point) {
    double length = trajectory.last().distanceTo(point);
    if (length == 0) {
      return;
    }
    turn(trajectory.last().turnTo(point), Driver.RECOVERY);
    State from = trajectory.last();
    double v = 0;
    for (double left = length; left > 0; ) {
      v = nextRate(v, left, drive.maxSpeed(), drive.acceleration());
      left = v == left / drive.dt() ? 0 : left - v * drive.dt();
      Point at = left == 0 ? point : point.toward(from.point(), left / length);
      trajectory.add(new State(at.x(), at.y(), from.theta(), v, 0), Driver.RECOVERY);
    }
    brake(Driver.RECOVERY);
  }

  /**
   * Makes the start safe. A robot that could not stop on its present arc brakes and swerves, as
   * gently as will do, until it could. One that is outside every dynamic window, as when backing
   * up, stops first.
   *
   * @return false if every swerve collides
   */
  boolean secureStart() {
    State start = trajectory.last();
    boolean safe = canStop(start);
    for (int i = 1; i <= 2 * SWERVES + 1 && !safe; i++) {
      int strength = i / 2;
      trajectory.truncate(0);
      safe = swerve((i % 2 == 0 ? 1 : -1) * drive.maxTurnRate() * strength / SWERVES);
    }
    if (safe && (start.v() < 0 || Math.abs(start.omega()) > drive.maxTurnRate())) {
      brake(Driver.RECOVERY);
    }
    return safe;
  }

  private boolean swerve(double turnRate) {
    for (State now = trajectory.last(); !canStop(now); now = trajectory.last()) {
      double v = Math.copySign(Math.max(0, Math.abs(now.v()) - drive.speedStep()), now.v());
      double omega =
          Math.max(
              now.omega() - drive.turnStep(), Math.min(now.omega() + drive.turnStep(), turnRate));
      if (v != 0 && !admissibility.isFree(now, v, omega, drive.dt(), 0)) {
        return false;
      }
      trajectory.add(now.after(v, omega, drive.dt()), Driver.RECOVERY);
    }
    return true;
  }

  private boolean canStop(State now) {
    State braked = drive.brake(now);
    return admissibility.allows(now, braked.v(), braked.omega(), 0);
  }

  private double nextRate(double rate, double left, double maxRate, double acceleration) {
    double step = acceleration * drive.dt();
    double finishing = left / drive.dt();
    return finishing <= Math.min(LAST_STEP * step, maxRate)
        ? finishing
        : Math.min(Math.min(maxRate, rate + step), drive.rateToStopWithin(left, acceleration));
  }
}
