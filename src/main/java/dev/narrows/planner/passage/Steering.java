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

  /** Steers from a node towards a point, by the given share of a full step to it. */
  void steer(Patch patch, int node, double targetX, double targetY, double share) {
    Tree tree = patch.tree();
    double dx = targetX - tree.x(node);
    double dy = targetY - tree.y(node);
    double distance = Math.sqrt(dx * dx + dy * dy);
    int parent = tree.parent(node);
    double before = parent == Tree.NONE ? 0 : tree.distance(parent, tree.x(node), tree.y(node));
    if (before > 0 && !patch.wasBlocked(node)) {
      double headingX = (tree.x(node) - tree.x(parent)) / before;
      double headingY = (tree.y(node) - tree.y(parent)) / before;
      if (headingX * dx + headingY * dy < cosLimit * distance) {
        double sin = headingX * dy - headingY * dx < 0 ? -sinLimit : sinLimit;
        dx = distance * (headingX * cosLimit - headingY * sin);
        dy = distance * (headingY * cosLimit + headingX * sin);
      }
    }
    double scale = distance > step ? share * step / distance : share;
    x = tree.x(node) + dx * scale;
    y = tree.y(node) + dy * scale;
  }

  double x() {
    return x;
  }

  double y() {
    return y;
  }
}
