package dev.narrows.routing;

import dev.narrows.geometry.Point;
import dev.narrows.graph.BestFirstSearch;
import dev.narrows.graph.Digraph;
import java.util.ArrayList;
import java.util.List;

/**
 * Dijkstra's search along the lanes from one end. It goes as far as the targets that it is asked
 * for. Reusable, but not thread-safe.
 */
final class LaneSearch extends LaneWays {
  private final Lanes lanes;
  private final LaneGraph graph;
  private final BestFirstSearch search;

  /** For each node that was reached, the length of its way and the join with which that begins. */
  private final double[] lengths;

  private final int[] roots;

  /** A part of a track that a way follows. */
  record Piece(DirectedLane track, List<Point> line) {}

  LaneSearch(Lanes lanes) {
    super(lanes);
    this.lanes = lanes;
    graph = lanes.lanes;
    search = new BestFirstSearch(graph.graph.nodeCount(), lanes.problem.site().budget()::check);
    lengths = new double[graph.graph.nodeCount()];
    roots = new int[graph.graph.nodeCount()];
  }

  @Override
  void searchFrom(Joins.Join[] from) {
    search.reset();
    for (int i = 0; i < from.length; i++) {
      if (search.start(from[i].node(), startWeight(from[i]), 0)) {
        roots[from[i].node()] = i;
        lengths[from[i].node()] = from[i].length();
      }
    }
  }

  @Override
  double weight(int node) {
    return search.cost(node);
  }

  @Override
  double length(int node) {
    return lengths[node];
  }

  @Override
  int root(int node) {
    return roots[node];
  }

  /** How many nodes the search has closed since its start. */
  int expanded() {
    return search.expanded();
  }

  @Override
  boolean reaches(int target, double bound) {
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

  List<Piece> pieces(Way way) {
    DirectedLane first = graph.tracks.get(way.on().track());
    if (way.direct()) {
      return List.of(new Piece(first, first.part(way.on().along(), way.off().along())));
    }
    List<Piece> pieces =
        new ArrayList<>(List.of(new Piece(first, first.part(way.on().along(), first.length()))));
    for (int edge : search.edgePath(way.off().node())) {
      if (graph.graph.ordinal(edge) < graph.tracks.size()) {
        DirectedLane track = graph.tracks.get(graph.graph.ordinal(edge));
        pieces.add(new Piece(track, track.line()));
      }
    }
    DirectedLane last = graph.tracks.get(way.off().track());
    pieces.add(new Piece(last, last.part(0, way.off().along())));
    return pieces;
  }
}
