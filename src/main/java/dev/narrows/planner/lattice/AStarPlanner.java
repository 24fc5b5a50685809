package dev.narrows.planner.lattice;

import dev.narrows.geometry.Point;
import dev.narrows.planning.Failure;
import dev.narrows.planning.FailureCode;
import dev.narrows.planning.Planner;
import dev.narrows.planning.Query;
import dev.narrows.planning.Route;
import dev.narrows.planning.Scene;
import dev.narrows.reach.CellClearance;
import java.util.List;

/** The classic grid planner: see {@link GridSearch}. */
public final class AStarPlanner implements Planner {
  @Override
  public String name() {
    return "astar";
  }

  @Override
  public String summary() {
    return "A* over cell centres, eight-connected, without corner cutting. Choose it for paths that"
        + " follow the grid, or as a baseline.";
  }

  @Override
  public void prepare(Scene scene) {
    CellClearance.prepare(scene.site());
  }

  @Override
  public Route plan(Query query) {
    GridSearch search = new GridSearch(query.scene().site(), query.space());
    List<Point> path =
        search.find(
            query.start().point(), query.goal().point(), Double.POSITIVE_INFINITY, query.report());
    query.report().count("expanded", search.expanded());
    if (path == null) {
      throw new Failure(
          FailureCode.SEARCH_EXHAUSTED,
          "astar searched every cell that it could reach and found no way. The shortest algorithm"
              + " also passes gaps that are too tight for a grid.");
    }
    return Route.through(path);
  }
}
