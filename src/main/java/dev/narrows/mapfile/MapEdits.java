package dev.narrows.mapfile;

import dev.narrows.geometry.Box;
import dev.narrows.geometry.Circle;
import dev.narrows.geometry.Polygon;
import dev.narrows.geometry.Shape;
import dev.narrows.grid.BitGrid;
import dev.narrows.grid.Cell;
import dev.narrows.grid.MapFrame;
import dev.narrows.grid.OccupancyGrid;
import dev.narrows.planning.Site;
import dev.narrows.planning.Warning;
import java.util.ArrayList;
import java.util.List;
import org.apiguardian.api.API;

/**
 * Changes a map by shapes, always to the safe side: a cell is blocked if a shape overlaps any of
 * it, and cleared only if one shape covers all of it. Where both apply, the cell is blocked.
 */
@API(status = API.Status.INTERNAL)
public final class MapEdits {
  private final MapFrame frame;
  private final BitGrid occupied;
  private final BitGrid unknown;

  /** The cells of the shape in hand, and those of them that it covers only in part. */
  private final BitGrid touched;

  private final BitGrid cut;
  private final double slack;

  private MapEdits(OccupancyGrid map) {
    frame = map.frame();
    occupied = map.occupied().copy();
    unknown = map.unknown().copy();
    touched = new BitGrid(map.width(), map.height());
    cut = new BitGrid(map.width(), map.height());
    slack = Math.min(1e-6, frame.toCells(1e-7));
  }

  /** The changed map, with a warning of the shapes that apply to no cell. Shapes are in metres. */
  public static LoadedMap apply(Site site, List<Shape> block, List<Shape> clear) {
    OccupancyGrid map = site.map();
    site.host().requireMemory(2 * map.bytes(), "editing the map");
    MapEdits edits = new MapEdits(map);
    List<Warning> warnings = new ArrayList<>();
    for (Cell state : List.of(Cell.FREE, Cell.OCCUPIED)) {
      List<Shape> shapes = state == Cell.FREE ? clear : block;
      List<Integer> unused = new ArrayList<>();
      for (int i = 0; i < shapes.size(); i++) {
        site.budget().check();
        if (!edits.paint(edits.frame.toCells(shapes.get(i)), state)) {
          unused.add(i);
        }
      }
      if (!unused.isEmpty()) {
        warnings.add(unusedShapes(state, unused));
      }
    }
    return new LoadedMap(
        new OccupancyGrid(edits.occupied, edits.unknown, map.resolution(), map.origin()), warnings);
  }

  private static Warning unusedShapes(Cell state, List<Integer> indices) {
    return new Warning(
        "SHAPE_UNUSED",
        (state == Cell.FREE ? "clear[" : "block[")
            + indices.get(0)
            + (state == Cell.FREE ? "] covers no whole cell" : "] overlaps no cell")
            + " of the map, and changes nothing."
            + (indices.size() > 1 ? " The same holds for " + (indices.size() - 1) + " more." : ""));
  }

  /** Gives a shape's cells a state, and says whether it has any. */
  private boolean paint(Shape shape, Cell state) {
    ShapeRaster raster = new ShapeRaster(touched, slack);
    if (state == Cell.FREE && shape instanceof Circle circle) {
      raster.fillInside(circle);
    } else {
      raster.fill(shape);
    }
    if (state == Cell.FREE && shape instanceof Polygon polygon) {
      new ShapeRaster(cut, slack).traceOutline(polygon);
    }
    Box box = shape.bounds().grown(1);
    int lastWord = Math.min(touched.wordsPerRow() - 1, (int) box.maxX() >> 6);
    boolean any = false;
    for (int y = (int) Math.max(0, box.minY()); y < Math.min(touched.height(), box.maxY()); y++) {
      for (int index = (int) Math.max(0, box.minX()) >> 6; index <= lastWord; index++) {
        long cells = touched.word(index, y) & ~cut.word(index, y);
        long walls = occupied.word(index, y);
        occupied.setWord(index, y, state == Cell.FREE ? walls & ~cells : walls | cells);
        unknown.setWord(index, y, unknown.word(index, y) & ~cells);
        touched.setWord(index, y, 0);
        cut.setWord(index, y, 0);
        any |= cells != 0;
      }
    }
    return any;
  }
}
