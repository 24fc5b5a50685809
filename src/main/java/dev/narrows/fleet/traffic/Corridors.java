package dev.narrows.fleet.traffic;

import java.util.function.IntPredicate;

/** Looks along the parts of a roadmap where robots cannot pass each other, for {@link Pibt}. */
final class Corridors {
  private static final int DEAD_END = -1;
  private static final int JUNCTION = -2;

  private final FleetRoadmap roadmap;
  private final IntPredicate isSettled;

  /** The test says whether a node holds a robot that is at its goal. */
  Corridors(FleetRoadmap roadmap, IntPredicate isSettled) {
    this.roadmap = roadmap;
    this.isSettled = isSettled;
  }

  /** Whether pushing along a corridor ends, before any junction, with the pushed wanting back. */
  boolean traps(Walker pusher, Walker pushed, int pusherAt, int pushedAt) {
    int behind = pusherAt;
    int ahead = pushedAt;
    while (pusher.toGo(ahead) < pusher.toGo(behind)) {
      int onward = onward(behind, ahead);
      if (onward == JUNCTION) {
        return false;
      }
      if (onward == DEAD_END) {
        break;
      }
      behind = ahead;
      ahead = onward;
    }
    return pushed.toGo(behind) < pushed.toGo(ahead)
        && (pusher.tour.goal == behind || pusher.toGo(ahead) < pusher.toGo(behind));
  }

  /** Whether a corridor that is entered by this step opens into a junction. */
  boolean leadsToJunction(int from, int to) {
    int behind = from;
    int ahead = to;
    while (ahead >= 0 && ahead != from) {
      int onward = onward(behind, ahead);
      behind = ahead;
      ahead = onward;
    }
    return ahead == JUNCTION;
  }

  /** The next node along a corridor. A pocket that holds a robot at its goal is no way on. */
  private int onward(int behind, int node) {
    int onward = DEAD_END;
    for (int arc = roadmap.arcs.firstEdge(node); arc < roadmap.arcs.firstEdge(node + 1); arc++) {
      int next = roadmap.arcs.head(arc);
      boolean filled =
          roadmap.arcs.firstEdge(next + 1) - roadmap.arcs.firstEdge(next) == 1
              && isSettled.test(next);
      if (next != behind && !filled) {
        if (onward != DEAD_END) {
          return JUNCTION;
        }
        onward = next;
      }
    }
    return onward;
  }
}
