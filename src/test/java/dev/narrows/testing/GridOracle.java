package dev.narrows.testing;

import dev.narrows.geometry.Point;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.Random;

/** Least costs by Dijkstra's method on a fine grid with 32 neighbours, over a square floor. */
public final class GridOracle {
  private final int side;
  private final double step;
  private final double[] paces;
  private final double[][] directions;
  private final int[] parents;

  /** Samples the zones, and the walls for a disc. */
  public GridOracle(Judge walls, ZoneJudge zones, double radius, double meters, double step) {
    this.step = step;
    side = (int) Math.round(meters / step);
    paces = new double[side * side];
    directions = new double[side * side][];
    parents = new int[side * side];
    for (int i = 0; i < paces.length; i++) {
      // The margin covers what a move between two nodes can cut off a corner.
      paces[i] =
          walls.clearance(point(i), point(i), radius + step) >= radius + step / 4
              ? zones.pace(point(i))
              : Double.POSITIVE_INFINITY;
      directions[i] = zones.directions(point(i));
    }
  }

  public Point point(int node) {
    int row = node / side;
    return new Point((node % side + 0.5) * step, (row + 0.5) * step);
  }

  public int randomNode(Random random) {
    return random
        .ints(0, paces.length)
        .filter(node -> Double.isFinite(paces[node]))
        .findFirst()
        .orElseThrow();
  }

  /** The cost from a node to every node. */
  public double[] from(int source) {
    double[] costs = new double[paces.length];
    Arrays.fill(costs, Double.POSITIVE_INFINITY);
    costs[source] = 0;
    parents[source] = -1;
    PriorityQueue<double[]> open =
        new PriorityQueue<>(Comparator.comparingDouble(entry -> entry[0]));
    for (open.add(new double[] {0, source}); !open.isEmpty(); ) {
      double[] entry = open.poll();
      int node = (int) entry[1];
      for (int move = 0; entry[0] == costs[node] && move < 49; move++) {
        int dx = move % 7 - 3;
        int dy = move / 7 - 3;
        int x = node % side + dx;
        int y = node / side + dy;
        if (x >= 0 && y >= 0 && x < side && y < side && costs[y * side + x] > costs[node]) {
          double cost = costs[node] + cost(node, dx, dy);
          if (cost < costs[y * side + x]) {
            costs[y * side + x] = cost;
            parents[y * side + x] = node;
            open.add(new double[] {cost, y * side + x});
          }
        }
      }
    }
    return costs;
  }

  /** The path to a node that the last search reached. */
  public List<Point> pathTo(int target) {
    List<Point> path = new ArrayList<>();
    for (int node = target; node >= 0; node = parents[node]) {
      path.add(0, point(node));
    }
    return path;
  }

  private double cost(int node, int dx, int dy) {
    int parts = Math.max(Math.abs(dx), Math.abs(dy));
    double sum = 0;
    for (int k = 0; k <= parts; k++) {
      int at =
          node + Math.round((float) dx * k / parts) + side * Math.round((float) dy * k / parts);
      sum +=
          ZoneJudge.obeys(directions[at], dx, dy)
              ? paces[at] * (k == 0 || k == parts ? 0.5 : 1)
              : Double.POSITIVE_INFINITY;
    }
    return sum / parts * step * Math.sqrt(dx * dx + dy * dy);
  }
}
