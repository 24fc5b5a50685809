package dev.narrows.audit;

import com.carrotsearch.hppc.IntArrayList;
import dev.narrows.graph.Digraph;
import java.util.Arrays;
import java.util.stream.IntStream;

/** The strongly connected components of a graph, by Kosaraju's two passes, in linear time. */
final class StrongComponents {
  private StrongComponents() {}

  /** For each node a number, which two nodes share just if each can be reached from the other. */
  static int[] of(Digraph graph) {
    int[] finished = finishingOrder(graph);
    Digraph reversed = graph.reversed();
    int[] components = new int[finished.length];
    Arrays.fill(components, -1);
    IntArrayList stack = new IntArrayList();
    for (int i = finished.length - 1; i >= 0; i--) {
      stack.add(finished[i]);
      while (!stack.isEmpty()) {
        int node = stack.removeLast();
        if (components[node] < 0) {
          components[node] = finished[i];
          for (int edge = reversed.firstEdge(node); edge < reversed.firstEdge(node + 1); edge++) {
            stack.add(reversed.head(edge));
          }
        }
      }
    }
    return components;
  }

  /** A depth-first search without recursion. On the stack, ~node means that the node is done. */
  private static int[] finishingOrder(Digraph graph) {
    IntArrayList order = new IntArrayList();
    boolean[] seen = new boolean[graph.nodeCount()];
    IntArrayList stack = IntArrayList.from(IntStream.range(0, seen.length).toArray());
    while (!stack.isEmpty()) {
      int node = stack.removeLast();
      if (node < 0) {
        order.add(~node);
      } else if (!seen[node]) {
        seen[node] = true;
        stack.add(~node);
        for (int edge = graph.firstEdge(node); edge < graph.firstEdge(node + 1); edge++) {
          stack.add(graph.head(edge));
        }
      }
    }
    return order.toArray();
  }
}
