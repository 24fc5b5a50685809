package dev.narrows.planner.vehicle;

import dev.narrows.geometry.Angles;
import dev.narrows.geometry.Distances;
import dev.narrows.validate.Placement;
import org.apache.commons.math3.util.FastMath;

/**
 * A motion at constant steering, in cells: a straight, an arc, a turn on the spot, or for a
 * holonomic robot a slide that keeps its heading.
 *
 * @param length the distance driven along the heading; negative in reverse
 * @param turn the change of heading, counter-clockwise
 * @param sideways how far a slide goes to the left
 */
record Move(double length, double turn, double sideways) {
  /** The most that the heading changes between two returned points of a curve. */
  private static final double MOST_TURN = 0.15;

  /** A turn on the spot is returned in pieces well short of pi, so that its side is plain. */
  private static final double MOST_PIVOT = 3;

  static Move arc(double length, double turn) {
    return new Move(length, turn, 0);
  }

  double distance() {
    return sideways == 0 ? Math.abs(length) : Distances.between(0, 0, length, sideways);
  }

  Move part(double share) {
    return new Move(length * share, turn * share, sideways * share);
  }

  Move undone() {
    return part(-1);
  }

  /** Into how many equal steps it is cut, so that no chord is further than this from its arc. */
  int steps(double sagitta) {
    double angle = Math.abs(turn);
    double count =
        length == 0
            ? angle / MOST_PIVOT
            : Math.max(angle / MOST_TURN, Math.sqrt(angle * Math.abs(length) / (8 * sagitta)));
    return Math.max(1, (int) Math.ceil(count));
  }

  /** Where the motion ends. */
  Placement from(Placement pose) {
    if (turn == 0) {
      return new Placement(
          pose.mapX(length, sideways),
          pose.mapY(length, sideways),
          pose.theta(),
          pose.cos(),
          pose.sin());
    }
    double halfSin = FastMath.sin(turn / 2);
    double halfCos = FastMath.cos(turn / 2);
    double chord = 2 * length * halfSin / turn;
    double midCos = pose.cos() * halfCos - pose.sin() * halfSin;
    double midSin = pose.sin() * halfCos + pose.cos() * halfSin;
    return new Placement(
        pose.x() + chord * midCos,
        pose.y() + chord * midSin,
        Angles.wrap(pose.theta() + turn),
        midCos * halfCos - midSin * halfSin,
        midSin * halfCos + midCos * halfSin);
  }

  /** As {@link Placement#of}, with a sine that is quicker and still the same on every machine. */
  static Placement pose(double x, double y, double theta) {
    return new Placement(x, y, Angles.wrap(theta), FastMath.cos(theta), FastMath.sin(theta));
  }
}
