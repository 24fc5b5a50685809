package dev.narrows.bench.drill;

import static org.assertj.core.api.Assertions.assertThat;

import dev.narrows.geometry.Point;
import dev.narrows.grid.OccupancyGrid;
import dev.narrows.layout.Layout;
import dev.narrows.layout.Zone;
import dev.narrows.layoutfile.LayoutJson;
import dev.narrows.testing.ExampleMaps;
import dev.narrows.testing.Judge;
import dev.narrows.testing.ZoneJudge;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.random.RandomGenerator;
import tools.jackson.databind.JsonNode;

/** An example map, bare or as a floor of the example site, with the judges of its rules. */
final class SoakFloor {
  /** The floor's id; empty for a bare map. */
  final String id;

  /** The JSON member that names it in a request. */
  final String world;

  final OccupancyGrid map;
  final Judge walls;
  final List<Zone> zones;
  private final Map<Double, ZoneJudge> zoneJudges = new ConcurrentHashMap<>();

  private SoakFloor(String id, String world, OccupancyGrid map, List<Zone> zones) {
    this.id = id;
    this.world = world;
    this.map = map;
    this.zones = zones;
    walls = new Judge(map);
    // The judge builds its index on first use, which must not be on two threads at once.
    walls.clearance(new Point(1, 1), new Point(2, 2), 1);
  }

  static SoakFloor bare(String name) {
    return new SoakFloor(
        "", "\"mapId\":\"example-" + name + "\"", ExampleMaps.load(name), List.of());
  }

  /** The floors of {@code example-site}. */
  static List<SoakFloor> site() throws IOException {
    Layout site = LayoutJson.read(Files.readString(Path.of("examples/layouts/site.json")));
    return site.floors().stream()
        .map(
            floor ->
                new SoakFloor(
                    floor.id(),
                    "\"layoutId\":\"example-site\"",
                    ExampleMaps.load(floor.mapId().substring("example-".length())),
                    site.zones().stream().filter(zone -> zone.floor().equals(floor.id())).toList()))
        .toList();
  }

  static Point point(JsonNode json) {
    return new Point(json.required("x").asDouble(), json.required("y").asDouble());
  }

  /** A random place, in whole centimetres, with this much room to walls and zones. */
  Point place(RandomGenerator random, double room) {
    while (true) {
      Point any =
          map.frame().toWorld(random.nextDouble(map.width()), random.nextDouble(map.height()));
      Point at = new Point(Math.rint(100 * any.x()) / 100, Math.rint(100 * any.y()) / 100);
      if (walls.isSafe(at, at, room)
          && zones.stream()
              .allMatch(zone -> zone.shape().distanceTo(at.x(), at.y(), at.x(), at.y()) > room)) {
        return at;
      }
    }
  }

  /** The JSON members of a place on this floor. */
  String members(Point at) {
    return "\"x\":"
        + at.x()
        + ",\"y\":"
        + at.y()
        + (id.isEmpty() ? "" : ",\"floor\":\"" + id + '"');
  }

  /**
   * Throws an {@link AssertionError} if a disc on the path meets a wall or breaks a zone's rule.
   */
  void assertSafe(List<Point> path, double radius) {
    for (int i = 1; i < path.size(); i++) {
      // The judge looks at all the walls in a segment's box, so short pieces are much quicker.
      Point from = path.get(i - 1);
      Point to = path.get(i);
      double pieces = Math.max(1, Math.ceil(from.distanceTo(to)));
      for (int k = 0; k < pieces; k++) {
        walls.assertSafe(
            List.of(from.toward(to, k / pieces), from.toward(to, (k + 1) / pieces)), radius);
      }
    }
    ZoneJudge judge = zoneJudges.computeIfAbsent(radius, key -> new ZoneJudge(zones, radius, 1));
    assertThat(judge.isBrokenBy(path)).as("a zone's rule is broken by %s", path).isFalse();
  }
}
