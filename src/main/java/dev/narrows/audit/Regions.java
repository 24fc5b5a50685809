package dev.narrows.audit;

import dev.narrows.geometry.Box;
import dev.narrows.geometry.Point;
import dev.narrows.geometry.Shape;
import dev.narrows.grid.BitGrid;
import dev.narrows.grid.Components;
import dev.narrows.grid.MapFrame;
import dev.narrows.grid.OccupancyGrid;
import dev.narrows.mapfile.MapEdits;
import dev.narrows.planning.Site;
import java.util.ArrayList;
import java.util.List;

/** The connected parts of a map's free cells, once the cells that some shapes overlap are gone. */
final class Regions {
  private static final int SAMPLES_A_SIDE = 100;

  private final MapFrame frame;
  private final Components parts;
  private final Box cells;

  Regions(Site site, List<Shape> without) {
    OccupancyGrid map =
        without.isEmpty() ? site.map() : MapEdits.apply(site, without, List.of()).grid();
    site.host().requireMemory(map.bytes(), "checking the layout");
    BitGrid free = new BitGrid(map.width(), map.height());
    for (int y = 0; y < map.height(); y++) {
      for (int index = 0; index < free.wordsPerRow(); index++) {
        free.setWord(index, y, ~(map.occupied().word(index, y) | map.unknown().word(index, y)));
      }
    }
    frame = map.frame();
    parts = new Components(free, false);
    cells = new Box(0, 0, map.width(), map.height());
  }

  int count() {
    return parts.count();
  }

  /** The region of a world point, or -1 if its cell is in none. */
  int at(Point world) {
    Point cell = frame.toCells(world);
    return parts.at((int) Math.floor(cell.x()), (int) Math.floor(cell.y()));
  }

  /** The shorter side of a region's bounds, in metres. */
  double breadth(int region) {
    Box box = parts.bounds(region);
    return frame.toMeters(Math.min(box.maxX() - box.minX(), box.maxY() - box.minY()));
  }

  /** The region that most of an even sample of cells lie in, or -1 if none lies in any. */
  int largest() {
    int[] hits = new int[count()];
    int largest = -1;
    for (Point sample : lattice(cells, SAMPLES_A_SIDE)) {
      int region = parts.at((int) sample.x(), (int) sample.y());
      if (region >= 0) {
        hits[region]++;
        largest = largest < 0 || hits[region] > hits[largest] ? region : largest;
      }
    }
    return largest;
  }

  /** Points spread evenly over a box. */
  static List<Point> lattice(Box box, int side) {
    List<Point> points = new ArrayList<>();
    for (int row = 0; row < side; row++) {
      for (int column = 0; column < side; column++) {
        points.add(
            new Point(
                box.minX() + (column + 0.5) / side * (box.maxX() - box.minX()),
                box.minY() + (row + 0.5) / side * (box.maxY() - box.minY())));
      }
    }
    return points;
  }
}
