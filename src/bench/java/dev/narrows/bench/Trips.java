package dev.narrows.bench;

import dev.narrows.geometry.Point;
import dev.narrows.geometry.Pose;
import dev.narrows.grid.MapFrame;
import dev.narrows.grid.OccupancyGrid;
import dev.narrows.planning.Site;
import dev.narrows.reach.Reachability;
import dev.narrows.testing.TestHost;
import dev.narrows.testing.TestMaps;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;

/** Seeded random journeys that a disc can make. */
final class Trips {
  private Trips() {}

  /** Pairs of start and goal in the world, to the millimetre as a client would send them. */
  static List<List<Point>> on(OccupancyGrid map, double radius, int count) {
    Site site = new TestHost().site(map, Duration.ofMinutes(10));
    MapFrame frame = site.terrain().frame();
    Reachability reach = Reachability.of(site);
    Random random = new Random(1);
    List<List<Point>> trips = new ArrayList<>();
    while (trips.size() < count) {
      Point start = rounded(TestMaps.freePose(map, site.terrain(), radius + 0.01, random));
      Point goal = rounded(TestMaps.freePose(map, site.terrain(), radius + 0.01, random));
      if (reach.connects(frame.toCells(start), frame.toCells(goal), frame.toCells(1.03 * radius))) {
        trips.add(List.of(start, goal));
      }
    }
    return trips;
  }

  private static Point rounded(Pose pose) {
    return new Point(Math.rint(pose.x() * 1e3) / 1e3, Math.rint(pose.y() * 1e3) / 1e3);
  }
}
