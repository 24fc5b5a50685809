package dev.narrows.planner.passage;

import dev.narrows.geometry.Point;
import dev.narrows.reach.Gap;
import java.util.List;

/**
 * A branch that the robot fits through, with its path.
 *
 * @param path from the branch's first end to its last, in cells; to a dead end, as far as it fits
 */
record Link(Branch branch, Gap throat, List<Point> path) {
  Point start() {
    return path.get(0);
  }

  Point end() {
    return path.get(path.size() - 1);
  }
}
