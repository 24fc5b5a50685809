package dev.narrows.fleet.traffic;

import dev.narrows.geometry.Box;
import dev.narrows.geometry.Point;
import dev.narrows.geometry.Shape;
import dev.narrows.grid.MapFrame;
import dev.narrows.layout.Zone;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The zones that hold one robot at a time, in cells. Two bodies that touch the same zone count as
 * sharing floor, so whatever keeps robots apart and in order does the same for these zones.
 */
final class SingleRobotZones {
  private final List<Zone> zones;
  private final List<Shape> shapes;
  private final List<Box> bounds;

  SingleRobotZones(List<Zone> zones, MapFrame frame) {
    this.zones = zones;
    shapes = zones.stream().map(zone -> frame.toCells(zone.shape())).toList();
    bounds = shapes.stream().map(Shape::bounds).toList();
  }

  int count() {
    return zones.size();
  }

  Zone zone(int index) {
    return zones.get(index);
  }

  /** The distance from a segment to a zone; infinite if it is plainly more than the range. */
  double distance(int zone, Point a, Point b, double range) {
    return bounds.get(zone).isNear(a.x(), a.y(), b.x(), b.y(), range)
        ? shapes.get(zone).distanceTo(a.x(), a.y(), b.x(), b.y())
        : Double.POSITIVE_INFINITY;
  }

  /** The zones that a body touches on its way from a to b. */
  List<Integer> touched(Point a, Point b, double body) {
    return zones.isEmpty()
        ? List.of()
        : IntStream.range(0, count())
            .filter(zone -> distance(zone, a, b, body) < body)
            .boxed()
            .toList();
  }
}
