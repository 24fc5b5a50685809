package dev.narrows.planner.region;

import dev.narrows.collect.Sized;
import dev.narrows.geometry.Box;
import dev.narrows.geometry.Point;
import dev.narrows.grid.BitGrid;
import dev.narrows.grid.DistanceField;
import dev.narrows.grid.FreeSpace;
import dev.narrows.planning.Recipe;
import dev.narrows.planning.Scene;
import dev.narrows.planning.Site;
import dev.narrows.reach.TightGaps;
import java.util.List;
import java.util.stream.Stream;

/**
 * Where a disc can travel, as a raster: the cells at whose centres it fits, and the tight doors
 * between them. A move between two such cells that share a side is always free.
 */
record ConfigurationSpace(CellSet cells, List<List<Point>> doors) implements Sized {
  /** Builds it for a radius in cells. */
  record Of(double radius) implements Recipe<ConfigurationSpace> {
    @Override
    public String kind() {
      return "floor";
    }

    @Override
    public ConfigurationSpace build(Site site) {
      FreeSpace space = new FreeSpace(site.terrain(), radius);
      DistanceField field = site.distances();
      BitGrid fitting = new BitGrid(field.width(), field.height());
      for (int y = 0; y < field.height(); y++) {
        site.budget().check();
        for (int x = 0; x < field.width(); x++) {
          if (space.fits(field.at(x, y))) {
            fitting.set(x, y);
          }
        }
      }
      CellSet cells = new CellSet(0, 0, fitting);
      return new ConfigurationSpace(
          cells, TightGaps.doors(site, space, fitting, List.of(cells.bounds())));
    }
  }

  /** What a scene's obstacles leave of this space, with the tight doors that open beside them. */
  ConfigurationSpace around(Scene scene) {
    FreeSpace space = scene.space();
    scene.site().requireBytesPerCell(1, "the floor round the obstacles");
    CellSet left = cells.without(space, scene.budget());
    List<Box> windows =
        space.obstacles().shapes().stream()
            .map(shape -> shape.bounds().grown(space.radius() + 5))
            .toList();
    Stream<List<Point>> kept =
        doors.stream()
            .filter(
                door ->
                    left.has(door.get(0))
                        && left.has(door.get(door.size() - 1))
                        && NavigableGraph.avoidsObstacles(space, door));
    return new ConfigurationSpace(
        left,
        Stream.concat(kept, TightGaps.doors(scene.site(), space, left.bits(), windows).stream())
            .distinct()
            .toList());
  }

  @Override
  public long bytes() {
    return cells.bytes() + doors.stream().mapToLong(ConfigurationSpace::bytesOf).sum();
  }

  static long bytesOf(List<Point> path) {
    return 48 + 36L * path.size();
  }
}
