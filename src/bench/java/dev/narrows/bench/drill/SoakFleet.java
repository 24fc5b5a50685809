package dev.narrows.bench.drill;

import static org.assertj.core.api.Assertions.assertThat;

import dev.narrows.geometry.Point;
import dev.narrows.layout.Zone;
import dev.narrows.testing.Judge;
import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import java.util.random.RandomGenerator;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import tools.jackson.databind.JsonNode;

/** A fleet on endless errands, at uneven speeds. Every reply to it is judged, with JTS. */
final class SoakFleet {
  private static final GeometryFactory FACTORY = new GeometryFactory();
  private static final int ROBOTS = 8;
  private static final double RADIUS = 0.25;
  private static final double ROOM = 0.4;

  /** The furthest that a robot drives between two calls, in metres. */
  private static final double STRIDE = 0.8;

  private final SoakFloor floor;
  private final RandomGenerator random;

  /** Each robot's position, followed by its released points. */
  private final List<List<Point>> claims = new ArrayList<>();

  private final List<Point> goals = new ArrayList<>();
  private String memo = "null";
  int errands;

  SoakFleet(SoakFloor floor, RandomGenerator random) {
    this.floor = floor;
    this.random = random;
    while (claims.size() < ROBOTS) {
      Point start = floor.place(random, ROOM);
      if (claims.stream().allMatch(claim -> claim.get(0).distanceTo(start) > 2 * ROOM)) {
        claims.add(new ArrayList<>(List.of(start)));
        goals.add(floor.place(random, ROOM));
      }
    }
  }

  static Geometry line(List<Point> points) {
    Coordinate[] places =
        points.stream().map(at -> new Coordinate(at.x(), at.y())).toArray(Coordinate[]::new);
    return places.length == 1 ? FACTORY.createPoint(places[0]) : FACTORY.createLineString(places);
  }

  String request() {
    StringJoiner robots =
        new StringJoiner(",", "{" + floor.world + ",\"memo\":" + memo + ",\"robots\":[", "]}");
    for (int i = 0; i < ROBOTS; i++) {
      List<Point> claim = claims.get(i);
      StringJoiner released = new StringJoiner(",", "\"released\":[", "]");
      claim.subList(1, claim.size()).forEach(at -> released.add("{" + floor.members(at) + "}"));
      robots.add(
          "{\"id\":\"r%d\",\"radius\":%s,\"position\":{%s},\"goal\":{%s},%s}"
              .formatted(
                  i, RADIUS, floor.members(claim.get(0)), floor.members(goals.get(i)), released));
    }
    return robots.toString();
  }

  /** Judges a reply, applies it and drives on. An unsafe one throws, and is not applied. */
  void follow(JsonNode reply) {
    List<List<Point>> next = new ArrayList<>();
    for (int i = 0; i < ROBOTS; i++) {
      List<Point> claim = new ArrayList<>(claims.get(i));
      int end = claim.size() - 1;
      reply
          .required("robots")
          .get(i)
          .required("release")
          .forEach(at -> claim.add(SoakFloor.point(at)));
      floor.assertSafe(claim.subList(end, claim.size()), RADIUS);
      next.add(claim);
    }
    assertApart(next.stream().map(SoakFleet::line).toList());
    memo = reply.required("memo").toString();
    for (int i = 0; i < ROBOTS; i++) {
      claims.set(i, next.get(i));
      drive(next.get(i), random.nextDouble(STRIDE));
      String state = reply.get("robots").get(i).required("state").asString();
      errands += state.equals("arrived") ? 1 : 0;
      if (state.equals("arrived") || state.equals("blocked")) {
        goals.set(i, floor.place(random, ROOM));
      }
    }
  }

  private void assertApart(List<Geometry> lines) {
    for (int i = 0; i < ROBOTS; i++) {
      for (int k = 0; k < i; k++) {
        if (lines.get(i).isWithinDistance(lines.get(k), 2 * RADIUS - 1e-6)) {
          throw new AssertionError("Claims overlap: " + lines.get(i) + " and " + lines.get(k));
        }
      }
    }
    for (Zone zone : floor.zones) {
      if (zone.type() == Zone.Type.SINGLE_ROBOT) {
        assertThat(
                lines.stream().filter(line -> Judge.distance(zone.shape(), line) < RADIUS - 1e-6))
            .as("claims in the zone %s", zone.id())
            .hasSizeLessThan(2);
      }
    }
  }

  private static void drive(List<Point> claim, double meters) {
    double left = meters;
    while (claim.size() > 1 && claim.get(0).distanceTo(claim.get(1)) <= left) {
      left -= claim.remove(0).distanceTo(claim.get(0));
    }
    if (claim.size() > 1) {
      claim.set(0, claim.get(0).toward(claim.get(1), left / claim.get(0).distanceTo(claim.get(1))));
    }
  }
}
