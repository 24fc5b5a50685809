package dev.narrows.geometry;

import java.util.List;

/**
 * A motion at constant steering: a straight line, a circular arc or a turn on the spot.
 *
 * @param length the distance driven; negative in reverse
 * @param turn the change of heading in radians, counter-clockwise
 */
public record Arc(double length, double turn) {
  /** The arc that leads from one pose to the other, if they lie on one that turns less than pi. */
  public static Arc between(Pose from, Pose to) {
    double turn = Angles.wrap(to.theta() - from.theta());
    double heading = from.theta() + turn / 2;
    double chord =
        (to.x() - from.x()) * StrictMath.cos(heading)
            + (to.y() - from.y()) * StrictMath.sin(heading);
    return new Arc(chord / chordPerLength(turn), turn);
  }

  /** The distance driven along all the arcs, in either gear. */
  public static double distance(List<Arc> arcs) {
    double distance = 0;
    for (Arc arc : arcs) {
      distance += Math.abs(arc.length);
    }
    return distance;
  }

  /** Where the motion ends. */
  public Pose from(Pose start) {
    double chord = length * chordPerLength(turn);
    double heading = start.theta() + turn / 2;
    return new Pose(
        start.x() + chord * StrictMath.cos(heading),
        start.y() + chord * StrictMath.sin(heading),
        Angles.wrap(start.theta() + turn));
  }

  /** The first part of the motion. */
  public Arc part(double fraction) {
    return new Arc(length * fraction, turn * fraction);
  }

  /** The motion that undoes this one. */
  public Arc undone() {
    return new Arc(-length, -turn);
  }

  private static double chordPerLength(double turn) {
    return Math.abs(turn) < 1e-8 ? 1 : StrictMath.sin(turn / 2) / (turn / 2);
  }
}
