package dev.narrows.routing;

import com.carrotsearch.hppc.DoubleArrayList;
import dev.narrows.collect.Sized;
import dev.narrows.graph.Digraph;
import java.util.BitSet;
import java.util.stream.IntStream;

/**
 * A contraction hierarchy of a {@link LaneGraph}, for large matrices. Every cheapest way has a twin
 * in it that climbs, may cross the core, and then descends. So a search from a source need only
 * climb, and one pass down to the targets does the rest, without a queue. This is known as RPHAST.
 *
 * @param ranks the number that each node of the lane graph has here, counted from the top. So the
 *     nodes that every search visits lie together in memory.
 * @param upward the edges to higher nodes, and those within the core
 * @param downward the edges into each node from higher ones, turned round
 */
@SuppressWarnings("ArrayRecordComponent")
record LaneHierarchy(int[] ranks, Edges upward, Edges downward) implements Sized {
  /** A graph, and the length of each of its edges. */
  record Edges(Digraph graph, double[] lengths) {
    long bytes() {
      return graph.bytes() + 8L * lengths.length;
    }
  }

  /**
   * The part of the hierarchy above some targets, from the top down.
   *
   * @param ranks the node in each place
   * @param places the reverse, for those nodes
   * @param into for each place, the edges from the earlier places, turned round
   */
  record Descent(int[] ranks, int[] places, Edges into) {}

  Descent descentTo(IntStream targets) {
    Digraph down = downward.graph;
    BitSet above = new BitSet();
    targets.forEach(node -> above.set(ranks[node]));
    for (int rank = above.length() - 1; rank >= 0; rank = above.previousSetBit(rank - 1)) {
      for (int edge = down.firstEdge(rank); edge < down.firstEdge(rank + 1); edge++) {
        above.set(down.head(edge));
      }
    }
    int[] chosen = above.stream().toArray();
    int[] places = new int[ranks.length];
    Digraph.Builder into = Digraph.builder(chosen.length);
    DoubleArrayList lengths = new DoubleArrayList();
    for (int place = 0; place < chosen.length; place++) {
      int rank = chosen[place];
      places[rank] = place;
      for (int edge = down.firstEdge(rank); edge < down.firstEdge(rank + 1); edge++) {
        into.add(place, places[down.head(edge)], down.weight(edge));
        lengths.add(downward.lengths[edge]);
      }
    }
    return new Descent(chosen, places, new Edges(into.build(), lengths.toArray()));
  }

  @Override
  public long bytes() {
    return upward.bytes() + downward.bytes() + 4L * ranks.length;
  }
}
