package dev.narrows.planner.shortest;

import dev.narrows.geometry.Point;

/**
 * One point's merged label, for measuring to many others. It holds until the workspace's merge is
 * next used.
 */
final class HubSource {
  /**
   * A point's merged label in a form that lasts.
   *
   * @param pockets the corners in whose pockets the point lies
   */
  @SuppressWarnings("ArrayRecordComponent")
  record Target(Point point, long[] label, Tangents pockets) {}

  private final CornerMap map;
  private final HubIndex.Built index;
  private final Workspace workspace;
  private final Point point;
  private final Tangents pockets;

  HubSource(CornerMap map, HubIndex.Built index, Workspace workspace, Point point) {
    this.map = map;
    this.index = index;
    this.workspace = workspace;
    this.point = point;
    workspace.merge().begin(index, workspace, point);
    pockets = index.views().pockets(workspace.first);
  }

  /** A point as the other end. This uses the workspace's merge too. */
  static Target target(CornerMap map, HubIndex.Built index, Workspace workspace, Point point) {
    Tangents corners = workspace.first;
    index.views().around(map, point, corners);
    corners.keepVisible(map, point);
    workspace.merge().spread(index.labels(), corners);
    return new Target(
        point, workspace.merge().gather(index.labels(), corners), index.views().pockets(corners));
  }

  /** The length of the shortest path among the walls; infinity if there is none. */
  double lengthTo(Target target) {
    return map.sight.isClear(point, target.point)
        ? point.distanceTo(target.point)
        : bentLengthTo(target);
  }

  /** The same by way of at least one corner. */
  double bentLengthTo(Target target) {
    int bend = index.views().onlyBend(map, point, pockets, target.point, target.pockets);
    double round =
        bend < 0 ? Double.POSITIVE_INFINITY : map.corners.detour(point, bend, target.point);
    return Math.min(
        round, workspace.merge().lengthTo(index.labels(), workspace.first, point, target.label));
  }
}
