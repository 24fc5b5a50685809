package dev.narrows.render;

import dev.narrows.geometry.Point;
import dev.narrows.grid.MapFrame;
import dev.narrows.grid.OccupancyGrid;
import java.util.List;

/**
 * The cells that a picture shows, and how large. A picture lies along the map's rows and columns,
 * whatever the yaw of its origin.
 *
 * @param scale pixels a cell
 */
public record Viewport(int left, int bottom, int columns, int rows, double scale) {
  private static final int COMFORTABLE_PIXELS = 1600;
  private static final int MOST_PIXELS = 4096;

  /**
   * The whole map at a pixel a cell; a whole multiple of that if it is small, and less if it is
   * huge.
   */
  public static Viewport whole(OccupancyGrid map) {
    int longest = Math.max(map.width(), map.height());
    return whole(map, Math.min(MOST_PIXELS, longest * Math.max(1, COMFORTABLE_PIXELS / longest)));
  }

  /** The whole map, with so many pixels along its longer side. */
  public static Viewport whole(OccupancyGrid map, int size) {
    return new Viewport(0, 0, map.width(), map.height(), 1).withSize(size);
  }

  /**
   * The part of a map that is known, widened to hold some world points. SLAM maps are mostly empty
   * canvas.
   */
  public static Viewport around(OccupancyGrid map, List<Point> points) {
    int[] box = {map.width(), map.height(), -1, -1};
    for (int y = 0; y < map.height(); y++) {
      for (int index = 0; index < map.unknown().wordsPerRow(); index++) {
        long known =
            ~map.unknown().word(index, y) & (-1L >>> Math.max(0, 64 * (index + 1) - map.width()));
        if (known != 0) {
          include(box, 64 * index + Long.numberOfTrailingZeros(known), y);
          include(box, 64 * index + 63 - Long.numberOfLeadingZeros(known), y);
        }
      }
    }
    MapFrame frame = map.frame();
    points.stream()
        .map(frame::toCells)
        .forEach(point -> include(box, (int) point.x(), (int) point.y()));
    if (box[2] < 0) {
      return whole(map);
    }
    int margin = 1 + Math.max(box[2] - box[0], box[3] - box[1]) / 60;
    int left = Math.max(0, box[0] - margin);
    int bottom = Math.max(0, box[1] - margin);
    int columns = Math.min(map.width(), box[2] + 1 + margin) - left;
    int rows = Math.min(map.height(), box[3] + 1 + margin) - bottom;
    double fitting = (double) COMFORTABLE_PIXELS / Math.max(columns, rows);
    return new Viewport(left, bottom, columns, rows, fitting < 1 ? fitting : Math.floor(fitting));
  }

  private static void include(int[] box, int x, int y) {
    box[0] = Math.min(box[0], x);
    box[1] = Math.min(box[1], y);
    box[2] = Math.max(box[2], x);
    box[3] = Math.max(box[3], y);
  }

  /** The same cells with so many pixels along the longer side. */
  Viewport withSize(int size) {
    return new Viewport(left, bottom, columns, rows, (double) size / Math.max(columns, rows));
  }

  public int width() {
    return (int) Math.max(1, Math.round(columns * scale));
  }

  public int height() {
    return (int) Math.max(1, Math.round(rows * scale));
  }

  /** A point in the map's cells as a pixel position, y down. */
  Point toPixels(Point cells) {
    return new Point(
        (cells.x() - left) * width() / columns, (bottom + rows - cells.y()) * height() / rows);
  }

  /** The column under the left edge of a pixel. */
  int column(int pixelX) {
    return left + (int) ((long) pixelX * columns / width());
  }

  /** The row under the top edge of a pixel. */
  int row(int pixelY) {
    return bottom + rows - 1 - (int) ((long) pixelY * rows / height());
  }
}
