package dev.narrows.audit;

import static org.assertj.core.api.Assertions.assertThat;

import dev.narrows.geometry.Point;
import dev.narrows.grid.OccupancyGrid;
import dev.narrows.layout.Layout;
import dev.narrows.layoutfile.LayoutJson;
import dev.narrows.planning.Budget;
import dev.narrows.planning.Site;
import dev.narrows.planning.Warning;
import dev.narrows.testing.TestHost;
import dev.narrows.testing.TestMaps;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class LayoutAuditTest {
  /** Two rooms with two aisles between them, and a sealed closet. A character is a metre. */
  private static final OccupancyGrid MAP =
      TestMaps.of(
          """
          ..........#..
          ...####...#..
          ..........###
          """,
          10,
          0.1,
          TestMaps.ORIGIN);

  private static final String FLOOR = "'floors': [{'id': 'L1', 'mapId': 'map'}], ";
  private static final String NODES =
      "'nodes': [{'id': 'a', 'x': 1, 'y': 0.5}, {'id': 'b', 'x': 9, 'y': 0.5}, {'id': 'c', 'x': 9, 'y': 2.5}], ";

  private static List<String> audit(String members) {
    Site site = new TestHost().site(MAP);
    Layout layout = LayoutJson.read("{" + members.replace('\'', '"') + "}");
    return LayoutAudit.of(layout, id -> site, Budget.unlimited()).stream()
        .map(warning -> warning.code() + " " + warning.message())
        .toList();
  }

  private static void assertFinds(String members, String... starts) {
    List<String> found = audit(members);
    assertThat(found).hasSameSizeAs(starts);
    for (int i = 0; i < starts.length; i++) {
      assertThat(found.get(i)).startsWith(starts[i]);
    }
  }

  /** A zone across the aisle whose lower side is at y. */
  private static String zone(String id, String rule, int y) {
    return ("{'id': '%s', %s, 'shape': {'type': 'polygon', 'points': [{'x': 3, 'y': %d}, {'x': 7, 'y': %3$d},"
            + " {'x': 7, 'y': %d}, {'x': 3, 'y': %4$d}]}}")
        .formatted(id, rule, y, y + 1);
  }

  private static String oneWay(String id, double direction, int y) {
    return zone(id, "'type': 'oneWay', 'direction': " + direction, y);
  }

  private static String keepOut(String id, int y) {
    return zone(id, "'type': 'keepOut'", y);
  }

  @Test
  void findsStationsThatNoRobotReaches() {
    assertFinds(
        FLOOR
            + "'zones': ["
            + keepOut("k", 0)
            + "], 'stations': [{'id': 'fine', 'x': 1, 'y': 1},"
            + " {'id': 'wall', 'x': 5, 'y': 1.5}, {'id': 'off', 'x': -50, 'y': 1},"
            + " {'id': 'kept', 'x': 5, 'y': 0.5}, {'id': 'closet', 'x': 12, 'y': 2}]",
        "STATION_IN_WALL The station 'wall'",
        "STATION_IN_WALL The station 'off'",
        "STATION_IN_KEEP_OUT The station 'kept'",
        "STATION_CUT_OFF The station 'closet'");
  }

  @Test
  void keepOutZonesCutStationsOff() {
    assertFinds(
        FLOOR
            + "'zones': ["
            + keepOut("k", 0)
            + ", "
            + keepOut("l", 2)
            + "], 'stations': [{'id': 'a', 'x': 1, 'y': 1},"
            + " {'id': 'b', 'x': 1, 'y': 2}, {'id': 'c', 'x': 2, 'y': 2}, {'id': 'far', 'x': 9, 'y': 1}]",
        "STATION_CUT_OFF The station 'far'");
  }

  @Test
  void aLiftJoinsFloorsUnlessItsStopIsInAWall() {
    String site =
        "'floors': [{'id': 'L1', 'mapId': 'map'}, {'id': 'L2', 'mapId': 'map'}],"
            + " 'stations': [{'id': 'a', 'floor': 'L1', 'x': 1, 'y': 1}, {'id': 'b', 'floor': 'L2', 'x': 1, 'y': 1}],"
            + " 'lifts': [{'id': 'e', 'seconds': 9, 'stops': [{'floor': 'L1', 'x': 2, 'y': 1}, {'floor': 'L2', 'x': %d, 'y': 1.5}]}]";

    assertFinds(site.formatted(2));
    assertFinds(site.formatted(5), "LIFT_IN_WALL", "STATION_CUT_OFF The station 'b'");
  }

  @Test
  void findsLanesThatCannotBeDriven() {
    String lanes =
        "'lanes': [{'id': 'ab', 'from': 'a', 'to': 'b', 'bothWays': true}, {'id': 'ac', 'from': 'a', 'to': 'c', 'bothWays': true}]";

    assertFinds(
        FLOOR + NODES + lanes + ", 'zones': [" + keepOut("k", 0) + "]",
        "LANE_THROUGH_KEEP_OUT The lane 'ab'",
        "LANE_THROUGH_WALL The lane 'ac'",
        "LANE_THROUGH_KEEP_OUT The lane 'ac'");
    assertFinds(
        NODES
            + "'lanes': [{'id': 'ba', 'from': 'b', 'to': 'a'}], 'zones': ["
            + oneWay("east", 0, 0)
            + "]",
        "LANE_AGAINST_ONE_WAY The lane 'ba'");
  }

  @Test
  void aOneWayLaneIsATrapUnlessOthersLeadBack() {
    String lanes =
        NODES
            + "'lanes': [{'id': 'ab', 'from': 'a', 'to': 'b'}, {'id': 'bc', 'from': 'b', 'to': 'c', 'bothWays': true}";

    assertFinds(lanes + "]", "ONE_WAY_TRAP A robot that takes the lane 'ab'");
    assertFinds(lanes + ", {'id': 'ca', 'from': 'c', 'to': 'a'}]");
  }

  @Test
  void aOneWayZoneIsATrapUnlessThereIsAWayBack() {
    String zones = FLOOR + "'zones': [" + oneWay("low", 0, 0);

    assertFinds(zones + "]");
    assertFinds(zones + ", " + oneWay("high", Math.PI, 2) + "]");
    assertFinds(zones + ", " + oneWay("high", 0, 2) + "]", "ONE_WAY_TRAP", "ONE_WAY_TRAP");
    assertFinds(
        zones
            + ", {'id': 'k', 'type': 'keepOut', 'shape': {'type': 'circle', 'x': 7, 'y': 0.5, 'radius': 0.8}}]",
        "ONE_WAY_TRAP A robot that follows the one-way zone 'low'");
  }

  @Test
  void aLongChainOfTrapsIsSummedUp() {
    List<Layout.Node> nodes = new ArrayList<>();
    List<Layout.Lane> lanes = new ArrayList<>();
    for (int i = 0; i <= 20_000; i++) {
      nodes.add(new Layout.Node("n" + i, "L1", new Point(i, 0)));
      lanes.add(
          new Layout.Lane(
              "l" + i, "n" + Math.max(0, i - 1), "n" + i, false, List.of(), 1, List.of()));
    }
    Layout chain =
        new Layout(
            List.of(new Layout.Floor("L1", null)), List.of(), List.of(), nodes, lanes, List.of());

    List<Warning> warnings =
        LayoutAudit.of(chain, id -> new TestHost().site(MAP), Budget.unlimited());

    assertThat(warnings).hasSize(6);
    assertThat(warnings.get(5).message()).contains("20000");
  }
}
