package dev.narrows.testing;

import dev.narrows.geometry.Pose;
import dev.narrows.grid.Cell;
import dev.narrows.grid.OccupancyGrid;
import java.util.Arrays;
import java.util.List;

/**
 * Look-alikes of the six 2.4 m maps of Huang and Hsu (2022), drawn from the paper's words. Cells
 * are 5 mm, and the narrow passages 70 mm wide.
 */
public final class HuangMaps {
  /** The 40 mm robot, as a disc. */
  public static final double RADIUS = 0.02;

  public static final Pose START = Pose.at(0.1, 2.3);
  public static final Pose GOAL = Pose.at(2.3, 0.1);

  /** The maps from 1 to this one have long passages. */
  public static final int LAST_WITH_LONG_PASSAGES = 4;

  private static final int SIZE = 480;

  /**
   * Rectangles as left, bottom, right and top in centimetres: + fills one, and - then clears one.
   */
  private static final List<String> DRAWINGS =
      List.of(
          "+50,0,100,240 -50,25,100,32 +140,0,190,240 -140,208,190,215",
          "+60,0,180,240 -60,117,180,124",
          "+60,0,180,240 -60,167,104,174 -97,67,104,174 -97,67,144,74 -137,67,144,134"
              + " -137,127,180,134",
          "+0,130,90,240 -0,170,80,240 -15,130,22,170 +150,0,240,110 -160,0,240,70 -218,70,225,110"
              + " +115,30,125,240",
          "+0,175,240,185 -150,175,157,185 -205,175,212,185 +0,115,240,125 -30,115,37,125"
              + " -95,115,102,125 +0,55,240,65 -60,55,67,65 -140,55,147,65 +45,205,65,240"
              + " +95,192,120,215 +120,135,135,168 +60,140,85,160 +175,135,200,160 +105,72,120,100"
              + " +170,80,200,100 +180,0,190,35 +90,15,115,40",
          "+55,90,70,240 +115,0,130,150 +170,60,240,75 +165,150,200,185");

  private HuangMaps() {}

  /**
   * Map 1 has two long passages, 2 a straight one, 3 a crooked one, 4 two rooms that a passage
   * leads into, 5 many obstacles and short passages, and 6 no passage.
   */
  public static OccupancyGrid number(int map) {
    OccupancyGrid.Builder builder = new OccupancyGrid.Builder(SIZE, SIZE);
    for (String rectangle : DRAWINGS.get(map - 1).split(" ", -1)) {
      int[] sides =
          Arrays.stream(rectangle.substring(1).split(",", -1))
              .mapToInt(side -> 2 * Integer.parseInt(side))
              .toArray();
      for (int y = sides[1]; y < sides[3]; y++) {
        for (int x = sides[0]; x < sides[2]; x++) {
          builder.set(x, y, rectangle.startsWith("+") ? Cell.OCCUPIED : Cell.FREE);
        }
      }
    }
    return builder.build(0.005, TestMaps.ORIGIN);
  }
}
