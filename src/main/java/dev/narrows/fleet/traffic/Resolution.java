package dev.narrows.fleet.traffic;

import dev.narrows.grid.Terrain;
import org.jspecify.annotations.Nullable;

/**
 * How fine a roadmap is.
 *
 * @param step the lattice's pitch in cells, which is also about the length of one move
 * @param level how many times the first choice has been halved
 * @param cellCentres whether the centres of the cells serve alone, as on a benchmark grid
 */
record Resolution(double step, int level, boolean cellCentres) {
  /** Robots on neighbouring rows of the lattice can just pass each other. */
  private static final double STEP_IN_RADII = 2.1;

  private static final double SHORTEST_LANE_STEP_METERS = 0.1;
  private static final double USUAL_NODES = 20_000;
  private static final double MOST_NODES = 300_000;

  /** Each leg of each robot has a table of two bytes a node. */
  private static final double MOST_TABLE_ENTRIES = 64e6;

  static Resolution of(Fleet fleet) {
    double[] radii =
        fleet.agents().stream().mapToDouble(agent -> agent.space().radius()).sorted().toArray();
    double median = radii[(radii.length - 1) / 2];
    double largest = radii[radii.length - 1];
    if (fleet.ground().onLanes()) {
      double forLanes = LaneRoadmap.length(fleet) / Math.min(USUAL_NODES, mostNodes(fleet) / 2);
      double least = Math.max(forLanes, fleet.frame().toCells(SHORTEST_LANE_STEP_METERS));
      return new Resolution(
          Math.max(least, Math.max(STEP_IN_RADII * median, 0.7 * largest)), 0, false);
    }
    double open = openCells(fleet.site().terrain());
    boolean cellSized = median >= 0.15 || open <= USUAL_NODES;
    if (largest <= 0.5 && cellSized && open <= mostNodes(fleet)) {
      return new Resolution(1, 0, true);
    }
    // A move of the largest robot must not cover too many nodes.
    double forRobots = Math.max(STEP_IN_RADII * median, 0.7 * largest);
    return new Resolution(
        Math.max(forRobots, Math.sqrt(open / Math.min(USUAL_NODES, mostNodes(fleet) / 2))),
        0,
        false);
  }

  /** Half the step, or null if that roadmap would be too large to be of use. */
  @Nullable Resolution finer(Fleet fleet) {
    double nodes = 4 * openCells(fleet.site().terrain()) / (step * step);
    double most = level == 0 ? mostNodes(fleet) / 3 : USUAL_NODES;
    return !fleet.ground().onLanes() && level < 2 && nodes <= most
        ? new Resolution(step / 2, level + 1, false)
        : null;
  }

  /** The longest edge: it takes in the lattice's diagonals. */
  double reach() {
    return 1.5 * step;
  }

  static double openCells(Terrain terrain) {
    return (double) terrain.width() * terrain.height() - terrain.blocked().count();
  }

  private static double mostNodes(Fleet fleet) {
    return Math.min(MOST_NODES, MOST_TABLE_ENTRIES / fleet.legs());
  }
}
