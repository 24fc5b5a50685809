package dev.narrows.fleet.traffic;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A robot's stops on a roadmap, and its driving time through those that are left. A leg is the
 * drive from one stop to the next.
 */
final class Tour {
  final int[] stops;
  final int start;
  final int goal;
  private final GoalTable[] legs;

  /** The time for all legs after each. */
  private final float[] rest;

  /**
   * The stops are nodes: the start, the via points and the goal. For tolls see {@link Guidance}.
   */
  Tour(FleetRoadmap roadmap, Agent agent, int[] stops, float @Nullable [] tolls) {
    this.stops = stops;
    start = stops[0];
    goal = stops[stops.length - 1];
    legs = new GoalTable[stops.length - 1];
    Arrays.setAll(legs, leg -> new GoalTable(roadmap, agent, stops[leg], stops[leg + 1], tolls));
    rest = new float[legs.length];
    for (int leg = legs.length - 1; leg > 0; leg--) {
      rest[leg - 1] = rest[leg] + legs[leg].seconds(legs[leg].start);
    }
  }

  /** The first leg that has no route; -1 if all have one. */
  int brokenLeg() {
    return IntStream.range(0, legs.length)
        .filter(leg -> !legs[leg].isConnected())
        .findFirst()
        .orElse(-1);
  }

  /** The leg that a robot is on once it has got to a node. */
  int legAt(int node, int legBefore) {
    int leg = legBefore;
    while (leg < legs.length - 1 && node == legs[leg].goal) {
      leg++;
    }
    return leg;
  }

  boolean isDone(int node, int leg) {
    return node == goal && leg == legs.length - 1;
  }

  /** The driving time to the goal, rounded down. */
  float seconds(int node, int leg) {
    return legs[leg].seconds(node) + rest[leg];
  }

  boolean isExact(int node, int leg) {
    return legs[leg].isExact(node);
  }

  /** Makes all times exact. */
  void complete() {
    Arrays.stream(legs).forEach(GoalTable::complete);
  }

  /** The work done since this was last asked, in the units of {@link Effort}. */
  long takeWork() {
    long work = 0;
    for (GoalTable leg : legs) {
      work += leg.takeWork();
    }
    return work;
  }
}
