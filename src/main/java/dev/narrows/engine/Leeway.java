package dev.narrows.engine;

import dev.narrows.geometry.Arc;
import dev.narrows.geometry.Pose;
import dev.narrows.grid.MapFrame;
import dev.narrows.planning.Robot;
import dev.narrows.validate.Body;
import dev.narrows.validate.Placement;

/**
 * Whether a vehicle has room to get away from a pose: to turn there, or after driving straight. One
 * that merely fits beside a wall has not, since any turn swings a corner into that wall.
 */
final class Leeway {
  private static final double TURN = 0.8;
  private static final int PIECES = 8;

  /** How far it may drive straight first, in multiples of its reach. */
  private static final double[] RUNS = {0, 1, 3};

  private final Body body;
  private final Robot robot;
  private final double margin;
  private final double[] radii;
  private final int[] gears;

  /**
   * A test with so many metres to spare.
   *
   * @param gear 1 for leaving the pose; -1 for reaching it, which is leaving it back in time
   */
  Leeway(Body body, Robot robot, double marginMeters, int gear) {
    this.body = body;
    this.robot = robot;
    MapFrame frame = body.space.terrain().frame();
    margin = frame.toCells(marginMeters);
    radii =
        robot.turningRadius() > 0
            ? new double[] {frame.toCells(robot.turningRadius())}
            : new double[] {0, 2 * body.reach()};
    gears = robot.allowReverse() || robot.holonomic() ? new int[] {1, -1} : new int[] {gear};
  }

  boolean existsAt(Pose pose) {
    if (!pose.hasHeading()) {
      double around = body.space.terrain().frame().toCells(robot.radius()) + margin;
      return body.space.withRadius(around).isFree(pose.point());
    }
    Placement at = Placement.of(pose);
    if (!body.space.isFree(pose.point()) || !body.fits(at)) {
      return false;
    }
    for (int gear : gears) {
      for (double run : RUNS) {
        Placement ahead = at.after(new Arc(gear * run * body.reach(), 0));
        if (!isClear(at, ahead)) {
          break;
        }
        for (double radius : radii) {
          if (turns(ahead, gear * radius, TURN) || turns(ahead, gear * radius, -TURN)) {
            return true;
          }
        }
      }
    }
    return false;
  }

  private boolean turns(Placement from, double radius, double turn) {
    Arc piece = new Arc(radius * TURN, turn).part(1.0 / PIECES);
    Placement at = from;
    for (int i = 0; i < PIECES; i++) {
      Placement next = at.after(piece);
      if (!isClear(at, next)) {
        return false;
      }
      at = next;
    }
    return true;
  }

  private boolean isClear(Placement from, Placement to) {
    return body.gap(from, to, 2 * margin) > margin;
  }
}
