package dev.narrows.planner.shortest;

import dev.narrows.graph.BestFirstSearch;
import dev.narrows.planning.Budget;
import org.jspecify.annotations.Nullable;

/**
 * The scratch arrays of one thread's searches on a {@link CornerMap}, so that a warm query
 * allocates only its path.
 */
final class Workspace implements AutoCloseable {
  static final int BYTES_PER_CORNER = 40;

  final ConeSweep sweep;
  final Tangents first = new Tangents();
  final Tangents second = new Tangents();
  private final CornerMap map;
  private Budget budget = Budget.unlimited();
  private @Nullable BestFirstSearch search;
  private @Nullable HubMerge merge;

  Workspace(CornerMap map) {
    this.map = map;
    sweep = new ConeSweep(map);
  }

  CornerSearch search(ObstacleGraph obstacles, @Nullable TangentGraph graph, Budget budget) {
    return new CornerSearch(map, obstacles, graph, sweep, bestFirst(budget));
  }

  /** A search that stops when the budget is spent. The one before it must be done with. */
  BestFirstSearch bestFirst(Budget budget) {
    this.budget = budget;
    if (search == null) {
      search = new BestFirstSearch(map.corners.count(), () -> this.budget.check());
    }
    return search;
  }

  HubMerge merge() {
    if (merge == null) {
      merge = new HubMerge(map);
    }
    return merge;
  }

  @Override
  public void close() {
    map.spare.giveBack(this);
  }
}
