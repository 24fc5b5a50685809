package dev.narrows.planner.tree;

import dev.narrows.planning.Parameter;
import dev.narrows.planning.Planner;
import dev.narrows.planning.Query;
import dev.narrows.planning.Route;
import java.util.List;

/** RRT*: a {@link RrtStar} search that draws from the whole map throughout. */
public final class RrtStarPlanner implements Planner {
  @Override
  public String name() {
    return "rrt-star";
  }

  @Override
  public String summary() {
    return "Grows a random tree and rewires it as it goes, so that the path tends to the shortest."
        + " At its deadline it returns the best path so far.";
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
    return new Growth(query.scene()).search(query, growth -> RrtStar.plan(query, growth, false));
  }
}
