package dev.narrows.routing;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The best ways along the lanes from one end. A subclass searches between the nodes, and this
 * chooses among the joins of the two ends. Reusable, but not thread-safe.
 */
abstract class LaneWays {
  private final Lanes lanes;
  private Joins.Join[] from = {};

  /**
   * A way between two joins, with the cost and length of its part on the lanes.
   *
   * @param rank the cost with the joins' tolls and the tie break
   * @param direct whether it stays on one track
   */
  record Way(
      Joins.Join on, Joins.Join off, double cost, double length, double rank, boolean direct) {}

  LaneWays(Lanes lanes) {
    this.lanes = lanes;
  }

  /** Begins a search from the nodes of these joins, each at its {@link #startWeight}. */
  abstract void searchFrom(Joins.Join[] joins);

  /** Whether the search gets to a node. It may give up on ways that weigh more than the bound. */
  abstract boolean reaches(int node, double bound);

  /** Of the best way to a node that was reached, with the toll and the tie break. */
  abstract double weight(int node);

  abstract double length(int node);

  /** The index of the join with which that way begins. */
  abstract int root(int node);

  static double startWeight(Joins.Join join) {
    return join.toll() + join.cost() + LaneGraph.TIE_BREAK * join.length();
  }

  final void start(List<Joins.Join> joins) {
    from = joins.toArray(Joins.Join[]::new);
    searchFrom(from);
  }

  /** The best way to any of an end's joins, or null if there is none. */
  final @Nullable Way to(List<Joins.Join> joins) {
    Way best = null;
    for (Joins.Join off : joins) {
      for (Joins.Join on : from) {
        if (on.track() == off.track() && on.along() <= off.along()) {
          double cost = lanes.cost(on.track(), on.along(), off.along());
          best = better(best, on, off, cost, off.along() - on.along(), true);
        }
      }
      int node = off.node();
      if (reaches(node, best == null ? Double.POSITIVE_INFINITY : best.rank)) {
        Joins.Join on = from[root(node)];
        double cost = weight(node) - LaneGraph.TIE_BREAK * length(node) - on.toll();
        best = better(best, on, off, cost + off.cost(), length(node) + off.length(), false);
      }
    }
    return best;
  }

  private static @Nullable Way better(
      @Nullable Way best,
      Joins.Join on,
      Joins.Join off,
      double cost,
      double length,
      boolean direct) {
    double rank = cost + LaneGraph.TIE_BREAK * length + on.toll() + off.toll();
    return rank < (best == null ? Double.POSITIVE_INFINITY : best.rank)
        ? new Way(on, off, cost, length, rank, direct)
        : best;
  }
}
