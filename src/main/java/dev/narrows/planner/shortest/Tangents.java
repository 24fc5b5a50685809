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

  void add(int corner, double bearing) {
    if (size == corners.length) {
      corners = Arrays.copyOf(corners, 2 * size);
      bearings = Arrays.copyOf(bearings, 2 * size);
    }
    corners[size] = corner;
    bearings[size++] = bearing;
  }

  /** Puts the last in its place. */
  void remove(int index) {
    corners[index] = corners[--size];
    bearings[index] = bearings[size];
  }

  /** Drops the corners that are hidden from the point. */
  void keepVisible(CornerMap map, Point from) {
    for (int i = size - 1; i >= 0; i--) {
      if (!map.sees(corners[i], from)) {
        remove(i);
      }
    }
  }
}
