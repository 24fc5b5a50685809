package dev.narrows.planner.cost;

import dev.narrows.collect.Sized;
import dev.narrows.graph.BestFirstSearch;
import dev.narrows.graph.Digraph;
import dev.narrows.planning.Budget;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;

/**
 * Lower bounds on the costs in a {@link CostGraph}, from the costs to and from a few far nodes and
 * the triangle inequality (ALT). Unlike a straight line they know of walls and slow zones, so A*
 * keeps near its route however long that is.
 */
final class CostBounds implements Sized {
  private static final int LANDMARKS = 6;

  /** So many nodes are tried, to find the part of the graph that holds most of it. */
  private static final int SEEDS = 4;

  private static final int ROW = 2 * LANDMARKS;

  /** For each node and landmark, the cost from the landmark and minus the cost to it. */
  private final double[] table;

  CostBounds(Digraph graph, Budget budget) {
    int count = graph.nodeCount();
    table = new double[ROW * count];
    BestFirstSearch search = new BestFirstSearch(count, budget::check);
    double[] apart = new double[count];
    for (int seed = 0, most = 0; seed < SEEDS && 2 * most < count; seed++) {
      search.run(graph, (2 * seed + 1) * count / (2 * SEEDS));
      if (search.expanded() > most) {
        most = search.expanded();
        Arrays.setAll(apart, node -> search.isClosed(node) ? search.cost(node) : -1);
      }
    }
    Digraph reversed = graph.reversed();
    for (int column = 0; column < ROW && count > 0; column += 2) {
      int landmark = 0;
      for (int node = 0; node < count; node++) {
        landmark = apart[node] > apart[landmark] ? node : landmark;
      }
      search.run(graph, landmark);
      for (int node = 0; node < count; node++) {
        table[ROW * node + column] = search.cost(node);
        apart[node] = Math.min(apart[node], search.cost(node));
      }
      search.run(reversed, landmark);
      for (int node = 0; node < count; node++) {
        table[ROW * node + column + 1] = -search.cost(node);
      }
    }
  }

  /** A consistent estimate of the cost from a node to a goal with these links. */
  IntToDoubleFunction towards(List<CostSearch.Link> arrivals) {
    double[] goal = new double[ROW];
    Arrays.fill(goal, Double.POSITIVE_INFINITY);
    for (CostSearch.Link link : arrivals) {
      for (int i = 0; i < ROW; i++) {
        goal[i] = Math.min(goal[i], table[ROW * link.node() + i] + link.cost());
      }
    }
    return node -> {
      double most = 0;
      for (int i = 0; i < ROW; i++) {
        // A landmark that is cut off from both gives NaN, which is never the greater.
        double bound = goal[i] - table[ROW * node + i];
        most = bound > most ? bound : most;
      }
      return most;
    };
  }

  @Override
  public long bytes() {
    return 8L * table.length;
  }
}
