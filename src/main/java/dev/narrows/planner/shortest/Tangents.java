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

  /** How far each is from the point. Only {@link Views} fill this in. */
  double[] distances = new double[32];

  /** False if the point lies in no corner's pocket. Only {@link Views} fill this in. */
  boolean anyPocket;

  /** Whether each is known to be in sight. */
  private boolean[] certain = new boolean[32];

  void add(int corner, double bearing, boolean inSight) {
    reserve(1);
    addReserved(corner, bearing, Double.NaN, inSight);
  }

  /** Makes room for so many more. */
  void reserve(int more) {
    if (size + more > corners.length) {
      corners = Arrays.copyOf(corners, 2 * (size + more));
      bearings = Arrays.copyOf(bearings, corners.length);
      distances = Arrays.copyOf(distances, corners.length);
      certain = Arrays.copyOf(certain, corners.length);
    }
  }

  /** Needs {@link #reserve} first. A loop that cannot allocate compiles to tighter code. */
  void addReserved(int corner, double bearing, double distance, boolean inSight) {
    corners[size] = corner;
    distances[size] = distance;
    certain[size] = inSight;
    bearings[size++] = bearing;
  }

  /** Puts the last in its place. */
  void remove(int index) {
    corners[index] = corners[--size];
    bearings[index] = bearings[size];
    distances[index] = distances[size];
    certain[index] = certain[size];
  }

  /** The corner nearest to the point. The list must not be empty. */
  int nearest() {
    int nearest = 0;
    for (int i = 1; i < size; i++) {
      nearest = distances[i] < distances[nearest] ? i : nearest;
    }
    return corners[nearest];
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
