package dev.narrows.planner.shortest;

import com.carrotsearch.hppc.IntArrayList;
import dev.narrows.collect.UnionFind;
import dev.narrows.geometry.Point;
import dev.narrows.grid.BitGrid;
import dev.narrows.planning.Budget;
import java.util.Arrays;

/**
 * Rectangles of open space with the portals between them and the corners in them, laid out for
 * {@link ConeSweep}. For a disc the space is the cells that its centre may touch, which is a little
 * more than it can reach.
 */
final class Mesh {
  /** The ints of a portal: its lower and upper end along the side, and the rectangle beyond. */
  static final int PORTAL = 3;

  final Rectangles rectangles;

  /** Where the portals of each side of each rectangle start, in ascending order along it. */
  final int[] portalStarts;

  final int[] portals;
  final int[] cornerStarts;
  final int[] corners;
  private final int[] components;

  /** The rim of the closed cells must be set. */
  Mesh(BitGrid closed, Corners all, Budget budget) {
    rectangles = new Rectangles(closed.copy(), budget);
    int count = rectangles.count();
    portalStarts = new int[4 * count + 1];
    IntArrayList found = new IntArrayList();
    UnionFind joined = new UnionFind(count);
    for (int rectangle = 0; rectangle < count; rectangle++) {
      if (rectangle % 1024 == 0) {
        budget.check();
      }
      for (int side = 0; side < 4; side++) {
        findPortals(closed, rectangle, side, found, joined);
        portalStarts[4 * rectangle + side + 1] = found.size();
      }
    }
    portals = found.toArray();
    components = new int[count];
    Arrays.setAll(components, joined::find);
    cornerStarts = new int[count + 1];
    corners = seat(all);
  }

  private void findPortals(
      BitGrid closed, int rectangle, int side, IntArrayList found, UnionFind joined) {
    int across = rectangles.side(rectangle, side) - (side < 2 ? 1 : 0);
    int lower = 1 - side % 2;
    int end = rectangles.side(rectangle, lower + 2);
    for (int along = rectangles.side(rectangle, lower); along < end; ) {
      int x = side % 2 == 0 ? across : along;
      int y = side % 2 == 0 ? along : across;
      int beyond = closed.get(x, y) ? -1 : rectangles.at(x, y);
      int next = beyond < 0 ? along + 1 : Math.min(end, rectangles.side(beyond, lower + 2));
      if (beyond >= 0) {
        found.add(along, next);
        found.add(beyond);
        joined.union(rectangle, beyond);
      }
      along = next;
    }
  }

  /**
   * Lists each corner under every rectangle that it touches, and fills in where the lists start.
   */
  private int[] seat(Corners all) {
    IntArrayList pairs = new IntArrayList();
    for (int corner = 0; corner < all.count(); corner++) {
      for (int rectangle : touching(all.x(corner), all.y(corner), 2 * all.tolerance())) {
        pairs.add(rectangle, corner);
        cornerStarts[rectangle + 1]++;
      }
    }
    PrefixSums.accumulate(cornerStarts);
    int[] next = cornerStarts.clone();
    int[] seated = new int[pairs.size() / 2];
    for (int i = 0; i < pairs.size(); i += 2) {
      seated[next[pairs.get(i)]++] = pairs.get(i + 1);
    }
    return seated;
  }

  /** The rectangles within a margin of a point. */
  int[] touching(double x, double y, double margin) {
    IntArrayList found = new IntArrayList();
    for (int row = (int) (y - margin); row <= (int) (y + margin); row++) {
      for (int column = (int) (x - margin); column <= (int) (x + margin); column++) {
        int rectangle = rectangles.at(column, row);
        if (rectangle >= 0 && !found.contains(rectangle)) {
          found.add(rectangle);
        }
      }
    }
    return found.toArray();
  }

  /** False if no route can join the points. For a point robot, true if one does. */
  boolean mayConnect(Point a, Point b) {
    for (int first : touching(a.x(), a.y(), 1e-9)) {
      for (int second : touching(b.x(), b.y(), 1e-9)) {
        if (components[first] == components[second]) {
          return true;
        }
      }
    }
    return false;
  }

  long bytes() {
    return rectangles.bytes()
        + 4L
            * (portalStarts.length
                + portals.length
                + cornerStarts.length
                + corners.length
                + components.length);
  }
}
