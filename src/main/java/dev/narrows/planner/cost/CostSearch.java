package dev.narrows.planner.cost;

import com.carrotsearch.hppc.IntArrayList;
import com.carrotsearch.hppc.IntObjectHashMap;
import dev.narrows.geometry.Distances;
import dev.narrows.geometry.Point;
import dev.narrows.geometry.PointIndex;
import dev.narrows.geometry.Polylines;
import dev.narrows.graph.BestFirstSearch;
import dev.narrows.graph.Digraph;
import dev.narrows.grid.FreeSpace;
import dev.narrows.planning.Budget;
import dev.narrows.planning.Rules;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import org.jspecify.annotations.Nullable;

/** The search of a {@link CostGraph} from one point, to one goal or to many. Not thread-safe. */
final class CostSearch {
  private final CostGraph graph;
  private final FreeSpace space;
  private final Rules rules;
  private final Point from;
  private final BestFirstSearch search;
  private final IntObjectHashMap<Link> starts = new IntObjectHashMap<>();

  /** For each node that {@link #measure} has passed, the way to it with its corners cut. */
  private final IntObjectHashMap<Way> taut = new IntObjectHashMap<>();

  /**
   * The way between an end and a node.
   *
   * @param turn the end itself, or where it leaves a one-way zone at right angles
   */
  record Link(int node, double cost, Point turn) {}

  /** A path that ends at a point, and the same without its last segment. */
  record Way(Point end, double cost, double length, @Nullable Way before) {
    List<Point> points() {
      List<Point> points = new ArrayList<>();
      for (Way way = this; way != null; way = way.before) {
        points.add(way.end);
      }
      return Polylines.reversed(points);
    }
  }

  CostSearch(CostGraph graph, FreeSpace space, Rules rules, Point from, Budget budget) {
    this.graph = graph;
    this.space = space;
    this.rules = rules;
    this.from = from;
    search = new BestFirstSearch(graph.edges.nodeCount() + 1, budget::check);
    links(graph, space, rules, from, true).forEach(link -> starts.put(link.node, link));
  }

  /** The cheapest link to each node that an end is joined to, for leaving it or for arriving. */
  static List<Link> links(
      CostGraph graph, FreeSpace space, Rules rules, Point end, boolean leaving) {
    Map<Integer, Link> links = new LinkedHashMap<>();
    List<Point> turns = new ArrayList<>(List.of(end));
    rules.squareExits(end).stream().filter(exit -> space.isFree(end, exit)).forEach(turns::add);
    for (Point turn : turns) {
      double first = leaving ? rules.cost(end, turn) : rules.cost(turn, end);
      if (Double.isFinite(first)) {
        graph.link(
            space,
            rules,
            turn,
            leaving,
            (node, cost) ->
                links.merge(
                    node,
                    new Link(node, first + cost, turn),
                    (one, other) -> other.cost < one.cost ? other : one));
      }
    }
    return List.copyOf(links.values());
  }

  /** The cheapest path on the graph, by A*, or null if there is none. */
  @Nullable List<Point> pathTo(Point to) {
    IntObjectHashMap<Link> arrivals = new IntObjectHashMap<>();
    List<Link> links = links(graph, space, rules, to, false);
    links.forEach(link -> arrivals.put(link.node, link));
    IntToDoubleFunction bound = graph.bounds.towards(links);
    int goal = graph.edges.nodeCount();
    run(
        arrivals,
        node ->
            Math.max(
                bound.applyAsDouble(node),
                Distances.between(graph.nodes.x(node), graph.nodes.y(node), to.x(), to.y())));
    if (!search.isClosed(goal)) {
      return null;
    }
    int[] nodes = search.path(search.parent(goal));
    List<Point> path = new ArrayList<>(List.of(from));
    Polylines.append(path, starts.get(nodes[0]).turn);
    Arrays.stream(nodes).forEach(node -> Polylines.append(path, graph.point(node)));
    Polylines.append(path, arrivals.get(search.parent(goal)).turn);
    Polylines.append(path, to);
    return path;
  }

  /** Finds the cheapest way to every node, for {@link #measure}. */
  void flood() {
    run(new IntObjectHashMap<>(), node -> 0);
  }

  private void run(IntObjectHashMap<Link> arrivals, IntToDoubleFunction estimate) {
    Digraph edges = graph.edges;
    PointIndex nodes = graph.nodes;
    int goal = edges.nodeCount();
    boolean bare = space.obstacles().isEmpty();
    // The map's own order may differ from run to run, and would decide between equal routes.
    Arrays.stream(starts.keys().toArray())
        .sorted()
        .forEach(node -> search.start(node, starts.get(node).cost, estimate.applyAsDouble(node)));
    for (int node; (node = search.next()) != BestFirstSearch.NONE && node != goal; ) {
      double here = search.cost(node);
      Link arrival = arrivals.get(node);
      if (arrival != null) {
        search.relax(goal, here + arrival.cost, 0);
      }
      for (int edge = edges.firstEdge(node); edge < edges.firstEdge(node + 1); edge++) {
        int head = edges.head(edge);
        double cost = here + edges.weight(edge);
        if (search.improves(head, cost)
            && (bare
                || space.avoidsObstacles(
                    nodes.x(node), nodes.y(node), nodes.x(head), nodes.y(head)))) {
          search.relax(head, cost, estimate.applyAsDouble(head));
        }
      }
    }
  }

  /** After a flood: the way to a point with these links, or null if there is none. */
  @Nullable Way measure(Point to, List<Link> arrivals) {
    Link best = null;
    double least = Double.POSITIVE_INFINITY;
    for (Link link : arrivals) {
      if (search.cost(link.node) + link.cost < least) {
        least = search.cost(link.node) + link.cost;
        best = link;
      }
    }
    if (best == null) {
      return null;
    }
    IntArrayList chain = new IntArrayList();
    int at = best.node;
    for (; at != BestFirstSearch.NONE && !taut.containsKey(at); at = search.parent(at)) {
      chain.add(at);
    }
    Way way =
        at != BestFirstSearch.NONE
            ? taut.get(at)
            : onTo(new Way(from, 0, 0, null), starts.get(chain.get(chain.size() - 1)).turn);
    while (!chain.isEmpty()) {
      at = chain.removeLast();
      way = onTo(way, graph.point(at));
      taut.put(at, way);
    }
    return onTo(onTo(way, best.turn), to);
  }

  /**
   * Goes on to a point, straight from the corner before the last if that is no dearer, as Theta*
   * does.
   */
  private Way onTo(Way way, Point next) {
    if (way.end.equals(next)) {
      return way;
    }
    Way plain = extended(way, next);
    Way straight = way.before == null ? plain : extended(way.before, next);
    return way.before != null
            && straight.cost <= plain.cost + 1e-9
            && space.isFree(way.before.end, next)
        ? straight
        : plain;
  }

  private Way extended(Way way, Point next) {
    return new Way(
        next, way.cost + rules.cost(way.end, next), way.length + way.end.distanceTo(next), way);
  }
}
