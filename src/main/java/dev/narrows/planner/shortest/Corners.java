package dev.narrows.planner.shortest;

import dev.narrows.geometry.Distances;
import dev.narrows.geometry.Point;

/**
 * The convex corners of the grown walls, each with the outward normals of its two faces.
 *
 * <p>A shortest path touches a corner along a tangent. The tangent directions form two opposite
 * cones, called sides: side 0 runs clockwise round the wall, side 1 anticlockwise. Within a side, a
 * direction's <em>lift</em> grows from 0 along the face to 1 as far from it as a tangent can be. A
 * path is taut at a corner if its two directions are on opposite sides and their lifts add up to at
 * most 1. A <em>bearing</em> is both in one number: twice the side plus the lift.
 */
final class Corners {
  /** The bearing of a direction that is not a tangent. */
  static final double NO_TANGENT = -1;

  /** Keeps paths that rounding makes slightly slack. */
  private static final double TAUT = 1 + 1e-4;

  private final double[] positions;

  /** Where each corner's first normal is. Its second, further anticlockwise, follows. */
  private final int[] faces;

  private final double[] normals;
  private final double tolerance;

  Corners(double[] positions, int[] faces, double[] normals, double tolerance) {
    this.positions = positions;
    this.faces = faces;
    this.normals = normals;
    this.tolerance = Math.max(tolerance, 1e-9);
  }

  int count() {
    return faces.length;
  }

  double tolerance() {
    return tolerance;
  }

  double x(int corner) {
    return positions[2 * corner];
  }

  double y(int corner) {
    return positions[2 * corner + 1];
  }

  Point point(int corner) {
    return new Point(x(corner), y(corner));
  }

  double distance(int corner, double x, double y) {
    return Distances.between(x(corner), y(corner), x, y);
  }

  double distance(int corner, int other) {
    return distance(corner, x(other), y(other));
  }

  /** The length from one point to another by way of a corner. */
  double detour(Point from, int corner, Point to) {
    return distance(corner, from.x(), from.y()) + distance(corner, to.x(), to.y());
  }

  /** The x of the first (0) or second (1) normal. */
  double normalX(int corner, int which) {
    return normals[faces[corner] + 2 * which];
  }

  double normalY(int corner, int which) {
    return normals[faces[corner] + 2 * which + 1];
  }

  double bearing(int corner, int other) {
    return bearing(corner, x(other), y(other));
  }

  /**
   * The bearing from a corner to a point, or {@link #NO_TANGENT}, as for the corner's own place.
   */
  double bearing(int corner, double x, double y) {
    double dx = x - x(corner);
    double dy = y - y(corner);
    return bearing(corner, height(corner, 0, dx, dy) > height(corner, 1, dx, dy) ? 0 : 1, dx, dy);
  }

  /** The bearing of a direction on one side of a corner, or {@link #NO_TANGENT}. */
  double bearing(int corner, int side, double dx, double dy) {
    double above = height(corner, side, dx, dy);
    double below = height(corner, 1 - side, dx, dy);
    if (above > tolerance && below < 0) {
      return 2 * side + above / (above - below);
    }
    // The direction runs along a face, within the tolerance, or is no tangent.
    if (above < -tolerance
        || below > tolerance
        || (above - below <= tolerance && Math.abs(dx) + Math.abs(dy) <= 2 * tolerance)) {
      return NO_TANGENT;
    }
    return 2 * side + (above <= tolerance ? 0 : 1);
  }

  /** The lift of a direction that lies within one of a corner's sides. */
  double lift(int corner, int side, double dx, double dy) {
    double own = Math.abs(height(corner, side, dx, dy));
    return own / (own + Math.abs(height(corner, 1 - side, dx, dy)));
  }

  /** How far a step from a corner rises above its first (0) or second (1) face. */
  private double height(int corner, int which, double dx, double dy) {
    return dx * normalX(corner, which) + dy * normalY(corner, which);
  }

  /** The side on which a path leaves a corner, given the bearing back along its way in. */
  static int onwardSide(double back) {
    // 1 below 2 and else 0, without a test that the processor could not predict.
    return ((int) back - 2) >>> 31;
  }

  /** The greatest bearing on the onward side that keeps the path taut. */
  static double onwardLimit(double back) {
    return 2 + TAUT - back;
  }

  static boolean isTaut(double back, double onward) {
    return (back < 2) != (onward < 2) && onward <= onwardLimit(back);
  }

  long bytes() {
    return 8L * (positions.length + normals.length) + 4L * faces.length;
  }
}
