package dev.narrows.routing;

import com.carrotsearch.hppc.IntArrayList;
import dev.narrows.collect.Sized;
import dev.narrows.geometry.Box;
import dev.narrows.geometry.Point;
import dev.narrows.grid.MapFrame;
import dev.narrows.grid.Obstacles;
import dev.narrows.layout.Zone;
import dev.narrows.planning.Site;
import java.util.List;

/** The zones of one floor in a terrain's cells, with their spatial indexes. */
final class FloorZones implements Sized {
  /** Stands for the zones in cache keys. */
  final String digest;

  /** Those that price or direct a step, and their shapes in the same order. */
  final List<Zone> priced;

  final Obstacles pricedShapes;

  /** For each of them a unit vector, which is its direction if it is one-way. */
  final List<Point> directions;

  private FloorZones(FloorPlan floor, MapFrame frame) {
    digest = floor.pricedDigest();
    priced = floor.priced();
    directions =
        priced.stream()
            .map(zone -> zone.value() - frame.toWorldHeading(0))
            .map(angle -> new Point(StrictMath.cos(angle), StrictMath.sin(angle)))
            .toList();
    pricedShapes = new Obstacles(priced.stream().map(zone -> frame.toCells(zone.shape())).toList());
  }

  static FloorZones of(Site site, FloorPlan floor) {
    return site.artifact(
        new Compiled<>(
            "zones", floor.pricedDigest(), own -> new FloorZones(floor, own.terrain().frame())));
  }

  /** The indices of the priced zones whose bounds come within a distance of a step's. */
  int[] near(Point from, Point to, double distance) {
    IntArrayList near = new IntArrayList();
    pricedShapes.forEachMeeting(Box.of(from, to).grown(distance), near::add);
    return near.toArray();
  }

  @Override
  public long bytes() {
    return 200 + priced.stream().mapToLong(zone -> FloorPlan.bytes(zone.shape())).sum();
  }
}
