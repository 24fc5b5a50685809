package dev.narrows.planner.roadmap;

import dev.narrows.geometry.Point;
import dev.narrows.grid.FreeSpace;
import dev.narrows.planning.Budget;
import dev.narrows.reach.Gap;
import dev.narrows.reach.Reachability;
import java.util.HashMap;
import java.util.Map;

/**
 * Nodes for the gaps that the robot only just passes, such as a door exactly as wide as it is. The
 * free space there is a line, which no sample ever hits, so nodes are put on that line.
 */
final class Gates {
  /** Gaps less than this much wider than the robot get a gate. */
  private static final double PLAY = 1.02;

  /** Where a gate's nodes lie along the way through, in radii from the middle of the gap. */
  private static final double[] OFFSETS = {-2, -1, -0.25, 0.25, 1, 2};

  private Gates() {}

  /** Adds the gates of a space to the draft, until that has the given size. */
  static void add(
      Reachability reach,
      FreeSpace space,
      Draft draft,
      int maxNodes,
      double longestEdge,
      Budget budget) {
    Map<Point, Integer> placed = new HashMap<>();
    for (Gap gap : reach.tightGaps(space, PLAY * space.radius())) {
      budget.check();
      Point middle = gap.middle();
      double dx = (gap.from().y() - gap.to().y()) / 2;
      double dy = (gap.to().x() - gap.from().x()) / 2;
      int previous = -1;
      for (double offset : OFFSETS) {
        Point point = new Point(middle.x() + offset * dx, middle.y() + offset * dy);
        if (draft.size() < maxNodes && space.isFree(point)) {
          int node = placed.computeIfAbsent(point, fresh -> draft.add(fresh, false));
          // Linked here, since a crowd of samples at a mouth would hide a gate's nodes from each
          // other.
          if (previous >= 0
              && draft.component(previous) != draft.component(node)
              && draft.point(previous).distanceTo(point) <= longestEdge
              && space.isFree(draft.point(previous), point)) {
            draft.link(previous, node);
          }
          previous = node;
        }
      }
    }
  }
}
