package dev.narrows.planner.shortest;

import dev.narrows.planning.DiscMotion;
import dev.narrows.planning.Motion;
import dev.narrows.planning.Planner;
import dev.narrows.planning.Query;
import dev.narrows.planning.Route;
import dev.narrows.planning.Scene;

/**
 * The default planner. For a point its path is the exact Euclidean shortest. For a disc it is no
 * longer than the shortest path of a disc 2% larger, and it is found whenever the disc itself fits.
 * See the package for the method.
 */
public final class ShortestPlanner implements Planner {
  @Override
  public String name() {
    return "shortest";
  }

  @Override
  public String summary() {
    return "The shortest any-angle path for a disc of any radius, in microseconds once the map is"
        + " indexed. Choose it unless you need curvature, timing or a paper's method.";
  }

  @Override
  public void prepare(Scene scene) {
    new ShortestPaths(scene.site(), scene.space()).prepare();
  }

  @Override
  public Route plan(Query query) {
    return Route.through(
        new ShortestPaths(query.scene().site(), query.space())
            .path(query.start().point(), query.goal().point(), query.report()));
  }

  @Override
  public Motion motion() {
    return DiscMotion.ALREADY_TAUT;
  }

  @Override
  public boolean isComplete() {
    return true;
  }

  @Override
  public int preference() {
    return 100;
  }
}
