package dev.narrows.planner.local;

import dev.narrows.planning.Parameters;
import dev.narrows.planning.Report;
import dev.narrows.planning.Wording;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The paper's alpha, beta, gamma and psi: what each term of the evaluation function counts. */
record Weights(double heading, double clearance, double speed, double target) {
  /** These weights, except where the request gives its own. */
  Weights overriddenBy(Parameters parameters) {
    return new Weights(
        parameters.getOr(LocalParameters.HEADING_WEIGHT, heading),
        parameters.getOr(LocalParameters.CLEARANCE_WEIGHT, clearance),
        parameters.getOr(LocalParameters.SPEED_WEIGHT, speed),
        parameters.getOr(LocalParameters.TARGET_WEIGHT, target));
  }

  static boolean areGiven(Parameters parameters) {
    return Stream.of(
            LocalParameters.HEADING_WEIGHT,
            LocalParameters.CLEARANCE_WEIGHT,
            LocalParameters.SPEED_WEIGHT,
            LocalParameters.TARGET_WEIGHT)
        .anyMatch(weight -> parameters.find(weight) != null);
  }

  /** Puts the weights in the reply's stats, as one line of text. */
  void report(Report report, String name) {
    report.put(
        name,
        Stream.of(heading, clearance, speed, target)
            .map(Wording::number)
            .collect(Collectors.joining(" ")));
  }

  Weights withoutTarget() {
    return new Weights(heading, clearance, speed, 0);
  }
}
