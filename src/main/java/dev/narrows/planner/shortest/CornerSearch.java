package dev.narrows.planner.shortest;

import com.carrotsearch.hppc.IntArrayList;
import dev.narrows.geometry.Point;
import dev.narrows.graph.BestFirstSearch;
import dev.narrows.planning.Report;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One A* search from a point over corners, following only tangents. It takes a corner's edges from
 * the tangent graph if there is one, and otherwise looks for them. Edges are tested against the
 * obstacles as they are needed, so nothing cached is changed.
 *
 * <p>Only taut paths are followed, unless one grazes an obstacle: obstacles are tested as they are,
 * not as the polygons whose corners the search bends at, and the best way on from a path that cuts
 * a polygon may be slack.
 */
final class CornerSearch {
  private static final int START = -1;

  /** From this many corners on, asking whether there is a route at all costs little. */
  private static final int LONG_SEARCH = 20_000;

  private final CornerMap map;
  private final Corners walls;
  private final ObstacleGraph obstacles;
  private final @Nullable TangentGraph graph;
  private final ConeSweep sweep;
  private final BestFirstSearch search;
  private final Tangents found = new Tangents();

  /** The corners that may see the goal. */
  private final BitSet exits = new BitSet();

  /** The corners whose best path so far grazes an obstacle. */
  private final BitSet grazing = new BitSet();

  private Point start = new Point(0, 0);
  private @Nullable Point goal;
  private @Nullable GoalDistances guide;

  CornerSearch(
      CornerMap map,
      ObstacleGraph obstacles,
      @Nullable TangentGraph graph,
      ConeSweep sweep,
      BestFirstSearch search) {
    this.map = map;
    walls = map.corners;
    this.obstacles = obstacles;
    this.graph = graph != null && graph.exists() ? graph : null;
    this.sweep = sweep;
    this.search = search;
  }

  /**
   * The shortest path by way of at least one corner, or null if there is none.
   *
   * @param guide gives better estimates than the straight line
   * @param tracing receives the edges that were followed
   * @param whenLong runs once if the search grows large, and may throw to end it
   */
  @Nullable List<Point> path(
      Point from,
      Point to,
      @Nullable GoalDistances guide,
      @Nullable Report tracing,
      Runnable whenLong) {
    goal = to;
    this.guide = guide;
    if (guide == null) {
      obstacles.tangents(sweep, to, found);
      if (found.size == 0) {
        return null;
      }
    } else {
      Arrays.stream(guide.exits).forEach(exits::set);
      obstacles.addOwnTangents(to, found);
    }
    for (int i = 0; i < found.size; i++) {
      exits.set(found.corners[i]);
    }
    int last = run(from, to, tracing, whenLong);
    if (last < 0) {
      return null;
    }
    List<Point> path = new ArrayList<>(List.of(from));
    for (int corner : search.path(last)) {
      path.add(obstacles.point(corner));
    }
    path.add(to);
    return Bends.only(path);
  }

  /** The last corner of the shortest path, or -1 if there is none. */
  private int run(Point from, Point to, @Nullable Report tracing, Runnable whenLong) {
    begin(from);
    for (int corner; (corner = search.next()) >= 0; ) {
      if (search.expanded() == LONG_SEARCH) {
        whenLong.run();
      }
      if (tracing != null) {
        tracing.trace(backX(corner), backY(corner), obstacles.x(corner), obstacles.y(corner));
      }
      // The first corner that sees the goal is the best, since its estimate is its true way on.
      if (exits.get(corner) && obstacles.isClear(corner, to)) {
        return corner;
      }
      expand(corner);
    }
    return -1;
  }

  /** Reaches every corner that can be reached, for {@link #lengthTo}. */
  void flood(Point from) {
    begin(from);
    for (int corner; (corner = search.next()) >= 0; ) {
      expand(corner);
    }
  }

  /**
   * The length from the flood's source by way of one of these corners; infinity if none is reached.
   */
  double lengthTo(Point point, Tangents last) {
    double best = Double.POSITIVE_INFINITY;
    for (int i = 0; i < last.size; i++) {
      int corner = last.corners[i];
      best = Math.min(best, search.cost(corner) + obstacles.distance(corner, point.x(), point.y()));
    }
    return best;
  }

  private void begin(Point from) {
    start = from;
    search.reset();
    obstacles.tangents(sweep, from, found);
    for (int i = 0; i < found.size; i++) {
      relax(START, found.corners[i], false);
    }
  }

