package dev.narrows.audit;

import dev.narrows.geometry.Point;
import dev.narrows.geometry.Shape;
import dev.narrows.grid.FreeSpace;
import dev.narrows.grid.MapFrame;
import dev.narrows.grid.Obstacles;
import dev.narrows.layout.Zone;
import dev.narrows.planning.Site;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What one floor forbids even to a robot of no size. Points are in the world. */
final class FloorRules {
  /**
   * Touching a zone, in metres, and crossing one at right angles, as a cosine, may be this far off.
   */
  private static final double TOUCH = 1e-9;

  private static final double SQUARE = 1e-3;

  private final @Nullable Site site;
  private final List<Zone> keepOuts;
  private final List<Zone> oneWays;
  private final Obstacles keepOutShapes;
  private final Obstacles oneWayShapes;

  /**
   * The rules of a floor with these zones.
   *
   * @param site null if the floor has no map
   */
  FloorRules(@Nullable Site site, List<Zone> zones) {
    this.site = site;
    keepOuts = zones.stream().filter(zone -> zone.type() == Zone.Type.KEEP_OUT).toList();
    oneWays = zones.stream().filter(zone -> zone.type() == Zone.Type.ONE_WAY).toList();
    keepOutShapes = new Obstacles(keepOuts.stream().map(Zone::shape).toList());
    oneWayShapes = new Obstacles(oneWays.stream().map(Zone::shape).toList());
  }

  @Nullable Site site() {
    return site;
  }

  List<Shape> keepOutShapes() {
    return keepOutShapes.shapes();
  }

  List<Zone> oneWays() {
    return oneWays;
  }

  /** Whether a segment meets a cell that is occupied, unknown or off the map. */
  boolean meetsWall(Point a, Point b) {
    if (site == null) {
      return false;
    }
    MapFrame frame = site.terrain().frame();
    return !new FreeSpace(site.terrain(), 0).isFree(frame.toCells(a), frame.toCells(b));
  }

  Optional<Zone> keepOutOn(Point a, Point b) {
    return met(keepOutShapes, keepOuts, a, b).findFirst();
  }

  Stream<Zone> oneWaysOn(Point a, Point b) {
    return met(oneWayShapes, oneWays, a, b);
  }

  /** A one-way zone that forbids the move from a to b. A move may begin or end on its outline. */
  Optional<Zone> oneWayAgainst(Point a, Point b) {
    double least = -SQUARE * a.distanceTo(b);
    return oneWaysOn(a.toward(b, SQUARE), b.toward(a, SQUARE))
        .filter(zone -> progress(zone, b) - progress(zone, a) < least)
        .findFirst();
  }

  /** How far a point lies along a one-way zone's direction. */
  static double progress(Zone oneWay, Point point) {
    return point.x() * Math.cos(oneWay.value()) + point.y() * Math.sin(oneWay.value());
  }

  private static Stream<Zone> met(Obstacles shapes, List<Zone> zones, Point a, Point b) {
    return shapes.nearSegment(a.x(), a.y(), b.x(), b.y(), TOUCH).sorted().mapToObj(zones::get);
  }
}
