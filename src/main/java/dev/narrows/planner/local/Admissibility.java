package dev.narrows.planner.local;

/**
 * The paper's safety constraint, made exact: a command is admissible if the disc can hold it for
 * one step and then brake to rest along the same arc. Braking keeps to that arc, so from an
 * admissible command the next braking step is admissible too, and the robot is never left without a
 * safe choice.
 */
final class Admissibility {
  private static final int LEAPS_PER_POLL = 256;

  private final DrivingTask trip;
  private final DifferentialDrive drive;
  private int leaps;

  Admissibility(DrivingTask trip) {
    this.trip = trip;
    drive = trip.drive();
  }

  /** Whether a command is admissible, with a margin to spare all the way. */
  boolean allows(State now, double v, double omega, double margin) {
    if (v == 0) {
      return true;
    }
    return isFree(now, v, omega, drive.dt() * (1 + drive.brakingSteps(v, omega) / 2), margin);
  }

  /**
   * Whether an arc is free, with room for the chord of any step along it to pass the final check.
   */
  boolean isFree(State now, double v, double omega, double seconds, double margin) {
    if (omega == 0) {
      return trip.sees(now, now.after(v, 0, seconds).point(), margin);
    }
    double speed = Math.abs(v);
    double turnRate = Math.abs(omega);
    // A chord lies within its bulge of the arc, and the check asks for that much again beside it.
    double spare =
        2 * TrajectoryMotion.bulge(speed * drive.dt(), turnRate * drive.dt())
            + 2e-6 * trip.unit()
            + margin;
    double piece = Math.min(2 * drive.dt(), 1 / turnRate);
    double end = Math.min(seconds, 2 * Math.PI / turnRate);
    State at = now;
    for (double t = 0; t < end; ) {
      double clear = (trip.margins().lowerBound(at.x(), at.y()) - spare) / speed;
      if (t + clear >= end) {
        return true;
      }
      double leap = Math.max(clear, Math.min(piece, end - t));
      t = leap == end - t ? end : t + leap;
      State next = now.after(v, omega, t);
      if (++leaps % LEAPS_PER_POLL == 0) {
        trip.scene().budget().check();
      }
      if (leap > clear
          && !trip.sees(
              at, next.point(), spare + TrajectoryMotion.bulge(speed * leap, turnRate * leap))) {
        return false;
      }
      at = next;
    }
    return true;
  }
}
