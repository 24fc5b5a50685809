package dev.narrows.fleet.shift;

import dev.narrows.graph.Digraph;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * Lets robots through a busy one-robot door in batches. Taking turns one by one, each would have to
 * push through the crowd on the far side. So the queue that holds the most urgent robot goes first,
 * from its front, with that robot's urgency.
 */
final class DoorBatches {
  /** A robot is in a door's queue from so many nodes before it. */
  private static final int QUEUE = 7;

  /** A narrow stretch of more edges is a corridor, which tolls keep one-way. */
  private static final int LONGEST = 4;

  /** A door is busy if so many robots queue on its two sides. */
  private static final int BUSY = 4;

  private DoorBatches() {}

  /** One direction through a door, by the nodes before and behind it. */
  private record Way(TrafficRoadmap roadmap, int from, int to) {}

  /** A robot in a queue, so many nodes before the door. */
  private record Queued(Mover mover, int distance) {}

  /** Raises the urgency, held by the robots' indices, of each queue that goes first. */
  static void batch(List<Mover> movers, double[] urgency) {
    Map<Way, List<Queued>> queues = new LinkedHashMap<>();
    movers.forEach(mover -> enqueue(mover, queues));
    double[] own = urgency.clone();
    queues.forEach(
        (way, queue) -> {
          List<Queued> opposite =
              queues.getOrDefault(new Way(way.roadmap, way.to, way.from), List.of());
          double most = most(queue, own);
          double theirs = most(opposite, own);
          if (queue.size() + opposite.size() >= BUSY
              && (most > theirs || (most == theirs && way.from < way.to))) {
            queue.forEach(
                queued -> urgency[queued.mover.index] = most + 1.0 / (2 + queued.distance));
          }
        });
  }

  private static double most(List<Queued> queue, double[] urgency) {
    return queue.stream().mapToDouble(queued -> urgency[queued.mover.index]).max().orElse(-1);
  }

  private static void enqueue(Mover mover, Map<Way, List<Queued>> queues) {
    if (mover.course == null || mover.isDone()) {
      return;
    }
    TrafficRoadmap roadmap = mover.course.roadmap;
    Digraph graph = roadmap.graph;
    int[] edges = mover.memory.edges;
    int first = 0;
    while (first < edges.length
        && first <= QUEUE
        && !roadmap.narrow.get(graph.ordinal(edges[first]))) {
      first++;
    }
    int last = first;
    while (last < edges.length
        && last - first <= LONGEST
        && roadmap.narrow.get(graph.ordinal(edges[last]))) {
      last++;
    }
    if (first <= QUEUE && last > first && last - first <= LONGEST) {
      Way way = new Way(roadmap, mover.memory.nodes[first], mover.memory.nodes[last]);
      queues.computeIfAbsent(way, key -> new ArrayList<>()).add(new Queued(mover, first));
    }
  }
}
