package dev.narrows.engine;

import dev.narrows.geometry.Point;
import dev.narrows.geometry.Pose;
import dev.narrows.grid.Cell;
import dev.narrows.grid.MapFrame;
import dev.narrows.grid.OccupancyGrid;
import dev.narrows.grid.Terrain;
import dev.narrows.planning.Failure;
import dev.narrows.planning.FailureCode;
import dev.narrows.planning.Motion;
import dev.narrows.planning.Scene;
import dev.narrows.planning.Wording;
import java.util.Locale;

/**
 * A start, via point or goal at which the robot fits.
 *
 * @param cells where it is in the terrain
 * @param world the request's own pose, unless it had to be moved
 * @param offset how far it was moved, in metres
 */
public record Stop(Pose cells, Pose world, double offset) {
  /** What a point is for, which decides the code of a refusal. */
  public enum Role {
    START(FailureCode.START_OUTSIDE_MAP, FailureCode.START_OCCUPIED),
    VIA(FailureCode.VIA_OUTSIDE_MAP, FailureCode.VIA_OCCUPIED),
    GOAL(FailureCode.GOAL_OUTSIDE_MAP, FailureCode.GOAL_OCCUPIED);

    private final FailureCode outside;
    private final FailureCode occupied;

    Role(FailureCode outside, FailureCode occupied) {
      this.outside = outside;
      this.occupied = occupied;
    }
  }

  /**
   * Accepts a pose, moves it within the tolerance, or refuses it.
   *
   * @param field the pose's name in the request
   * @throws Failure the role's {@code _OUTSIDE_MAP} or {@code _OCCUPIED}
   */
  public static Stop of(
      Scene scene, Motion motion, Pose world, Role role, String field, double toleranceMeters) {
    MapFrame frame = scene.frame();
    Pose cells = frame.toCells(world);
    if (motion.fits(scene, cells) && !(role == Role.VIA && isOnPinch(scene.terrain(), cells))) {
      return new Stop(cells, world, 0);
    }
    Point moved =
        toleranceMeters > 0
            ? new Nudge(scene, motion, cells).within(frame.toCells(toleranceMeters))
            : null;
    if (moved == null) {
      throw refusal(scene, world, role, field, toleranceMeters);
    }
    Point inWorld = frame.toWorld(moved);
    return new Stop(
        new Pose(moved.x(), moved.y(), cells.theta()),
        new Pose(inWorld.x(), inWorld.y(), world.theta()),
        Math.min(toleranceMeters, inWorld.distanceTo(world.point())));
  }

  /** A path that stopped where two cells touch diagonally could go on through them. */
  private static boolean isOnPinch(Terrain terrain, Pose pose) {
    return pose.x() == Math.rint(pose.x())
        && pose.y() == Math.rint(pose.y())
        && terrain.isPinch((int) pose.x(), (int) pose.y());
  }

  private static Failure refusal(
      Scene scene, Pose world, Role role, String field, double toleranceMeters) {
    OccupancyGrid map = scene.site().map();
    Point onMap = map.frame().toCells(world.point());
    String subject = field + " " + Wording.point(world.point());
    if (!(onMap.x() >= 0
        && onMap.y() >= 0
        && onMap.x() <= map.width()
        && onMap.y() <= map.height())) {
      String detail =
          subject
              + " lies outside the map, whose opposite corners are "
              + Wording.point(map.frame().toWorld(0, 0))
              + " and "
              + Wording.point(map.frame().toWorld(map.width(), map.height()))
              + ". Coordinates are metres in the map frame.";
      return new Failure(role.outside, detail).at(field);
    }
    Point cells = scene.frame().toCells(world.point());
    double clearance = scene.frame().toMeters(scene.space().clearance(cells.x(), cells.y()));
    String advice =
        toleranceMeters > 0
            ? " No valid point lies within "
                + Wording.number(toleranceMeters)
                + " m on this side of the walls."
            : role == Role.VIA
                ? ""
                : " Move it, or let it be moved with "
                    + role.name().toLowerCase(Locale.ROOT)
                    + "Tolerance.";
    return new Failure(role.occupied, subject + cause(scene, onMap, cells, clearance) + advice)
        .at(field)
        .with("clearance", clearance);
  }

  private static String cause(Scene scene, Point onMap, Point cells, double clearance) {
    if (clearance > 0) {
      String need =
          scene.space().fits(scene.frame().toCells(clearance))
              ? "the robot's footprint does not fit there."
              : "the robot needs "
                  + Wording.number(scene.frame().toMeters(scene.space().radius()))
                  + " m.";
      return " is " + Wording.number(clearance) + " m from blocked space, and " + need;
    }
    OccupancyGrid map = scene.site().map();
    Cell cell =
        map.cell(
            Math.min((int) onMap.x(), map.width() - 1),
            Math.min((int) onMap.y(), map.height() - 1));
    if (cell == Cell.UNKNOWN && !scene.site().allowUnknown()) {
      return " lies in unknown space, which is blocked unless allowUnknown is true.";
    }
    if (cell == Cell.OCCUPIED) {
      return " lies in an occupied cell.";
    }
    return scene.space().avoidsObstacles(cells.x(), cells.y(), cells.x(), cells.y())
        ? " touches blocked space."
        : " lies in one of the request's obstacles.";
  }
}
