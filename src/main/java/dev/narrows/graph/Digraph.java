package dev.narrows.graph;

import com.carrotsearch.hppc.DoubleArrayList;
import com.carrotsearch.hppc.IntArrayList;
import dev.narrows.collect.Sized;
import java.util.function.IntUnaryOperator;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/**
 * An immutable directed graph with weighted edges, in compressed sparse rows. The edges that leave
 * a node are numbered from {@code firstEdge(node)} up to {@code firstEdge(node + 1)}, in the order
 * in which they were added. Parallel edges and loops are allowed.
 */
@API(status = API.Status.INTERNAL)
public final class Digraph implements Sized {
  private final int[] firstEdges;
  private final int[] heads;

  /** Null in an {@link #undirected} graph, as are the ordinals. */
  private final double @Nullable [] weights;

  private final int @Nullable [] ordinals;

  /** The i-th edge leaves {@code tailOf(i)} and enters {@code headOf(i)}. */
  private Digraph(
      int nodeCount,
      int count,
      IntUnaryOperator tailOf,
      IntUnaryOperator headOf,
      @Nullable DoubleArrayList costs) {
    firstEdges = new int[nodeCount + 1];
    heads = new int[count];
    weights = costs == null ? null : new double[count];
    ordinals = costs == null ? null : new int[count];
    for (int i = 0; i < count; i++) {
      firstEdges[tailOf.applyAsInt(i)]++;
    }
    for (int node = 0; node < nodeCount; node++) {
      firstEdges[node + 1] += firstEdges[node];
    }
    for (int i = count - 1; i >= 0; i--) {
      int edge = --firstEdges[tailOf.applyAsInt(i)];
      heads[edge] = headOf.applyAsInt(i);
      if (costs != null && weights != null && ordinals != null) {
        weights[edge] = costs.get(i);
        ordinals[edge] = i;
      }
    }
  }

  /**
   * A graph with an edge each way between each pair of nodes in the list. It takes a quarter of the
   * memory, for callers that work lengths out from positions: every weight is 1, and an edge is its
   * own ordinal.
   */
  public static Digraph undirected(int nodeCount, IntArrayList pairs) {
    return new Digraph(nodeCount, pairs.size(), pairs::get, i -> pairs.get(i ^ 1), null);
  }

  /** A builder for a graph of at least so many nodes. An edge to a higher node adds more. */
  public static Builder builder(int nodeCount) {
    return new Builder(nodeCount);
  }

  public int nodeCount() {
    return firstEdges.length - 1;
  }

  public int edgeCount() {
    return heads.length;
  }

  public int firstEdge(int node) {
    return firstEdges[node];
  }

  /** The node that an edge leaves, by binary search. */
  public int tail(int edge) {
    int low = 0;
    for (int high = nodeCount(); high - low > 1; ) {
      int middle = (low + high) >>> 1;
      if (firstEdges[middle] <= edge) {
        low = middle;
      } else {
        high = middle;
      }
    }
    return low;
  }

  /** The node that an edge enters. */
  public int head(int edge) {
    return heads[edge];
  }

  public double weight(int edge) {
    return weights == null ? 1 : weights[edge];
  }

  /** How many edges were added before this one: the index of whatever the caller keeps for it. */
  public int ordinal(int edge) {
    return ordinals == null ? edge : ordinals[edge];
  }

  /** The graph with every edge turned round. Each edge keeps its {@link #ordinal}. */
  public Digraph reversed() {
    int[] byOrdinal = new int[edgeCount()];
    for (int edge = 0; edge < byOrdinal.length; edge++) {
      byOrdinal[ordinal(edge)] = edge;
    }
    Builder builder = builder(nodeCount());
    for (int edge : byOrdinal) {
      builder.add(heads[edge], tail(edge), weight(edge));
    }
    return builder.build();
  }

  @Override
  public long bytes() {
    return 4L * firstEdges.length + (weights == null ? 4L : 16L) * heads.length;
  }

  /** Collects edges in any order. */
  @API(status = API.Status.INTERNAL)
  public static final class Builder {
    private final IntArrayList tails = new IntArrayList();
    private final IntArrayList heads = new IntArrayList();
    private final DoubleArrayList weights = new DoubleArrayList();
    private int nodeCount;

    private Builder(int nodeCount) {
      this.nodeCount = nodeCount;
    }

    /** Adds an edge and returns its {@link Digraph#ordinal}. An infinite weight closes the edge. */
    public int add(int tail, int head, double weight) {
      if (tail < 0 || head < 0 || !(weight >= 0)) {
        throw new IllegalArgumentException("No edge from " + tail + " to " + head + ": " + weight);
      }
      nodeCount = Math.max(nodeCount, Math.max(tail, head) + 1);
      tails.add(tail);
      heads.add(head);
      weights.add(weight);
      return tails.size() - 1;
    }

    /** Adds an edge and then its opposite. */
    public void addBothWays(int a, int b, double weight) {
      add(a, b, weight);
      add(b, a, weight);
    }

    public Digraph build() {
      return new Digraph(nodeCount, tails.size(), tails::get, heads::get, weights);
    }
  }
}
