package dev.narrows.planner.passage;

import dev.narrows.geometry.Distances;
import dev.narrows.geometry.Point;
import dev.narrows.grid.BitGrid;
import dev.narrows.grid.DistanceField;
import dev.narrows.grid.Terrain;
import org.jspecify.annotations.Nullable;

/**
 * The narrowest place of a branch: the shortest gap between two blocked squares that the skeleton
 * passes between, in cells. It is exact, so it is the diameter of the largest disc that gets by.
 */
record Throat(double width, Point middle) {
  /**
   * A skeleton cell may be this much further from the walls than the narrowest one, and still at
   * it.
   */
  private static final double PLAY = 0.8;

  static Throat of(Branch branch, Terrain terrain, DistanceField field) {
    int tightest = 0;
    for (int i = 0; i < branch.cells().length; i++) {
      tightest = field.at(branch.cells()[i]) < field.at(branch.cells()[tightest]) ? i : tightest;
    }
    double least = field.at(branch.cells()[tightest]);
    Throat best = null;
    int count = branch.cells().length;
    for (int k = 0; k < count; k++) {
      // From the middle outwards, so that an even passage has its throat in the middle.
      int i = (count / 2 + (k % 2 == 0 ? k / 2 : count - 1 - k / 2)) % count;
      if (field.at(branch.cells()[i]) <= least + PLAY) {
        Throat here = across(branch.centre(i, terrain.width()), terrain);
        best = here != null && (best == null || here.width < best.width - 1e-9) ? here : best;
      }
    }
    return best != null && best.width <= 2 * (least + 1.5)
        ? best
        : new Throat(2 * least, branch.centre(tightest, terrain.width()));
  }

  /** The gap from the nearest wall to the wall on the other side of a point, if that is near. */
  private static @Nullable Throat across(Point centre, Terrain terrain) {
    Point wall = terrain.nearestBlocked(centre.x(), centre.y());
    double clearance = wall.distanceTo(centre);
    double awayX = (centre.x() - wall.x()) / clearance;
    double awayY = (centre.y() - wall.y()) / clearance;
    int reach = (int) clearance + 3;
    int lastColumn = Math.min(terrain.width() - 1, (int) centre.x() + reach);
    int lastRow = Math.min(terrain.height() - 1, (int) centre.y() + reach);
    BitGrid blocked = terrain.blocked();
    // The wall's nearest point is a corner, or else the middle of an edge with half of it each
    // side.
    double slackX = wall.x() == centre.x() ? 0.5 : 0;
    double slackY = wall.y() == centre.y() ? 0.5 : 0;
    Throat best = null;
    for (int y = Math.max(0, (int) centre.y() - reach); y <= lastRow; y++) {
      int x = blocked.nextSet(y, Math.max(0, (int) centre.x() - reach), lastColumn);
      while (x <= lastColumn) {
        int end = blocked.nextClear(y, x, lastColumn);
        double farX = clamp(wall.x(), x, end);
        x = blocked.nextSet(y, end, lastColumn);
        double farY = clamp(wall.y(), y, y + 1);
        double nearX = clamp(farX, wall.x() - slackX, wall.x() + slackX);
        double nearY = clamp(farY, wall.y() - slackY, wall.y() + slackY);
        double gap = Distances.between(nearX, nearY, farX, farY);
        double ahead = (farX - centre.x()) * awayX + (farY - centre.y()) * awayY;
        boolean opposite = ahead >= 0.5 * Distances.between(centre.x(), centre.y(), farX, farY);
        if (opposite && (best == null || gap < best.width)) {
          best = new Throat(gap, new Point((nearX + farX) / 2, (nearY + farY) / 2));
        }
      }
    }
    return best;
  }

  private static double clamp(double value, double least, double most) {
    return Math.max(least, Math.min(most, value));
  }
}
