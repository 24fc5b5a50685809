package dev.narrows.planner.shortest;

import dev.narrows.geometry.Angles;
import dev.narrows.graph.BestFirstSearch;
import dev.narrows.planning.Site;
import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;

/**
 * The distances in the tangent graph from corners all round the edge of the map to every corner. A
 * corner is at least as far from the goal as their distances from a landmark differ (Goldberg and
 * Harrelson's ALT). Unlike {@link Landmarks} these need no labels, but they bound only paths of the
 * graph, so not those among obstacles.
 *
 * <p>Distances are whole numbers, and each edge's length is rounded down. So a landmark's distances
 * to the ends of an edge never differ by more than its true length, which keeps A* exact.
 */
final class GraphLandmarks {
  /** How many landmarks guide one search. */
  static final int ACTIVE = 4;

  /** In clutter, only a landmark nearly in line with both ends beats the straight line. */
  static final int MOST = 128;

  private static final double UNITS_PER_CELL = 4096;

  /** The distance to all that is further, or has no route. Adding an edge cannot overflow it. */
  private static final int FAR = 1 << 30;

  /** By landmark, then by corner. */
  private final int[][] distances;

  /** Takes at most the given number of landmarks. There must be a corner. */
  GraphLandmarks(Site site, Corners corners, TangentGraph graph, int most) {
    site.host().requireMemory(most * bytesEach(corners), "the landmarks");
    int[] places = choose(site, corners, graph, most);
    distances = new int[places.length][];
    site.host().forEach(places.length, i -> distances[i] = flood(site, corners, graph, places[i]));
  }

  /**
   * Cuts the map into sectors about its middle, and takes the outermost corner of each. Only
   * corners count that have a route to the one with most edges, which stands for the main floor.
   */
  private static int[] choose(Site site, Corners corners, TangentGraph graph, int sectors) {
    int busiest =
        IntStream.range(0, corners.count())
            .boxed()
            .max(Comparator.comparingInt(c -> graph.starts[2 * c + 2] - graph.starts[2 * c]))
            .orElseThrow();
    int[] fromBusiest = flood(site, corners, graph, busiest);
    double x = site.terrain().width() / 2.0;
    double y = site.terrain().height() / 2.0;
    int[] outermost = new int[sectors];
    Arrays.fill(outermost, -1);
    for (int corner = 0; corner < corners.count(); corner++) {
      double angle = Angles.of(corners.x(corner) - x, corners.y(corner) - y);
      int sector = Math.floorMod(Math.round(angle / (2 * Math.PI) * sectors), sectors);
      if (fromBusiest[corner] < FAR
          && (outermost[sector] < 0
              || corners.distance(corner, x, y) > corners.distance(outermost[sector], x, y))) {
        outermost[sector] = corner;
      }
    }
    return Arrays.stream(outermost).filter(corner -> corner >= 0).toArray();
  }

  /** Dijkstra's search over all edges, taut or not. */
  private static int[] flood(Site site, Corners corners, TangentGraph graph, int source) {
    BestFirstSearch search = new BestFirstSearch(corners.count(), site.budget()::check);
    search.start(source, 0, 0);
    for (int corner; (corner = search.next()) >= 0; ) {
      double cost = search.cost(corner);
      for (int edge = graph.starts[2 * corner]; edge < graph.starts[2 * corner + 2]; edge++) {
        int next = graph.target(edge);
        if (!search.isClosed(next)) {
          search.relax(next, cost + units(corners.distance(corner, next)), 0);
        }
      }
    }
    int[] found = new int[corners.count()];
    Arrays.setAll(found, corner -> Math.min(FAR, (int) search.cost(corner)));
    return found;
  }

  private static int units(double cells) {
    return (int) (cells * UNITS_PER_CELL);
  }

  /**
   * Bounds by the landmarks that tell two corners furthest apart, one at each end of a query.
   *
   * @param exits the corners that see the goal
   */
  Bounds towards(int nearStart, Tangents exits) {
    int nearGoal = exits.nearest();
    int[] gaps = new int[distances.length];
    for (int i = 0; i < gaps.length; i++) {
      gaps[i] = Math.abs(distances[i][nearStart] - distances[i][nearGoal]);
    }
    Bounds bounds = new Bounds();
    for (int active = 0; active < ACTIVE; active++) {
      int widest = 0;
      for (int i = 1; i < gaps.length; i++) {
        widest = gaps[i] > gaps[widest] ? i : widest;
      }
      gaps[widest] = -1;
      bounds.distances[active] = distances[widest];
      bounds.lows[active] = FAR;
    }
    for (int i = 0; i < exits.size; i++) {
      bounds.addExit(exits.corners[i], units(exits.distances[i]));
    }
    return bounds;
  }

  /** Lower bounds on the way from each corner to one goal. */
  static final class Bounds {
    private final int[][] distances = new int[ACTIVE][];

    /** The goal is no corner of the graph, so its distance from a landmark is only a range. */
    private final int[] lows = new int[ACTIVE];

    private final int[] highs = new int[ACTIVE];

    private void addExit(int corner, int toGoal) {
      for (int i = 0; i < ACTIVE; i++) {
        lows[i] = Math.min(lows[i], distances[i][corner] + toGoal);
        highs[i] = Math.max(highs[i], distances[i][corner] - toGoal);
      }
    }

    double atLeast(int corner) {
      int most = 0;
      for (int i = 0; i < ACTIVE; i++) {
        most = Math.max(most, bound(i, corner));
      }
      return most / UNITS_PER_CELL;
    }

    /** A quick test, by the best landmark alone: false if the goal is not within a length. */
    boolean allows(int corner, double length) {
      return bound(0, corner) < length * UNITS_PER_CELL;
    }

    private int bound(int landmark, int corner) {
      int distance = distances[landmark][corner];
      return Math.max(lows[landmark] - distance, distance - highs[landmark]);
    }
  }

  static long bytesEach(Corners corners) {
    return 24 + 4L * corners.count();
  }

  long bytes() {
    return Arrays.stream(distances).mapToLong(row -> 24 + 4L * row.length).sum();
  }
}
