package dev.narrows.planner.passage;

import com.carrotsearch.hppc.IntArrayList;
import com.carrotsearch.hppc.IntIntHashMap;
import dev.narrows.geometry.Distances;
import dev.narrows.geometry.Point;
import dev.narrows.grid.BitGrid;
import dev.narrows.grid.DistanceField;
import dev.narrows.grid.FreeSpace;
import dev.narrows.planner.lattice.GridSearch;
import dev.narrows.planning.PathTightener;
import dev.narrows.planning.Report;
import dev.narrows.planning.Scene;
import dev.narrows.planning.Site;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;

/**
 * The ways onto the cached paths that only a query can know: from an end that lies inside a passage
 * or a nook, and round a request's obstacle that stands on a path. Like all ways in narrow places
 * they are found by A*, over as little ground as possible.
 */
final class Approaches {
  private static final int MOST_SEARCHES = 8;
  private static final int MOST_FLOODED = 1 << 20;
  private static final int MOST_BLOCKED_VERTICES = 256;

  /** A path, and the vertex of the graph at its end, or -1. */
  record Approach(List<Point> path, int vertex) {}

  private final Site site;
  private final FreeSpace space;
  private final PassageMap map;
  private final PassageGraph graph;

  Approaches(Scene scene, PassageMap map) {
    this.map = map;
    site = scene.site();
    space = scene.space();
    graph = map.graph();
  }

  /** The centre of a core cell that is near a point and in sight of it, or null. */
  @Nullable Point coreInSight(Point point) {
    BitGrid core = map.opening().core();
    int x = (int) point.x();
    int y = (int) point.y();
    int reach = map.opening().side();
    Point best = null;
    double least = Math.sqrt(2) * reach;
    for (int i = 0; (i + 1) / 2 - 1 < least; i++) {
      int row = i % 2 == 0 ? y + i / 2 : y - (i + 1) / 2;
      if (!core.contains(x, row)) {
        continue;
      }
      int last = Math.min(core.width() - 1, x + reach);
      int right = core.nextSet(row, x, last);
      int left = core.previousSet(row, x);
      int column = right <= last && (left < 0 || right - x < x - left) ? right : left;
      double distance = Distances.between(point.x(), point.y(), column + 0.5, row + 0.5);
      if (column >= 0 && distance < least) {
        least = distance;
        best = new Point(column + 0.5, row + 0.5);
      }
    }
    return best != null && space.isFree(point, best) ? best : null;
  }

  /**
   * The way from an end to the first core cell, vertex or other end that a flood of the cells round
   * it meets and A* confirms; null if there is none.
   */
  @Nullable Approach escape(Point from, Point otherEnd) {
    DistanceField field = site.distances();
    int width = field.width();
    IntIntHashMap depths = new IntIntHashMap();
    IntArrayList queue = new IntArrayList();
    // A point robot may stand on an edge or a corner, and leave by any cell that touches it.
    for (int corner = 0; corner < 4; corner++) {
      int row = (int) (from.y() + (corner < 2 ? 1e-6 : -1e-6));
      int cell = row * width + (int) (from.x() + (corner % 2 == 0 ? 1e-6 : -1e-6));
      if (field.at(cell) > 0 && depths.putIfAbsent(cell, 0)) {
        queue.add(cell);
      }
    }
    int searches = 0;
    for (int head = 0, retryDepth = 0;
        head < Math.min(queue.size(), MOST_FLOODED) && searches < MOST_SEARCHES;
        head++) {
      site.budget().check();
      int cell = queue.get(head);
      int depth = depths.get(cell);
      Approach target = depth < retryDepth ? null : landing(cell % width, cell / width, otherEnd);
      if (target != null) {
        Approach found =
            search(from, target.path().get(0), target.vertex(), 2.0 * depth + map.opening().side());
        if (found != null) {
          return found;
        }
        searches++;
        retryDepth = depth + depth / 2 + 2;
      }
      for (int next : new int[] {cell + 1, cell + width, cell - 1, cell - width}) {
        if (PassageSkeleton.mayFit(field.at(next), space.radius())
            && depths.putIfAbsent(next, depth + 1)) {
          queue.add(next);
        }
      }
    }
    return null;
  }

  /**
   * The ways from a point to what lies beyond a vertex that a request's obstacle covers or hides:
   * the first free vertices, and the stand-ins of covered entrances.
   *
   * @param settled the vertices that need no way
   */
  List<Approach> detours(Point from, int vertex, IntPredicate settled) {
    List<Approach> found = new ArrayList<>();
    IntArrayList queue = IntArrayList.from(vertex);
    for (int head = 0, searches = 0;
        head < Math.min(queue.size(), MOST_BLOCKED_VERTICES) && searches < MOST_SEARCHES;
        head++) {
      int at = queue.get(head);
      boolean free = space.isFree(graph.point(at));
      Point target = standIn(at);
      if (target != null && !target.equals(from)) {
        searches++;
        Approach way =
            search(
                from,
                target,
                free ? at : -1,
                2 * from.distanceTo(target) + 2 * map.opening().side());
        if (way != null) {
          found.add(way);
        }
      }
      for (int edge = graph.edges().firstEdge(at);
          !free && edge < graph.edges().firstEdge(at + 1);
          edge++) {
        if (!settled.test(graph.edges().head(edge)) && !queue.contains(graph.edges().head(edge))) {
          queue.add(graph.edges().head(edge));
        }
      }
    }
    return found;
  }

  /**
   * The vertex's point if it is free; for a covered entrance a free point of its area; else null.
   */
  @Nullable Point standIn(int vertex) {
    Point point = graph.point(vertex);
    if (space.avoidsObstacles(point.x(), point.y(), point.x(), point.y())) {
      return point;
    }
    int area = graph.area(vertex);
    for (int reach = 1; area >= 0 && reach < 8 * map.opening().side(); reach += 1 + reach / 4) {
      for (int i = 0; i < 9; i++) {
        int x = (int) point.x() + (i % 3 - 1) * reach;
        int y = (int) point.y() + (i / 3 - 1) * reach;
        if (map.areas().at(x, y) == area && space.isFree(x + 0.5, y + 0.5)) {
          return new Point(x + 0.5, y + 0.5);
        }
      }
    }
    return null;
  }

  /** Where a cell lets an escape end, as a path of that one point; null if it does not. */
  private @Nullable Approach landing(int x, int y, Point otherEnd) {
    Point centre = new Point(x + 0.5, y + 0.5);
    if (centre.distanceTo(otherEnd) < PassageSkeleton.CELL_REACH) {
      return new Approach(List.of(otherEnd), -1);
    }
    int vertex = graph.vertices().nearest(centre.x(), centre.y(), PassageSkeleton.CELL_REACH);
    Point point = vertex >= 0 ? graph.point(vertex) : centre;
    return (vertex >= 0 || map.opening().core().get(x, y)) && space.isFree(point)
        ? new Approach(List.of(point), vertex)
        : null;
  }

  private @Nullable Approach search(Point from, Point to, int vertex, double maxLength) {
    List<Point> path = new GridSearch(site, space).find(from, to, maxLength, new Report(false));
    return path == null ? null : new Approach(PathTightener.prune(space, path), vertex);
  }
}
