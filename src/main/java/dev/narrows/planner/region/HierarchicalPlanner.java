package dev.narrows.planner.region;

import dev.narrows.geometry.Point;
import dev.narrows.planning.Inspectable;
import dev.narrows.planning.Parameter;
import dev.narrows.planning.Parameters;
import dev.narrows.planning.Query;
import dev.narrows.planning.Route;
import dev.narrows.planning.Scene;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Hierarchical SIRRT* (Ryu, 2020). The map is divided into regions once, and the paths between each
 * region's junctions are cached ({@link GraphRecipe}). A query plans only within the regions of its
 * ends ({@link HierarchicalSearch}), and within those that its obstacles touch ({@link
 * GraphPatch}). Paths pass through junction nodes, so they are near the shortest but not it.
 * Departures from the paper are in docs/planners/regions.md.
 */
public final class HierarchicalPlanner implements Inspectable<RegionSurvey> {
  private static final Parameter<Integer> ITERATIONS =
      Parameter.integer(
          "iterations",
          50,
          0,
          100_000_000,
          "How many informed samples to draw for each path that a query plans within a region.");
  private static final Parameter<Integer> GRAPH_ITERATIONS =
      Parameter.integer(
          "graphIterations",
          null,
          0,
          10_000,
          "How many informed samples to draw for each cached path. By default "
              + GraphRecipe.MOST_ITERATIONS
              + ", or fewer where all paths together would take more than "
              + GraphRecipe.ALL_ITERATIONS
              + ".");
  private static final Parameter<String> REGION_COST =
      Parameter.choice(
          "regionCost",
          List.of("length", "unit"),
          "What chooses the regions of a route: the real length over all junctions, or as in the"
              + " paper the number of regions.");
  private static final Parameter<Double> DOOR_RATIO =
      Parameter.number(
          "doorRatio",
          0.7,
          0.05,
          1,
          "A place is a room of its own if every way to a wider one narrows to less than this share"
              + " of its width. Higher values give more regions.");
  private static final Parameter<Double> MIN_REGION_AREA =
      Parameter.number(
          "minRegionArea",
          null,
          0,
          1e9,
          "A region in which the robot's centre has fewer square metres joins a neighbour. By"
              + " default it follows from the map's mean clearance, and is about 1 in an office.");

  @Override
  public String name() {
    return "hierarchical-sirrt-star";
  }

  @Override
  public String summary() {
    return "Divides the map into rooms once and caches the paths between their doors. A query plans"
        + " only in the rooms of its ends and of its obstacles.";
  }

  @Override
  public List<Parameter<?>> parameters() {
    return List.of(
        ITERATIONS,
        GRAPH_ITERATIONS,
        REGION_COST,
        DOOR_RATIO,
        MIN_REGION_AREA,
        SirrtStarPlanner.INITIAL_TREE);
  }

  @Override
  public void prepare(Scene scene) {
    graph(scene);
  }

  @Override
  public RegionSurvey inspect(Scene scene) {
    return RegionSurvey.of(graph(scene), scene.site().artifact(rooms(scene)), scene);
  }

  private static Rooms.Of rooms(Scene scene) {
    Double area = scene.parameters().find(MIN_REGION_AREA);
    return new Rooms.Of(
        scene.space().radius(),
        scene.parameters().get(DOOR_RATIO),
        area == null ? -1 : scene.frame().toCells(scene.frame().toCells(area)));
  }

  private static NavigableGraph graph(Scene scene) {
    Parameters given = scene.parameters();
    return scene
        .site()
        .artifact(
            new GraphRecipe(
                rooms(scene),
                SirrtStarPlanner.initialTree(given),
                given.getOr(GRAPH_ITERATIONS, -1)));
  }

  @Override
  public Route plan(Query query) {
    List<Point> path = List.of(query.start().point(), query.goal().point());
    query.report().count("regionsReplanned", 0);
    if (!query.space().isFree(query.start().point(), query.goal().point())) {
      path = search(query);
    }
    for (int i = 1; i < path.size(); i++) {
      query
          .report()
          .trace(path.get(i - 1).x(), path.get(i - 1).y(), path.get(i).x(), path.get(i).y());
    }
    return Route.through(path);
  }

  private static List<Point> search(Query query) {
    Scene scene = query.scene();
    NavigableGraph graph = graph(scene);
    query.report().put("regions", graph.regions().size());
    List<Point> path = within(graph, NavigableGraph.withoutObstacles(scene), query);
    if (path != null && !NavigableGraph.avoidsObstacles(query.space(), path)) {
      GraphPatch patch = new GraphPatch(graph, query.space(), query.budget());
      // Every leg of a journey has the same obstacles, so this is no sum.
      query.report().put("regionsReplanned", (long) patch.regionsTouched());
      path =
          within(
              patch.graph(
                  scene
                      .site()
                      .artifact(new ConfigurationSpace.Of(query.space().radius()))
                      .around(scene)),
              scene,
              query);
    }
    return path != null ? path : sirrt(scene, query).improve(GridDetour.of(query));
  }

  private static @Nullable List<Point> within(NavigableGraph graph, Scene scene, Query query) {
    return HierarchicalSearch.path(
        graph,
        sirrt(scene, query),
        query.start().point(),
        query.goal().point(),
        query.parameters().get(REGION_COST).equals("unit"));
  }

  private static SirrtStar sirrt(Scene scene, Query query) {
    return new SirrtStar(
        scene,
        SirrtStarPlanner.initialTree(query.parameters()),
        query.parameters().get(ITERATIONS),
        query.report());
  }
}
