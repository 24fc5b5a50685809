package dev.narrows.planner.shortest;

import dev.narrows.grid.MapFrame;
import java.util.List;
import java.util.TreeSet;
import java.util.stream.DoubleStream;

/**
 * The polygon that stands in for the robot's disc. Its faces touch the disc, and it has the
 * symmetry of the grid. The usual one has 16 faces and reaches 1.96% beyond the disc at its
 * corners; as four faces are parallel to the axes, it loses nothing in a straight door. For a point
 * it is a point.
 */
final class Outline {
  /** The most that the outline's corners exceed the radius, as a factor. */
  static final double EXCESS = 1.02;

  /** How deep the outline may dip into a wall: just less than the safety check allows. */
  private static final double TOLERANCE_METERS = 8e-7;

  private static final double SAME_ANGLE = 1e-7;

  private final double radius;
  private final double tolerance;

  /** The directions of the faces, from 0 to a right angle. */
  private final double[] angles;

  /** Their unit vectors, x and y in turn. */
  private final double[] normals;

  /** The corners between them, x and y in turn. */
  private final double[] corners;

  /** The extra faces are given by their direction, in any octant. */
  Outline(MapFrame frame, double radius, List<Double> extraFaces) {
    this.radius = radius;
    tolerance = radius == 0 ? 0 : frame.toCells(TOLERANCE_METERS);
    TreeSet<Double> octant = new TreeSet<>(List.of(0.0, Math.PI / 8, Math.PI / 4));
    for (double face : extraFaces) {
      double folded = Math.abs(Math.IEEEremainder(face, Math.PI / 2));
      if (octant.subSet(folded - SAME_ANGLE, folded + SAME_ANGLE).isEmpty()) {
        octant.add(folded);
      }
    }
    angles =
        radius == 0
            ? new double[] {0, Math.PI / 2}
            : octant.stream()
                .flatMapToDouble(angle -> DoubleStream.of(angle, Math.PI / 2 - angle))
                .sorted()
                .distinct()
                .toArray();
    normals = new double[2 * angles.length];
    for (int i = 0; i < angles.length; i++) {
      normals[2 * i] = StrictMath.sin(Math.PI / 2 - angles[i]);
      normals[2 * i + 1] = StrictMath.sin(angles[i]);
    }
    corners = new double[normals.length - 2];
    for (int i = 0; i < corners.length; i += 2) {
      double reach = radius / (1 + normals[i] * normals[i + 2] + normals[i + 1] * normals[i + 3]);
      corners[i] = reach * (normals[i] + normals[i + 2]);
      corners[i + 1] = reach * (normals[i + 1] + normals[i + 3]);
    }
    corners[0] = radius;
    corners[corners.length - 1] = radius;
  }

  double radius() {
    return radius;
  }

  double tolerance() {
    return tolerance;
  }

  /** The number of corners in one quadrant, which has one face more. */
  int cornersPerQuadrant() {
    return angles.length - 1;
  }

  double angle(int face) {
    return angles[face];
  }

  /** The direction of a face in the first quadrant. */
  double normalX(int face) {
    return normals[2 * face];
  }

  double normalY(int face) {
    return normals[2 * face + 1];
  }

  /** The corner between a face and the next in the first quadrant. */
  double cornerX(int corner) {
    return corners[2 * corner];
  }

  double cornerY(int corner) {
    return corners[2 * corner + 1];
  }

  /** How far the outline reaches in a unit direction. */
  double reach(double dx, double dy) {
    double most = 0;
    for (int i = 0; i < corners.length; i += 2) {
      double along = corners[i] * Math.abs(dx) + corners[i + 1] * Math.abs(dy);
      most = along > most ? along : most;
    }
    return most;
  }
}
