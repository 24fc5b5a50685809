package dev.narrows.routing;

import dev.narrows.geometry.Box;
import dev.narrows.geometry.Point;
import dev.narrows.geometry.Pose;
import dev.narrows.grid.BitGrid;
import dev.narrows.grid.OccupancyGrid;
import dev.narrows.layout.Zone;
import dev.narrows.mapfile.ShapeRaster;
import dev.narrows.planning.Site;
import java.util.List;

/** The maps that are derived from a floor of a layout. */
final class FloorMaps {
  /**
   * Keep-out zones are drawn into cells no larger than this, unless the map would get too large.
   */
  private static final double FINE_METERS = 0.05;

  private static final int FEWEST_CELLS_ACROSS = 300;
  private static final double MOST_CELLS = 4e6;
  private static final double MARGIN_METERS = 100;

  private FloorMaps() {}

  /**
   * An empty map round the lanes of a floor that has none, so that it is planned on like any other.
   */
  static OccupancyGrid blank(Site anchor, FloorPlan floor) {
    Box box = floor.bounds().grown(MARGIN_METERS);
    return anchor.artifact(
        new Compiled<>(
            "blank",
            box,
            site -> {
              double resolution =
                  Math.scalb(
                      1.0,
                      Math.getExponent(
                          Math.max(box.maxX() - box.minX(), box.maxY() - box.minY()) / 128));
              return new OccupancyGrid.Builder(
                      2 + (int) ((box.maxX() - box.minX()) / resolution),
                      2 + (int) ((box.maxY() - box.minY()) / resolution))
                  .build(resolution, new Pose(Math.floor(box.minX()), Math.floor(box.minY()), 0));
            }));
  }

  /**
   * The floor's map with every cell blocked that a keep-out zone overlaps. It has an id of its own,
   * so every planner indexes it as it would any map, and a keep-out zone costs a warm plan nothing.
   */
  static OccupancyGrid withKeepOuts(Site base, FloorPlan floor) {
    return base.artifact(
        new Compiled<>("keep-outs", floor.keepOutDigest(), site -> draw(site, floor.keepOuts())));
  }

  private static OccupancyGrid draw(Site site, List<Zone> zones) {
    OccupancyGrid map = site.map();
    double wanted =
        Math.max(
            map.resolution() / FINE_METERS,
            (double) FEWEST_CELLS_ACROSS / Math.max(map.width(), map.height()));
    double affordable = Math.sqrt(MOST_CELLS / map.width() / map.height());
    int scale = (int) Math.max(1, Math.min(Math.ceil(wanted - 1e-6), affordable));
    site.host().requireMemory(3L * scale * scale * map.bytes(), "the map with its keep-out zones");
    BitGrid occupied = enlarged(map.occupied(), scale);
    ShapeRaster raster = new ShapeRaster(occupied, 1e-7 / map.resolution());
    for (Zone zone : zones) {
      site.budget().check();
      raster.cover(
          map.frame()
              .toCells(zone.shape())
              .transformed(at -> new Point(scale * at.x(), scale * at.y()), scale));
    }
    BitGrid unknown = enlarged(map.unknown(), scale);
    for (int y = 0; y < unknown.height(); y++) {
      for (int word = 0; word < unknown.wordsPerRow(); word++) {
        unknown.setWord(word, y, unknown.word(word, y) & ~occupied.word(word, y));
      }
    }
    return new OccupancyGrid(occupied, unknown, map.resolution() / scale, map.origin());
  }

  private static BitGrid enlarged(BitGrid cells, int scale) {
    if (scale == 1) {
      return cells.copy();
    }
    BitGrid large = new BitGrid(scale * cells.width(), scale * cells.height());
    for (int y = 0; y < large.height(); y++) {
      for (int x = 0; x < large.width(); x++) {
        if (cells.get(x / scale, y / scale)) {
          large.set(x, y);
        }
      }
    }
    return large;
  }
}
