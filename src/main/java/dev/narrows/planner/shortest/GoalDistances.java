package dev.narrows.planner.shortest;

import dev.narrows.geometry.Point;

/**
 * The distances to one goal if there were no obstacles, from the hub labels. Obstacles only
 * lengthen a path, so these are lower bounds for a search among them.
 *
 * <p>A corner is looked up as any point is. Its own label would not do: that covers only the ways
 * that leave it along a tangent, and may overestimate. A look-up costs as much as some twenty
 * expansions, so only the most important hubs, which few long paths avoid, are looked up.
 */
final class GoalDistances {
  /** One corner in so many is looked up. */
  private static final int SPARSENESS = 64;

  private final CornerMap map;
  private final HubIndex.Built index;
  private final Workspace workspace;
  private final Point goal;

  /** Keeps the workspace's merge and tangents to itself from now on. */
  GoalDistances(CornerMap map, HubIndex.Built index, Workspace workspace, Point goal) {
    this.map = map;
    this.index = index;
    this.workspace = workspace;
    this.goal = goal;
    workspace.merge().begin(index, workspace, goal);
  }

  /** The exact distance from a point; infinity if there is no way. */
  double from(Point point) {
    return map.sight.isClear(point, goal)
        ? point.distanceTo(goal)
        : workspace.merge().meet(index, workspace, goal, point);
  }

  /**
   * Whether the goal is proved to be further than a length from a corner, which was entered from
   * (x, y).
   */
  boolean isBeyond(double length, int corner, double x, double y) {
    int[] ranks = index.labels().ranks;
    if (corner >= ranks.length || ranks[corner] > ranks.length / SPARSENESS) {
      return false;
    }
    Point point = map.corners.point(corner);
    Tangents itself = workspace.second;
    itself.size = 0;
    itself.add(corner, Math.max(0, map.corners.bearing(corner, x, y)), true);
    // The corner's own label is cheap to read, and often shows that there is nothing to prove.
    return workspace.merge().lengthBy(index.labels(), goal, itself, point) > length
        && from(point) > length;
  }
}
