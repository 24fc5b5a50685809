package dev.narrows.fleet.traffic;

import dev.narrows.geometry.Distances;
import dev.narrows.geometry.Point;
import java.util.Collections;
import java.util.List;

/**
 * The floor that a robot's body covers between two points, and the time for which it holds it.
 *
 * @param ends for a move, the index of its last point: once the robot is there, the area is free
 * @param zones the {@link SingleRobotZones} that it touches, and so holds whole
 */
record SweptDisc(
    int robot,
    int ends,
    Point a,
    Point b,
    double body,
    double from,
    double until,
    List<Integer> zones) {
  /** Keeps rounding from showing an overlap here that the roadmap's timetable did not see. */
  private static final double ROUNDING = 1e-9;

  boolean isMove() {
    return a.x() != b.x() || a.y() != b.y();
  }

  boolean sharesTime(SweptDisc other) {
    return from < other.until && other.from < until;
  }

  /** Whether this is floor that a reserved robot should have passed by now, but may not have. */
  boolean isOverdue() {
    return from < 0;
  }

  boolean sharesFloor(SweptDisc other) {
    return overlaps(other) || (!zones.isEmpty() && !Collections.disjoint(zones, other.zones));
  }

  private boolean overlaps(SweptDisc other) {
    double apart = body + other.body - ROUNDING;
    return Math.min(a.x(), b.x()) - apart < Math.max(other.a.x(), other.b.x())
        && Math.min(other.a.x(), other.b.x()) - apart < Math.max(a.x(), b.x())
        && Math.min(a.y(), b.y()) - apart < Math.max(other.a.y(), other.b.y())
        && Math.min(other.a.y(), other.b.y()) - apart < Math.max(a.y(), b.y())
        && Distances.segmentToSegmentSquared(a, b, other.a, other.b) < apart * apart;
  }
}
