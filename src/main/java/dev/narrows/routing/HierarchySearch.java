package dev.narrows.routing;

import dev.narrows.graph.BestFirstSearch;
import dev.narrows.graph.Digraph;
import java.util.List;
import java.util.function.Supplier;

/** The search from one end to a fixed set of others in a {@link LaneHierarchy}. */
final class HierarchySearch extends LaneWays {
  private final LaneHierarchy hierarchy;
  private final LaneHierarchy.Descent descent;

  // The climb, by the nodes' ranks.
  private final BestFirstSearch climb;
  private final double[] climbLengths;
  private final int[] climbRoots;

  // The results, by the nodes' places in the descent.
  private final double[] weights;
  private final double[] lengths;
  private final int[] roots;

  private HierarchySearch(Lanes lanes, LaneHierarchy hierarchy, LaneHierarchy.Descent descent) {
    super(lanes);
    this.hierarchy = hierarchy;
    this.descent = descent;
    int nodes = hierarchy.ranks().length;
    climb = new BestFirstSearch(nodes, lanes.problem.site().budget()::check);
    climbLengths = new double[nodes];
    climbRoots = new int[nodes];
    weights = new double[descent.ranks().length];
    lengths = new double[weights.length];
    roots = new int[weights.length];
  }

  /** Makes searches that may be asked for these ends only. */
  static Supplier<LaneWays> toward(Lanes lanes, List<Ramps> exits) {
    LaneHierarchy hierarchy = lanes.hierarchy();
    LaneHierarchy.Descent descent =
        hierarchy.descentTo(
            exits.stream().flatMap(exit -> exit.joins.stream()).mapToInt(Joins.Join::node));
    return () -> new HierarchySearch(lanes, hierarchy, descent);
  }

  @Override
  void searchFrom(Joins.Join[] from) {
    climb.reset();
    for (int i = 0; i < from.length; i++) {
      int rank = hierarchy.ranks()[from[i].node()];
      if (climb.start(rank, startWeight(from[i]), 0)) {
        climbRoots[rank] = i;
        climbLengths[rank] = from[i].length();
      }
    }
    climb();
    descend();
  }

  private void climb() {
    Digraph up = hierarchy.upward().graph();
    double[] edgeLengths = hierarchy.upward().lengths();
    for (int rank; (rank = climb.next()) != BestFirstSearch.NONE; ) {
      double here = climb.cost(rank);
      for (int edge = up.firstEdge(rank), end = up.firstEdge(rank + 1); edge < end; edge++) {
        int head = up.head(edge);
        double weight = here + up.weight(edge);
        if (weight < climb.cost(head) && climb.relax(head, weight, 0)) {
          climbRoots[head] = climbRoots[rank];
          climbLengths[head] = climbLengths[rank] + edgeLengths[edge];
        }
      }
    }
  }

  private void descend() {
    Digraph into = descent.into().graph();
    for (int place = 0; place < weights.length; place++) {
      int rank = descent.ranks()[place];
      double least = climb.cost(rank);
      int best = BestFirstSearch.NONE;
      for (int edge = into.firstEdge(place), end = into.firstEdge(place + 1); edge < end; edge++) {
        double weight = weights[into.head(edge)] + into.weight(edge);
        if (weight < least) {
          least = weight;
          best = edge;
        }
      }
      weights[place] = least;
      if (best == BestFirstSearch.NONE) {
        lengths[place] = climbLengths[rank];
        roots[place] = climbRoots[rank];
      } else {
        lengths[place] = lengths[into.head(best)] + descent.into().lengths()[best];
        roots[place] = roots[into.head(best)];
      }
    }
  }

  @Override
  boolean reaches(int node, double bound) {
    return Double.isFinite(weight(node));
  }

  @Override
  double weight(int node) {
    return weights[place(node)];
  }

  @Override
  double length(int node) {
    return lengths[place(node)];
  }

  @Override
  int root(int node) {
    return roots[place(node)];
  }

  private int place(int node) {
    return descent.places()[hierarchy.ranks()[node]];
  }
}
