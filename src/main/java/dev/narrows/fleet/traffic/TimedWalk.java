package dev.narrows.fleet.traffic;

import java.util.stream.IntStream;

/**
 * A robot's timed walk on the roadmap. It is at {@code nodes[i]} from {@code arrive[i]} to {@code
 * depart[i]}.
 */
final class TimedWalk {
  final int[] nodes;
  final float[] arrive;
  final float[] depart;

  /** A trip to be filled in, which stays at its last node for good. */
  TimedWalk(int length) {
    nodes = new int[length];
    arrive = new float[length];
    depart = new float[length];
    depart[length - 1] = Float.POSITIVE_INFINITY;
  }

  float arrival() {
    return arrive[arrive.length - 1];
  }

  Track toTrack(FleetRoadmap roadmap, Headway headway) {
    return new Track(
        IntStream.range(0, nodes.length)
            .mapToObj(
                i ->
                    new Track.Visit(
                        roadmap.points[nodes[i]],
                        i == 0 ? 0 : headway.releases(depart[i - 1], arrive[i]),
                        depart[i],
                        i == 0
                            ? Double.POSITIVE_INFINITY
                            : roadmap.laneLimit(roadmap.arcBetween(nodes[i - 1], nodes[i]))))
            .toList());
  }
}
