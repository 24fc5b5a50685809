package dev.narrows.testing;

import dev.narrows.geometry.Point;
import dev.narrows.geometry.Pose;
import dev.narrows.grid.Cell;
import dev.narrows.grid.FreeSpace;
import dev.narrows.grid.OccupancyGrid;
import dev.narrows.grid.Terrain;
import java.util.List;
import java.util.Random;

/** Maps of our own: drawn as text, or made from a seed. */
public final class TestMaps {
  public static final Pose ORIGIN = new Pose(0, 0, 0);

  private TestMaps() {}

  /**
   * A picture at 1 m a cell, top row first: {@code .} free, {@code ?} unknown, anything else
   * occupied.
   */
  public static OccupancyGrid of(String picture) {
    return of(picture, 1, 1, ORIGIN);
  }

  /** A picture in which each character is a square of {@code scale} by {@code scale} cells. */
  public static OccupancyGrid of(String picture, int scale, double resolution, Pose origin) {
    List<String> rows = picture.strip().lines().map(String::strip).toList();
    int width = rows.get(0).length() * scale;
    int height = rows.size() * scale;
    OccupancyGrid.Builder builder = new OccupancyGrid.Builder(width, height);
    for (int y = 0; y < height; y++) {
      for (int x = 0; x < width; x++) {
        char mark = rows.get(rows.size() - 1 - y / scale).charAt(x / scale);
        builder.set(x, y, mark == '.' ? Cell.FREE : mark == '?' ? Cell.UNKNOWN : Cell.OCCUPIED);
      }
    }
    return builder.build(resolution, origin);
  }

  /** Random rectangles with sides of 1 to {@code largest} cells. */
  public static OccupancyGrid blocks(
      long seed, int width, int height, int count, int largest, double resolution) {
    Random random = new Random(seed * 7919);
    OccupancyGrid.Builder builder = new OccupancyGrid.Builder(width, height);
    for (int i = 0; i < count; i++) {
      int left = random.nextInt(width);
      int bottom = random.nextInt(height);
      int right = Math.min(width, left + 1 + random.nextInt(largest));
      int top = Math.min(height, bottom + 1 + random.nextInt(largest));
      for (int y = bottom; y < top; y++) {
        for (int x = left; x < right; x++) {
          builder.set(x, y, Cell.OCCUPIED);
        }
      }
    }
    return builder.build(resolution, ORIGIN);
  }

  /** A random point in the world where a disc with a radius in metres fits. */
  public static Pose freePose(OccupancyGrid map, Terrain terrain, double radius, Random random) {
    FreeSpace space = new FreeSpace(terrain, radius / map.resolution());
    for (int tries = 0; tries < 1_000_000; tries++) {
      Point point =
          new Point(random.nextDouble() * terrain.width(), random.nextDouble() * terrain.height());
      if (space.isFree(point)) {
        Point world = terrain.frame().toWorld(point);
        return Pose.at(world.x(), world.y());
      }
    }
    throw new IllegalArgumentException("A disc of radius " + radius + " fits nowhere.");
  }
}
