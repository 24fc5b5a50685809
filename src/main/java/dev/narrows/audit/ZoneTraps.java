package dev.narrows.audit;

import dev.narrows.geometry.Circle;
import dev.narrows.geometry.Point;
import dev.narrows.geometry.Polygon;
import dev.narrows.geometry.Shape;
import dev.narrows.graph.Digraph;
import dev.narrows.layout.Zone;
import dev.narrows.planning.Site;
import dev.narrows.planning.Wording;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.locationtech.jts.densify.Densifier;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;

/**
 * Finds the one-way zones of a floor that a robot in free travel can pass but not return from.
 *
 * <p>The zones cut the floor into regions. A zone leads from one region that it borders to another
 * if some of the second border lies no further back, along its direction, than some of the first.
 * Walls inside a zone are not looked at, and a zone that touches another is taken to lead every
 * way. So some traps are missed.
 */
final class ZoneTraps {
  /** Regions narrower than this, in metres, and dead ends less deep, hold no robot. */
  private static final double LEAST_ROOM = 0.5;

  private static final int MOST_BORDER_POINTS = 4000;
  private static final int MOST_NEIGHBOURS = 32;
  private static final int SAMPLES_A_SIDE = 16;

  private record Passage(Zone zone, int from, int to) {}

  private final FloorRules floor;
  private final Site site;
  private final Regions regions;
  private final Digraph.Builder graph;
  private final List<Passage> passages = new ArrayList<>();

  /** The node for all that is not followed up: lifts, and zones that touch each other. */
  private final int elsewhere;

  ZoneTraps(FloorRules floor, Site site) {
    this.floor = floor;
    this.site = site;
    regions =
        new Regions(
            site,
            Stream.concat(floor.keepOutShapes().stream(), floor.oneWays().stream().map(Zone::shape))
                .toList());
    elsewhere = regions.count();
    graph = Digraph.builder(elsewhere + 1);
  }

  void report(List<Point> liftStops, Findings findings) {
    liftStops.stream().mapToInt(regions::at).filter(region -> region >= 0).forEach(this::open);
    Set<Zone> traps = new LinkedHashSet<>();
    for (Zone zone : floor.oneWays()) {
      site.budget().check();
      if (addPassages(zone)) {
        traps.add(zone);
      }
    }
    int[] components = StrongComponents.of(graph.build());
    passages.stream()
        .filter(passage -> components[passage.from()] != components[passage.to()])
        .forEach(passage -> traps.add(passage.zone()));
    for (Zone zone : traps) {
      findings.add(
          LayoutAudit.TRAP,
          "A robot that follows the one-way zone "
              + Wording.quote(zone.id())
              + " finds no way back.");
    }
  }

  private void open(int region) {
    graph.addBothWays(region, elsewhere, 0);
  }

  /** Adds the passages through a zone, and says whether it runs on past its last way out. */
  private boolean addPassages(Zone zone) {
    Map<Integer, DoubleSummaryStatistics> borders = new TreeMap<>();
    boolean touchesAnother = false;
    for (Point outside : border(zone.shape())) {
      Point edge = zone.shape().nearestTo(outside.x(), outside.y());
      if (floor.meetsWall(edge, outside)) {
        continue;
      }
      touchesAnother |=
          floor.oneWaysOn(edge, outside).anyMatch(other -> !other.id().equals(zone.id()));
      int region = regions.at(outside);
      if (region >= 0 && regions.breadth(region) >= LEAST_ROOM) {
        borders
            .computeIfAbsent(region, key -> new DoubleSummaryStatistics())
            .accept(FloorRules.progress(zone, edge));
      }
    }
    if (touchesAnother || borders.size() > MOST_NEIGHBOURS) {
      borders.keySet().forEach(this::open);
      return false;
    }
    borders.forEach(
        (from, entry) ->
            borders.forEach(
                (to, exit) -> {
                  if (exit.getMax() >= entry.getMin()) {
                    graph.add(from, to, 0);
                    passages.add(new Passage(zone, from, to));
                  }
                }));
    OptionalDouble lastExit =
        borders.values().stream().mapToDouble(DoubleSummaryStatistics::getMax).max();
    return lastExit.isPresent() && isDeadEnd(zone, lastExit.getAsDouble());
  }

  /** Whether a robot can drive along the zone from its last way out to well beyond. */
  private boolean isDeadEnd(Zone zone, double lastExit) {
    for (Point point : Regions.lattice(zone.shape().bounds(), SAMPLES_A_SIDE)) {
      double depth = FloorRules.progress(zone, point) - lastExit;
      Point back =
          new Point(
              point.x() - depth * Math.cos(zone.value()),
              point.y() - depth * Math.sin(zone.value()));
      if (depth > LEAST_ROOM
          && zone.shape().distanceTo(point.x(), point.y(), point.x(), point.y()) == 0
          && !floor.meetsWall(back, point)
          && floor.keepOutOn(back, point).isEmpty()) {
        return true;
      }
    }
    return false;
  }

  /** Points round a shape, just clear of the cells that it overlaps. */
  private List<Point> border(Shape shape) {
    double cell = site.map().resolution();
    GeometryFactory factory = new GeometryFactory();
    Geometry grown;
    if (shape instanceof Circle circle) {
      grown =
          factory
              .createPoint(new Coordinate(circle.x(), circle.y()))
              .buffer(circle.radius() + 2 * cell, 64);
    } else {
      Polygon polygon = (Polygon) shape;
      Coordinate[] ring = new Coordinate[polygon.points().size() + 1];
      Arrays.setAll(ring, i -> new Coordinate(polygon.point(i).x(), polygon.point(i).y()));
      grown = factory.createPolygon(ring).buffer(2 * cell);
    }
    Geometry outline = grown.getBoundary();
    double step = Math.max(2 * cell, outline.getLength() / MOST_BORDER_POINTS);
    return Arrays.stream(Densifier.densify(outline, step).getCoordinates())
        .map(point -> new Point(point.x, point.y))
        .toList();
  }
}
