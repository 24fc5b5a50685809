package dev.narrows.planner.lattice;

import dev.narrows.planning.Motion;
import dev.narrows.planning.Parameter;
import dev.narrows.planning.Planner;
import dev.narrows.planning.Query;
import dev.narrows.planning.Route;
import dev.narrows.planning.Scene;
import dev.narrows.reach.CellClearance;
import java.util.List;

/**
 * Hybrid A* (Dolgov, Thrun, Montemerlo and Diebel, 2010): A* over poses that short arcs join, led
 * by the distance round the walls and finished by a Dubins or Reeds-Shepp curve. Its paths can be
 * driven as they are, by the robot's true footprint. They are not shortest, and a failed search
 * proves nothing. Time and memory are bounded by {@code maxExpansions}.
 *
 * <p>Unlike the paper's it refines its bins where it is held up ({@link PoseTree}), also searches
 * from the goal ({@link HybridSearch}), and smooths with exact curves ({@link CurveSmoother}).
 */
public final class HybridAStarPlanner implements Planner {
  static final Parameter<Double> STEP =
      Parameter.number(
          "step",
          null,
          0.001,
          100,
          "The length of the longest motion, in metres; the search halves it where it is held up."
              + " By default a sixteenth of the turning circle, but at least half the robot's"
              + " radius and 1.5 cells.");
  static final Parameter<Double> HEURISTIC_WEIGHT =
      Parameter.number(
          "heuristicWeight",
          1.5,
          1,
          10,
          "How strongly the search is drawn to the goal. Lower values are slower and give shorter"
              + " paths.");
  static final Parameter<Double> REVERSE_COST =
      Parameter.number(
          "reverseCost", 1.5, 1, 100, "What a metre in reverse costs, in metres forward.");
  static final Parameter<Double> GEAR_CHANGE_COST =
      Parameter.number(
          "gearChangeCost",
          null,
          0,
          1000,
          "What a change between forward and reverse costs, in metres. By default the larger of the"
              + " turning radius and the robot's radius.");
  static final Parameter<Integer> MAX_EXPANSIONS =
      Parameter.integer(
          "maxExpansions",
          100_000,
          1,
          10_000_000,
          "How many poses the search may expand before it gives up.");

  @Override
  public String name() {
    return "hybrid-astar";
  }

  @Override
  public String summary() {
    return "Hybrid A*: paths of arcs and straights that honour headings, minTurningRadius,"
        + " allowReverse and the true footprint. Choose it for forklifts, tuggers and other"
        + " robots that are not round or cannot turn on the spot.";
  }

  @Override
  public List<Parameter<?>> parameters() {
    return List.of(STEP, HEURISTIC_WEIGHT, REVERSE_COST, GEAR_CHANGE_COST, MAX_EXPANSIONS);
  }

  @Override
  public void prepare(Scene scene) {
    CellClearance.prepare(scene.site());
  }

  @Override
  public Route plan(Query query) {
    return PoseLattice.raw(query, query.parameters().get(MAX_EXPANSIONS));
  }

  @Override
  public Motion motion() {
    return VehicleMotion.INSTANCE;
  }
}
