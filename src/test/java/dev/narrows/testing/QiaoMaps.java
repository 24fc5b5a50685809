package dev.narrows.testing;

import dev.narrows.geometry.Point;
import java.util.ArrayList;
import java.util.List;

/**
 * Look-alikes of the four 500 x 500 channel maps of Qiao, Luo and Luo (2022), drawn from the
 * paper's words and from the share of its uniform samples that fell in walls and in channels.
 */
public final class QiaoMaps {
  /** The robot's radius in metres: three cells. */
  public static final double RADIUS = 0.15;

  /** The safe distance in metres: two cells. */
  public static final double SAFE_DISTANCE = 0.1;

  private static final int SIZE = 500;
  private static final double RESOLUTION = 0.05;

  private QiaoMaps() {}

  /** Map 1 is straight, 2 winding, 3 has two winding channels and 4 has three channels. */
  public static ChannelMap number(int map) {
    return switch (map) {
      case 1 -> draw(30, List.of(line(250)));
      case 2 -> draw(30, List.of(line(190, 215, 310, 285, 230)));
      case 3 -> draw(16, List.of(line(110, 215, 170, 285, 120), line(380, 215, 320, 285, 390)));
      case 4 -> draw(20, List.of(line(80, 250, 130), line(250), line(420, 250, 370)));
      default -> throw new IllegalArgumentException("The maps are numbered 1 to 4.");
    };
  }

  private static ChannelMap draw(int width, List<List<Point>> channels) {
    return ChannelMap.of(SIZE, width, channels, RESOLUTION);
  }

  /**
   * A line from left to right, given as a height and then pairs of a column and the next height.
   */
  private static List<Point> line(int... course) {
    List<Point> line = new ArrayList<>(List.of(new Point(149, course[0])));
    for (int i = 1; i < course.length; i += 2) {
      line.add(new Point(course[i], course[i - 1]));
      line.add(new Point(course[i], course[i + 1]));
    }
    line.add(new Point(351, course[course.length - 1]));
    return line;
  }
}
