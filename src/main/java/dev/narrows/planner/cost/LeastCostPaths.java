package dev.narrows.planner.cost;

import com.carrotsearch.hppc.DoubleArrayList;
import com.carrotsearch.hppc.IntDoubleHashMap;
import dev.narrows.geometry.Distances;
import dev.narrows.geometry.Point;
import dev.narrows.geometry.PointIndex;
import dev.narrows.geometry.Polylines;
import dev.narrows.graph.BestFirstSearch;
import dev.narrows.graph.Digraph;
import dev.narrows.grid.FreeSpace;
import dev.narrows.planner.shortest.ShortestPaths;
import dev.narrows.planning.Failure;
import dev.narrows.planning.FailureCode;
import dev.narrows.planning.Route;
import dev.narrows.planning.Rules;
import dev.narrows.planning.Site;
import dev.narrows.planning.Wording;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/**
 * The cheapest paths of a disc under a floor's rules, in cells. The shortest path is the answer if
 * no rule touches it. Otherwise A* runs on the cached {@link CostGraph}, and its path is relaxed.
 */
@API(status = API.Status.INTERNAL)
public final class LeastCostPaths {
  private static final double TIE = 1e-9;
  private static final int SCALES = 5;

  private final Site site;
  private final FreeSpace space;
  private final Rules rules;

  /** The disc is the space's, also where the rules ask whether it is in a zone. */
  public LeastCostPaths(Site site, FreeSpace space, Rules rules) {
    this.site = site;
    this.space = space;
    this.rules = rules.forDisc(space.radius());
  }

  /** Builds what the paths need, and waits for it. */
  public void prepare() {
    new ShortestPaths(site, space).prepare();
    if (!rules.isEmpty()) {
      graph();
    }
  }

  /**
   * A cheapest path between two points at which the disc fits.
   *
   * @throws Failure {@code NO_VALID_PATH} if the walls leave it none, or {@code SEARCH_EXHAUSTED}
   *     if no way past the one-way zones was found
   */
  public List<Point> path(Point from, Point to) {
    List<Point> shortest = new ShortestPaths(site, space).path(from, to);
    if (rules.isEmpty()) {
      return shortest;
    }
    double direct = cost(shortest);
    if (direct <= Polylines.length(shortest) * (1 + TIE)) {
      return shortest;
    }
    CostGraph graph = graph();
    List<Point> found = search(graph, from, to);
    List<Point> best = found == null ? null : relaxed(found, graph.spacing);
    if (Double.isFinite(direct) && (best == null || direct < cost(best))) {
      best = relaxed(shortest, graph.spacing);
    }
    if (best == null) {
      throw againstOneWay(rules, shortest);
    }
    return best;
  }

  /**
   * The refusal of a route that would exist but for the one-way zones that this path runs against.
   */
  public static Failure againstOneWay(Rules rules, List<Point> path) {
    List<String> zones =
        IntStream.range(1, path.size())
            .mapToObj(i -> rules.opposes(path.get(i - 1), path.get(i)))
            .filter(Objects::nonNull)
            .distinct()
            .toList();
    return new Failure(
            FailureCode.SEARCH_EXHAUSTED,
            "No route was found that keeps to the one-way zones. The direct one runs against "
                + String.join(", ", zones.stream().map(Wording::quote).toList())
                + ".")
        .with("blockedBy", zones);
  }

  private CostGraph graph() {
    return site.artifact(new CostGraph.Of(space.radius(), rules));
  }

  private double cost(List<Point> path) {
    return rules.cost(Route.through(path));
  }

