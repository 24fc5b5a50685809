package dev.narrows.planner.local;

/** A differential drive's limits, in cells, radians and seconds, and its control period. */
record DifferentialDrive(
    double maxSpeed, double maxTurnRate, double acceleration, double turnAcceleration, double dt) {
  /** The most that one step can change the speed. */
  double speedStep() {
    return acceleration * dt;
  }

  /** The most that one step can change the turn rate. */
  double turnStep() {
    return turnAcceleration * dt;
  }

  /** The steps, not rounded, that it takes to stop without leaving the command's arc. */
  double brakingSteps(double v, double omega) {
    return Math.max(Math.abs(v) / speedStep(), Math.abs(omega) / turnStep());
  }

  /** The next state when braking as hard as staying on the present arc allows. */
  State brake(State now) {
    double steps = brakingSteps(now.v(), now.omega());
    if (steps <= 1 + 1e-12) {
      return new State(now.x(), now.y(), now.theta(), 0, 0);
    }
    double kept = 1 - 1 / steps;
    return now.after(now.v() * kept, now.omega() * kept, dt);
  }

  /** Where repeating {@link #brake} ends. */
  State stop(State now) {
    double steps = brakingSteps(now.v(), now.omega());
    double whole = Math.floor(steps);
    return steps <= 1
        ? now
        : now.after(now.v(), now.omega(), dt * whole * (1 - (whole + 1) / (2 * steps)));
  }

  /**
   * The highest rate that can be held for one step and then braked within a distance or an angle.
   */
  double rateToStopWithin(double amount, double deceleration) {
    double step = deceleration * dt;
    return 2 * deceleration * amount / (Math.sqrt(step * step + 2 * deceleration * amount) + step);
  }

  /** About how long a turn on the spot takes, from rest to rest. */
  double secondsToTurn(double angle) {
    return seconds(angle, maxTurnRate, turnAcceleration);
  }

  /** About how long a straight run takes, from rest to rest. */
  double secondsToCover(double distance) {
    return seconds(distance, maxSpeed, acceleration);
  }

  private static double seconds(double amount, double rate, double acceleration) {
    return amount * acceleration < rate * rate
        ? 2 * Math.sqrt(amount / acceleration)
        : amount / rate + rate / acceleration;
  }
}
