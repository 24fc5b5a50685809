package dev.narrows.planner.local;

import java.util.Arrays;

/**
 * The commands that the robot can reach within one step (the paper's equations 1 and 2), as a grid
 * of speeds by turn rates with a score for each. One instance is reused for all steps of a
 * roll-out.
 */
final class DynamicWindow {
  private static final double MARGIN_SECONDS = 0.25;

  private final DifferentialDrive drive;
  private final Admissibility admissibility;
  private final int speedSamples;
  private final int turnSamples;
  private final double[] speeds;
  private final double[] turnRates;
  private final double[] scores;
  private int size;

  DynamicWindow(DrivingTask trip, Admissibility admissibility) {
    this.admissibility = admissibility;
    drive = trip.drive();
    speedSamples = trip.get(LocalParameters.SPEED_SAMPLES);
    turnSamples = trip.get(LocalParameters.TURN_SAMPLES);
    speeds = new double[speedSamples * (turnSamples + 2)];
    turnRates = new double[speeds.length];
    scores = new double[speeds.length];
  }

  /**
   * Samples the window round a state. Beside the even grid it holds the turn rates nearest to none
   * and to a suggested one, since a grid alone is too coarse for a tight door.
   */
  void open(State now, double speedLimit, double suggestedTurnRate) {
    double slowest = Math.max(0, now.v() - drive.speedStep());
    double fastest =
        Math.max(
            slowest, Math.min(Math.min(drive.maxSpeed(), speedLimit), now.v() + drive.speedStep()));

    double right = Math.max(-drive.maxTurnRate(), now.omega() - drive.turnStep());
    double left = Math.min(drive.maxTurnRate(), now.omega() + drive.turnStep());
    turnRates[0] = Math.max(right, Math.min(left, 0));
    turnRates[1] = Math.max(right, Math.min(left, suggestedTurnRate));
    for (int i = 0; i < turnSamples; i++) {
      double rate = between(left, right, i, turnSamples);
      turnRates[i + 2] = Math.abs(rate) < 1e-12 ? 0 : rate;
    }
    int row = turnSamples + 2;
    size = 0;
    for (int i = 0; i < (fastest > slowest ? speedSamples : 1); i++, size += row) {
      Arrays.fill(speeds, size, size + row, between(fastest, slowest, i, speedSamples));
      System.arraycopy(turnRates, 0, turnRates, size, row);
    }
  }

  int capacity() {
    return scores.length;
  }

  int size() {
    return size;
  }

  double topSpeed() {
    return speeds[0];
  }

  double speed(int command) {
    return speeds[command];
  }

  double turnRate(int command) {
    return turnRates[command];
  }

  void score(int command, double score) {
    scores[command] = score;
  }

  /**
   * Takes the best command that is admissible, or else brakes. Testing in order of score means that
   * most steps test one command only.
   *
   * @param margin what a fast command must leave free beside the disc; a slow one may pass closer
   */
  State drive(State now, double margin) {
    for (int tries = size(); tries > 0; tries--) {
      int best = 0;
      for (int command = 1; command < size(); command++) {
        best = scores[command] > scores[best] ? command : best;
      }
      if (admissibility.allows(
          now, speed(best), turnRate(best), Math.min(margin, MARGIN_SECONDS * speed(best)))) {
        return now.after(speed(best), turnRate(best), drive.dt());
      }
      scores[best] = Double.NEGATIVE_INFINITY;
    }
    return drive.brake(now);
  }

  private static double between(double first, double last, int index, int count) {
    return index == count - 1 ? last : first + (last - first) * index / (count - 1);
  }
}
