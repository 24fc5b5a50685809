package dev.narrows.planner.passage;

import dev.narrows.geometry.Distances;
import dev.narrows.planning.Parameter;
import dev.narrows.planning.Parameters;
import dev.narrows.planning.Scene;
import java.util.List;

/** The parameters of MIS-BiRRT as one query has them, with lengths in cells. */
record MisParameters(
    Variant variant,
    int iterations,
    double step,
    double entranceRange,
    double joinDistance,
    int waypoints,
    double sigmaGoal,
    double sigmaEntrance,
    double sigmaObstacle,
    double alpha,
    double beta,
    double turnLimit) {
  /** The whole method, or one of the paper's three ablations. */
  enum Variant {
    FULL,
    GOAL,
    GOAL_OBSTACLE,
    MULTI
  }

  private static final List<String> VARIANTS = List.of("full", "goal", "goal-obstacle", "multi");
  private static final double STEPS_A_DIAGONAL = 16;

  private static final Parameter<String> VARIANT =
      Parameter.choice(
          "variant",
          VARIANTS,
          "The whole method, or an ablation that knows no passages: goal draws towards the other"
              + " end, goal-obstacle also round obstacles, and multi adds uniform resampling and a"
              + " fan of waypoints.");
  private static final Parameter<Double> PASSAGE_WIDTH =
      length(
          "passageWidth",
          "Gaps up to this wide, in metres, are passages. The default is about 2.5 robot diameters"
              + " or twice the map's mean clearance, whichever is more.");
  private static final Parameter<Integer> ITERATIONS =
      Parameter.integer(
          "iterations",
          1_000_000,
          1,
          100_000_000,
          "How many rounds of sampling to run before giving up.");
  private static final Parameter<Double> STEP =
      length(
          "step",
          "How far a waypoint is from its nearest node, at most, in metres. The default is a"
              + " sixteenth of the diagonal of the map's open part.");
  private static final Parameter<Double> ENTRANCE_RANGE =
      length(
          "entranceRange",
          "How near, in metres, a tree must come to an entrance of its broad area to head for it"
              + " (d_IP). By default at any distance.");
  private static final Parameter<Double> JOIN_DISTANCE =
      length(
          "joinDistance",
          "How near, in metres, two trees must come to be joined. By default as soon as one sees"
              + " the other.");
  private static final Parameter<Integer> WAYPOINTS =
      Parameter.integer(
          "waypoints",
          5,
          1,
          32,
          "M: a round draws M guiding points and M waypoints for each, and keeps the best M.");
  private static final Parameter<Double> SIGMA_GOAL =
      length(
          "sigmaGoal",
          "The spread of guiding points round the other end, in metres. The default is half a"
              + " step.");
  private static final Parameter<Double> SIGMA_ENTRANCE =
      length(
          "sigmaEntrance",
          "The spread of guiding points round an entrance, in metres. The default is a quarter of a"
              + " step.");
  private static final Parameter<Double> SIGMA_OBSTACLE =
      length(
          "sigmaObstacle",
          "The spread of guiding points round the end of an obstacle, in metres, beyond the"
              + " obstacle's own half thickness. The default is the robot's diameter plus two"
              + " cells.");
  private static final Parameter<Double> ALPHA =
      Parameter.number(
          "alpha", 1.0, 0, 1000, "The weight of a waypoint's distance from the target, per step.");
  private static final Parameter<Double> BETA =
      Parameter.number(
          "beta", 1.0, 0, 1000, "The weight of a waypoint's angle off the target, per radian.");
  private static final Parameter<Double> TURN_LIMIT =
      Parameter.number(
          "turnLimit",
          1.6,
          0.01,
          3.1416,
          "The most that a sampled step turns from the step before it, in radians.");

  static final List<Parameter<?>> ALL =
      List.of(
          VARIANT,
          ITERATIONS,
          PASSAGE_WIDTH,
          STEP,
          ENTRANCE_RANGE,
          JOIN_DISTANCE,
          WAYPOINTS,
          SIGMA_GOAL,
          SIGMA_ENTRANCE,
          SIGMA_OBSTACLE,
          ALPHA,
          BETA,
          TURN_LIMIT);

  static MisParameters of(Scene scene) {
    Parameters given = scene.parameters();
    double step =
        cells(
            scene,
            STEP,
            Distances.between(2, 2, scene.terrain().width(), scene.terrain().height())
                / STEPS_A_DIAGONAL);
    return new MisParameters(
        Variant.values()[VARIANTS.indexOf(given.get(VARIANT))],
        given.get(ITERATIONS),
        step,
        cells(scene, ENTRANCE_RANGE, Double.POSITIVE_INFINITY),
        cells(scene, JOIN_DISTANCE, Double.POSITIVE_INFINITY),
        given.get(WAYPOINTS),
        cells(scene, SIGMA_GOAL, step / 2),
        cells(scene, SIGMA_ENTRANCE, step / 4),
        cells(scene, SIGMA_OBSTACLE, 2 * scene.space().radius() + 2),
        given.get(ALPHA),
        given.get(BETA),
        given.get(TURN_LIMIT));
  }

  /** The widest passage in cells, or 0 if the request leaves that to the map and the robot. */
  static double passageWidth(Scene scene) {
    return cells(scene, PASSAGE_WIDTH, 0);
  }

  private static Parameter<Double> length(String name, String description) {
    return Parameter.number(name, null, 1e-6, 10_000, description);
  }

  private static double cells(Scene scene, Parameter<Double> length, double derived) {
    Double meters = scene.parameters().find(length);
    return meters == null ? derived : scene.frame().toCells(meters);
  }
}
