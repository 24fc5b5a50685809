package dev.narrows.planner.passage;

import com.carrotsearch.hppc.IntArrayList;
import dev.narrows.geometry.Neighbours;
import dev.narrows.geometry.Point;
import dev.narrows.grid.FreeSpace;
import org.jspecify.annotations.Nullable;

/**
 * How one end of a query gets onto the passage artifact: it is in a broad area, or in sight of a
 * passage's path, or else A* leads it to one of the two.
 *
 * @param area the broad area in sight of the end, or -1
 * @param vertices those in sight of an end that lies in the mask
 * @param escape the way out if nothing is in sight
 */
record Foothold(int area, IntArrayList vertices, Approaches.@Nullable Approach escape) {
  private static final int VERTICES_TRIED = 8;

  static Foothold of(
      Point end, Point otherEnd, PassageMap map, Approaches approaches, FreeSpace space) {
    Point core = approaches.coreInSight(end);
    IntArrayList vertices = new IntArrayList(0);
    if (core == null || map.opening().mask().get((int) end.x(), (int) end.y())) {
      Neighbours near = new Neighbours();
      map.graph().vertices().nearest(end.x(), end.y(), VERTICES_TRIED, near);
      for (int i = 0; i < near.size(); i++) {
        if (space.isFree(end, map.graph().point(near.point(i)))) {
          vertices.add(near.point(i));
        }
      }
    }
    if (core != null) {
      return new Foothold(map.areaAt(core.x(), core.y()), vertices, null);
    }
    return new Foothold(-1, vertices, vertices.isEmpty() ? approaches.escape(end, otherEnd) : null);
  }

  /** Counts the passages from here to everywhere. */
  HopCounts hops(PassageMap map) {
    if (escape == null) {
      return new HopCounts(map, area, vertices);
    }
    Point landing = escape.path().get(escape.path().size() - 1);
    return escape.vertex() >= 0
        ? new HopCounts(map, -1, IntArrayList.from(escape.vertex()))
        : new HopCounts(map, map.areaAt(landing.x(), landing.y()), vertices);
  }
}
