package dev.narrows.finish;

import dev.narrows.geometry.Angles;
import dev.narrows.geometry.Distances;
import dev.narrows.grid.MapFrame;
import dev.narrows.planning.Waypoint;
import dev.narrows.validate.Kinematics;
import dev.narrows.validate.Placement;
import java.util.List;
import org.apiguardian.api.API;

/** The motion from one waypoint to the next, in cells. */
@API(status = API.Status.INTERNAL)
public record Step(Waypoint from, Waypoint to) {
  /** The most that a step's arc may stray from its chord, with room to spare under 1 mm. */
  static final double SAGITTA_METERS = 8e-4;

  /** A change of heading below this is rounding. */
  static final double SAME_RADIANS = 1e-6;

  /** A move below this is rounding. */
  static final double SAME_METERS = 1e-6;

  /** The step that ends at a waypoint. */
  public static Step into(List<Waypoint> path, int index) {
    return new Step(path.get(index - 1), path.get(index));
  }

  public double chord() {
    return Distances.between(from.x(), from.y(), to.x(), to.y());
  }

  /** The change of heading, the shorter way round; 0 if a heading is missing. */
  public double turn() {
    return from.hasHeading() && to.hasHeading() ? Angles.wrap(to.theta() - from.theta()) : 0;
  }

  /** The direction of the chord. */
  public double direction() {
    return Angles.of(to.x() - from.x(), to.y() - from.y());
  }

  boolean moves(MapFrame frame) {
    return chord() > frame.toCells(SAME_METERS);
  }

  /** Whether the robot faces along the step, or away from it in reverse, and so does not slide. */
  boolean rolls() {
    return Math.abs(Angles.wrap(Kinematics.facing(from, to) - from.theta() - turn() / 2)) < 1e-4;
  }

  /** Whether it is a piece of a curve. A long step that slides and turns at once is straight. */
  boolean isCurved(MapFrame frame) {
    return turn() != 0
        && Placement.of(from.pose()).isOnArcTo(Placement.of(to.pose()))
        && (to.timing() != null
            ? from.isTurning() || to.isTurning()
            : chord() * Math.abs(turn()) / 8 < frame.toCells(4 * SAGITTA_METERS));
  }

  /** The distance driven, which on a curve is a little more than the chord. */
  double length(MapFrame frame) {
    return isCurved(frame) ? chord() * (turn() / 2) / StrictMath.sin(turn() / 2) : chord();
  }

  /** The untimed pose at a share of the way. On a curve it lies on the arc. */
  public Waypoint at(double share, MapFrame frame) {
    double turn = turn();
    double along = share;
    double aside = 0;
    if (isCurved(frame)) {
      double scale = StrictMath.sin(share * turn / 2) / StrictMath.sin(turn / 2);
      along = scale * StrictMath.cos((share - 1) * turn / 2);
      aside = scale * StrictMath.sin((share - 1) * turn / 2);
    }
    double dx = to.x() - from.x();
    double dy = to.y() - from.y();
    return new Waypoint(
        from.x() + along * dx - aside * dy,
        from.y() + along * dy + aside * dx,
        to.hasHeading() ? Angles.wrap(from.theta() + share * turn) : Double.NaN,
        to.reverse(),
        null);
  }
}
