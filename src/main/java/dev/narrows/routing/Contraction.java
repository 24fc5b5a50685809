package dev.narrows.routing;

import com.carrotsearch.hppc.DoubleArrayList;
import com.carrotsearch.hppc.IntArrayList;
import dev.narrows.collect.MinHeap;
import dev.narrows.graph.BestFirstSearch;
import dev.narrows.graph.Digraph;
import dev.narrows.planning.Budget;
import dev.narrows.planning.Site;
import java.util.Arrays;
import java.util.BitSet;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/**
 * Builds a {@link LaneHierarchy}. Nodes are taken out of the graph one by one, the least connected
 * first, and a shortcut replaces each way through one that nothing else matches. Nodes that would
 * cost too much to take out stay as a core, so the work for each node is bounded.
 */
final class Contraction {
  /** A node stays if more ways than this, from one neighbour to another, lead through it. */
  private static final int MOST_WAYS = 300;

  /** It also stays if it or a neighbour has more edges than this. */
  private static final int MOST_EDGES = 100;

  /** A search for a way round a node gives up after so many nodes. That costs only a shortcut. */
  private static final int MOST_SETTLED = 80;

  /** A layer of nodes taken out below a node counts against it as so many ways through it. */
  private static final int WAYS_A_LAYER = 2;

  private static final int BYTES_PER_EDGE = 400;

  /** The edges of each node. Once it is taken out, they are those that it had then. */
  private final Fan[] leaving;

  private final Fan[] entering;

  /** How many layers of nodes have been taken out below each. It spreads the work evenly. */
  private final int[] layers;

  private final BestFirstSearch search;

  /** The edges on one side of a node, by their far ends. */
  private static final class Fan {
    int size;
    int[] ends = new int[4];
    double[] weights = new double[4];
    double[] lengths = new double[4];

    int indexOf(int end) {
      int i = 0;
      while (i < size && ends[i] != end) {
        i++;
      }
      return i;
    }

    /** The index is {@code size} to add an edge. */
    void set(int i, int end, double weight, double length) {
      if (i == ends.length) {
        ends = Arrays.copyOf(ends, 2 * i);
        weights = Arrays.copyOf(weights, 2 * i);
        lengths = Arrays.copyOf(lengths, 2 * i);
      }
      size = Math.max(size, i + 1);
      ends[i] = end;
      weights[i] = weight;
      lengths[i] = length;
    }

    /** Of two edges between the same nodes, the lighter is kept. A crowded node may keep both. */
    void offer(int end, double weight, double length) {
      int i = size > MOST_EDGES ? size : indexOf(end);
      if (i == size || weight < weights[i]) {
        set(i, end, weight, length);
      }
    }

    void remove(int end) {
      for (int i = size - 1; i >= 0; i--) {
        if (ends[i] == end) {
          set(i, ends[size - 1], weights[size - 1], lengths[size - 1]);
          size--;
        }
      }
    }
  }

  private Contraction(int nodes) {
    leaving = new Fan[nodes];
    entering = new Fan[nodes];
    Arrays.setAll(leaving, node -> new Fan());
    Arrays.setAll(entering, node -> new Fan());
    layers = new int[nodes];
    search = new BestFirstSearch(nodes, () -> {});
  }

  /** The weight of an edge is infinite to leave it out. */
  static LaneHierarchy of(Site site, LaneGraph lanes, IntToDoubleFunction weight) {
    Digraph graph = lanes.graph;
    site.host()
        .requireMemory(
            (long) BYTES_PER_EDGE * graph.edgeCount(), "the shortcuts of the layout's lanes");
    Contraction work = new Contraction(graph.nodeCount());
    for (int node = 0; node < graph.nodeCount(); node++) {
      site.budget().check();
      for (int edge = graph.firstEdge(node); edge < graph.firstEdge(node + 1); edge++) {
        work.add(node, graph.head(edge), weight.applyAsDouble(edge), lanes.lengths[edge]);
      }
    }
    int[] fromTheTop = work.contractAll(site.budget());
    int[] ranks = new int[fromTheTop.length];
    for (int rank = 0; rank < ranks.length; rank++) {
      ranks[fromTheTop[rank]] = rank;
    }
    return new LaneHierarchy(
        ranks, edges(work.leaving, fromTheTop, ranks), edges(work.entering, fromTheTop, ranks));
  }

