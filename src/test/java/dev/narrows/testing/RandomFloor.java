package dev.narrows.testing;

import dev.narrows.engine.Plan;
import dev.narrows.engine.PlanRequest;
import dev.narrows.geometry.Box;
import dev.narrows.geometry.Point;
import dev.narrows.geometry.Polygon;
import dev.narrows.geometry.Pose;
import dev.narrows.grid.MapFrame;
import dev.narrows.grid.OccupancyGrid;
import dev.narrows.layout.Zone;
import dev.narrows.validate.Placement;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;

/**
 * A seeded square floor of one kind, which is planned on through the product and judged without it.
 * Points and zones are in the frame of the map, however that lies in the world.
 */
public final class RandomFloor {
  public static final double SIDE = 10;

  /** What makes a floor hard. */
  public enum Kind {
    MIXED,
    COARSE_CELLS,
    ROTATED,
    POINT_ROBOT,
    CONCAVE,
    AISLES
  }

  public final double radius;
  public final OccupancyGrid map;
  public final List<Zone> zones;
  public final ZoneJudge judge;
  public final Judge walls;
  public final Sites site;
  private final MapFrame placed;

  public RandomFloor(Kind kind, int seed) {
    Random random = new Random(7919L * seed);
    radius = kind == Kind.POINT_ROBOT ? 0 : 0.2;
    map =
        kind == Kind.COARSE_CELLS
            ? TestMaps.blocks(seed, 10, 10, 6, 2, 1)
            : TestMaps.blocks(seed, 200, 200, 8, 35, 0.05);
    zones =
        ZoneJudge.randomZones(
            random, kind == Kind.AISLES ? 2 : kind == Kind.CONCAVE ? 12 : 8, SIDE);
    if (kind == Kind.CONCAVE) {
      zones.replaceAll(
          zone ->
              new Zone(
                  zone.id(), "L1", zone.type(), star(zone.shape().bounds(), random), zone.value()));
    }
    for (int i = 0; kind == Kind.AISLES && i < 3; i++) {
      // From wall to wall, so that against its direction it can only be crossed at right angles.
      Placement at = Placement.of(5, 2 + 3 * i, seed % 2 == 0 ? 0 : 0.2);
      zones.add(
          new Zone(
              "aisle" + i,
              "L1",
              Zone.Type.ONE_WAY,
              at.carry(FootprintJudge.rectangle(-7, 7, random.nextDouble(0.5, 2)), 1),
              at.theta() + i % 2 * Math.PI));
    }
    judge = new ZoneJudge(zones, radius, 1);
    walls = new Judge(map);
    Pose origin =
        kind == Kind.ROTATED ? new Pose(-31, 17, random.nextDouble(-3, 3)) : TestMaps.ORIGIN;
    OccupancyGrid inWorld =
        new OccupancyGrid(map.occupied(), map.unknown(), map.resolution(), origin);
    placed = inWorld.frame();
    site =
        Sites.of(
            inWorld,
            zones.stream()
                .map(
                    zone ->
                        new Zone(
                            zone.id(),
                            "L1",
                            zone.type(),
                            zone.shape().transformed(this::toWorld, 1),
                            zone.value() + (zone.type() == Zone.Type.ONE_WAY ? origin.theta() : 0)))
                .toList());
  }

  private static Polygon star(Box box, Random random) {
    List<Point> corners = new ArrayList<>();
    for (int i = 0; i < 10; i++) {
      double reach = (box.maxX() - box.minX()) * (i % 2 == 0 ? 0.7 : random.nextDouble(0.15, 0.4));
      corners.add(
          new Point(
              (box.minX() + box.maxX()) / 2 + reach * Math.cos(i * Math.PI / 5),
              (box.minY() + box.maxY()) / 2 + reach * Math.sin(i * Math.PI / 5)));
    }
    return new Polygon(corners);
  }

  public Point toWorld(Point point) {
    return placed.toWorld(map.frame().toCells(point));
  }

  /** A plan for the floor's disc. */
  public Plan plan(Point from, Point to) {
    Point start = toWorld(from);
    Point goal = toWorld(to);
    return site.plan(
        PlanRequest.between(Pose.at(start.x(), start.y()), Pose.at(goal.x(), goal.y()))
            .radius(radius)
            .build());
  }

  /** A plan's path, back in the frame of the map. */
  public List<Point> points(Plan plan) {
    return plan.path().stream()
        .map(point -> map.frame().toWorld(placed.toCells(point.point())))
        .toList();
  }
}
