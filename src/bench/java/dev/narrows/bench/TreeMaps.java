package dev.narrows.bench;

import dev.narrows.grid.OccupancyGrid;
import dev.narrows.testing.Errands;
import dev.narrows.testing.HuangMaps;
import dev.narrows.testing.RealMaps;
import dev.narrows.testing.TestHost;
import java.util.Map;

/** The maps on which tree planners are measured, each with its robot and its queries. */
final class TreeMaps {
  private static final String LOOK_ALIKE = "look-alike-";
  private static final double BUILDING_RADIUS = 0.2;

  private static final Map<String, String> BUILDINGS =
      Map.of(
          "intel", "intel_lab/intel.yaml",
          "willow", "willow/willow-2010-02-18-0.10.yaml",
          "hospital", "aws_hospital/hospital.yaml",
          "fetch", "fetch_office/3_1_16_localization.yaml",
          "nav2-warehouse", "nav2_warehouse/warehouse.yaml",
          "stata", "stata_basement_yaw/stata_basement.yaml");

  private TreeMaps() {}

  /**
   * {@code look-alike-1} to {@code -6}, a building with a radius of 0.2 m, or a MovingAI map with
   * 0.
   */
  static Errands named(String name, int queries, TestHost host) {
    if (name.startsWith(LOOK_ALIKE)) {
      OccupancyGrid map = HuangMaps.number(Integer.parseInt(name.substring(LOOK_ALIKE.length())));
      return Errands.repeated(
          name, map, HuangMaps.RADIUS, HuangMaps.START, HuangMaps.GOAL, queries);
    }
    return BUILDINGS.containsKey(name)
        ? Errands.random(
            name, RealMaps.load("ros/" + BUILDINGS.get(name)), BUILDING_RADIUS, queries, host)
        : Errands.random(name, RealMaps.load("movingai/" + name + ".map"), 0, queries, host);
  }
}
