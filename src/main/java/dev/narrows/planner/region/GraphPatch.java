package dev.narrows.planner.region;

import dev.narrows.geometry.Point;
import dev.narrows.geometry.Shape;
import dev.narrows.grid.FreeSpace;
import dev.narrows.planning.Budget;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * A navigable graph as one request's obstacles leave it. Each region that they touch loses the
 * cells that they cover, perhaps falling into parts, and gets a new skeleton; Algorithm 1 runs
 * again between those parts. All other regions, with their paths, are shared with the cached graph,
 * which is not changed.
 */
final class GraphPatch {
  /**
   * An obstacle touches the cells this much beyond its reach, so that borders and doors change only
   * between touched regions.
   */
  private static final double MARGIN = 4;

  private final NavigableGraph cached;
  private final FreeSpace space;
  private final Budget budget;
  private final boolean[] touched;

  /**
   * The cells of every region: the old numbers first, where the touched ones are empty, then the
   * parts.
   */
  private final List<CellSet> cells = new ArrayList<>();

  GraphPatch(NavigableGraph cached, FreeSpace space, Budget budget) {
    this.cached = cached;
    this.space = space;
    this.budget = budget;
    touched = new boolean[cached.regions().size()];
    List<CellSet> parts = new ArrayList<>();
    for (int region = 0; region < touched.length; region++) {
      CellSet own = cached.regions().get(region).cells();
      touched[region] = isTouched(own);
      cells.add(touched[region] ? CellSet.over(0, 0, 0, 0) : own);
      parts.addAll(touched[region] ? own.without(space, budget).parts() : List.of());
    }
    cells.addAll(parts);
  }

  int regionsTouched() {
    return (int) IntStream.range(0, touched.length).filter(region -> touched[region]).count();
  }

  private boolean isTouched(CellSet region) {
    double reach = space.radius() + MARGIN;
    boolean[] found = {false};
    for (Shape shape : space.obstacles().shapes()) {
      budget.check();
      region.forEach(
          shape.bounds().grown(reach),
          (x, y) ->
              found[0] = found[0] || shape.distanceTo(x + 0.5, y + 0.5, x + 0.5, y + 0.5) < reach);
    }
    return found[0];
  }

  /** The patched graph, given the floor that the obstacles leave. */
  NavigableGraph graph(ConfigurationSpace floor) {
    List<Junction> junctions = new ArrayList<>();
    for (Junction junction : cached.junctions()) {
      boolean redrawn = touched[junction.first()] && touched[junction.second()];
      int first = regionAt(junction.way().get(0), junction.first());
      int second = regionAt(junction.way().get(junction.way().size() - 1), junction.second());
      if (!redrawn
          && first >= 0
          && second >= 0
          && NavigableGraph.avoidsObstacles(space, junction.way())) {
        junctions.add(new Junction(first, second, junction.way()));
      }
    }
    for (int part = touched.length; part < cells.size(); part++) {
      budget.check();
      junctions.addAll(
          Junctions.of(part, cells.get(part), (x, y) -> partAt(CellSet.centre(x, y)), space));
    }
    Map<Integer, List<List<Point>>> innerDoors = new HashMap<>();
    for (List<Point> door : floor.doors()) {
      int first = partAt(door.get(0));
      int second = partAt(door.get(door.size() - 1));
      if (first >= 0 && first == second) {
        innerDoors.computeIfAbsent(first, part -> new ArrayList<>()).add(door);
      } else if (first >= 0 && second >= 0) {
        junctions.add(new Junction(first, second, door));
      }
    }
    List<int[]> members = NavigableGraph.byRegion(junctions, cells.size());
    List<Region> regions = new ArrayList<>();
    for (int region = 0; region < cells.size(); region++) {
      int[] own = members.get(region);
      if (region < touched.length && !touched[region]) {
        // It can only have lost junctions, and that only to an obstacle within a tight door.
        Region old = cached.regions().get(region);
        regions.add(
            new Region(
                old.skeleton(),
                own,
                own.length == old.junctions().length ? old.paths() : List.of()));
      } else {
        regions.add(
            new Region(
                SkeletonBuilder.build(
                    cells.get(region), innerDoors.getOrDefault(region, List.of()), space, budget),
                own,
                List.of()));
      }
    }
    return new NavigableGraph(regions, junctions);
  }

  /** The region that now holds a centre of a cached one, or -1. */
  private int regionAt(Point centre, int cachedRegion) {
    return touched[cachedRegion] ? partAt(centre) : cachedRegion;
  }

  private int partAt(Point centre) {
    for (int part = touched.length; part < cells.size(); part++) {
      if (cells.get(part).has(centre)) {
        return part;
      }
    }
    return -1;
  }
}
