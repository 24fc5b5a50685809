package dev.narrows.layoutfile;

import dev.narrows.geometry.Box;
import dev.narrows.geometry.Point;
import dev.narrows.geometry.Polygon;
import dev.narrows.geometry.Pose;
import dev.narrows.grid.BitGrid;
import dev.narrows.grid.OccupancyGrid;
import dev.narrows.mapfile.MapLimits;
import dev.narrows.mapfile.ShapeRaster;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Draws the map of an Open-RMF level: its floors are free, less walls, holes and lift shafts. */
final class RmfMap {
  private static final double RESOLUTION = 0.05;

  /** RMF builds every wall 0.1 m thick. */
  private static final double HALF_WALL_METERS = 0.05;

  private static final int MARGIN_CELLS = 4;

  /** Caps the time to draw a level: the words of the raster that its shapes' boxes cover. */
  private static final double MOST_WORK = 1e9;

  private final Pose origin;
  private final int width;
  private final int height;
  private double work;

  private RmfMap(List<Polygon> all, MapLimits limits) {
    Box box = new Polygon(all.stream().flatMap(shape -> shape.points().stream()).toList()).bounds();
    double left = Math.floor(box.minX() / RESOLUTION) - MARGIN_CELLS;
    double bottom = Math.floor(box.minY() / RESOLUTION) - MARGIN_CELLS;
    double columns = Math.ceil(box.maxX() / RESOLUTION) + MARGIN_CELLS - left;
    double rows = Math.ceil(box.maxY() / RESOLUTION) + MARGIN_CELLS - bottom;
    if (columns * rows > limits.maxCells()) {
      throw SiteField.overLimit(
          "A level's map would be "
              + (long) columns
              + " x "
              + (long) rows
              + " cells; the limit is "
              + limits.maxCells()
              + " (narrows.limits.max-cells). Check the measurements.");
    }
    origin = new Pose(left * RESOLUTION, bottom * RESOLUTION, 0);
    width = (int) columns;
    height = (int) rows;
    limits.reserveBytes().accept((width + 64L) * height * 2);
  }

  /** The map, or nothing for a level with neither walls nor floors. */
  static Optional<OccupancyGrid> draw(
      RmfLevel level, List<RmfCabin> cabins, MapLimits limits, Notes notes) {
    List<Polygon> floors = polygons(level, "floors", notes);
    List<Polygon> walls = new ArrayList<>();
    for (SiteField wall : level.source.get("walls").items()) {
      Point from = level.vertex(wall.get(0));
      Point to = level.vertex(wall.get(1));
      walls.add(
          rectangle(
              from.toward(to, 0.5),
              StrictMath.atan2(to.y() - from.y(), to.x() - from.x()),
              from.distanceTo(to) / 2 + HALF_WALL_METERS,
              HALF_WALL_METERS));
    }
    if (floors.isEmpty() && walls.isEmpty()) {
      return Optional.empty();
    }
    List<Polygon> shafts = cabins.stream().map(RmfCabin::shaft).toList();
    List<Polygon> open = new ArrayList<>();
    for (RmfCabin cabin : cabins) {
      if (cabin.serves(level)) {
        open.add(cabin.inside());
        open.addAll(cabin.doorways(level));
      }
    }
    RmfMap map =
        new RmfMap(Stream.of(floors, walls, shafts, open).flatMap(List::stream).toList(), limits);
    BitGrid occupied = map.outside(floors);
    if (floors.isEmpty()) {
      notes.add(
          "READ_AS",
          "A level has no floor polygon, so all is free between its outermost walls.",
          level.source);
      occupied = new BitGrid(map.width, map.height);
    }
    map.fill(occupied, polygons(level, "holes", notes));
    map.fill(occupied, shafts);
    BitGrid closed = map.outside(open);
    for (int y = 0; y < map.height; y++) {
      for (int word = 0; word < occupied.wordsPerRow(); word++) {
        occupied.setWord(word, y, occupied.word(word, y) & closed.word(word, y));
      }
    }
    map.fill(occupied, walls);
    return Optional.of(
        new OccupancyGrid(occupied, new BitGrid(map.width, map.height), RESOLUTION, map.origin));
  }

  static Polygon rectangle(Point centre, double yaw, double halfLength, double halfWidth) {
    double cos = StrictMath.cos(yaw);
    double sin = StrictMath.sin(yaw);
    List<Point> corners = new ArrayList<>();
    for (int i = 0; i < 4; i++) {
      double x = i == 0 || i == 3 ? -halfLength : halfLength;
      double y = i < 2 ? -halfWidth : halfWidth;
      corners.add(new Point(centre.x() + x * cos - y * sin, centre.y() + x * sin + y * cos));
    }
    return new Polygon(corners);
  }

  private static List<Polygon> polygons(RmfLevel level, String kind, Notes notes) {
    List<Polygon> polygons = new ArrayList<>();
    for (SiteField each : level.source.get(kind).items()) {
      List<Point> points = each.get("vertices").items().stream().map(level::vertex).toList();
      if (points.size() < 3) {
        notes.add("NOT_USED", "A polygon has fewer than three vertices.", each);
      } else {
        polygons.add(new Polygon(points));
      }
    }
    return polygons;
  }

  /** The cells that no shape overlaps, and their neighbours, which may be only partly covered. */
  private BitGrid outside(List<Polygon> shapes) {
    BitGrid covered = new BitGrid(width, height);
    fill(covered, shapes);
    return covered.inverted().dilated(1.5);
  }

  private void fill(BitGrid cells, List<Polygon> shapes) {
    ShapeRaster raster = new ShapeRaster(cells, 1e-6);
    for (Polygon shape : shapes) {
      Polygon inCells =
          shape.transformed(
              point ->
                  new Point(
                      (point.x() - origin.x()) / RESOLUTION, (point.y() - origin.y()) / RESOLUTION),
              1);
      Box box = inCells.bounds();
      work +=
          Math.min(height, box.maxY() - box.minY() + 1)
              * (Math.min(width, box.maxX() - box.minX()) / 64 + 4.0 * shape.points().size());
      if (work > MOST_WORK) {
        throw SiteField.overLimit("A level has too many large walls and floors to draw.");
      }
      raster.fill(inCells);
    }
  }
}
