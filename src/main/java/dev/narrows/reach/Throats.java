package dev.narrows.reach;

import dev.narrows.geometry.Distances;
import dev.narrows.geometry.Point;
import dev.narrows.grid.BitGrid;
import dev.narrows.grid.DistanceField;
import dev.narrows.grid.Terrain;
import org.jspecify.annotations.Nullable;

/**
 * Measures the narrowest place along a skeleton exactly, between the blocked squares themselves.
 */
final class Throats {
  /** A cell with up to this much more clearance than the least may still lie in the throat. */
  private static final double PLAY = 0.8;

  private Throats() {}

  static Gap of(int[] cells, Terrain terrain, DistanceField field) {
    int tightest = 0;
    for (int i = 0; i < cells.length; i++) {
      tightest = field.at(cells[i]) < field.at(cells[tightest]) ? i : tightest;
    }
    double least = field.at(cells[tightest]);
    Gap best = null;
    int count = cells.length;
    for (int k = 0; k < count; k++) {
      // From the middle outwards, so that an even passage has its throat in the middle.
      int i = (count / 2 + (k % 2 == 0 ? k / 2 : count - 1 - k / 2)) % count;
      if (field.at(cells[i]) <= least + PLAY) {
        Gap here = across(centre(cells[i], terrain), terrain);
        best =
            here != null && (best == null || here.radius() < best.radius() - 5e-10) ? here : best;
      }
    }
    Point centre = centre(cells[tightest], terrain);
    return best != null && best.radius() <= least + 1.5 ? best : new Gap(least, centre, centre);
  }

  private static Point centre(int cell, Terrain terrain) {
    int row = cell / terrain.width();
    return new Point(cell % terrain.width() + 0.5, row + 0.5);
  }

  /** The gap from the nearest wall to the wall on the other side of a point, if that is near. */
  private static @Nullable Gap across(Point centre, Terrain terrain) {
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
    Gap best = null;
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
        if (opposite && (best == null || gap / 2 < best.radius())) {
          best = new Gap(gap / 2, new Point(nearX, nearY), new Point(farX, farY));
        }
      }
    }
    return best;
  }

  private static double clamp(double value, double least, double most) {
    return Math.max(least, Math.min(most, value));
  }
}
