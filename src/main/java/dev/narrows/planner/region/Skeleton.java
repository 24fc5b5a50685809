package dev.narrows.planner.region;

import dev.narrows.collect.Sized;
import dev.narrows.geometry.Neighbours;
import dev.narrows.geometry.Point;
import dev.narrows.geometry.PointIndex;
import dev.narrows.graph.Digraph;
import dev.narrows.grid.FreeSpace;
import dev.narrows.planning.Budget;
import dev.narrows.planning.PathTightener;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The nodes from which SIRRT* builds its first tree, and the free edges between them. It is
 * connected wherever its cells are. Immutable once {@link SkeletonBuilder} has made it.
 */
record Skeleton(CellSet cells, PointIndex nodes, Digraph edges) implements Sized {
  /** How many of its nearest nodes a point is joined to, if it sees them. */
  static final int NEIGHBOURS = 10;

  /** A free path from some point to a place, and the nodes that can be seen from there. */
  record Access(List<Point> lead, List<Integer> nodes) {
    Point point() {
      return lead.get(lead.size() - 1);
    }
  }

  Point point(int node) {
    return new Point(nodes.x(node), nodes.y(node));
  }

  /**
   * Joins a point to the skeleton, given a free path from it to a centre. If the point sees no
   * node, the path goes on from cell to cell until it does. Null if obstacles hide every node.
   */
  @Nullable Access access(List<Point> lead, FreeSpace space, Budget budget) {
    List<Integer> seen = visible(lead.get(0), NEIGHBOURS, space);
    if (!seen.isEmpty()) {
      return new Access(lead.subList(0, 1), seen);
    }
    Map<Point, Point> cameFrom = new HashMap<>();
    Point first = lead.get(lead.size() - 1);
    Deque<Point> queue = new ArrayDeque<>(List.of(first));
    cameFrom.put(first, first);
    while (!queue.isEmpty()) {
      budget.check();
      Point at = queue.poll();
      seen = visible(at, 2, space);
      if (!seen.isEmpty()) {
        List<Point> way = new ArrayList<>(lead);
        for (Point step = at; !step.equals(first); step = cameFrom.getOrDefault(step, first)) {
          way.add(lead.size(), step);
        }
        return new Access(PathTightener.prune(space, way), seen);
      }
      for (int side = 0; side < 4; side++) {
        Point next = new Point(at.x() + (side - 1) % 2, at.y() + (side - 2) % 2);
        if (cells.has(next) && !cameFrom.containsKey(next) && space.isFree(at, next)) {
          cameFrom.put(next, at);
          queue.add(next);
        }
      }
    }
    return null;
  }

  /** Those of the nearest nodes that a point sees. */
  List<Integer> visible(Point from, int count, FreeSpace space) {
    Neighbours near = new Neighbours();
    nodes.nearest(from.x(), from.y(), count, near);
    return IntStream.range(0, near.size())
        .map(near::point)
        .filter(node -> space.isFree(from, point(node)))
        .boxed()
        .toList();
  }

  @Override
  public long bytes() {
    return nodes.bytes() + edges.bytes();
  }
}
