package dev.narrows.planner.roadmap;

import com.carrotsearch.hppc.IntArrayList;
import dev.narrows.geometry.Neighbours;
import dev.narrows.geometry.Point;
import dev.narrows.geometry.PointIndex;
import dev.narrows.planning.Budget;

/**
 * Gives a draft its edges (equations 9 and 10): straight, no longer than the connection radius, and
 * everywhere within the potential's bound. The paper tries every pair inside the radius, which is
 * quadratic where nodes crowd a channel. Here a node tries its nearest few, and beyond them only
 * nodes of other components, since only those change what can be reached.
 */
final class ConnectionStrategy {
  private final Draft draft;
  private final RepulsivePotential potential;
  private final int neighbours;
  private final double radius;
  private final Budget budget;
  private final PointIndex index;
  private final Neighbours nearest = new Neighbours();

  /** For each node the nearest of another component that it failed to reach, or -1. */
  private final IntArrayList rivals = new IntArrayList();

  ConnectionStrategy(
      Draft draft, RepulsivePotential potential, RoadmapRecipe settings, Budget budget) {
    this.draft = draft;
    this.potential = potential;
    this.budget = budget;
    neighbours = settings.neighbours();
    radius = settings.connectionRadius();
    index = new PointIndex(Windows.whole(potential.safeSpace().terrain()));
  }

  PointIndex index() {
    return index;
  }

  /** Indexes the draft's new nodes without linking them, for nodes that came with their edges. */
  void adoptNewNodes() {
    while (rivals.size() < draft.size()) {
      Point point = draft.point(rivals.size());
      index.add(point.x(), point.y());
      rivals.add(-1);
    }
  }

  /**
   * Links each new node to the nearest that came before it, so that early nodes get long edges. Up
   * to the {@code sight} nearest are tried if they lie in another component.
   */
  void connectNewNodes(int sight) {
    for (int node = rivals.size(); node < draft.size(); node++) {
      rivals.add(-1);
      connect(node, neighbours, Math.max(sight, neighbours));
      index.add(draft.point(node).x(), draft.point(node).y());
    }
  }

  /**
   * Links new nodes that have edges of their own to other components only, so none is made twice.
   */
  void joinNewNodes(int sight) {
    int first = rivals.size();
    adoptNewNodes();
    for (int node = first; node < draft.size(); node++) {
      reachOut(node, sight);
    }
  }

  /** Tries the nodes of other components among so many nearest. */
  void reachOut(int node, int sight) {
    connect(node, 0, sight);
  }

  /** The nearest node that is still in another component and that this one cannot see, or -1. */
  int rival(int node) {
    int rival = rivals.get(node);
    return rival >= 0 && draft.component(rival) != draft.component(node) ? rival : -1;
  }

  /**
   * Links an end that lies above the potential's bound to the near nodes that the robot can reach.
   */
  void rescue(int node) {
    Point point = draft.point(node);
    index.nearest(point.x(), point.y(), ExpansionStep.SIGHT, nearest);
    for (int rank = 0; rank < nearest.size(); rank++) {
      int other = nearest.point(rank);
      if (draft.component(other) != draft.component(node)
          && potential.robotSpace().isFree(point, draft.point(other))) {
        draft.link(node, other);
      }
    }
  }

  private void connect(int node, int always, int sight) {
    budget.check();
    Point point = draft.point(node);
    index.nearest(point.x(), point.y(), sight, radius, nearest);
    for (int rank = 0; rank < nearest.size(); rank++) {
      int other = nearest.point(rank);
      boolean apart = draft.component(other) != draft.component(node);
      if (apart || rank < always) {
        if (potential.admits(point, draft.point(other))) {
          draft.link(node, other);
        } else if (apart) {
          noteRival(node, other, nearest.distance(rank));
          noteRival(other, node, nearest.distance(rank));
        }
      }
    }
  }

  private void noteRival(int node, int other, double length) {
    int known = rival(node);
    if (known < 0 || length < draft.point(node).distanceTo(draft.point(known))) {
      rivals.set(node, other);
    }
  }
}
