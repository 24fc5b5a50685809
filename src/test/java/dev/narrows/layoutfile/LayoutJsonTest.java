package dev.narrows.layoutfile;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import dev.narrows.geometry.Circle;
import dev.narrows.geometry.Pose;
import dev.narrows.layout.Layout;
import dev.narrows.layout.LayoutLimits;
import dev.narrows.layout.LayoutRules;
import dev.narrows.layout.Zone;
import dev.narrows.planning.Failure;
import dev.narrows.planning.FailureCode;
import java.nio.charset.StandardCharsets;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.databind.node.ObjectNode;

class LayoutJsonTest {
  private static final String SITE =
      """
      {"floors": [{"id": "L1", "mapId": "ground"}, {"id": "L2"}],
       "stations": [{"id": "dock", "floor": "L1", "x": 2, "y": 7, "yaw": 0.5}],
       "zones": [
         {"id": "wet", "floor": "L1", "type": "speedLimit", "maxSpeedShare": 0.3,
          "shape": {"type": "circle", "x": 9, "y": 7, "radius": 2}},
         {"id": "busy", "floor": "L2", "type": "penalty", "factor": 2,
          "shape": {"type": "polygon", "points": [
            {"x": 0, "y": 0}, {"x": 1, "y": 0}, {"x": 0.1, "y": 1}, {"x": 0, "y": 0}]}}],
       "nodes": [{"id": "a", "floor": "L1", "x": 2, "y": 7}, {"id": "b", "floor": "L1", "x": 9, "y": 7},
                 {"id": "c", "floor": "L2", "x": 9, "y": 7}],
       "lanes": [{"id": "ab", "from": "a", "to": "b", "maxSpeed": 0.8, "points": [{"x": 5, "y": 8}],
                  "robotTypes": ["tug"]}, {"id": "ba", "from": "b", "to": "a", "bothWays": true}],
       "lifts": [{"id": "east", "seconds": 20,
                  "stops": [{"floor": "L1", "x": 30, "y": 4}, {"floor": "L2", "x": 30, "y": 4}]}]}
      """;

  @Test
  void whatIsWrittenReadsBackTheSame() {
    Layout layout = LayoutRules.check(LayoutJson.read(SITE));
    assertThat(layout.zones().get(0))
        .isEqualTo(new Zone("wet", "L1", Zone.Type.SPEED_SHARE, new Circle(9, 7, 2), 0.3));
    assertThat(layout.stations().get(0).pose()).isEqualTo(new Pose(2, 7, 0.5));
    assertThat(layout.lanes().get(1).maxSpeed()).isInfinite();
    assertThat(LayoutJson.read(LayoutJson.write(layout), LayoutLimits.DEFAULT)).isEqualTo(layout);
  }

  @Test
  void theOnlyFloorNeedsNoName() {
    Layout layout =
        LayoutJson.read(
            """
            {"floors": [{"mapId": "ground"}], "stations": [{"id": "dock", "x": 1, "y": 2}]}
            """);
    assertThat(layout.floors()).containsExactly(new Layout.Floor("main", "ground"));
    assertThat(layout.stations())
        .containsExactly(new Layout.Station("dock", "main", Pose.at(1, 2)));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          zone                  | []
          nodes                 | {}
          floors[1].id          | "L1"
          floors[1].id          | null
          stations[0].floor     | null
          stations[0].floor     | "L3"
          stations[0].x         | "2"
          stations[0].y         | 1e12
          stations[0].id        | ""
          zones[1].id           | "wet"
          zones[0].type         | "slow"
          zones[0].maxSpeed     | 1
          zones[0].maxSpeedShare | 30
          zones[0].shape.radius | -1
          zones[1].factor       | 0.5
          zones[1].factor       | null
          zones[1].direction    | 0
          zones[1].shape.points | [{"x":0,"y":0},{"x":1,"y":1},{"x":2,"y":2}]
          zones[1].shape.points | [{"x":0,"y":0},{"x":1,"y":1},{"x":1,"y":0},{"x":0,"y":3}]
          nodes[1].id           | "a"
          lanes[0].from         | "z"
          lanes[0].to           | "c"
          lanes[1].to           | "b"
          lanes[0].maxSpeed     | 0
          lanes[0].bothways     | true
          lanes[0].bothWays     | "true"
          lifts[0].seconds      | -1
          lifts[0].stops        | []
          lifts[0].stops[1].floor | "L1"
          """)
  void aRefusalNamesTheFieldThatWasSpoiled(String field, String value) {
    JsonNode site = JsonMapper.shared().readTree(SITE);
    String pointer = "/" + field.replace("]", "").replaceAll("[\\[.]", "/");
    int last = pointer.lastIndexOf('/');
    ((ObjectNode) site.at(pointer.substring(0, last)))
        .set(pointer.substring(last + 1), JsonMapper.shared().readTree(value));
    Failure refusal =
        catchThrowableOfType(
            Failure.class, () -> LayoutRules.check(LayoutJson.read(site, LayoutLimits.DEFAULT)));
    assertThat(refusal.code()).isEqualTo(FailureCode.INVALID_LAYOUT);
    assertThat(refusal.field()).isEqualTo(field);
  }

  @ParameterizedTest
  @CsvSource({
    "1, 2, 5, 3, 2, max-floors",
    "2, 1, 5, 3, 2, max-zones",
    "2, 2, 3, 3, 2, max-layout-vertices",
    "2, 2, 5, 2, 2, max-nodes",
    "2, 2, 5, 3, 1, max-lanes"
  })
  void eachLimitNamesItsSetting(
      int floors, int zones, int points, int nodes, int lanes, String setting) {
    LayoutLimits limits = new LayoutLimits(floors, zones, points, nodes, lanes);
    Failure reading =
        catchThrowableOfType(
            Failure.class, () -> LayoutJson.read(SITE.getBytes(StandardCharsets.UTF_8), limits));
    Failure whole = catchThrowableOfType(Failure.class, () -> limits.check(LayoutJson.read(SITE)));
    assertThat(reading.facts())
        .containsEntry("setting", "narrows.limits." + setting)
        .isEqualTo(whole.facts());
  }
}
