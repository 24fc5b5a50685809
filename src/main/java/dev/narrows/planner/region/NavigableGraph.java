package dev.narrows.planner.region;

import com.carrotsearch.hppc.IntArrayList;
import dev.narrows.collect.Sized;
import dev.narrows.geometry.Point;
import dev.narrows.grid.FreeSpace;
import dev.narrows.planning.Scene;
import java.util.List;
import java.util.stream.Stream;

/**
 * The paper's navigable graph: regions, the junctions between them, and the paths between each
 * region's junctions.
 */
record NavigableGraph(List<Region> regions, List<Junction> junctions) implements Sized {
  /** The region that holds a cell, or -1. */
  int regionAt(Point centre) {
    for (int region = 0; region < regions.size(); region++) {
      if (regions.get(region).cells().has(centre)) {
        return region;
      }
    }
    return -1;
  }

  /** For each of so many regions, the numbers of its junctions, in order. */
  static List<int[]> byRegion(List<Junction> junctions, int regions) {
    List<IntArrayList> lists = Stream.generate(IntArrayList::new).limit(regions).toList();
    for (int i = 0; i < junctions.size(); i++) {
      lists.get(junctions.get(i).first()).add(i);
      lists.get(junctions.get(i).second()).add(i);
    }
    return lists.stream().map(IntArrayList::toArray).toList();
  }

  static boolean avoidsObstacles(FreeSpace space, List<Point> path) {
    for (int i = 0; i < path.size(); i++) {
      Point from = path.get(Math.max(0, i - 1));
      if (!space.avoidsObstacles(from.x(), from.y(), path.get(i).x(), path.get(i).y())) {
        return false;
      }
    }
    return true;
  }

  static Scene withoutObstacles(Scene scene) {
    return new Scene(
        scene.site(),
        scene.space().withoutObstacles(),
        scene.robot(),
        scene.parameters(),
        scene.seed());
  }

  @Override
  public long bytes() {
    return regions.stream().mapToLong(Region::bytes).sum()
        + junctions.stream()
            .mapToLong(junction -> 28 + ConfigurationSpace.bytesOf(junction.way()))
            .sum();
  }
}