  private void expand(int corner) {
    IntArrayList added = obstacles.edges(corner);
    double back = obstacles.bearing(corner, backX(corner), backY(corner));
    boolean maySlacken = guide == null || back < 0 || grazing.get(corner);
    for (int i = 0; i < added.size(); i++) {
      int next = added.get(i);
      if (maySlacken
          || Corners.isTaut(
              back, obstacles.bearing(corner, obstacles.x(next), obstacles.y(next)))) {
        relax(corner, next, false);
      }
    }
    if (corner < walls.count() && grazing.get(corner)) {
      expandSide(corner, 0, 1);
      expandSide(corner, 1, 3);
    } else if (corner < walls.count()) {
      expandSide(corner, Corners.onwardSide(back), Corners.onwardLimit(back));
    }
  }

  /** Follows a wall corner's edges to other wall corners, on one side and up to a bearing. */
  private void expandSide(int corner, int side, double limit) {
    if (graph != null) {
      double costSoFar = search.cost(corner);
      for (int edge = graph.starts[2 * corner + side], end = graph.starts[2 * corner + side + 1];
          edge < end && graph.bearing(edge) <= limit;
          edge++) {
        int next = graph.target(edge);
        if (!obstacles.isEmpty()) {
          if (guide == null
              || !guide.isDeadEnd(edge)
              || isUseful(next)
              || grazing.get(corner)
              || obstacles.mayMeet(corner, next)) {
            relax(corner, next, true);
          }
        } else if (!search.isClosed(next)) {
          // With nothing to test, this short way halves the time of a search on a large graph.
          double cost = costSoFar + walls.distance(corner, next);
          if (search.improves(next, cost)) {
            search.relax(next, cost, goal == null ? 0 : walls.distance(next, goal.x(), goal.y()));
          }
        }
      }
      return;
    }
    sweep.onward(walls, corner, side, Math.min(1, limit - 2 * side), found);
    for (int i = 0; i < found.size; i++) {
      double bearing = walls.bearing(corner, found.corners[i]);
      if (bearing >= 2 * side && bearing <= limit) {
        relax(corner, found.corners[i], map.sweepsExactly());
      }
    }
  }

  private void relax(int from, int to, boolean inSight) {
    if (search.isClosed(to)) {
      return;
    }
    double x = from == START ? start.x() : obstacles.x(from);
    double y = from == START ? start.y() : obstacles.y(from);
    double cost = (from == START ? 0 : search.cost(from)) + obstacles.distance(to, x, y);
    if (!search.improves(to, cost)) {
      return;
    }
    ObstacleGraph.Contact contact = obstacles.contact(from, x, y, to);
    boolean grazes =
        contact == ObstacleGraph.Contact.GRAZES || (from != START && grazing.get(from));
    if (guide != null && (grazes || from == START || from >= walls.count())) {
      noteIfExit(to);
    }
    if (contact == ObstacleGraph.Contact.HITS
        || (goal != null && !grazes && isDeadEnd(to, x, y))
        || !(inSight || map.sight.isClear(obstacles.x(to), obstacles.y(to), x, y))) {
      return;
    }
    if (grazes != grazing.get(to)) {
      grazing.flip(to);
    }
    double straight = goal == null ? 0 : obstacles.distance(to, goal.x(), goal.y());
    search.relax(
        to, cost, guide == null ? straight : Math.max(straight, guide.atLeast(to, obstacles)));
  }

  /** Whether no taut path leads on from a corner. That holds of most, which need not be opened. */
  private boolean isDeadEnd(int corner, double fromX, double fromY) {
    return graph != null
        && corner < walls.count()
        && !isUseful(corner)
        && !graph.leadsOn(walls, corner, fromX, fromY);
  }

  /** Whether a wall corner may lead to the goal or to an obstacle's corner. */
  private boolean isUseful(int corner) {
    return exits.get(corner) || !obstacles.edges(corner).isEmpty();
  }

  /** The guide knows only the exits that a taut edge of the graph leads to. */
  private void noteIfExit(int corner) {
    if (goal != null && corner < walls.count() && walls.bearing(corner, goal.x(), goal.y()) >= 0) {
      exits.set(corner);
    }
  }

  private double backX(int corner) {
    return search.parent(corner) < 0 ? start.x() : obstacles.x(search.parent(corner));
  }

  private double backY(int corner) {
    return search.parent(corner) < 0 ? start.y() : obstacles.y(search.parent(corner));
  }
}
