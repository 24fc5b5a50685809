package dev.narrows.planner.local;

import dev.narrows.planning.Parameter;
import java.util.List;
import java.util.stream.Stream;

/** The parameters of {@code dwa} and {@code medwa}. */
final class LocalParameters {
  static final double LONGEST_STEP_SECONDS = 10;

  static final Parameter<Boolean> GUIDED =
      Parameter.flag(
          "guided",
          true,
          "Follow the shortest path. If false, head straight for the goal, and rely on"
              + " recovery in dead ends.");
  static final Parameter<Double> ARRIVAL_RADIUS =
      Parameter.number(
          "arrivalRadius",
          null,
          1e-9,
          1e6,
          "The robot comes to rest within this many metres of the goal. The default is the goal's"
              + " within, or else 0.25 for a robot of ordinary size, and less on a short trip.");
  static final Parameter<Double> TIME_STEP =
      Parameter.number(
          "timeStep",
          null,
          0.01,
          LONGEST_STEP_SECONDS,
          "Seconds from one command to the next. The default is 0.1, or a multiple of it where the"
              + " trip would take over 20,000 steps.");
  static final Parameter<Double> PREDICTION_TIME =
      Parameter.number(
          "predictionTime",
          3.0,
          0.1,
          30,
          "The most seconds ahead for which a command is scored. Moving obstacles are predicted for at least this long.");
  static final Parameter<Integer> SPEED_SAMPLES =
      Parameter.integer(
          "speedSamples",
          3,
          2,
          50,
          "How many speeds of the dynamic window are tried in each step.");
  static final Parameter<Integer> TURN_SAMPLES =
      Parameter.integer(
          "turnSamples",
          13,
          3,
          101,
          "How many turn rates of the dynamic window are tried in each step.");
  static final Parameter<Boolean> RECOVERY =
      Parameter.flag(
          "recovery",
          true,
          "When the dynamic window stalls, stop, turn on the spot and drive straight past the spot."
              + " If false, answer STUCK.");

  static final Parameter<Double> HEADING_WEIGHT =
      weight("headingWeight", "facing the goal or the guide (alpha)");
  static final Parameter<Double> CLEARANCE_WEIGHT =
      weight("clearanceWeight", "distance from obstacles (beta)");
  static final Parameter<Double> SPEED_WEIGHT = weight("speedWeight", "speed (gamma)");
  static final Parameter<Double> TARGET_WEIGHT =
      weight("targetWeight", "ending near the goal, in module 3 (psi)");

  static final Parameter<Boolean> TUNED =
      Parameter.flag(
          "tuned",
          true,
          "Use the weights that prepare has tuned for this map and robot, if they beat the"
              + " defaults, which is rare. Giving any weight turns this off.");
  static final Parameter<Boolean> VECTOR_FIELD =
      Parameter.flag(
          "vectorField",
          true,
          "Cross dense areas by the vector field of module 2. If false, module 1 drives there.");
  static final Parameter<Double> DENSE_GAP =
      Parameter.number(
          "denseGap",
          null,
          0,
          1e6,
          "Obstacles with at most this many metres between them form one group. The default is the"
              + " robot's diameter plus 2.5 look-ahead distances, about 1 m.");
  static final Parameter<Double> ENTRY_THRESHOLD =
      Parameter.number(
          "entryThreshold",
          null,
          0,
          1e6,
          "The robot enters a dense area when its Mahalanobis distance, over 0.05 times the area's"
              + " Frobenius norm in metres, falls to this. The default is the value just outside"
              + " the area's outermost obstacle.");

  static final List<Parameter<?>> OF_DWA =
      List.of(
          GUIDED,
          ARRIVAL_RADIUS,
          TIME_STEP,
          PREDICTION_TIME,
          SPEED_SAMPLES,
          TURN_SAMPLES,
          RECOVERY,
          HEADING_WEIGHT,
          CLEARANCE_WEIGHT,
          SPEED_WEIGHT);
  static final List<Parameter<?>> OF_MEDWA =
      Stream.concat(
              OF_DWA.stream(),
              Stream.<Parameter<?>>of(
                  TARGET_WEIGHT, TUNED, VECTOR_FIELD, DENSE_GAP, ENTRY_THRESHOLD))
          .toList();

  private LocalParameters() {}

  private static Parameter<Double> weight(String name, String what) {
    return Parameter.number(
        name,
        null,
        0,
        1000,
        "The weight on " + what + ". By default the planner's own, which the reply's stats give.");
  }
}
