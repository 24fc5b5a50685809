package dev.narrows.engine;

import dev.narrows.geometry.Point;
import dev.narrows.grid.Cell;
import dev.narrows.grid.MapFrame;
import dev.narrows.grid.OccupancyGrid;
import dev.narrows.planning.Failure;
import dev.narrows.planning.Rules;
import dev.narrows.planning.Scene;
import dev.narrows.planning.Wording;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * Why the robot cannot stand at an end of its journey.
 *
 * @param tolerance how far the end was allowed to move; NaN if the request has no such field
 */
record BlockedEnd(Scene scene, Point world, Stop.Role role, double clearance, double tolerance)
    implements Failure.Reason {

  static Failure refusal(Scene scene, Point world, Stop.Role role, double tolerance) {
    Point cells = scene.frame().toCells(world);
    double clearance = scene.frame().toMeters(scene.space().clearance(cells.x(), cells.y()));
    BlockedEnd reason = new BlockedEnd(scene, world, role, clearance, tolerance);
    return reason.cell() == null
        ? Failure.of(role.outside, reason)
        : Failure.of(role.occupied, reason).with("clearance", clearance);
  }

  @Override
  public String describe(@Nullable String field) {
    String subject = field + " " + Wording.point(world);
    OccupancyGrid map = scene.site().map();
    return cell() != null
        ? subject + cause() + advice()
        : subject
            + " lies outside the map, whose opposite corners are "
            + Wording.point(map.frame().toWorld(0, 0))
            + " and "
            + Wording.point(map.frame().toWorld(map.width(), map.height()))
            + ". Coordinates are metres in the map frame.";
  }

  /** The map's cell at the point, or null if the point is outside the map. */
  private @Nullable Cell cell() {
    OccupancyGrid map = scene.site().map();
    Point at = map.frame().toCells(world);
    return at.x() >= 0 && at.y() >= 0 && at.x() <= map.width() && at.y() <= map.height()
        ? map.cell(
            Math.min((int) at.x(), map.width() - 1), Math.min((int) at.y(), map.height() - 1))
        : null;
  }

  private String cause() {
    MapFrame frame = scene.frame();
    if (clearance > 0) {
      String need =
          scene.space().fits(frame.toCells(clearance))
              ? "the robot's footprint does not fit there."
              : "the robot needs " + Wording.number(frame.toMeters(scene.space().radius())) + " m.";
      return " is " + Wording.number(clearance) + " m from blocked space, and " + need;
    }
    if (cell() == Cell.UNKNOWN && !scene.site().allowUnknown()) {
      return " lies in unknown space, which is blocked unless allowUnknown is true.";
    }
    if (cell() == Cell.OCCUPIED) {
      return " lies in an occupied cell.";
    }
    Point cells = frame.toCells(world);
    return scene.space().avoidsObstacles(cells.x(), cells.y(), cells.x(), cells.y())
        ? " touches blocked space."
        : " lies in one of the request's obstacles"
            + (scene.rules().equals(Rules.NONE) ? "." : " or a keep-out zone.");
  }

  private String advice() {
    if (tolerance > 0) {
      return " No valid point lies within "
          + Wording.number(tolerance)
          + " m on this side of the walls.";
    }
    return Double.isNaN(tolerance) || role == Stop.Role.VIA
        ? ""
        : " Move it, or let it be moved with "
            + role.name().toLowerCase(Locale.ROOT)
            + "Tolerance.";
  }
}
