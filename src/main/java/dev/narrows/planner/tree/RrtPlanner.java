package dev.narrows.planner.tree;

import dev.narrows.geometry.Point;
import dev.narrows.planning.Parameter;
import dev.narrows.planning.Planner;
import dev.narrows.planning.Query;
import dev.narrows.planning.Route;
import java.util.List;

/**
 * RRT (LaValle 1998): one tree grows from the start, a step at a time towards random points, until
 * a node within a step of the goal sees it. Probabilistically complete; the path is not short.
 */
public final class RrtPlanner implements Planner {
  @Override
  public String name() {
    return "rrt";
  }

  @Override
  public String summary() {
    return "Grows one random tree from the start until it reaches the goal. The plainest sampling"
        + " planner, and a baseline for the others.";
  }

  @Override
  public List<Parameter<?>> parameters() {
    return List.of(TreeParameters.ITERATIONS, Growth.STEP, TreeParameters.GOAL_BIAS);
  }

  @Override
  public boolean isComplete() {
    return true;
  }

  @Override
  public Route plan(Query query) {
    return new Growth(query.scene()).search(query, growth -> grow(query, growth));
  }

  private static Route grow(Query query, Growth growth) {
    Sampler sampler = growth.sampler();
    Point goal = query.goal().point();
    Tree tree = growth.plant(query.start().point());
    int iterations = query.parameters().get(TreeParameters.ITERATIONS);
    double goalBias = query.parameters().get(TreeParameters.GOAL_BIAS);
    int end = finish(growth, tree, 0, goal);
    for (int i = 0; end == Tree.NONE; i++) {
      if (i == iterations) {
        throw Growth.exhausted(iterations);
      }
      growth.check();
      int node;
      if (sampler.chance(goalBias)) {
        node = growth.extend(tree, goal.x(), goal.y());
      } else {
        sampler.uniform();
        node = growth.extend(tree, sampler.x(), sampler.y());
      }
      end = node == Tree.NONE ? node : finish(growth, tree, node, goal);
    }
    growth.report(query.report(), tree);
    return Route.through(tree.pathTo(end));
  }

  /** The goal's node, if the given node is the goal or can step to it. */
  private static int finish(Growth growth, Tree tree, int node, Point goal) {
    double distance = tree.distance(node, goal.x(), goal.y());
    if (distance == 0) {
      return node;
    }
    return distance <= growth.step() && growth.test(tree, node, goal.x(), goal.y())
        ? growth.accept(tree, node, goal.x(), goal.y())
        : Tree.NONE;
  }
}
