package dev.narrows.planner.passage;

import dev.narrows.planner.tree.Tree;

/**
 * Turns a guiding point into a waypoint: at most a step away, and within the turn limit of the step
 * that led to its node. Each call leaves the waypoint in {@link #x} and {@link #y}.
 *
 * <p>The limit is lifted at a node from which a step has collided. Otherwise a node that faces a
 * wall would stay the nearest to everything behind it, and never move.
 */
final class Steering {
  private final double step;
  private final double cosLimit;
  private final double sinLimit;
  private double x;
  private double y;

  Steering(double step, double turnLimit) {
    this.step = step;
    cosLimit = StrictMath.cos(Math.min(Math.PI, turnLimit));
    sinLimit = Math.sqrt(1 - cosLimit * cosLimit);
  }

  void steer(Patch patch, int node, double targetX, double targetY) {
    Tree tree = patch.tree();
    double dx = targetX - tree.x(node);
    double dy = targetY - tree.y(node);
    double distance = Math.sqrt(dx * dx + dy * dy);
    if (!allows(patch, node, targetX, targetY)) {
      double headingX = tree.x(node) - tree.x(tree.parent(node));
      double headingY = tree.y(node) - tree.y(tree.parent(node));
      double stretch = distance / Math.sqrt(headingX * headingX + headingY * headingY);
      double sin = headingX * dy - headingY * dx < 0 ? -sinLimit : sinLimit;
      dx = stretch * (headingX * cosLimit - headingY * sin);
      dy = stretch * (headingY * cosLimit + headingX * sin);
    }
    double scale = distance > step ? step / distance : 1;
    x = tree.x(node) + dx * scale;
    y = tree.y(node) + dy * scale;
  }

  /** Whether the turn at a node towards a point is within the limit. */
  boolean allows(Patch patch, int node, double toX, double toY) {
    Tree tree = patch.tree();
    int parent = tree.parent(node);
    if (parent == Tree.NONE || patch.wasBlocked(node)) {
      return true;
    }
    double dot =
        (tree.x(node) - tree.x(parent)) * (toX - tree.x(node))
            + (tree.y(node) - tree.y(parent)) * (toY - tree.y(node));
    return dot
        >= cosLimit
            * tree.distance(parent, tree.x(node), tree.y(node))
            * tree.distance(node, toX, toY);
  }

  double x() {
    return x;
  }

  double y() {
    return y;
  }
}
