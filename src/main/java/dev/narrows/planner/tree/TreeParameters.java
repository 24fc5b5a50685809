package dev.narrows.planner.tree;

import dev.narrows.planning.Parameter;
import java.util.List;

/** The parameters that the planners of this family have in common. */
final class TreeParameters {
  /** The most iterations in which to find a first path, unless the request says otherwise. */
  static final int SEARCH_ITERATIONS = 2_000_000;

  private static final int MOST_ITERATIONS = 100_000_000;

  static final Parameter<Integer> ITERATIONS =
      Parameter.integer(
          "iterations",
          SEARCH_ITERATIONS,
          1,
          MOST_ITERATIONS,
          "How many guiding points to draw before giving up.");

  static final Parameter<Integer> OPTIMISING_ITERATIONS =
      Parameter.integer(
          "iterations",
          null,
          1,
          MOST_ITERATIONS,
          "How many guiding points to draw in all. By default, as many as a first path takes and"
              + " then "
              + RrtStar.REFINING_ITERATIONS
              + " more.");

  static final Parameter<Double> GOAL_BIAS =
      Parameter.number(
          "goalBias",
          RrtStar.GOAL_BIAS,
          0,
          1,
          "The share of guiding points that are the goal itself, until a path is found.");

  static final Parameter<Double> TARGET_LENGTH =
      Parameter.number(
          "targetLength",
          0.0,
          0,
          1e9,
          "Stop as soon as the raw path is no longer than this, in metres. A huge value gives the"
              + " first path found.");

  static final List<Parameter<?>> OPTIMISING =
      List.of(OPTIMISING_ITERATIONS, Growth.STEP, GOAL_BIAS, TARGET_LENGTH);

  private TreeParameters() {}
}
