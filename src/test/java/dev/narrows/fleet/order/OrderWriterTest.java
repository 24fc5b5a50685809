package dev.narrows.fleet.order;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import com.networknt.schema.Schema;
import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.SchemaRegistryConfig;
import com.networknt.schema.SpecificationVersion;
import dev.narrows.geometry.Point;
import dev.narrows.geometry.Pose;
import dev.narrows.planning.Failure;
import dev.narrows.planning.Robot;
import dev.narrows.planning.Route;
import dev.narrows.planning.Waypoint;
import dev.narrows.testing.FootprintJudge;
import dev.narrows.testing.SharedData;
import java.io.IOException;
import java.nio.file.Files;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.databind.node.ObjectNode;

class OrderWriterTest {
  private static final JsonMapper JSON = new JsonMapper();
  private static final Instant NOW = Instant.parse("2026-03-04T05:06:07.089123Z");
  private static final OrderStyle STYLE =
      new OrderStyle("floor-1", OrderStyle.Headings.LAST, 0.05, 1.2);
  private static final List<OrderPoint> PATH = List.of(at(0, 0), at(1, 0), at(1, 2), at(3, 2));

  private static OrderPoint at(double x, double y) {
    return new OrderPoint(new Point(x, y), 0.5, false, false);
  }

  private static OrderHeader header(VdaVersion version, long updateId, long firstSequenceId) {
    return new OrderHeader(version, 7, "acme", "agv-1", "job", updateId, firstSequenceId, null);
  }

  private static Order write(List<OrderPoint> path, @Nullable Integer released) {
    return new OrderWriter(header(VdaVersion.V2_1, 0, 0), STYLE).write(path, released, NOW);
  }

  @Test
  void numbersNodesAndEdgesWithOneCounterAndReleasesAPrefix() {
    Order order = write(PATH, 2);
    assertThat(order.nodes())
        .extracting(Order.OrderNode::sequenceId)
        .containsExactly(0L, 2L, 4L, 6L);
    assertThat(order.edges()).extracting(Order.OrderEdge::sequenceId).containsExactly(1L, 3L, 5L);
    assertThat(order.nodes())
        .extracting(Order.OrderNode::released)
        .containsExactly(true, true, false, false);
    assertThat(order.edges())
        .extracting(Order.OrderEdge::released)
        .containsExactly(true, false, false);
    assertThat(order.edges())
        .extracting(edge -> edge.startNodeId() + ">" + edge.endNodeId())
        .containsExactly("job-n0>job-n2", "job-n2>job-n4", "job-n4>job-n6");
    assertThat(order.nodes())
        .extracting(node -> node.nodePosition().theta())
        .containsExactly(null, null, null, 0.5);
  }

  @Test
  void beginsAnUpdateWithTheDecisionPoint() {
    Order first = write(PATH, 2);
    Order update =
        new OrderWriter(header(VdaVersion.V2_1, 1, 2), STYLE).write(PATH.subList(1, 4), null, NOW);
    assertThat(update.nodes().get(0)).isEqualTo(first.nodes().get(1));
    assertThat(update.nodes()).allMatch(Order.OrderNode::released);
    assertThat(update.edges())
        .extracting(Order.OrderEdge::edgeId)
        .containsExactly("job-e3", "job-e5");
  }

  @Test
  void makesOneNodeOfAStartThatIsTheGoal() {
    Order order = write(List.of(at(1, 1), at(1, 1)), null);
    assertThat(order.nodes()).hasSize(1);
    assertThat(order.edges()).isEmpty();
  }

