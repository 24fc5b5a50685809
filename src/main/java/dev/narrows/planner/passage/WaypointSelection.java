package dev.narrows.planner.passage;

import dev.narrows.geometry.Distances;
import dev.narrows.geometry.Point;
import dev.narrows.planner.tree.Growth;
import dev.narrows.planner.tree.Tree;
import dev.narrows.planning.Scene;

/**
 * One round of growth (section 3.2): M guiding points, M waypoints from the nearest node to each,
 * and of those the M with the least index by equation 5. Only they are tested for collision. One
 * that collides is replaced by a waypoint from Q_uniform.
 *
 * <p>Unlike in the paper, a waypoint hangs on the oldest recent ancestor that sees it, which takes
 * the zigzag out of the raw path.
 */
final class WaypointSelection {

  private static final int GENERATIONS = 4;

  private final Growth growth;
  private final MisParameters parameters;
  private final ImportanceSampling importance;
  private final Steering steering;

  /** The best waypoints so far, least index first. */
  private final Waypoint[] best;

  private int kept;

  private record Waypoint(int from, double x, double y, double index) {}

  WaypointSelection(Scene scene, Growth growth, MisParameters parameters) {
    this.growth = growth;
    this.parameters = parameters;
    importance = new ImportanceSampling(scene, growth.sampler(), parameters);
    steering = new Steering(parameters.step(), parameters.turnLimit());
    best = new Waypoint[parameters.waypoints()];
  }

  /** Grows a patch's tree towards a target. The new nodes are those from its former size on. */
  void grow(Patch patch, Point target, double sigma) {
    kept = 0;
    for (int guide = 0; guide < best.length; guide++) {
      importance.useTarget(target, sigma);
      int near = importance.guide(patch);
      if (importance.avoidObstacle(patch, near)) {
        near = importance.guide(patch);
      }
      for (int i = 0; i < best.length; i++) {
        if (i > 0) {
          importance.draw();
        }
        steering.steer(patch, near, importance.x(), importance.y());
        offer(near, index(patch.tree(), near, steering.x(), steering.y(), target));
      }
    }
    for (int i = 0; i < kept; i++) {
      if (!tryStep(patch, best[i].from(), best[i].x(), best[i].y())) {
        importance.useUniform(patch);
        int near = importance.guide(patch);
        boolean wasBlocked = patch.wasBlocked(near);
        steering.steer(patch, near, importance.x(), importance.y());
        if (!tryStep(patch, near, steering.x(), steering.y()) && wasBlocked) {
          growth.stepAside(patch.tree(), near);
        }
      }
    }
  }

  /** Equation 5, with the distance in steps so that the weights suit a map of any size. */
  double index(Tree tree, int from, double x, double y, Point target) {
    double dot =
        (x - tree.x(from)) * (target.x() - tree.x(from))
            + (y - tree.y(from)) * (target.y() - tree.y(from));
    double lengths = tree.distance(from, x, y) * tree.distance(from, target.x(), target.y());
    return parameters.alpha() * Distances.between(x, y, target.x(), target.y()) / parameters.step()
        + parameters.beta() * (lengths == 0 ? Math.PI : acos(dot / lengths));
  }

  private void offer(int from, double index) {
    if (kept == best.length && index >= best[kept - 1].index()) {
      return;
    }
    int hole = kept == best.length ? kept - 1 : kept++;
    for (; hole > 0 && best[hole - 1].index() > index; hole--) {
      best[hole] = best[hole - 1];
    }
    best[hole] = new Waypoint(from, steering.x(), steering.y(), index);
  }

  private boolean tryStep(Patch patch, int from, double x, double y) {
    if (!growth.test(patch.tree(), from, x, y)) {
      patch.markBlocked(from);
      return false;
    }
    growth.accept(patch.tree(), oldestParent(patch, from, x, y), x, y);
    return true;
  }

  /** The oldest of a node and its last few ancestors that sees a waypoint within the turn limit. */
  private int oldestParent(Patch patch, int from, double x, double y) {
    Tree tree = patch.tree();
    int oldest = from;
    for (int at = tree.parent(from), i = 0;
        at != Tree.NONE && i < GENERATIONS;
        at = tree.parent(at), i++) {
      if (!growth.space().isFree(tree.x(at), tree.y(at), x, y)) {
        break;
      }
      oldest = steering.allows(patch, at, x, y) ? at : oldest;
    }
    return oldest;
  }

  /**
   * To 1e-4 (Abramowitz and Stegun 4.4.45): fast, and the same to the last bit on every machine.
   */
  private static double acos(double cosine) {
    double c = Math.min(1, Math.abs(cosine));
    double angle =
        Math.sqrt(1 - c) * (1.5707288 + c * (-0.2121144 + c * (0.0742610 - c * 0.0187293)));
    return cosine < 0 ? Math.PI - angle : angle;
  }
}
