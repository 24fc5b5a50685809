package dev.narrows.fleet.traffic;

import dev.narrows.engine.Scenes;
import dev.narrows.geometry.Point;
import dev.narrows.grid.MapFrame;
import dev.narrows.grid.OccupancyGrid;
import dev.narrows.planner.shortest.ShortestPaths;
import dev.narrows.planning.Site;
import dev.narrows.testing.GridScenarios;
import dev.narrows.testing.RealMaps;
import dev.narrows.testing.SharedData;
import dev.narrows.testing.TestHost;
import dev.narrows.testing.TestMaps;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;

/**
 * Robots on a map, for tests and benchmarks.
 *
 * @param soloSeconds the sum of the times that the robots would take alone
 */
public record FleetInstance(OccupancyGrid map, List<FleetRequest.Task> robots, double soloSeconds) {
  /** The first rows of a MovingAI multi-agent scenario, with radius 0.35 and speed 1. */
  public static FleetInstance scenario(String name, int count) {
    OccupancyGrid map = RealMaps.load("mapf/" + name + ".map");
    List<FleetRequest.Task> robots = new ArrayList<>();
    double lengths = 0;
    for (GridScenarios.Row row :
        GridScenarios.rows(SharedData.maps().resolve("mapf/" + name + "-random-1.scen")).stream()
            .limit(count)
            .toList()) {
      robots.add(
          new FleetRequest.Task(
              "r" + robots.size(), row.start().point(), row.goal().point(), 0.35, 1));
      lengths += row.length();
    }
    return new FleetInstance(map, robots, lengths);
  }

  /** Random tasks that each robot could do alone, with speeds from 0.5 to 1.5 and radii in turn. */
  public static FleetInstance random(OccupancyGrid map, int count, long seed, double... radii) {
    Site site = new TestHost().site(map, Duration.ofMinutes(10));
    MapFrame frame = site.terrain().frame();
    Random random = new Random(seed * 7919);
    List<FleetRequest.Task> robots = new ArrayList<>();
    double seconds = 0;
    while (robots.size() < count) {
      double radius = radii[robots.size() % radii.length];
      Point start = TestMaps.freePose(map, site.terrain(), radius, random).point();
      Point goal = TestMaps.freePose(map, site.terrain(), radius, random).point();
      double speed = 0.5 + random.nextDouble();
      if (robots.stream()
          .anyMatch(
              other ->
                  Math.min(other.start().distanceTo(start), other.goal().distanceTo(goal))
                      < radius + other.radius())) {
        continue;
      }
      double length =
          new ShortestPaths(site, Scenes.space(site, radius, List.of()))
              .lengths(List.of(frame.toCells(start)), List.of(frame.toCells(goal)))[0][0];
      if (Double.isFinite(length)) {
        robots.add(new FleetRequest.Task("r" + robots.size(), start, goal, radius, speed));
        seconds += frame.toMeters(length) / speed;
      }
    }
    return new FleetInstance(map, robots, seconds);
  }
}
