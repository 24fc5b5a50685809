package dev.narrows.planner.roadmap;

import dev.narrows.planning.Failure;
import dev.narrows.planning.Parameter;
import dev.narrows.planning.Parameters;
import dev.narrows.planning.Scene;
import java.util.List;

/** The parameters that both roadmap planners take, and the recipe that they come to. */
final class RoadmapParameters {
  static final Parameter<Integer> SAMPLES =
      Parameter.integer(
          "samples",
          null,
          1,
          200_000,
          "A fixed budget of samples. Without it the roadmap is sized from the map and grown until"
              + " it joins what the robot can reach, up to 250,000 nodes.");
  static final Parameter<Double> SAFE_DISTANCE =
      Parameter.number(
          "safeDistance",
          0.0,
          0,
          100,
          "The gap in metres that every node and edge keeps between the robot's edge and the walls."
              + " It is hard: a passage without that much to spare is closed.");
  static final Parameter<Integer> NEIGHBOURS =
      Parameter.integer(
          "neighbours",
          null,
          1,
          100,
          "How many nearest nodes each new node tries to join. If absent, 10, or 3 for a single"
              + " query.");
  static final Parameter<Double> CONNECTION_RADIUS =
      Parameter.number(
          "connectionRadius",
          null,
          1e-6,
          100_000,
          "The longest edge in metres. Without it only the number of neighbours limits an edge.");
  static final Parameter<Boolean> BIDIRECTIONAL =
      Parameter.flag(
          "bidirectional",
          true,
          "Whether A* searches from both ends. Either way it finds the roadmap's shortest path.");
  static final Parameter<Boolean> SINGLE_QUERY =
      Parameter.flag(
          "singleQuery",
          false,
          "Whether to grow a roadmap for this query alone, only until its ends are joined, and"
              + " cache nothing. Fastest to a first path on a map that is used once; the path is"
              + " longer.");

  private RoadmapParameters() {}

  static List<Parameter<?>> sharedAnd(Parameter<?> own) {
    return List.of(
        SAMPLES, own, SAFE_DISTANCE, NEIGHBOURS, CONNECTION_RADIUS, BIDIRECTIONAL, SINGLE_QUERY);
  }

  static RoadmapRecipe recipe(Scene scene, Sampling sampling) {
    Parameters given = scene.parameters();
    int samples = given.getOr(SAMPLES, 0);
    if (samples > 0 && given.get(SINGLE_QUERY)) {
      throw Failure.invalid(
          "parameters.singleQuery",
          "singleQuery grows a roadmap until the ends are joined, so it cannot go with a fixed"
              + " number of samples. Leave one out.");
    }
    return new RoadmapRecipe(
        sampling,
        scene.space().radius(),
        safeDistance(scene),
        samples,
        given.getOr(NEIGHBOURS, given.get(SINGLE_QUERY) ? 3 : 10),
        scene.frame().toCells(given.getOr(CONNECTION_RADIUS, Double.POSITIVE_INFINITY)),
        scene.seed());
  }

  /** In cells. */
  static double safeDistance(Scene scene) {
    return scene.frame().toCells(scene.parameters().get(SAFE_DISTANCE));
  }
}
