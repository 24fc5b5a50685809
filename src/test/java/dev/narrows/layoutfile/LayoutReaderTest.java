package dev.narrows.layoutfile;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;

import dev.narrows.geometry.Point;
import dev.narrows.geometry.Pose;
import dev.narrows.grid.Cell;
import dev.narrows.grid.OccupancyGrid;
import dev.narrows.layout.Layout;
import dev.narrows.layout.Layout.Lane;
import dev.narrows.layout.Layout.LiftStop;
import dev.narrows.layout.Layout.Node;
import dev.narrows.layout.Layout.Station;
import dev.narrows.layout.LayoutLimits;
import dev.narrows.layout.Zone;
import dev.narrows.mapfile.MapLimits;
import dev.narrows.planning.Failure;
import dev.narrows.planning.FailureCode;
import dev.narrows.testing.Mutants;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LayoutReaderTest {
  private static final List<String> SAMPLES =
      List.of(SiteFiles.GEOJSON, SiteFiles.LIF, SiteFiles.ZONE_SET, SiteFiles.RMF);

  @Test
  void routeGraphKeepsRepeatedEdgesBendsAndLimits() {
    LayoutReader.Loaded loaded = SiteFiles.read(SiteFiles.GEOJSON);
    assertThat(loaded.layout().lanes())
        .containsExactly(
            new Lane("7", "1", "2", false, List.of(new Point(2, 1)), 0.4, List.of()),
            new Lane("7~2", "2", "1", false, List.of(), 0.85, List.of()));
    assertThat(loaded.warnings())
        .filteredOn(each -> each.code().equals("NOT_USED"))
        .singleElement()
        .asString()
        .contains("'cost' (2)");
  }

  @Test
  void lifCurveIsFollowedWithinACentimetreByTheTypesThatItsNodesAllow() {
    Lane arc = SiteFiles.read(SiteFiles.LIF).layout().lanes().get(0);
    assertThat(arc.robotTypes()).containsExactly("tug");
    Point before = new Point(5, 0);
    for (Point point : Extension.both(arc.points(), List.of(new Point(0, 5)))) {
      assertThat(point.distanceTo(new Point(0, 0))).isCloseTo(5, within(1e-6));
      assertThat(before.toward(point, 0.5).distanceTo(new Point(0, 0))).isCloseTo(5, within(0.01));
      before = point;
    }
  }

  @Test
  void lifStationStandsAtItsNodeAndAnEdgeBetweenFloorsIsALift() {
    Layout layout = SiteFiles.read(SiteFiles.LIF).layout();
    assertThat(layout.stations())
        .containsExactly(new Station("dock", "ground", new Pose(0, 5, Math.PI / 2)));
    assertThat(layout.lifts().get(0).stops())
        .containsExactly(
            new LiftStop("ground", new Point(0, 5)), new LiftStop("upper", new Point(1, 5)));
  }

  @Test
  void buildingIsScaledAlignedAndItsLiftStopsAtANode() {
    Layout layout = SiteFiles.read(SiteFiles.RMF).layout();
    assertThat(layout.stations()).extracting(Station::id).containsExactly("007", "desk");
    assertThat(layout.stations())
        .allSatisfy(
            each -> assertThat(each.pose().point().distanceTo(new Point(1, -3))).isLessThan(1e-9));
    assertThat(layout.lifts().get(0).stops().get(0).point())
        .isEqualTo(layout.nodes().get(1).point());
  }

  @ParameterizedTest
  @CsvSource({
    "1,-1,FREE",
    "3,-1,OCCUPIED",
    "3,-3,FREE",
    "-0.02,-1,OCCUPIED",
    "5,-1,FREE",
    "5,-1.75,FREE",
    "4.25,-1,OCCUPIED"
  })
  void buildingHasWallsADoorwayAndACabin(double x, double y, Cell expected) {
    OccupancyGrid map = SiteFiles.read(SiteFiles.RMF).maps().get(0);
    Point cell = map.frame().toCells(new Point(x, y));
    assertThat(map.cell((int) cell.x(), (int) cell.y())).isEqualTo(expected);
  }

  @Test
  void zoneSetJoinsTheFloorThatItNamesOrTheOnlyOne() {
    assertThat(SiteFiles.read(SiteFiles.ZONE_SET, SiteFiles.LIF).layout().zones())
        .extracting(Zone::id, Zone::floor, Zone::type, Zone::value)
        .containsExactly(
            tuple("pit", "upper", Zone.Type.KEEP_OUT, 0.0),
            tuple("busy", "upper", Zone.Type.PENALTY, 4.0));
    assertThat(SiteFiles.read(SiteFiles.GEOJSON, SiteFiles.ZONE_SET).layout().nodes())
        .extracting(Node::floor)
        .containsOnly("upper");
    assertThatThrownBy(() -> SiteFiles.read(SiteFiles.RMF, SiteFiles.ZONE_SET))
        .hasMessageContaining("'L1', 'L2'");
  }

  @Test
  void refusalsNameThePlace() {
    assertThatThrownBy(
            () -> SiteFiles.read(SiteFiles.GEOJSON.replace("\"endid\": 1", "\"endid\": 9")))
        .hasMessage("features[3].properties.endid is '9'; it must be the id of a node.");
    assertThatThrownBy(() -> SiteFiles.read(SiteFiles.RMF.replace("[[4, 5,", "[[4, 50,")))
        .hasMessageStartingWith("levels.L1.walls[0][1] ");
  }

  /** The metres are PROJ's. The last row's are a thousandth of a degree each way at the equator. */
  @ParameterizedTest
  @CsvSource({
    "EPSG:3414, 103.99, 1.35, 45436.9090, 36902.2186",
    "EPSG:32632, 11.575, 48.137, 691567.3264, 5334734.3305",
    "EPSG:32756, 151.21, -33.86, 334416.3940, 6251925.3604",
    "EPSG:3857, 30, 0.001, 111.3195, 110.5743"
  })
  void aBuildingInDegreesIsProjected(String crs, double east, double north, double x, double y) {
    String file =
        """
        coordinate_system: wgs84
        parameters: {generate_crs: [1, "%s"]}
        levels:
          L1: {vertices: [[%s, %s, 0, gate], [%s, %s, 0, door]], lanes: [[0, 1, {}]]}
        """
            .formatted(crs, east - 0.001, north - 0.001, east, north);

    Point door = SiteFiles.read(file).layout().nodes().get(1).point();

    assertThat(door.distanceTo(new Point(x, y))).isLessThan(0.001);
  }

  @Test
  void limitsAreKept() {
    StringBuilder laughs = new StringBuilder("a0: &a0 [x, x]\n");
    for (int i = 1; i < 40; i++) {
      laughs.append("a%d: &a%d [*a%d, *a%d]\n".formatted(i, i, i - 1, i - 1));
    }
    LayoutReader small =
        new LayoutReader(
            MapLimits.DEFAULT, new LayoutLimits(2, 1, 9, 1, 1), id -> Optional.empty());
    List<String> hostile =
        List.of(
            laughs.toString(),
            "a: " + "[".repeat(9999),
            "[".repeat(9999),
            "a: &a x\nb: [" + "*a, ".repeat(1001) + "]");
    for (String file : Extension.both(hostile, SAMPLES)) {
      assertThatThrownBy(() -> small.read(SiteFiles.bytes(file)))
          .isInstanceOfSatisfying(
              Failure.class,
              refusal -> assertThat(refusal.code()).isEqualTo(FailureCode.LIMIT_EXCEEDED));
    }
  }

  /**
   * Each file breaks off after its items, so only a count that is kept while reading is reached.
   */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          {"floors": [                               | {},                              | max-floors
          {"zones": [                                | {},                              | max-zones
          {"nodes": [                                | {},                              | max-nodes
          {"lanes": [                                | {},                              | max-lanes
          {"zones": [{"shape": {"points": [          | {},                              | max-layout-vertices
          {"lanes": [{"points": [                    | {},                              | max-layout-vertices
          {"zoneSet": {"zones": [{"vertices": [      | {},                              | max-layout-vertices
          {"layouts": [{"Nodes": [                   | {},                              | max-nodes
          {"layouts": [{"edges": [                   | {},                              | max-lanes
          {"features": [                             | {},                              | max-nodes
          {"features": [                             | {"properties": {"startid": 1}},  | max-lanes
          levels: {L1: {vertices: [                  | [0, 0],                          | max-nodes
          """)
  void theFirstItemPastALimitEndsTheReading(String start, String item, String setting) {
    LayoutReader small =
        new LayoutReader(
            MapLimits.DEFAULT, new LayoutLimits(3, 3, 3, 3, 3), id -> Optional.empty());

    assertThatThrownBy(() -> small.read(SiteFiles.bytes(start + item.repeat(3))))
        .hasMessageContaining("is broken");
    assertThatThrownBy(() -> small.read(SiteFiles.bytes(start + item.repeat(4))))
        .hasMessageContaining("narrows.limits." + setting);
  }

  @Test
  void theExportsOfALayoutAtItsLimitsAreRead() {
    LayoutReader small =
        new LayoutReader(
            MapLimits.DEFAULT, new LayoutLimits(1, 0, 1, 2, 2), id -> Optional.empty());
    String file =
        """
        {"nodes": [{"id": "0", "x": 0, "y": 0}, {"id": "1", "x": 3, "y": 0}],
         "stations": [{"id": "on", "x": 0, "y": 0}, {"id": "off", "x": 9, "y": 9}],
         "lanes": [{"id": "2", "from": "0", "to": "1", "bothWays": true, "points": [{"x": 1, "y": 1}]},
                   {"id": "3", "from": "0", "to": "1", "bothWays": true}]}
        """;
    Layout layout = small.read(SiteFiles.bytes(file)).layout();

    assertThat(small.read(GeoJsonWriter.write(layout, "site")).layout()).isEqualTo(layout);
    assertThat(small.read(LifWriter.write(layout, "site", 1, Instant.EPOCH)).layout())
        .isEqualTo(layout);
  }

  @Test
  void exportsReadBackAsTheSameLayout() {
    SAMPLES.forEach(file -> SiteFiles.assertExportsReadBack(SiteFiles.read(file)));
    SiteFiles.assertExportsReadBack(
        SiteFiles.read(
            """
            {"nodes": [{"id": "0", "x": 0, "y": 0}, {"id": "n", "x": 3, "y": 0}],
             "stations": [{"id": "off", "x": 9, "y": 9, "theta": 7}],
             "lanes": [{"id": "0", "from": "0", "to": "n", "bothWays": true, "points": [{"x": 1, "y": 1}, {"x": 2, "y": 1}]},
                       {"id": "0-back", "from": "n", "to": "n", "robotTypes": ["a", "b"], "maxSpeed": 2, "points": [{"x": 4, "y": 1}]}]}
            """));
  }

  @Test
  void lifThatWouldRepeatItselfEndlesslyIsRefused() {
    List<Lane> lanes =
        IntStream.range(0, 1000)
            .mapToObj(i -> new Lane("l" + i, "1", "2", false, List.of(), 1, List.of("type" + i)))
            .toList();
    Layout graph = SiteFiles.read(SiteFiles.GEOJSON).layout();
    Layout layout =
        new Layout(graph.floors(), List.of(), List.of(), graph.nodes(), lanes, List.of());
    assertThatThrownBy(() -> LifWriter.write(layout, "site", 1, Instant.EPOCH))
        .hasMessageContaining("1000 robot types");
  }

  @Test
  void mutantsAreReadOrRefused() {
    Layout layout = SiteFiles.read(SiteFiles.GEOJSON).layout();
    List<byte[]> exports =
        List.of(
            GeoJsonWriter.write(layout, "site"), LifWriter.write(layout, "site", 1, Instant.EPOCH));
    Mutants.check(
        Integer.getInteger("mutants", 2400),
        Extension.both(SAMPLES.stream().map(SiteFiles::bytes).toList(), exports),
        SiteFiles.READER::read);
  }
}