  @Test
  void holdsTheVehicleWhereItMustWaitForAnother() {
    List<OrderPoint> path =
        List.of(
            at(0, 0),
            at(1, 0),
            new OrderPoint(new Point(1, 0), null, false, true),
            at(2, 0),
            at(3, 0));
    assertThat(write(path, null).nodes())
        .extracting(Order.OrderNode::released)
        .containsExactly(true, true, false, false);
    assertThat(write(path, 3).nodes())
        .extracting(Order.OrderNode::released)
        .containsExactly(true, true, false, false);
    assertThat(write(path, 4).nodes())
        .extracting(Order.OrderNode::released)
        .containsExactly(true, true, true, false);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          2.0   | 07.08Z  | "allowedDeviationXy":0.05 | "startNodeId":"job-n0","endNodeId":"job-n2","maxSpeed":1.2
          2.1.0 | 07.08Z  | "allowedDeviationXY":0.05 | "startNodeId":"job-n0","endNodeId":"job-n2","maxSpeed":1.2
          3.0   | 07.089Z | "allowedDeviationXY":{"a":0.05,"b":0.05,"theta":0.0} | "maximumSpeed":1.2
          """)
  void spellsEachVersionItsOwnWay(String version, String seconds, String deviation, String edge) {
    JsonNode order =
        JSON.readTree(
            JSON.writeValueAsString(
                new OrderWriter(header(VdaVersion.of(version), 0, 0), STYLE)
                    .write(PATH, null, NOW)));
    assertThat(order.get("timestamp").asString()).isEqualTo("2026-03-04T05:06:" + seconds);
    assertThat(order.at("/nodes/0/nodePosition"))
        .isEqualTo(JSON.readTree("{\"x\":0.0,\"y\":0.0,\"mapId\":\"floor-1\"," + deviation + "}"));
    assertThat(order.at("/edges/0"))
        .isEqualTo(
            JSON.readTree(
                "{\"edgeId\":\"job-e1\",\"sequenceId\":1,\"released\":true,\"actions\":[],"
                    + edge
                    + "}"));
  }

  private static Order awkward(VdaVersion version) {
    double[] headings = {Math.PI, -Math.PI, 3.1416, -3.141593, 3 * Math.PI, 1e9};
    List<OrderPoint> path =
        IntStream.range(0, headings.length)
            .mapToObj(i -> new OrderPoint(new Point(i, -i), headings[i], i == 2, false))
            .toList();
    return new OrderWriter(
            header(version, 3, 10), new OrderStyle("m", OrderStyle.Headings.ALL, 0.05, 1.0))
        .write(path, 3, NOW);
  }

  @Test
  void keepsHeadingsWithinPiAndTurnsReversedEdgesRound() {
    Order order = awkward(VdaVersion.V3_0);
    assertThat(order.nodes())
        .extracting(node -> node.nodePosition().theta())
        .startsWith(Math.PI, -Math.PI)
        .allMatch(theta -> Math.abs(theta) <= Math.PI);
    assertThat(order.edges())
        .extracting(Order.OrderEdge::orientation)
        .containsExactly(null, Math.PI, null, null, null);
  }

  @ParameterizedTest
  @EnumSource
  void validatesAgainstThePublishedSchema(VdaVersion version) throws IOException {
    String folder = version == VdaVersion.V3_0 ? "3.0-main" : version.number();
    JsonNode published =
        JSON.readTree(
            Files.readString(SharedData.vda5050().resolve(folder).resolve("order.schema")));
    // The schemas let any other field pass, and so would miss one of another version.
    published.findParents("properties").forEach(OrderWriterTest::close);
    Schema schema =
        SchemaRegistry.withDefaultDialect(
                SpecificationVersion.DRAFT_2020_12,
                registry ->
                    registry.schemaRegistryConfig(
                        SchemaRegistryConfig.builder().formatAssertionsEnabled(true).build()))
            .getSchema(published);
    JsonNode curved = JSON.valueToTree(curvedAndSliding(version));
    assertThat(curved.findValues("trajectory")).hasSize(1);
    assertThat(schema.validate(curved)).isEmpty();
    ObjectNode order = JSON.valueToTree(awkward(version));
    assertThat(schema.validate(order)).isEmpty();
    ((ObjectNode) order.at("/nodes/0/nodePosition")).put("theta", 3.1416).put("stray", 1);
    assertThat(schema.validate(order)).hasSize(2);
  }

  private static Order curvedAndSliding(VdaVersion version) {
    Robot robot =
        new Robot(0, FootprintJudge.rectangle(-1, 1, 1), null, false, Robot.Limits.NONE, true);
    List<Pose> path =
        List.of(new Pose(0, 0, 0), new Pose(1, 1, Math.PI / 2), new Pose(2, 1, Math.PI / 2));
    OrderStyle style = new OrderStyle("m", OrderStyle.Headings.LAST, 0, null, true);
    Route route = new Route(path.stream().map(Waypoint::at).toList());
    return new OrderJob(header(version, 0, 0), style, robot, route, 3, null).write(NOW);
  }

  @ParameterizedTest
  @ValueSource(strings = {"a/b", "a+", "#", "a\0", "a\nb"})
  void refusesANameThatCannotBeALevelOfATopic(String name) {
    assertThat(
            catchThrowableOfType(
                    Failure.class,
                    () -> new OrderHeader(VdaVersion.V2_1, 0, "acme", name, "job", 0, 0, null))
                .field())
        .isEqualTo("serialNumber");
  }

  private static void close(JsonNode schema) {
    ((ObjectNode) schema).put("additionalProperties", false);
    schema
        .get("properties")
        .forEach(field -> field.findParents("properties").forEach(OrderWriterTest::close));
    schema.path("definitions").forEach(OrderWriterTest::close);
  }

  @Test
  void namesTheFieldOfAnImpossibleOrder() {
    Map<String, Runnable> faults =
        Map.of(
            "version", () -> VdaVersion.of("1.1"),
            "firstSequenceId", () -> header(VdaVersion.V2_1, 1, 3),
            "orderUpdateId", () -> header(VdaVersion.V2_1, 0, 2),
            "releasedNodes", () -> write(PATH, 5),
            "path", () -> write(List.of(), null),
            "orderId", () -> new OrderHeader(VdaVersion.V2_0, 0, "a", "b", " ", 0, 0, null));
    faults.forEach(
        (field, fault) ->
            assertThat(catchThrowableOfType(Failure.class, fault::run).field()).isEqualTo(field));
  }
}
