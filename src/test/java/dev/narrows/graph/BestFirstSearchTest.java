package dev.narrows.graph;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.carrotsearch.hppc.IntArrayList;
import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class BestFirstSearchTest {
  private static final int NODES = 25;
  private static final double CLOSED = Double.POSITIVE_INFINITY;

  /** One search serves all 400 runs, so its marks wrap round several times. */
  @Test
  void agreesWithBellmanFordOnRandomGraphs() {
    BestFirstSearch search = new BestFirstSearch(0, () -> {});
    int reached = 0;
    for (int seed = 0; seed < 200; seed++) {
      Random random = new Random(seed);
      int[][] edges = new int[60][];
      Arrays.setAll(edges, i -> random.ints(3, 0, NODES).toArray());
      Digraph.Builder builder = Digraph.builder(NODES);
      Arrays.stream(edges).forEach(edge -> builder.add(edge[0], edge[1], edge[2]));
      Digraph graph = builder.build();

      search.run(graph.reversed(), 1);
      double[] toGoal = IntStream.range(0, NODES).mapToDouble(search::cost).toArray();
      assertThat(toGoal).as("seed %d", seed).isEqualTo(bellmanFord(edges, 1, 1));

      search.reset();
      search.start(0, 0, toGoal[0]);
      boolean found =
          search.runTo(
              graph, 1, e -> graph.ordinal(e) < 50 ? graph.weight(e) : CLOSED, n -> toGoal[n]);
      double least = bellmanFord(Arrays.copyOf(edges, 50), 0, 0)[1];
      assertThat(search.cost(1)).as("seed %d", seed).isEqualTo(least);
      assertThat(found).isEqualTo(least < CLOSED);
      if (found) {
        reached++;
        int at = 0;
        for (int edge : search.edgePath(1)) {
          int[] added = edges[graph.ordinal(edge)];
          assertThat(added[0]).isEqualTo(at).isEqualTo(graph.tail(edge));
          at = added[1];
          least -= added[2];
        }
        assertThat(at).isEqualTo(1);
        assertThat(least).isZero();
      }
    }
    assertThat(reached).isBetween(80, 199);
  }

  @Test
  void pollStopsAnEndlessSearch() {
    int[] polls = {0};
    BestFirstSearch search =
        new BestFirstSearch(
            1,
            () -> {
              if (++polls[0] == 3) {
                throw new IllegalStateException("stop");
              }
            });
    search.start(0, 0, 0);
    assertThatThrownBy(
            () -> {
              for (int state; (state = search.next()) < 1000; ) {
                search.relax(state + 1, state + 1, 0);
              }
            })
        .hasMessage("stop");
  }

  @Test
  void undirectedGraphCountsHopsEitherWay() {
    Digraph graph = Digraph.undirected(5, IntArrayList.from(3, 0, 3, 2, 4, 2));
    BestFirstSearch search = new BestFirstSearch(5, () -> {});
    search.run(graph, 4);
    assertThat(IntStream.range(0, 5).mapToDouble(search::cost).toArray())
        .containsExactly(3, CLOSED, 1, 2, 0);
    assertThat(Arrays.stream(search.edgePath(0)).map(graph::tail).toArray())
        .containsExactly(4, 2, 3);
  }

  @Test
  void refusesNegativeWeights() {
    assertThatThrownBy(() -> Digraph.builder(2).add(0, 1, -1))
        .isInstanceOf(IllegalArgumentException.class);
  }

  /** An edge is its two ends and its weight; {@code tail} says which end it leaves. */
  private static double[] bellmanFord(int[][] edges, int source, int tail) {
    double[] costs = new double[NODES];
    Arrays.fill(costs, CLOSED);
    costs[source] = 0;
    for (int round = 0; round < NODES; round++) {
      for (int[] edge : edges) {
        costs[edge[1 - tail]] = Math.min(costs[edge[1 - tail]], costs[edge[tail]] + edge[2]);
      }
    }
    return costs;
  }
}
