package dev.narrows.planner.region;

import com.carrotsearch.hppc.LongObjectHashMap;
import dev.narrows.geometry.Point;
import dev.narrows.geometry.Polylines;
import dev.narrows.graph.BestFirstSearch;
import dev.narrows.planner.lattice.GridSearch;
import dev.narrows.planning.Scene;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;

/**
 * The paper's Algorithm 2: a graph search over the junctions, the start and the goal, whose edges
 * are paths within regions. An edge that is not cached counts as its straight distance until the
 * best route uses it, and only then is planned (Dellin and Srinivasa's LazySP). That gives the
 * route which planning them all would, for two or three runs of SIRRT*.
 */
final class HierarchicalSearch {
  /** An end of the query: its region, and a free path from it to a centre there. */
  private record End(int region, List<Point> lead) {}

  private record Hop(int from, int to, int region) {}

  private final NavigableGraph graph;
  private final SirrtStar search;
  private final End start;
  private final End goal;

  /** The start's and the goal's numbers follow those of the junctions. */
  private final int startNode;

  private final int goalNode;
  private final LongObjectHashMap<LocalPath> planned = new LongObjectHashMap<>();
  private final BestFirstSearch routes;

  /** What each region that a route crosses costs on top of its length. */
  private double toll;

  private IntPredicate allowed = junction -> true;

  private HierarchicalSearch(NavigableGraph graph, SirrtStar search, End start, End goal) {
    this.graph = graph;
    this.search = search;
    this.start = start;
    this.goal = goal;
    startNode = graph.junctions().size();
    goalNode = startNode + 1;
    routes = new BestFirstSearch(goalNode + 1, search.scene().budget()::check);
  }

  /**
   * The path between two points, or null if the graph has none.
   *
   * @param fewestRegions whether to keep to the sequence of regions with the fewest steps, as the
   *     paper does
   */
  static @Nullable List<Point> path(
      NavigableGraph graph, SirrtStar search, Point from, Point to, boolean fewestRegions) {
    End start = end(graph, search.scene(), from);
    End goal = end(graph, search.scene(), to);
    if (start == null || goal == null) {
      return null;
    }
    HierarchicalSearch query = new HierarchicalSearch(graph, search, start, goal);
    if (fewestRegions) {
      query.allowed = RegionSequence.junctionsAlong(graph, start.region, goal.region);
      List<Point> path = query.run();
      if (path != null) {
        return path;
      }
      // Furniture closes that sequence, so take the fewest regions that can be driven through.
      query.allowed = junction -> true;
      query.toll = (double) search.scene().terrain().width() * search.scene().terrain().height();
    }
    return query.run();
  }

  private static @Nullable End end(NavigableGraph graph, Scene scene, Point point) {
    List<Point> lead = new GridSearch(scene.site(), scene.space()).toCentre(point);
    if (lead == null) {
      return null;
    }
    // Beside an obstacle, a centre at which the disc fits may have been left out of its region.
    Point centre = lead.get(lead.size() - 1);
    for (int i = 4; i < 13; i++) {
      int row = i % 9 / 3;
      Point near = new Point(centre.x() + i % 3 - 1, centre.y() + row - 1);
      int region = graph.regionAt(near);
      if (region >= 0 && scene.space().isFree(centre, near)) {
        return new End(region, Polylines.joined(List.of(lead, List.of(near))));
      }
    }
    return null;
  }

  private @Nullable List<Point> run() {
    while (true) {
      List<Hop> route = cheapestRoute();
      if (route.isEmpty()) {
        return null;
      }
      boolean asPromised = true;
      for (Hop hop : route) {
        asPromised &= settle(hop);
      }
      if (asPromised) {
        return assemble(route);
      }
    }
  }

  /** A* with the costs known so far. */
  private List<Hop> cheapestRoute() {
    routes.reset();
    routes.start(startNode, 0, 0);
    for (int node; (node = routes.next()) >= 0 && node != goalNode; ) {
      if (node == startNode) {
        expand(node, start.region);
      } else {
        expand(node, graph.junctions().get(node).first());
        expand(node, graph.junctions().get(node).second());
      }
    }
    return routes.isClosed(goalNode)
        ? Arrays.stream(routes.path(goalNode))
            .skip(1)
            .mapToObj(node -> new Hop(routes.parent(node), node, routes.edgeTo(node)))
            .toList()
        : List.of();
  }

  /** Offers the hops from a node across one region, each labelled with that region. */
  private void expand(int node, int region) {
    int[] members = graph.regions().get(region).junctions();
    for (int i = 0; i < members.length + (region == goal.region ? 1 : 0); i++) {
      int next = i < members.length ? members[i] : goalNode;
      if (!routes.isClosed(next) && (next == goalNode || allowed.test(next))) {
        double cost = routes.cost(node) + toll + length(new Hop(node, next, region));
        if (routes.improves(next, cost)) {
          routes.relax(next, cost, point(next).distanceTo(point(goalNode)), region);
        }
      }
    }
  }

  private double length(Hop hop) {
    LocalPath local = known(hop);
    return local == null ? point(hop.from).distanceTo(point(hop.to)) : local.length();
  }

  /** The hop's path, from its lower node to its higher, if it is planned or cached. */
  private @Nullable LocalPath known(Hop hop) {
    LocalPath local = planned.get(key(hop));
    Region region = graph.regions().get(hop.region);
    if (local != null || Math.max(hop.from, hop.to) >= startNode || region.paths().isEmpty()) {
      return local;
    }
    return region
        .paths()
        .get(
            Region.pair(
                Arrays.binarySearch(region.junctions(), hop.from),
                Arrays.binarySearch(region.junctions(), hop.to)));
  }

  /**
   * Plans a hop unless it has a free path, and says whether it is as short as it was taken to be.
   */
  private boolean settle(Hop hop) {
    LocalPath local = known(hop);
    if (local != null && NavigableGraph.avoidsObstacles(search.scene().space(), local.points())) {
      return true;
    }
    double promised = length(hop);
    local =
        search.localPath(
            graph.regions().get(hop.region).skeleton(),
            lead(Math.min(hop.from, hop.to), hop.region),
            lead(Math.max(hop.from, hop.to), hop.region));
    planned.put(key(hop), local);
    search.report().count("localPlans", 1);
    return local.length() <= promised + 1e-9;
  }

  private List<Point> assemble(List<Hop> route) {
    List<Point> path = new ArrayList<>();
    for (Hop hop : route) {
      List<Point> points = Objects.requireNonNull(known(hop)).points();
      (hop.from < hop.to ? points : Polylines.reversed(points))
          .forEach(point -> Polylines.append(path, point));
    }
    return path;
  }

  /** Two junctions may have both their regions in common. */
  private long key(Hop hop) {
    int low = Math.min(hop.from, hop.to);
    int side = low < startNode && graph.junctions().get(low).first() == hop.region ? 1 : 0;
    return ((long) low << 32) + 2L * Math.max(hop.from, hop.to) + side;
  }

  private List<Point> lead(int node, int region) {
    return node < startNode
        ? graph.junctions().get(node).into(region)
        : node == startNode ? start.lead : goal.lead;
  }

  private Point point(int node) {
    return node < startNode
        ? graph.junctions().get(node).point()
        : (node == startNode ? start : goal).lead.get(0);
  }
}
