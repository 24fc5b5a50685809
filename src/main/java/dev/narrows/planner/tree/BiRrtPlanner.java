package dev.narrows.planner.tree;

import dev.narrows.planning.Parameter;
import dev.narrows.planning.Planner;
import dev.narrows.planning.Query;
import dev.narrows.planning.Route;
import java.util.List;

/**
 * RRT-Connect (Kuffner and LaValle 2000): a tree grows from each end. One takes a step towards a
 * random point, and the other runs at the new node until it arrives or is blocked. The smaller tree
 * takes the random step, so an end that is shut in gets the effort. A blocked step is followed by a
 * sidestep (see {@link Growth}). Probabilistically complete.
 */
public final class BiRrtPlanner implements Planner {
  @Override
  public String name() {
    return "birrt";
  }

  @Override
  public String summary() {
    return "RRT-Connect: grows a random tree from each end until they meet. Quick to a first path"
        + " in open buildings, and prepares nothing.";
  }

  @Override
  public List<Parameter<?>> parameters() {
    return List.of(TreeParameters.ITERATIONS, Growth.STEP);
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
    Tree fromStart = growth.plant(query.start().point());
    Tree fromGoal = growth.plant(query.goal().point());
    int iterations = query.parameters().get(TreeParameters.ITERATIONS);
    Tree growing = fromGoal;
    int node = 0;
    for (int i = 0; ; i++) {
      Tree other = growing == fromStart ? fromGoal : fromStart;
      int met = node == Tree.NONE ? node : growth.connect(other, growing.x(node), growing.y(node));
      if (met != Tree.NONE) {
        growth.report(query.report(), fromStart, fromGoal);
        return Route.through(
            growing == fromStart
                ? fromStart.pathThrough(node, fromGoal, met)
                : fromStart.pathThrough(met, fromGoal, node));
      }
      if (i == iterations) {
        throw Growth.exhausted(iterations);
      }
      growth.check();
      growing = fromStart.size() <= fromGoal.size() ? fromStart : fromGoal;
      sampler.uniform();
      node = growth.extend(growing, sampler.x(), sampler.y());
    }
  }
}
