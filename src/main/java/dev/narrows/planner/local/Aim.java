package dev.narrows.planner.local;

import dev.narrows.geometry.Point;

/**
 * What a course asks of the next step.
 *
 * @param point where to head
 * @param speedLimit the speed to get down to, or not to exceed
 * @param horizon how many seconds ahead a command is worth judging
 * @param margin the distance from obstacles that is enough here
 */
record Aim(Point point, double speedLimit, double horizon, double margin) {
  /**
   * A prediction that came closer to the aim than this share of the way would say little of its
   * bearing.
   */
  private static final double REACH = 0.6;

  /**
   * Slows the robot so that it can turn to the point without drifting too far aside, and stops it
   * to turn on the spot if it faces away.
   *
   * @param drift how far the robot may stray from the line to the point
   */
  static Aim at(
      DifferentialDrive drive,
      State now,
      Point point,
      double speedLimit,
      double margin,
      double drift) {
    double error = Math.abs(now.turnTo(point));
    double distance = now.distanceTo(point);
    // Turning by an angle along an arc of length s carries the robot about s * angle / 2 aside.
    double turningRoom = 2 * drift / Math.max(error, 1e-9);
    double turning = Math.max(drive.dt(), drive.secondsToTurn(error));
    double limit =
        error > Math.PI / 2 ? 0 : Math.min(speedLimit, Math.min(turningRoom, distance) / turning);
    double speed =
        Math.max(now.v() - drive.speedStep(), Math.min(limit, now.v() + drive.speedStep()));
    double horizon = limit == 0 ? 0 : Math.min(REACH * distance, turningRoom) / speed;
    return new Aim(point, limit, Math.max(drive.dt(), horizon), margin);
  }
}
