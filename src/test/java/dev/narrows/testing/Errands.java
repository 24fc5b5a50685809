package dev.narrows.testing;

import dev.narrows.engine.PlanRequest;
import dev.narrows.geometry.Point;
import dev.narrows.geometry.Pose;
import dev.narrows.grid.MapFrame;
import dev.narrows.grid.OccupancyGrid;
import dev.narrows.grid.Terrain;
import dev.narrows.planning.Parameters;
import dev.narrows.planning.Planner;
import dev.narrows.planning.Site;
import dev.narrows.reach.Reachability;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;

/**
 * A map, a robot's radius in metres, and queries on it that all have a route.
 *
 * @param name for tables and messages
 */
public record Errands(String name, OccupancyGrid map, double radius, List<PlanRequest> requests) {
  /**
   * Random pairs of points that the robot can travel between, a quarter of the map's width apart.
   */
  public static Errands random(
      String name, OccupancyGrid map, double radius, int count, TestHost host) {
    Site site = host.site(map);
    Terrain terrain = site.terrain();
    MapFrame frame = terrain.frame();
    Reachability reachability = Reachability.of(site);
    Random random = new Random(count);
    List<PlanRequest> requests = new ArrayList<>();
    while (requests.size() < count) {
      Pose start = TestMaps.freePose(map, terrain, radius, random);
      Pose goal = TestMaps.freePose(map, terrain, radius, random);
      Point from = frame.toCells(start.point());
      Point to = frame.toCells(goal.point());
      // The contract promises a route only where a disc 2% larger has one.
      if (from.distanceTo(to) > terrain.width() / 4.0
          && reachability.connects(from, to, frame.toCells(1.02 * radius))) {
        requests.add(
            PlanRequest.between(start, goal)
                .radius(radius)
                .simplify(false)
                .seed(requests.size() + 1)
                .build());
      }
    }
    return new Errands(name, map, radius, requests);
  }

  /** One query with the seeds from 1 up. */
  public static Errands repeated(
      String name, OccupancyGrid map, double radius, Pose start, Pose goal, int seeds) {
    return new Errands(
        name,
        map,
        radius,
        IntStream.rangeClosed(1, seeds)
            .mapToObj(
                seed ->
                    PlanRequest.between(start, goal)
                        .radius(radius)
                        .simplify(false)
                        .seed(seed)
                        .build())
            .toList());
  }

  /** The same queries with a planner's parameters. */
  public Errands with(Planner planner, Map<String, ?> parameters) {
    Parameters checked = Parameters.of(planner, parameters);
    return new Errands(
        name,
        map,
        radius,
        requests.stream()
            .map(
                request ->
                    PlanRequest.between(request.start(), request.goal())
                        .radius(radius)
                        .simplify(false)
                        .seed(request.seed())
                        .parameters(checked)
                        .build())
            .toList());
  }
}
