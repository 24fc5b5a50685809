package dev.narrows.graph;

import com.carrotsearch.hppc.DoubleArrayList;
import com.carrotsearch.hppc.IntArrayList;
import dev.narrows.collect.Sized;
import java.util.Arrays;
import org.apiguardian.api.API;

/**
 * An immutable directed graph with weighted edges, in compressed sparse rows. The edges that leave
 * a node are numbered from {@code firstEdge(node)} up to {@code firstEdge(node + 1)}, in the order
 * in which they were added. Parallel edges and loops are allowed.
 */
@API(status = API.Status.INTERNAL)
public final class Digraph implements Sized {
  private final int[] firstEdges;
  private final int[] tails;
  private final int[] heads;
  private final int[] ordinals;
  private final double[] weights;

  private Digraph(Builder from) {
    int count = from.tails.size();
    firstEdges = new int[from.nodeCount + 1];
    tails = new int[count];
    heads = new int[count];
    ordinals = new int[count];
    weights = new double[count];
    for (int i = 0; i < count; i++) {
      firstEdges[from.tails.get(i) + 1]++;
    }
    for (int node = 0; node < from.nodeCount; node++) {
      firstEdges[node + 1] += firstEdges[node];
    }
    int[] next = Arrays.copyOf(firstEdges, from.nodeCount);
    for (int i = 0; i < count; i++) {
      int edge = next[from.tails.get(i)]++;
      tails[edge] = from.tails.get(i);
      heads[edge] = from.heads.get(i);
      weights[edge] = from.weights.get(i);
      ordinals[edge] = i;
    }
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

  /** The node that an edge leaves. */
  public int tail(int edge) {
    return tails[edge];
  }

  /** The node that an edge enters. */
  public int head(int edge) {
    return heads[edge];
  }

  public double weight(int edge) {
    return weights[edge];
  }

  /** How many edges were added before this one: the index of whatever the caller keeps for it. */
  public int ordinal(int edge) {
    return ordinals[edge];
  }

  /** The graph with every edge turned round. Each edge keeps its {@link #ordinal}. */
  public Digraph reversed() {
    int[] byOrdinal = new int[edgeCount()];
    for (int edge = 0; edge < byOrdinal.length; edge++) {
      byOrdinal[ordinals[edge]] = edge;
    }
    Builder builder = builder(nodeCount());
    for (int edge : byOrdinal) {
      builder.add(heads[edge], tails[edge], weights[edge]);
    }
    return builder.build();
  }

  @Override
  public long bytes() {
    return 4L * firstEdges.length + 20L * heads.length;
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
      return new Digraph(this);
    }
  }
}
