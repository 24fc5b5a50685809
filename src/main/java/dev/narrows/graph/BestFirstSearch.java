package dev.narrows.graph;

import com.carrotsearch.hppc.IntArrayList;
import dev.narrows.collect.MinHeap;
import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import org.apiguardian.api.API;

/**
 * Dijkstra's search, or A* when it is given estimates, over states numbered from zero. The caller
 * drives it, so the graph may be implicit and may grow as it is searched:
 *
 * <pre>{@code
 * search.start(source, 0, estimate(source));
 * for (int state; (state = search.next()) >= 0 && state != goal; ) {
 *   // for each move from the state:
 *   search.relax(to, search.cost(state) + weight, estimate(to));
 * }
 * }</pre>
 *
 * <p>A closed state is never opened again, so costs are least if the estimates are consistent. Of
 * two ways to a state whose costs are within 1e-9, the first stays. Memory is 13 bytes for each
 * state up to the highest reached, or 17 with edge labels. Reusable, but not thread-safe.
 */
@API(status = API.Status.INTERNAL)
public final class BestFirstSearch {
  /** Stands for no state or no edge. */
  public static final int NONE = -1;

  private static final double TIE = 1e-9;
  private static final int POLL_INTERVAL = 64;

  private final MinHeap open = new MinHeap();
  private final Runnable poll;
  private double[] costs;
  private int[] parents;
  private int[] edges = {};

  /** A state is open if its mark equals {@link #epoch}, closed if one more, unreached if less. */
  private byte[] marks;

  private int epoch = 2;
  private int current = NONE;
  private int expanded;

  /**
   * A search with room for so many states at first.
   *
   * @param poll called every few expansions; it stops the search by throwing
   */
  public BestFirstSearch(int capacity, Runnable poll) {
    this.poll = poll;
    costs = new double[capacity];
    parents = new int[capacity];
    marks = new byte[capacity];
  }

  /** Forgets every state, in constant time but for one call in 63. */
  public void reset() {
    open.clear();
    current = NONE;
    expanded = 0;
    epoch += 2;
    if (epoch > Byte.MAX_VALUE) {
      Arrays.fill(marks, (byte) 0);
      epoch = 2;
    }
  }

  /** Opens a state that has no parent. There may be many. */
  public boolean start(int state, double cost, double estimate) {
    return offer(NONE, state, cost, estimate);
  }

  /** Closes and returns the open state of least cost plus estimate, or {@link #NONE}. */
  public int next() {
    while (!open.isEmpty()) {
      int state = open.pop();
      if (marks[state] == epoch) {
        marks[state]++;
        if (expanded++ % POLL_INTERVAL == 0) {
          poll.run();
        }
        current = state;
        return state;
      }
    }
    return NONE;
  }

  /** Whether {@link #relax} would take this cost. Ask before an expensive test of the move. */
  public boolean improves(int state, double cost) {
    int mark = state < marks.length ? marks[state] : 0;
    return mark < epoch
        ? cost < Double.POSITIVE_INFINITY
        : mark == epoch && cost < costs[state] - TIE;
  }

  /**
   * Offers a way to a state through the one that {@link #next} returned last, and says whether it
   * is the best so far.
   *
   * @param cost of the whole way from the start
   * @param estimate of the cost from the state to the goal
   */
  public boolean relax(int state, double cost, double estimate) {
    return offer(current, state, cost, estimate);
  }

  /** As {@link #relax(int, double, double)}, and keeps a label of the move for {@link #edgeTo}. */
  public boolean relax(int state, double cost, double estimate, int edge) {
    if (!relax(state, cost, estimate)) {
      return false;
    }
    if (state >= edges.length) {
      edges = Arrays.copyOf(edges, marks.length);
    }
    edges[state] = edge;
    return true;
  }

  private boolean offer(int parent, int state, double cost, double estimate) {
    if (!improves(state, cost)) {
      return false;
    }
    if (state >= marks.length) {
      reserve(Math.max(state + 1, 2 * marks.length));
    }
    costs[state] = cost;
    parents[state] = parent;
    marks[state] = (byte) epoch;
    open.push(state, cost + estimate);
    return true;
  }

  /** Makes room for so many states, for a caller that accounts for the memory. */
  public void reserve(int capacity) {
    if (capacity > marks.length) {
      costs = Arrays.copyOf(costs, capacity);
      parents = Arrays.copyOf(parents, capacity);
      marks = Arrays.copyOf(marks, capacity);
    }
  }

  /** Starts afresh and finds the least cost from a source to every node of a graph. */
  public void run(Digraph graph, int source) {
    reset();
    start(source, 0, 0);
    runTo(graph, NONE, graph::weight, node -> 0);
  }

  /**
   * Goes on from the open states until the target is closed, or all are, and says whether it is. It
   * may be called again for another target.
   *
   * @param weight of an edge; infinite to leave it out
   * @param estimate of the cost from a node to the target
   */
  public boolean runTo(
      Digraph graph, int target, IntToDoubleFunction weight, IntToDoubleFunction estimate) {
    for (int node; (target == NONE || !isClosed(target)) && (node = next()) != NONE; ) {
      for (int edge = graph.firstEdge(node); edge < graph.firstEdge(node + 1); edge++) {
        int head = graph.head(edge);
        double cost = isClosed(head) ? 0 : costs[node] + weight.applyAsDouble(edge);
        if (improves(head, cost)) {
          relax(head, cost, estimate.applyAsDouble(head), edge);
        }
      }
    }
    return target != NONE && isClosed(target);
  }

  /** The cost of the best way found to a state; infinite if there is none yet. */
  public double cost(int state) {
    return state < marks.length && marks[state] >= epoch ? costs[state] : Double.POSITIVE_INFINITY;
  }

  public boolean isClosed(int state) {
    return state < marks.length && marks[state] > epoch;
  }

  /** The state before a reached one, or {@link #NONE} for a start. */
  public int parent(int state) {
    return parents[state];
  }

  /** The label of the move into a reached state that is not a start. */
  public int edgeTo(int state) {
    return edges[state];
  }

  /** The least cost plus estimate of an open state; infinite if there is none. */
  public double minKey() {
    while (!open.isEmpty() && marks[open.peek()] != epoch) {
      open.pop();
    }
    return open.minKey();
  }

  /** The length of the open list, in which a state may stand more than once. */
  public int openSize() {
    return open.size();
  }

  /** How many states have been closed since the last reset. */
  public int expanded() {
    return expanded;
  }

  /** The states from a start to a reached state, both included. */
  public int[] path(int state) {
    IntArrayList path = new IntArrayList();
    for (int at = state; at != NONE; at = parents[at]) {
      path.add(at);
    }
    return path.reverse().toArray();
  }

  /** The labels of the moves along {@link #path}: for a {@link Digraph}, its edges. */
  public int[] edgePath(int state) {
    return Arrays.stream(path(state)).skip(1).map(this::edgeTo).toArray();
  }
}
