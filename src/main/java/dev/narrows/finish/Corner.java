package dev.narrows.finish;

import dev.narrows.geometry.Angles;
import dev.narrows.geometry.Arc;
import dev.narrows.geometry.Distances;
import dev.narrows.geometry.Point;
import dev.narrows.geometry.Pose;
import dev.narrows.grid.MapFrame;
import dev.narrows.planning.Waypoint;
import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleFunction;

/**
 * A corner between two straights, and the pairs of mirrored clothoids that round it. Along such a
 * pair the curvature rises evenly from 0 and falls evenly back to 0.
 */
record Corner(Point before, Point at, Point after) {
  /** Corners sharper than this are reversals, which no curve between the straights can round. */
  private static final double SHARPEST = 3;

  private static final double STEP_RADIANS = 0.05;
  private static final int LEAST_STEPS = 6;
  private static final double SMALLEST_METERS = 0.004;
  private static final double SHRINK = 0.75;

  double entry() {
    return Angles.of(at.x() - before.x(), at.y() - before.y());
  }

  double exit() {
    return Angles.of(after.x() - at.x(), after.y() - at.y());
  }

  double turn() {
    return Angles.wrap(exit() - entry());
  }

  boolean bends() {
    return Math.abs(turn()) > Step.SAME_RADIANS;
  }

  /** The point this far from the corner in a direction. */
  Point offset(double direction, double distance) {
    return new Point(
        at.x() + distance * StrictMath.cos(direction),
        at.y() + distance * StrictMath.sin(direction));
  }

  /** The curve that leaves and rejoins the straights this far from the corner, facing along it. */
  List<Pose> curve(double size, MapFrame frame) {
    double turn = turn();
    double bySagitta = Math.sqrt(size * Math.abs(turn) / (8 * frame.toCells(Step.SAGITTA_METERS)));
    int half =
        (int) Math.ceil(Math.max(LEAST_STEPS, Math.max(Math.abs(turn) / STEP_RADIANS, bySagitta)));
    Pose end = new Pose(0, 0, entry());
    List<Pose> shape = new ArrayList<>(List.of(end));
    for (int i = 0; i < 2 * half; i++) {
      double rise = Math.min(i, 2 * half - 1 - i) + 0.5;
      end = new Arc(1, turn * rise / half / half).from(end);
      shape.add(end);
    }
    double scale = 2 * size * StrictMath.cos(turn / 2) / Distances.between(0, 0, end.x(), end.y());
    Point start = offset(entry(), -size);
    return shape.stream()
        .map(
            pose ->
                new Pose(start.x() + scale * pose.x(), start.y() + scale * pose.y(), pose.theta()))
        .toList();
  }

  /** How far the middle of a curve lies from the corner. */
  double depth(List<Waypoint> curve) {
    return curve.isEmpty() ? 0 : curve.get(curve.size() / 2).point().distanceTo(at);
  }

  /**
   * About the largest curve, up to a size, for which there is room; empty if there is none.
   *
   * @param posed gives the robot's poses on the curve of a size
   */
  List<Waypoint> largest(double most, Room room, DoubleFunction<List<Waypoint>> posed) {
    if (!bends() || Math.abs(turn()) > SHARPEST) {
      return List.of();
    }
    for (double size = most;
        size >= Math.min(most, room.frame().toCells(SMALLEST_METERS));
        size *= SHRINK) {
      List<Waypoint> curve = posed.apply(size);
      if (room.admitsInPlaceOf(curve, List.of(offset(entry(), -size), at, offset(exit(), size)))) {
        return curve;
      }
    }
    return List.of();
  }
}
