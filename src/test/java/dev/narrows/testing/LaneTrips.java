package dev.narrows.testing;

import dev.narrows.collect.UnionFind;
import dev.narrows.geometry.Distances;
import dev.narrows.geometry.Point;
import dev.narrows.graph.BestFirstSearch;
import dev.narrows.graph.Digraph;
import dev.narrows.grid.FreeSpace;
import dev.narrows.layout.Layout;
import dev.narrows.reach.Reachability;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Measures trips on a layout's straight lanes, by brute force. All is in the terrain's cells. */
public final class LaneTrips {
  /** Where a point gets on to a lane, from which it lies so far. */
  public record Entry(int lane, Point point, double distance) {}

  private final FreeSpace space;
  private final List<Point> nodes = new ArrayList<>();
  private final List<int[]> lanes = new ArrayList<>();
  private final Digraph graph;
  private final BestFirstSearch search = new BestFirstSearch(1, () -> {});

  public LaneTrips(Layout layout, FreeSpace space) {
    this.space = space;
    Map<String, Integer> indices = new HashMap<>();
    for (Layout.Node node : layout.nodes()) {
      indices.put(node.id(), nodes.size());
      nodes.add(space.terrain().frame().toCells(node.point()));
    }
    Digraph.Builder builder = Digraph.builder(nodes.size());
    for (Layout.Lane lane : layout.lanes()) {
      int from = indices.get(lane.from());
      int to = indices.get(lane.to());
      lanes.add(new int[] {from, to});
      builder.addBothWays(from, to, nodes.get(from).distanceTo(nodes.get(to)));
    }
    graph = builder.build();
  }

  /** The lanes along which the disc cannot slide. */
  public long blockedLanes() {
    return lanes.stream()
        .filter(ends -> !space.isFree(nodes.get(ends[0]), nodes.get(ends[1])))
        .count();
  }

  /** The nearest point of a lane in sight, of those a cell apart; null if there is none. */
  public @Nullable Entry entry(Point point) {
    List<Entry> feet = new ArrayList<>();
    for (int lane = 0; lane < lanes.size(); lane++) {
      Point a = nodes.get(lanes.get(lane)[0]);
      Point b = nodes.get(lanes.get(lane)[1]);
      Point foot =
          a.toward(b, Distances.nearestFraction(point.x(), point.y(), a.x(), a.y(), b.x(), b.y()));
      feet.add(new Entry(lane, foot, foot.distanceTo(point)));
    }
    feet.sort(Comparator.comparingDouble(Entry::distance));
    Entry best = null;
    for (Entry foot : feet) {
      if (best != null && foot.distance() >= best.distance()) {
        break;
      }
      Point a = nodes.get(lanes.get(foot.lane())[0]);
      Point b = nodes.get(lanes.get(foot.lane())[1]);
      int steps = (int) Math.ceil(a.distanceTo(b));
      for (int step = -1; step <= steps; step++) {
        Point on = step < 0 ? foot.point() : a.toward(b, (double) step / steps);
        if ((best == null || on.distanceTo(point) < best.distance()) && space.isFree(point, on)) {
          best = new Entry(foot.lane(), on, on.distanceTo(point));
        }
      }
    }
    return best;
  }

  /** The whole trip: on to the lanes, along them, and off. Infinite if they do not connect. */
  public double length(Entry from, Entry to) {
    search.reset();
    for (int end : lanes.get(from.lane())) {
      search.start(end, from.point().distanceTo(nodes.get(end)), 0);
    }
    search.runTo(graph, BestFirstSearch.NONE, graph::weight, node -> 0);
    double along =
        from.lane() == to.lane() ? from.point().distanceTo(to.point()) : Double.POSITIVE_INFINITY;
    for (int end : lanes.get(to.lane())) {
      along = Math.min(along, search.cost(end) + to.point().distanceTo(nodes.get(end)));
    }
    return from.distance() + along + to.distance();
  }

  /** How many more parts the lanes fall into than the disc's free space has under them. */
  public long missingJoins(Reachability reachability) {
    UnionFind parts = new UnionFind(nodes.size());
    lanes.forEach(ends -> parts.union(ends[0], ends[1]));
    return IntStream.range(0, nodes.size()).map(parts::find).distinct().count()
        - nodes.stream()
            .map(node -> reachability.component(node.x(), node.y(), space.radius()))
            .distinct()
            .count();
  }
}
