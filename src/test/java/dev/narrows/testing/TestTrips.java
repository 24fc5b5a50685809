package dev.narrows.testing;

import dev.narrows.engine.PlanRequest;
import dev.narrows.geometry.Pose;
import dev.narrows.grid.MapFrame;
import dev.narrows.planning.Site;
import dev.narrows.reach.Reachability;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;

/** Seeded requests on any map. */
public final class TestTrips {
  private TestTrips() {}

  /**
   * Random pairs between which a disc with a radius in metres can travel, with random start
   * headings.
   */
  public static List<PlanRequest.Builder> reachable(Site site, double radius, int count) {
    Random random = new Random(1);
    MapFrame frame = site.terrain().frame();
    List<PlanRequest.Builder> requests = new ArrayList<>();
    while (requests.size() < count) {
      Pose start = TestMaps.freePose(site.map(), site.terrain(), radius, random);
      Pose goal = TestMaps.freePose(site.map(), site.terrain(), radius, random);
      if (Reachability.of(site)
          .connects(
              frame.toCells(start.point()), frame.toCells(goal.point()), frame.toCells(radius))) {
        requests.add(
            PlanRequest.between(
                    new Pose(start.x(), start.y(), random.nextDouble(-Math.PI, Math.PI)), goal)
                .radius(radius));
      }
    }
    return requests;
  }
}
