package dev.narrows.planner.region;

import dev.narrows.geometry.Point;
import java.util.List;

/**
 * A junction node: where a path crosses from one region to another.
 *
 * @param way a free path from a cell centre of the first region to one of the second; the node is
 *     its first point
 */
record Junction(int first, int second, List<Point> way) {
  Point point() {
    return way.get(0);
  }

  /** The free path from the node to a centre of one of its two regions. */
  List<Point> into(int region) {
    return region == first ? way.subList(0, 1) : way;
  }

  int beyond(int region) {
    return region == first ? second : first;
  }
}
