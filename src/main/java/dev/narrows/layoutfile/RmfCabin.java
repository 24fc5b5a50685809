package dev.narrows.layoutfile;

import dev.narrows.geometry.Point;
import dev.narrows.geometry.Polygon;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/**
 * The cabin of an Open-RMF lift, in metres.
 *
 * @param source its entry under {@code lifts}
 */
record RmfCabin(
    String name, SiteField source, Point centre, double yaw, double width, double depth) {
  /** Between the cabin and its shaft, on each side. */
  private static final double GAP_METERS = 0.05;

  /** How far a doorway is kept clear on both sides of the cabin's wall, to reach the floor. */
  private static final double SILL_METERS = 0.4;

  static RmfCabin of(String name, SiteField lift, RmfLevel drawnOn) {
    return new RmfCabin(
        name,
        lift,
        drawnOn.place(lift),
        lift.get("yaw").number(0),
        lift.get("width").positive(),
        lift.get("depth").positive());
  }

  boolean serves(RmfLevel level) {
    return !doorNames(level).isEmpty();
  }

  private List<SiteField> doorNames(RmfLevel level) {
    SiteField names = source.get("level_doors").members().get(level.name);
    return names == null || names.isEmpty()
        ? List.of()
        : names.json().isArray() ? names.items() : List.of(names);
  }

  Polygon shaft() {
    return rectangle(0, 0, width / 2 + GAP_METERS, depth / 2 + GAP_METERS);
  }

  /** The floor within the cabin's walls, which are as thick as the gap. */
  Polygon inside() {
    return rectangle(0, 0, width / 2 - GAP_METERS, depth / 2 - GAP_METERS);
  }

  /** The openings on a level. Each is in the wall that is nearest to its door. */
  List<Polygon> doorways(RmfLevel level) {
    List<Polygon> doorways = new ArrayList<>();
    Map<String, SiteField> doors = source.get("doors").members();
    for (SiteField doorName : doorNames(level)) {
      SiteField door = doors.get(doorName.text());
      if (door == null) {
        throw doorName.wrong("one of the lift's doors");
      }
      Point at = door.point();
      double half = door.get("width").positive() / 2;
      doorways.add(
          Math.abs(Math.abs(at.x()) - width / 2) <= Math.abs(Math.abs(at.y()) - depth / 2)
              ? rectangle(Math.copySign(width / 2, at.x()), at.y(), SILL_METERS, half)
              : rectangle(at.x(), Math.copySign(depth / 2, at.y()), half, SILL_METERS));
    }
    return doorways;
  }

  private Polygon rectangle(double x, double y, double halfWidth, double halfDepth) {
    double cos = StrictMath.cos(yaw);
    double sin = StrictMath.sin(yaw);
    Point middle = new Point(centre.x() + x * cos - y * sin, centre.y() + x * sin + y * cos);
    return RmfMap.rectangle(middle, yaw, halfWidth, halfDepth);
  }
}
