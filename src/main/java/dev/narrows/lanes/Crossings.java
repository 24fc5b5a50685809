package dev.narrows.lanes;

import dev.narrows.geometry.Point;
import dev.narrows.grid.FreeSpace;
import dev.narrows.planning.Budget;
import java.util.Arrays;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.LineSegment;

/** Puts a node where two lanes cross, so that a robot can turn there, unless one is close by. */
final class Crossings {
  private static final int NEAR_NODES = 24;

  private final LaneNetwork network;
  private final FreeSpace space;
  private final double leastGap;

  private Crossings(LaneNetwork network, FreeSpace space, double leastGap) {
    this.network = network;
    this.space = space;
    this.leastGap = leastGap;
  }

  static void addNodes(LaneNetwork network, FreeSpace space, double leastGap, Budget budget) {
    Crossings crossings = new Crossings(network, space, leastGap);
    for (int node = 0; node < network.size(); node++) {
      budget.check();
      for (int other : network.neighbours(node)) {
        crossings.splitOnce(node, other);
      }
    }
  }

  private void splitOnce(int a, int b) {
    Point middle = network.point(a).toward(network.point(b), 0.5);
    for (int c : network.near(middle, NEAR_NODES, Double.POSITIVE_INFINITY)) {
      for (int d : network.neighbours(c)) {
        Coordinate crossing = segment(a, b).intersection(segment(c, d));
        if (crossing != null && takesNode(new Point(crossing.x, crossing.y), a, b, c, d)) {
          int node = network.add(new Point(crossing.x, crossing.y));
          network.split(a, node, b);
          network.split(c, node, d);
          return;
        }
      }
    }
  }

  private boolean takesNode(Point crossing, int... ends) {
    return network.near(crossing, 1, leastGap).length == 0
        && Arrays.stream(ends).allMatch(end -> space.isFree(crossing, network.point(end)));
  }

  private LineSegment segment(int from, int to) {
    Point a = network.point(from);
    Point b = network.point(to);
    return new LineSegment(a.x(), a.y(), b.x(), b.y());
  }
}
