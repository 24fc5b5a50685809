package dev.narrows.planner.passage;

import dev.narrows.geometry.Point;
import dev.narrows.planner.tree.Growth;
import dev.narrows.planner.tree.Tree;
import dev.narrows.planning.Query;
import dev.narrows.planning.Scene;
import java.util.List;

/**
 * The paper's three ablations (section 4.2), none of which knows the passages. Each is RRT-Connect
 * with half of its guiding points drawn from Q_goal.
 *
 * <ul>
 *   <li>{@code goal} (BiRRT + G) is just that.
 *   <li>{@code goal-obstacle} (BiRRT + GO) switches to Q_obstacle when an obstacle is in the way.
 *   <li>{@code multi} (Multi-BiRRT) also grows M waypoints at fixed angles to each guiding point,
 *       and draws again from Q_uniform when they all collide.
 * </ul>
 */
final class Ablation {
  private static final double GOAL_SHARE = 0.5;

  /** The sine and cosine of the 30 degrees between two waypoints of a fan. */
  private static final double FAN_SIN = 0.5;

  private static final double FAN_COS = Math.sqrt(0.75);

  private final Query query;
  private final MisParameters parameters;
  private final Growth growth;
  private final ImportanceSampling importance;

  Ablation(Query query, Growth growth, MisParameters parameters) {
    this.query = query;
    this.parameters = parameters;
    Scene scene = query.scene();
    this.growth = growth;
    importance = new ImportanceSampling(scene, growth.sampler(), parameters);
  }

  List<Point> run() {
    Patch fromStart = Patch.whole(growth.plant(query.start().point()), growth.sampler().bounds());
    Patch fromGoal = Patch.whole(growth.plant(query.goal().point()), growth.sampler().bounds());
    Patch growing = fromGoal;
    int first = 0;
    for (int round = 0; ; round++) {
      Tree own = growing.tree();
      Tree other = (growing == fromStart ? fromGoal : fromStart).tree();
      for (int node = first; node < own.size(); node++) {
        int met = growth.connect(other, own.x(node), own.y(node));
        if (met != Tree.NONE) {
          query.report().count("iterations", round);
          growth.report(query.report(), fromStart.tree(), fromGoal.tree());
          return growing == fromStart
              ? own.pathThrough(node, other, met)
              : other.pathThrough(met, own, node);
        }
      }
      if (round == parameters.iterations()) {
        throw Growth.exhausted(round);
      }
      growth.check();
      growing = fromStart.tree().size() <= fromGoal.tree().size() ? fromStart : fromGoal;
      first = growing.tree().size();
      grow(growing, growing == fromStart ? query.goal().point() : query.start().point());
    }
  }

  private void grow(Patch patch, Point target) {
    boolean guided = growth.sampler().chance(GOAL_SHARE);
    if (guided) {
      importance.useTarget(target, parameters.sigmaGoal());
    } else {
      importance.useUniform(patch);
    }
    int near = importance.guide(patch);
    if (guided
        && parameters.variant() != MisParameters.Variant.GOAL
        && importance.avoidObstacle(patch, near)) {
      near = importance.guide(patch);
    }
    if (parameters.variant() != MisParameters.Variant.MULTI) {
      growth.extend(patch.tree(), importance.x(), importance.y());
    } else if (!fan(patch.tree(), near)) {
      importance.useUniform(patch);
      importance.draw();
      growth.extend(patch.tree(), importance.x(), importance.y());
    }
  }

  /** Tries M steps: one at the guiding point, the others ever further to its left and right. */
  private boolean fan(Tree tree, int from) {
    int before = tree.size();
    double scale =
        Math.min(1, parameters.step() / tree.distance(from, importance.x(), importance.y()));
    double dx = (importance.x() - tree.x(from)) * scale;
    double dy = (importance.y() - tree.y(from)) * scale;
    double cos = 1;
    double sin = 0;
    for (int i = 0; i < parameters.waypoints(); i++) {
      double side = i % 2 == 0 ? sin : -sin;
      double x = tree.x(from) + dx * cos - dy * side;
      double y = tree.y(from) + dy * cos + dx * side;
      if (growth.test(tree, from, x, y)) {
        growth.accept(tree, from, x, y);
      }
      if (i % 2 == 0) {
        double turned = cos * FAN_COS - sin * FAN_SIN;
        sin = sin * FAN_COS + cos * FAN_SIN;
        cos = turned;
      }
    }
    return tree.size() > before;
  }
}
