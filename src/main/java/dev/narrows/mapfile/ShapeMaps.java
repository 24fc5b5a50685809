package dev.narrows.mapfile;

import dev.narrows.geometry.Box;
import dev.narrows.geometry.Point;
import dev.narrows.geometry.Polygon;
import dev.narrows.geometry.Pose;
import dev.narrows.geometry.Shape;
import dev.narrows.grid.BitGrid;
import dev.narrows.grid.MapFrame;
import dev.narrows.grid.OccupancyGrid;
import dev.narrows.planning.Failure;
import dev.narrows.planning.FailureCode;
import java.util.List;

/**
 * Makes maps from shapes. A shape blocks every cell whose inside it overlaps, and none that it only
 * touches.
 */
public final class ShapeMaps {
  /** In words written; a few seconds. Each shape is cheap to send, but may cover the whole map. */
  private static final double MOST_WORK = 2e9;

  private static final int WORK_PER_EDGE_ROW = 32;

  private ShapeMaps() {}

  /** A map of a size in metres, rounded up to whole cells, with shapes in world coordinates. */
  public static OccupancyGrid draw(
      double sizeX, double sizeY, double resolution, Pose origin, List<? extends Shape> shapes) {
    return draw(sizeX, sizeY, resolution, origin, shapes, MapLimits.DEFAULT);
  }

  static OccupancyGrid draw(
      double sizeX,
      double sizeY,
      double resolution,
      Pose origin,
      List<? extends Shape> shapes,
      MapLimits limits) {
    // A grid rounds its resolution and origin, and the shapes must be placed by the rounded ones.
    MapFrame frame = new OccupancyGrid.Builder(1, 1).build(resolution, origin).frame();
    double slack = Math.min(1e-6, frame.toCells(1e-7));
    long width = (long) Math.max(1, Math.ceil(frame.toCells(sizeX) - slack));
    long height = (long) Math.max(1, Math.ceil(frame.toCells(sizeY) - slack));
    limits.checkSize(width, height);
    List<Shape> inCells = shapes.stream().map(frame::toCells).toList();
    if (inCells.stream().mapToDouble(shape -> work(shape, width, height)).sum() > MOST_WORK) {
      throw new Failure(
              FailureCode.LIMIT_EXCEEDED,
              "The shapes cover the map too many times over to be drawn. Merge them, or use a"
                  + " coarser resolution.")
          .at("obstacles");
    }
    limits.reserve(16 * ((width + 63) >> 6) * height);
    BitGrid occupied = new BitGrid((int) width, (int) height);
    ShapeRaster raster = new ShapeRaster(occupied, slack);
    inCells.forEach(raster::fill);
    return new OccupancyGrid(occupied, new BitGrid((int) width, (int) height), resolution, origin);
  }

  private static double work(Shape shape, long width, long height) {
    Box box = shape.bounds();
    double work =
        span(box.minY(), box.maxY(), height)
            * (WORK_PER_EDGE_ROW + span(box.minX(), box.maxX(), width) / 64);
    if (shape instanceof Polygon polygon) {
      for (int i = 0; i < polygon.points().size(); i++) {
        Point from = polygon.point(i);
        Point to = polygon.point(i + 1);
        work +=
            WORK_PER_EDGE_ROW * span(from.y(), to.y(), height) + span(from.x(), to.x(), width) / 64;
      }
    }
    return work;
  }

  private static double span(double a, double b, long side) {
    return 1 + Math.max(0, Math.min((double) side, Math.max(a, b)) - Math.max(0, Math.min(a, b)));
  }
}
