package dev.narrows.testing;

import dev.narrows.geometry.Box;
import dev.narrows.geometry.Distances;
import dev.narrows.geometry.Point;
import dev.narrows.geometry.Pose;
import dev.narrows.grid.Cell;
import dev.narrows.grid.OccupancyGrid;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;

/**
 * A square map whose left and right sides are joined only by narrow channels through a wall that
 * fills its middle 40%. Sizes and widths are in cells; the poses are in the world.
 *
 * @param channels the centre line of each channel, in cells
 */
public record ChannelMap(
    OccupancyGrid map, Pose start, Pose goal, List<List<Point>> channels, int width) {
  private static final double WALL_FROM = 0.3;
  private static final double WALL_TO = 0.7;

  /**
   * One random channel with right-angled bends, which come in pairs: an odd count is rounded up.
   */
  public static ChannelMap random(long seed, int size, int width, int bends, double resolution) {
    Random random = new Random(seed * 7919);
    int jogs = (bends + 1) / 2;
    double pitch = (WALL_TO - WALL_FROM) * size / (jogs + 1);
    double play = Math.max(0, pitch - 2.0 * width) / 2;
    double y = Math.rint(size * (0.2 + 0.6 * random.nextDouble()));
    List<Point> line = new ArrayList<>(List.of(new Point(WALL_FROM * size - 1, y)));
    for (int jog = 1; jog <= jogs; jog++) {
      double x =
          Math.rint(WALL_FROM * size + jog * pitch + (2 * random.nextDouble() - 1) * play / 2);
      line.add(new Point(x, y));
      y = nextHeight(y, size, random);
      line.add(new Point(x, y));
    }
    line.add(new Point(WALL_TO * size + 1, y));
    return of(size, width, List.of(line), resolution);
  }

  /**
   * One random channel that zigzags at any angle. Its walls are stairs, so allow a cell of play.
   */
  public static ChannelMap slanted(long seed, int size, int width, int bends, double resolution) {
    Random random = new Random(seed * 7919);
    List<Point> line = new ArrayList<>();
    double y = size * (0.2 + 0.6 * random.nextDouble());
    for (int i = 0; i <= bends + 1; i++) {
      line.add(new Point(size * (WALL_FROM + (WALL_TO - WALL_FROM) * i / (bends + 1)), y));
      y = nextHeight(y, size, random);
    }
    return of(size, width, List.of(line), resolution);
  }

  /** Channels along the given centre lines, each of which runs from 30% to 70% of the size. */
  public static ChannelMap of(int size, int width, List<List<Point>> channels, double resolution) {
    OccupancyGrid.Builder builder = new OccupancyGrid.Builder(size, size);
    for (int y = 0; y < size; y++) {
      for (int x = (int) Math.rint(WALL_FROM * size); x < (int) Math.rint(WALL_TO * size); x++) {
        if (!isCarved(channels, width, x + 0.5, y + 0.5)) {
          builder.set(x, y, Cell.OCCUPIED);
        }
      }
    }
    double side = size * resolution;
    return new ChannelMap(
        builder.build(resolution, TestMaps.ORIGIN),
        Pose.at(0.1 * side, 0.1 * side),
        Pose.at(0.9 * side, 0.9 * side),
        channels,
        width);
  }

  /**
   * Whether a point of the world lies between the wall's two faces, and so in a channel if it is
   * free.
   */
  public boolean isInWall(double x) {
    double share = x / (map.width() * map.resolution());
    return share >= WALL_FROM && share <= WALL_TO;
  }

  private static double nextHeight(double y, int size, Random random) {
    double rise =
        Math.rint(size * (0.08 + 0.17 * random.nextDouble())) * (random.nextBoolean() ? 1 : -1);
    return y + rise > 0.1 * size && y + rise < 0.9 * size ? y + rise : y - rise;
  }

  private static boolean isCarved(List<List<Point>> channels, int width, double x, double y) {
    // The nudge makes an odd width on a whole-numbered centre line come out exact.
    double half = width / 2.0;
    double px = x + 1e-6;
    double py = y + 1e-6;
    for (List<Point> line : channels) {
      for (int i = 1; i < line.size(); i++) {
        Point a = line.get(i - 1);
        Point b = line.get(i);
        boolean square = a.x() == b.x() || a.y() == b.y();
        if (new Box(px, py, px, py).isNear(a.x(), a.y(), b.x(), b.y(), half)
            && (square
                || Distances.pointToSegmentSquared(px, py, a.x(), a.y(), b.x(), b.y())
                    <= half * half)) {
          return true;
        }
      }
    }
    return false;
  }
}
