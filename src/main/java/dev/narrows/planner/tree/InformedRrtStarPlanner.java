package dev.narrows.planner.tree;

import dev.narrows.planning.Parameter;
import dev.narrows.planning.Planner;
import dev.narrows.planning.Query;
import dev.narrows.planning.Route;
import java.util.List;

/** Informed RRT*: a {@link RrtStar} search that draws from the ellipse of its best path. */
public final class InformedRrtStarPlanner implements Planner {
  @Override
  public String name() {
    return "informed-rrt-star";
  }

  @Override
  public String summary() {
    return "RRT* that, once it has a path, samples only where a shorter one could pass. It"
        + " converges faster than rrt-star when the route is short against the map.";
  }

  @Override
  public List<Parameter<?>> parameters() {
    return TreeParameters.OPTIMISING;
  }

  @Override
  public boolean isComplete() {
    return true;
  }

  @Override
  public Route plan(Query query) {
    return new Growth(query.scene()).search(query, growth -> RrtStar.plan(query, growth, true));
  }
}