  private @Nullable List<Point> search(CostGraph graph, Point from, Point to) {
    Digraph edges = graph.edges;
    int goal = edges.nodeCount();
    IntDoubleHashMap arrivals = new IntDoubleHashMap();
    graph.link(space, rules, to, false, arrivals::put);
    BestFirstSearch search = new BestFirstSearch(goal + 1, site.budget()::check);
    graph.link(
        space,
        rules,
        from,
        true,
        (node, cost) -> search.start(node, cost, graph.point(node).distanceTo(to)));
    boolean bare = space.obstacles().isEmpty();
    PointIndex nodes = graph.nodes;
    for (int node; (node = search.next()) != BestFirstSearch.NONE && node != goal; ) {
      search.relax(
          goal, search.cost(node) + arrivals.getOrDefault(node, Double.POSITIVE_INFINITY), 0);
      for (int edge = edges.firstEdge(node); edge < edges.firstEdge(node + 1); edge++) {
        int head = edges.head(edge);
        double cost = search.cost(node) + edges.weight(edge);
        if (search.improves(head, cost)
            && (bare
                || space.avoidsObstacles(
                    nodes.x(node), nodes.y(node), nodes.x(head), nodes.y(head)))) {
          search.relax(head, cost, Distances.between(nodes.x(head), nodes.y(head), to.x(), to.y()));
        }
      }
    }
    if (!search.isClosed(goal)) {
      return null;
    }
    List<Point> path = new ArrayList<>(List.of(from));
    for (int node : search.path(goal)) {
      Polylines.append(path, node == goal ? to : graph.point(node));
    }
    return path;
  }

  /**
   * Drops the points that gain nothing, and moves the others in ever smaller steps while that pays.
   */
  private List<Point> relaxed(List<Point> given, double spacing) {
    List<Point> path = new ArrayList<>(given);
    DoubleArrayList costs = new DoubleArrayList();
    for (int i = 1; i < path.size(); i++) {
      costs.add(rules.cost(path.get(i - 1), path.get(i)));
    }
    prune(path, costs);
    // On a long path the graph's own error is already small, and fewer scales do.
    double worthwhile = Polylines.length(path) / 200;
    for (int scale = 0;
        scale < SCALES && (scale == 0 || spacing / (4 << scale) > worthwhile);
        scale++) {
      site.budget().check();
      for (int i = 1; i < path.size() - 1; i++) {
        nudge(path, costs, i, spacing / (4 << scale));
      }
      prune(path, costs);
    }
    return path;
  }

  private void prune(List<Point> path, DoubleArrayList costs) {
    for (int i = 1; i < path.size() - 1; ) {
      Point before = path.get(i - 1);
      Point after = path.get(i + 1);
      double direct =
          space.isFree(before, after) ? rules.cost(before, after) : Double.POSITIVE_INFINITY;
      if (direct <= costs.get(i - 1) + costs.get(i) + TIE) {
        path.remove(i);
        costs.removeAt(i);
        costs.set(i - 1, direct);
      } else {
        i++;
      }
    }
  }

  /** Tries the map's axes, along which most borders run, and the lines to the two neighbours. */
  private void nudge(List<Point> path, DoubleArrayList costs, int i, double step) {
    Point before = path.get(i - 1);
    Point after = path.get(i + 1);
    for (int move = 0; move < 6; move++) {
      Point at = path.get(i);
      Point neighbour = move == 4 ? before : after;
      Point moved =
          move < 4
              ? new Point(
                  at.x() + (move < 2 ? step - 2 * step * move : 0),
                  at.y() + (move < 2 ? 0 : 5 * step - 2 * step * move))
              : at.toward(neighbour, Math.min(0.5, step / at.distanceTo(neighbour)));
      double bound = costs.get(i - 1) + costs.get(i) - TIE;
      double in = space.isFree(moved) ? rules.cost(before, moved) : Double.POSITIVE_INFINITY;
      double out = in + moved.distanceTo(after) < bound ? rules.cost(moved, after) : bound;
      if (in + out < bound && space.isFree(before, moved) && space.isFree(moved, after)) {
        path.set(i, moved);
        costs.set(i - 1, in);
        costs.set(i, out);
      }
    }
  }
}
