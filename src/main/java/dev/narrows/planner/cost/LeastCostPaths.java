package dev.narrows.planner.cost;

import dev.narrows.geometry.Point;
import dev.narrows.geometry.Polylines;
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

/**
 * The cheapest paths of a disc under a floor's rules, in cells. The shortest path is the answer if
 * no rule touches it. Otherwise A* runs on the cached {@link CostGraph}, and its path is relaxed.
 */
@API(status = API.Status.INTERNAL)
public final class LeastCostPaths {
  private static final double TIE = 1e-9;

  /** The graph alone is too coarse for a trip of fewer spacings than this. */
  private static final double SHORT_TRIP = 3;

  /** The same for a trip that crosses a priced zone, where each metre of error counts for more. */
  private static final double SHORT_PRICED_TRIP = 16;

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
    List<Point> found = new CostSearch(graph, space, rules, from, site.budget()).pathTo(to);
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

  private List<Point> relaxed(List<Point> path, double spacing) {
    return Relaxation.of(space, rules, path, spacing, site.budget());
  }

  /** Told of the cost and length between a source and a target, from any thread. */
  public interface Table {
    void put(int source, int target, double cost, double length);
  }

  /**
   * Measures between two sets of points with one search for each source. Long paths are only pulled
   * taut, not relaxed. It leaves out short trips, and pairs that the graph does not join.
   */
  public void measure(List<Point> sources, List<Point> targets, Table table) {
    CostGraph graph = graph();
    List<List<CostSearch.Link>> arrivals = new ArrayList<>();
    for (Point target : targets) {
      site.budget().check();
      arrivals.add(
          space.isFree(target) ? CostSearch.links(graph, space, rules, target, false) : List.of());
    }
    site.host()
        .forEach(
            sources.size(),
            i -> {
              CostSearch search =
                  new CostSearch(graph, space, rules, sources.get(i), site.budget());
              search.flood();
              for (int j = 0; j < targets.size(); j++) {
                CostSearch.Way way = search.measure(targets.get(j), arrivals.get(j));
                if (way != null && way.length() > SHORT_TRIP * graph.spacing) {
                  if (way.cost() > way.length() * (1 + TIE)
                      && way.length() < SHORT_PRICED_TRIP * graph.spacing) {
                    List<Point> path = relaxed(way.points(), graph.spacing);
                    table.put(i, j, cost(path), Polylines.length(path));
                  } else {
                    table.put(i, j, way.cost(), way.length());
                  }
                }
              }
            });
  }
}
