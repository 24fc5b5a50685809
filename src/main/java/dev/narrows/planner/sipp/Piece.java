package dev.narrows.planner.sipp;

import dev.narrows.geometry.Point;

/**
 * A stretch of an obstacle's motion at one velocity, in cells and seconds.
 *
 * @param x with {@code y}, where it is at {@code begin}
 * @param seconds how long the stretch lasts, which may be for ever
 * @param radius the least distance that the robot's centre must keep
 */
record Piece(
    double x, double y, double vx, double vy, double begin, double seconds, double radius) {

  /** Whether it comes within a further distance of a point during a span of time. */
  boolean nears(Point point, double reach, double from, double until) {
    double first = Math.max(0, from - begin);
    double last = Math.min(seconds, until - begin);
    double dx = point.x() - x;
    double dy = point.y() - y;
    double speed = vx * vx + vy * vy;
    double t = Math.max(first, Math.min(last, speed == 0 ? 0 : (dx * vx + dy * vy) / speed));
    dx -= vx * t;
    dy -= vy * t;
    return first <= last && dx * dx + dy * dy < (radius + reach) * (radius + reach);
  }

  /**
   * Adds the times at which a robot must not set off on an even, straight move.
   *
   * <p>Let s be the time since the robot left, and t the time since this piece began. The pairs at
   * which the two overlap fill an ellipse, cut to a rectangle by the two durations. That is convex,
   * so the departures t - s form one interval. Its ends lie on the rectangle's sides, or where the
   * robot just grazes the obstacle.
   *
   * @param lead how long after its departure the robot begins this move
   * @param margin further distance to keep
   */
  void block(Point from, Point to, double duration, double lead, double margin, BlockedTimes out) {
    double r = radius + margin;
    double cx = from.x() - x;
    double cy = from.y() - y;
    double ux = duration > 0 ? (to.x() - from.x()) / duration : 0;
    double uy = duration > 0 ? (to.y() - from.y()) / duration : 0;
    double[] span = {Double.POSITIVE_INFINITY, Double.NEGATIVE_INFINITY};
    side(cx, cy, -vx, -vy, seconds, r, 0, 1, span);
    if (duration > 0) {
      side(to.x() - x, to.y() - y, -vx, -vy, seconds, r, -duration, 1, span);
      side(cx, cy, ux, uy, duration, r, 0, -1, span);
      if (seconds < Double.POSITIVE_INFINITY) {
        side(cx - vx * seconds, cy - vy * seconds, ux, uy, duration, r, seconds, -1, span);
      } else if (vx == 0 && vy == 0 && span[0] <= span[1]) {
        span[1] = Double.POSITIVE_INFINITY;
      }
      graze(cx, cy, ux - vx, uy - vy, duration, r, span);
    }
    out.add(span[0] + begin - lead, span[1] + begin - lead);
  }

  /**
   * Widens the span by one side of the rectangle, along which the offset between the two is c + q d
   * for q from 0 to a length, and the departure is base + sign q.
   */
  private static void side(
      double cx,
      double cy,
      double dx,
      double dy,
      double length,
      double r,
      double base,
      int sign,
      double[] span) {
    double a = dx * dx + dy * dy;
    double first = 0;
    double last = length;
    if (a == 0) {
      if (cx * cx + cy * cy >= r * r) {
        return;
      }
    } else {
      double cross = cx * dy - cy * dx;
      double room = a * r * r - cross * cross;
      if (room <= 0) {
        return;
      }
      double half = Math.sqrt(room);
      double middle = -(cx * dx + cy * dy);
      first = Math.max(first, (middle - half) / a);
      last = Math.min(last, (middle + half) / a);
    }
    if (first <= last) {
      widen(span, base + sign * first);
      widen(span, base + sign * last);
    }
  }

  /** Widens the span by the departures at which a robot at relative velocity d just touches. */
  private void graze(
      double cx, double cy, double dx, double dy, double duration, double r, double[] span) {
    double across = vx * dy - vy * dx;
    double squared = dx * dx + dy * dy;
    for (int sign = -1; sign <= 1 && across != 0; sign += 2) {
      double departure = (cx * dy - cy * dx + sign * r * Math.sqrt(squared)) / across;
      double s = -((cx - vx * departure) * dx + (cy - vy * departure) * dy) / squared;
      if (s >= 0 && s <= duration && departure + s >= 0 && departure + s <= seconds) {
        widen(span, departure);
      }
    }
  }

  private static void widen(double[] span, double departure) {
    span[0] = Math.min(span[0], departure);
    span[1] = Math.max(span[1], departure);
  }
}
