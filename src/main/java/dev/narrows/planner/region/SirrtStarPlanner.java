package dev.narrows.planner.region;

import dev.narrows.geometry.Point;
import dev.narrows.grid.FreeSpace;
import dev.narrows.planner.lattice.GridSearch;
import dev.narrows.planner.tree.Growth;
import dev.narrows.planning.Parameter;
import dev.narrows.planning.Parameters;
import dev.narrows.planning.Planner;
import dev.narrows.planning.Query;
import dev.narrows.planning.Recipe;
import dev.narrows.planning.Report;
import dev.narrows.planning.Route;
import dev.narrows.planning.Scene;
import dev.narrows.planning.Site;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * SIRRT* over the whole map (Ryu and Park, 2019, as Ryu, 2020 uses it). The skeleton gives a first
 * path without sampling, however narrow the way, and informed RRT* shortens it. The skeleton is
 * built once for a map and radius; a query costs its iterations. Departures are in
 * docs/planners/regions.md.
 */
public final class SirrtStarPlanner implements Planner {
  static final Parameter<String> INITIAL_TREE =
      Parameter.choice(
          "initialTree",
          List.of("dijkstra", "prim"),
          "How skeleton nodes join the first tree: by their shortest way from the start, or as in"
              + " the paper by their shortest edge.");
  private static final Parameter<Integer> ITERATIONS =
      Parameter.integer(
          "iterations",
          2000,
          0,
          100_000_000,
          "How many informed samples to draw after the skeleton has given the first path.");

  @Override
  public String name() {
    return "sirrt-star";
  }

  @Override
  public String summary() {
    return "Informed RRT* that takes its first path from the skeleton of free space, so doors do"
        + " not hold it up and its running time is steady.";
  }

  @Override
  public List<Parameter<?>> parameters() {
    return List.of(ITERATIONS, INITIAL_TREE, Growth.STEP);
  }

  static InitialTree initialTree(Parameters parameters) {
    return InitialTree.valueOf(parameters.get(INITIAL_TREE).toUpperCase(Locale.ROOT));
  }

  @Override
  public void prepare(Scene scene) {
    scene.site().artifact(new SkeletonRecipe(scene.space().radius()));
  }

  @Override
  public Route plan(Query query) {
    Scene scene = query.scene();
    Point start = query.start().point();
    Point goal = query.goal().point();
    if (query.space().isFree(start, goal)) {
      query.report().trace(start.x(), start.y(), goal.x(), goal.y());
      return Route.through(List.of(start, goal));
    }
    Skeleton skeleton = scene.site().artifact(new SkeletonRecipe(scene.space().radius()));
    if (isInTheWay(query, skeleton)) {
      ConfigurationSpace floor =
          scene.site().artifact(new ConfigurationSpace.Of(scene.space().radius())).around(scene);
      skeleton = SkeletonBuilder.build(floor.cells(), floor.doors(), query.space(), query.budget());
    }
    query.report().put("skeletonNodes", skeleton.nodes().size());
    SirrtStar search =
        new SirrtStar(
            scene,
            initialTree(query.parameters()),
            query.parameters().get(ITERATIONS),
            query.report());
    List<Point> path = between(search, skeleton, start, goal);
    return Route.through(path != null ? path : search.improve(GridDetour.of(query)));
  }

  /** Whether the request's obstacles lie on the route that the cached skeleton gives. */
  private static boolean isInTheWay(Query query, Skeleton skeleton) {
    if (query.space().obstacles().isEmpty()) {
      return false;
    }
    SirrtStar first =
        new SirrtStar(
            NavigableGraph.withoutObstacles(query.scene()),
            initialTree(query.parameters()),
            0,
            new Report(false));
    List<Point> path = between(first, skeleton, query.start().point(), query.goal().point());
    return path == null || !NavigableGraph.avoidsObstacles(query.space(), path);
  }

  private static @Nullable List<Point> between(
      SirrtStar search, Skeleton skeleton, Point start, Point goal) {
    return search.path(
        skeleton, access(search.scene(), skeleton, start), access(search.scene(), skeleton, goal));
  }

  private static Skeleton.@Nullable Access access(Scene scene, Skeleton skeleton, Point end) {
    List<Point> lead = new GridSearch(scene.site(), scene.space()).toCentre(end);
    return lead == null ? null : skeleton.access(lead, scene.space(), scene.budget());
  }

  private record SkeletonRecipe(double radius) implements Recipe<Skeleton> {
    @Override
    public String kind() {
      return "skeleton";
    }

    @Override
    public Skeleton build(Site site) {
      ConfigurationSpace floor = site.artifact(new ConfigurationSpace.Of(radius));
      site.requireBytesPerCell(4, "the skeleton");
      return SkeletonBuilder.build(
          floor.cells(), floor.doors(), new FreeSpace(site.terrain(), radius), site.budget());
    }
  }
}
