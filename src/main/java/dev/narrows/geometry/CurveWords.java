package dev.narrows.geometry;

import java.util.List;

/**
 * The closed forms of Reeds and Shepp's section 8 for one goal, seen from a start at the origin
 * with heading 0 and a turning radius of 1. Each word begins with a left turn; the others come from
 * mirroring the goal. A word's method hands its signed lengths to the sink if it reaches the goal.
 */
final class CurveWords {
  /** Angles and lengths below this are rounding noise, which must not become a full circle. */
  static final double NOISE = 1e-7;

  private static final double QUARTER = Math.PI / 2;

  /** Takes a word such as {@code LSR} with a length for each letter. Turns count modulo 2 pi. */
  interface Sink {
    void accept(String word, double... lengths);
  }

  private final double phi;

  /** From the centre of the start's left circle to that of the goal's left circle. */
  private final double leftDistance;

  private final double leftAngle;

  /** From the same centre to that of the goal's right circle. */
  private final double rightDistance;

  private final double rightAngle;

  CurveWords(double x, double y, double phi) {
    this.phi = phi;
    double sin = StrictMath.sin(phi);
    double cos = StrictMath.cos(phi);
    leftDistance = Distances.between(sin, 1 - cos, x, y);
    leftAngle = leftDistance < NOISE ? 0 : Angles.of(x - sin, y - 1 + cos);
    rightDistance = Distances.between(-sin, 1 + cos, x, y);
    rightAngle = Angles.of(x + sin, y - 1 - cos);
  }

  /** The goal in the start's frame, in turning radii. */
  static Pose relative(Pose from, Pose to, double radius) {
    double dx = (to.x() - from.x()) / radius;
    double dy = (to.y() - from.y()) / radius;
    double sin = StrictMath.sin(from.theta());
    double cos = StrictMath.cos(from.theta());
    return new Pose(dx * cos + dy * sin, dy * cos - dx * sin, to.theta() - from.theta());
  }

  /** Adds a letter's arc to a curve, unless it is noise. Side -1 exchanges left and right. */
  static void append(List<Arc> curve, char letter, double length, int side, double radius) {
    if (Math.abs(length) > NOISE) {
      curve.add(
          new Arc(length * radius, letter == 'S' ? 0 : length * (letter == 'L' ? side : -side)));
    }
  }

  /** LSL, LSR and LRL: the words that a vehicle without a reverse gear needs. */
  void shortWords(Sink sink) {
    sink.accept("LSL", leftAngle, leftDistance, phi - leftAngle);
    if (rightDistance >= 2 - NOISE * NOISE) {
      double straight = tangent(rightDistance);
      double first = rightAngle + Angles.of(straight, 2);
      sink.accept("LSR", first, straight, first - phi);
    }
    if (leftDistance <= 4) {
      double middle = -2 * StrictMath.asin(leftDistance / 4);
      double first = leftAngle + middle / 2 + Math.PI;
      sink.accept("LRL", first, middle, phi - first + middle);
    }
  }

  /** The words with a quarter turn on one side of a straight, which also occur back to front. */
  void lopsidedWords(Sink sink) {
    if (leftDistance >= 2) {
      double straight = tangent(leftDistance);
      double first = leftAngle + Angles.of(-2, straight);
      sink.accept("LRSL", first, -QUARTER, 2 - straight, phi - QUARTER - first);
    }
    if (rightDistance >= 2) {
      double first = rightAngle + QUARTER;
      sink.accept("LRSR", first, -QUARTER, 2 - rightDistance, first + QUARTER - phi);
    }
  }

  /** The words of four turns. */
  void longWords(Sink sink) {
    if (rightDistance <= 2) {
      double middle = StrictMath.acos((2 + rightDistance) / 4);
      double first = rightAngle + QUARTER + middle;
      sink.accept("LRLR", first, middle, -middle, first - 2 * middle - phi);
    }
    double cos = (20 - rightDistance * rightDistance) / 16;
    if (cos >= 0 && cos <= 1) {
      double middle = StrictMath.acos(cos);
      double first = rightAngle + QUARTER + Angles.of(2 - cos, StrictMath.sin(middle));
      sink.accept("LRLR", first, -middle, -middle, first - phi);
    }
    if (rightDistance * rightDistance >= 20) {
      double straight = tangent(rightDistance);
      double first = rightAngle + Angles.of(-2, straight);
      sink.accept("LRSLR", first, -QUARTER, 4 - straight, -QUARTER, first - phi);
    }
  }

  /** The length of the crossing tangent of two unit circles whose centres are this far apart. */
  private static double tangent(double distance) {
    return Math.sqrt(Math.max(0, distance * distance - 4));
  }
}
