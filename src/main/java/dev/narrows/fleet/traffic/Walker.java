package dev.narrows.fleet.traffic;

import com.carrotsearch.hppc.FloatArrayList;
import com.carrotsearch.hppc.IntArrayList;
import java.util.Arrays;

/** One robot's state in {@link Pibt}, and its walk so far. */
final class Walker {
  final Agent agent;
  Tour tour;
  final IntArrayList nodes = new IntArrayList();

  /** The departure and the arrival of each move. */
  final FloatArrayList times = new FloatArrayList();

  int node;
  int leg;
  float ready;
  int lastTurn;
  double priority;

  Walker(Agent agent, Tour tour) {
    this.agent = agent;
    this.tour = tour;
    node = tour.start;
    leg = tour.legAt(node, 0);
    nodes.add(node);
  }

  /** The way to go from a node, in cells. */
  double toGo(int from) {
    return tour.seconds(from, leg) * agent.speed();
  }

  boolean isDone() {
    return tour.isDone(node, leg);
  }

  TimedWalk walk() {
    TimedWalk walk = new TimedWalk(nodes.size());
    Arrays.setAll(walk.nodes, nodes::get);
    for (int move = 0; move < walk.nodes.length - 1; move++) {
      walk.depart[move] = times.get(2 * move);
      walk.arrive[move + 1] = times.get(2 * move + 1);
    }
    return walk;
  }
}
