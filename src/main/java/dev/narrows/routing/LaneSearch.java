package dev.narrows.routing;

import dev.narrows.geometry.Point;
import dev.narrows.graph.BestFirstSearch;
import dev.narrows.graph.Digraph;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Dijkstra's search along the lanes from one end. It goes as far as the targets that it is asked
 * for. Reusable, but not thread-safe.
 */
final class LaneSearch {
  private final Lanes lanes;
  private final LaneGraph graph;
  private final BestFirstSearch search;

  /** For each node that was reached, the length of its way and the join with which that begins. */
  private final double[] lengths;

  private final int[] roots;
  private Joins.Join[] from = {};

  /** A part of a track that a way follows. */
  record Piece(Track track, List<Point> line) {}

  /**
   * A way between two joins, with the cost and length of its part on the lanes.
   *
   * @param rank the cost with the joins' tolls
   * @param direct whether it stays on one track
   */
  record Way(
      Joins.Join on, Joins.Join off, double cost, double length, double rank, boolean direct) {}

  LaneSearch(Lanes lanes) {
    this.lanes = lanes;
    graph = lanes.lanes;
    search = new BestFirstSearch(graph.graph.nodeCount(), lanes.problem.site().budget()::check);
    lengths = new double[graph.graph.nodeCount()];
    roots = new int[graph.graph.nodeCount()];
  }

  void start(List<Joins.Join> joins) {
    from = joins.toArray(Joins.Join[]::new);
    search.reset();
    for (int i = 0; i < from.length; i++) {
      if (search.start(from[i].node(), from[i].toll() + from[i].cost(), 0)) {
        roots[from[i].node()] = i;
        lengths[from[i].node()] = from[i].length();
      }
    }
  }

  /** The best way to any of an end's joins, or null if there is none. */
  @Nullable Way to(List<Joins.Join> joins) {
    Way best = null;
    for (Joins.Join off : joins) {
      for (Joins.Join on : from) {
        if (on.track() == off.track() && on.along() <= off.along()) {
          best =
              better(
                  best,
                  on,
                  off,
                  lanes.cost(on.track(), on.along(), off.along()),
                  off.along() - on.along(),
                  true);
        }
      }
      if (reaches(off.node(), best == null ? Double.POSITIVE_INFINITY : best.rank)) {
        Joins.Join on = from[roots[off.node()]];
        best =
            better(
                best,
                on,
                off,
                search.cost(off.node()) - on.toll() + off.cost(),
                lengths[off.node()] + off.length(),
                false);
      }
    }
    return best;
  }

  /** Searches on until the target is closed, or the ways cost more than the bound. */
  private boolean reaches(int target, double bound) {
    Digraph edges = graph.graph;
    double here = 0;
    for (int node;
        !search.isClosed(target)
            && here <= bound
            && (node = search.next()) != BestFirstSearch.NONE; ) {
      here = search.cost(node);
      for (int edge = edges.firstEdge(node), end = edges.firstEdge(node + 1); edge < end; edge++) {
        int head = edges.head(edge);
        if (!search.isClosed(head) && search.relax(head, here + lanes.weight(edge), 0, edge)) {
          roots[head] = roots[node];
          lengths[head] = lengths[node] + graph.lengths[edge];
        }
      }
    }
    return search.isClosed(target);
  }

  private static @Nullable Way better(
      @Nullable Way best,
      Joins.Join on,
      Joins.Join off,
      double cost,
      double length,
      boolean direct) {
    double rank = cost + on.toll() + off.toll();
    return rank < (best == null ? Double.POSITIVE_INFINITY : best.rank)
        ? new Way(on, off, cost, length, rank, direct)
        : best;
  }

  List<Piece> pieces(Way way) {
    Track first = graph.tracks.get(way.on.track());
    if (way.direct) {
      return List.of(new Piece(first, first.part(way.on.along(), way.off.along())));
    }
    List<Piece> pieces =
        new ArrayList<>(List.of(new Piece(first, first.part(way.on.along(), first.length()))));
    for (int edge : search.edgePath(way.off.node())) {
      if (graph.graph.ordinal(edge) < graph.tracks.size()) {
        Track track = graph.tracks.get(graph.graph.ordinal(edge));
        pieces.add(new Piece(track, track.line()));
      }
    }
    Track last = graph.tracks.get(way.off.track());
    pieces.add(new Piece(last, last.part(0, way.off.along())));
    return pieces;
  }
}
