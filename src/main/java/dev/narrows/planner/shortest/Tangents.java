package dev.narrows.planner.shortest;

import dev.narrows.geometry.Point;
import java.util.Arrays;

/**
 * A reusable list of the corners that one point may touch along a tangent, each with its bearing
 * back to that point.
 */
final class Tangents {
  int size;
  int[] corners = new int[32];
  double[] bearings = new double[32];

  /** Whether each is known to be in sight. */
  private boolean[] certain = new boolean[32];

  void add(int corner, double bearing, boolean inSight) {
    reserve(1);
    addReserved(corner, bearing, inSight);
  }

  /** Makes room for so many more. */
  void reserve(int more) {
    if (size + more > corners.length) {
      corners = Arrays.copyOf(corners, 2 * (size + more));
      bearings = Arrays.copyOf(bearings, corners.length);
      certain = Arrays.copyOf(certain, corners.length);
    }
  }

  /** As {@link #add}, after {@link #reserve}. A loop that cannot allocate compiles tighter. */
  void addReserved(int corner, double bearing, boolean inSight) {
    corners[size] = corner;
    certain[size] = inSight;
    bearings[size++] = bearing;
  }

  /** Puts the last in its place. */
  void remove(int index) {
    corners[index] = corners[--size];
    bearings[index] = bearings[size];
    certain[index] = certain[size];
  }

  /** The corner nearest to a point. The list must not be empty. */
  int nearest(Corners all, Point point) {
    int nearest = corners[0];
    for (int i = 1; i < size; i++) {
      if (all.distance(corners[i], point.x(), point.y())
          < all.distance(nearest, point.x(), point.y())) {
        nearest = corners[i];
      }
    }
    return nearest;
  }

  /** Drops the corners that are hidden from the point. */
  void keepVisible(CornerMap map, Point from) {
    for (int i = size - 1; i >= 0; i--) {
      if (!isVisible(i, map, from)) {
        remove(i);
      }
    }
  }

  boolean isVisible(int index, CornerMap map, Point from) {
    certain[index] = certain[index] || map.sees(corners[index], from);
    return certain[index];
  }
}