  /** Gives the nodes of the core, and then the others from the last taken out to the first. */
  private int[] contractAll(Budget budget) {
    MinHeap queue = new MinHeap();
    for (int node = 0; node < layers.length; node++) {
      queue.push(node, priority(node));
    }
    IntArrayList order = new IntArrayList();
    BitSet core = new BitSet();
    while (!queue.isEmpty()) {
      budget.check();
      double queued = queue.minKey();
      int node = queue.pop();
      if (priority(node) > queued) {
        queue.push(node, priority(node));
      } else if (ways(node) > MOST_WAYS
          || isCrowded(leaving[node], entering)
          || isCrowded(entering[node], leaving)) {
        core.set(node);
      } else {
        contract(node);
        order.add(node);
      }
    }
    // The climb crosses the core, so the descent needs no edges within it.
    core.stream().forEach(node -> entering[node].size = 0);
    return IntStream.concat(core.stream(), Arrays.stream(order.reverse().toArray())).toArray();
  }

  private double ways(int node) {
    return (double) entering[node].size * leaving[node].size;
  }

  private double priority(int node) {
    return ways(node) + WAYS_A_LAYER * layers[node];
  }

  private static boolean isCrowded(Fan fan, Fan[] opposite) {
    boolean crowded = fan.size > MOST_EDGES;
    for (int i = 0; i < fan.size && !crowded; i++) {
      crowded = opposite[fan.ends[i]].size > MOST_EDGES;
    }
    return crowded;
  }

  private void contract(int node) {
    Fan in = entering[node];
    Fan out = leaving[node];
    detach(node, in, leaving);
    detach(node, out, entering);
    for (int i = 0; i < in.size; i++) {
      searchRound(in.ends[i], in.weights[i], out);
      for (int j = 0; j < out.size; j++) {
        double through = in.weights[i] + out.weights[j];
        if (through < search.cost(out.ends[j])) {
          add(in.ends[i], out.ends[j], through, in.lengths[i] + out.lengths[j]);
        }
      }
    }
  }

  private void detach(int node, Fan fan, Fan[] opposite) {
    for (int i = 0; i < fan.size; i++) {
      opposite[fan.ends[i]].remove(node);
      layers[fan.ends[i]] = Math.max(layers[fan.ends[i]], layers[node] + 1);
    }
  }

  /** Searches for ways that match a first edge and then each of the onward ones. */
  private void searchRound(int source, double first, Fan onward) {
    search.reset();
    search.start(source, 0, 0);
    for (int node; search.expanded() < MOST_SETTLED && (node = search.next()) >= 0; ) {
      double here = search.cost(node);
      double bound = 0;
      for (int j = 0; j < onward.size; j++) {
        double through = first + onward.weights[j];
        bound = through < search.cost(onward.ends[j]) ? Math.max(bound, through) : bound;
      }
      if (here >= bound) {
        return;
      }
      Fan fan = leaving[node];
      for (int i = 0; i < Math.min(fan.size, MOST_EDGES); i++) {
        if (here + fan.weights[i] <= bound) {
          search.relax(fan.ends[i], here + fan.weights[i], 0);
        }
      }
    }
  }

  private void add(int tail, int head, double weight, double length) {
    if (tail != head && Double.isFinite(weight)) {
      leaving[tail].offer(head, weight, length);
      entering[head].offer(tail, weight, length);
    }
  }

  private static LaneHierarchy.Edges edges(Fan[] fans, int[] fromTheTop, int[] ranks) {
    Digraph.Builder builder = Digraph.builder(ranks.length);
    DoubleArrayList lengths = new DoubleArrayList();
    for (int rank = 0; rank < ranks.length; rank++) {
      Fan fan = fans[fromTheTop[rank]];
      for (int i = 0; i < fan.size; i++) {
        builder.add(rank, ranks[fan.ends[i]], fan.weights[i]);
        lengths.add(fan.lengths[i]);
      }
    }
    return new LaneHierarchy.Edges(builder.build(), lengths.toArray());
  }
}
