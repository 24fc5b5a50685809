package dev.narrows.web.http;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;

import dev.narrows.planning.Failure;
import dev.narrows.planning.FailureCode;
import dev.narrows.service.Limits;
import dev.narrows.testing.Mutants;
import dev.narrows.web.body.PlanBody;
import dev.narrows.web.body.PointBody;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.boot.context.properties.bind.Binder;
import org.springframework.boot.context.properties.source.MapConfigurationPropertySource;
import org.springframework.core.NestedExceptionUtils;
import tools.jackson.core.JacksonException;
import tools.jackson.databind.json.JsonMapper;

/** The notations and limits of request bodies, on the service's mapper but without a server. */
class BodyReadersTest {
  private static final Limits LIMITS =
      new Binder(
              new MapConfigurationPropertySource(
                  Map.of(
                      "max-vertices",
                      6,
                      "max-via-points",
                      3,
                      "max-path-points",
                      4,
                      "max-shapes",
                      5,
                      "max-cells",
                      9,
                      "max-fleet-size",
                      2,
                      "max-batch-size",
                      2)))
          .bindOrCreate("", Limits.class);
  private static final JsonMapper JSON = mapper();
  private static final String POSE =
      "{'position': {'x': 1, 'y': 2, 'z': 0}, 'orientation': {'x': 0, 'y': 0, 'z': 1, 'w': 1}}";
  private static final String STAMPED =
      "{'header': {'frame_id': 'map', 'stamp': {'sec': 1, 'nanosec': 2}}, 'pose': " + POSE + "}";

  /** A body that the readers have never heard of. */
  record Later(Stop stop, List<Stop> route, List<PointBody> footprint) {}

  record Stop(String floor, Double x, Double y, Double theta, boolean charges) {}

  private static JsonMapper mapper() {
    JsonMapper.Builder builder = JsonMapper.builder();
    new StrictJson().strictMapper().customize(builder);
    new StrictJson().bodyReaders(LIMITS).customize(builder);
    return builder.build();
  }

  private static byte[] bytes(String text) {
    return text.replace("STAMPED", STAMPED)
        .replace("POSE", POSE)
        .replace('\'', '"')
        .getBytes(StandardCharsets.UTF_8);
  }

  /** Reads, and words a fault as the service would. */
  private static <T> T read(byte[] json, Class<T> type) {
    try {
      return JSON.readValue(json, type);
    } catch (JacksonException e) {
      throw NestedExceptionUtils.getMostSpecificCause(e) instanceof Failure failure
          ? failure
          : JsonFaults.describe(e, LIMITS);
    }
  }

  private static Failure refusal(String json, Class<?> type) {
    return (Failure) catchThrowable(() -> read(bytes(json), type));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "{'yaw': 1.5707963267948966, 'y': 2e0, 'x': 10E-1}",
        "POSE",
        "STAMPED",
        "{'header': null, 'pose': {'covariance': [0, 0], 'pose': POSE}}",
        "{'position': {'x': 1, 'y': 2}, 'orientation': {'z': -3, 'w': -3}}"
      })
  void everyNotationOfAPoseIsTheSamePose(String pose) {
    Later body =
        read(
            bytes(
                "{'stop': {'floor': 'L1', "
                    + pose.replaceFirst("^POSE", POSE)
                        .replaceFirst("^STAMPED", STAMPED)
                        .substring(1)
                    + ", 'route': {'header': {}, 'poses': ["
                    + pose
                    + "]}}"),
            Later.class);
    assertThat(body.stop()).isEqualTo(new Stop("L1", 1.0, 2.0, Math.PI / 2, false));
    assertThat(body.route()).containsExactly(new Stop(null, 1.0, 2.0, Math.PI / 2, false));
  }

  @Test
  void aRobotOnARampKeepsItsHeading() {
    // A yaw of 1, then a pitch of 0.2.
    String turn = "{'x': -0.04786269, 'y': 0.08761207, 'z': 0.47703041, 'w': 0.8731983}";
    assertThat(
            read(bytes("{'position': {'x': 0, 'y': 0}, 'orientation': " + turn + "}"), Stop.class)
                .theta())
        .isBetween(0.999999, 1.000001);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "[[0.3, 0], [-1, 0.2], {'x': -1, 'y': -0.2}]",
        "'[[0.3,0],[-1,0.2],[-1,-0.2]]'",
        "' [ [+.3, 0.],\\r\\n [-1E0, 2e-1], [-1, -0.2], ] '"
      })
  void everyNotationOfAFootprintIsTheSameFootprint(String footprint) {
    assertThat(read(bytes("{'footprint': " + footprint + "}"), Later.class).footprint())
        .containsExactly(
            new PointBody(0.3, 0.0), new PointBody(-1.0, 0.2), new PointBody(-1.0, -0.2));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      'stop': {'yaw': 1, 'theta': 1} | stop.theta | also given
      'stop': {'yaw': '1'} | stop.yaw | number
      'stop': {'yaw': 1e10} | stop.yaw | from
      'stop': {'x': 1, 'pose': POSE} | stop.x | also given
      'stop': {'yaw': 1, 'pose': POSE} | stop.pose.orientation | second time
      'stop': {'pose': {'position': {'x': 1}}} | stop.pose.position.y | required
      'stop': {'pose': {'position': {'x': 1, 'y': NaN}}} | stop.pose.position.y | finite
      'stop': {'pose': {'postion': {}}} | stop.pose.postion | 'position'?
      'stop': {'orientation': {'w': 1}} | stop.position | required
      'stop': {'orientation': {'z': 1}} | stop.orientation.w | required
      'stop': {'orientation': {'x': 1, 'w': 0}} | stop.orientation | 180 degrees
      'stop': {'header': {'frame_id': 'r1/base_link'}} | stop.header.frame_id | Transform
      'stop': {'teta': 1} | stop.teta | 'theta'?
      'route': {'poses': [POSE, {'position': {'x': 'a'}}]} | route.poses[1].position.x | number
      'route': {'poses': [POSE, {'position': {'x': 1}}]} | route.poses[1].position.y | required
      'route': {'header': {}} | route.poses | required
      'route': {'header': {}, 'pose': []} | route.pose | nav_msgs/Path
      'footprint': [[0, 0], [1, 2, 3]] | footprint[1] | pair
      'footprint': '[[0, 0], [0,3, 0,2]]' | footprint | character 9
      'footprint': '[[0, 1e999]]' | footprint[0][1] | from
      'footprint': '' | footprint | pairs
      """)
  void aFaultIsNamedAsTheUserWroteIt(String member, String field, String detail) {
    Failure refusal = refusal("{" + member + "}", Later.class);
    assertThat(refusal.code()).isEqualTo(FailureCode.INVALID_REQUEST);
    assertThat(refusal.field()).isEqualTo(field);
    assertThat(refusal.detail()).contains(detail);
  }

  /** Each body ends in the middle of its list, so only a check while reading can name the limit. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      Plan | {'via': [ | {}, | via | max-via-points
      Plan | {'robot': {'footprint': [ | [0, 0], | robot.footprint | max-vertices
      Plan | {'obstacles': [ | {}, | obstacles | max-shapes
      Plan | {'obstacles': [ | {'points': [{}, {}]}, | obstacles | max-vertices
      Plan | {'map': {'data': [ | 0, | map.data | max-cells
      Plan | {'map': {'obstacles': [ | {}, | map.obstacles | max-shapes
      Batch | {'queries': [ | {}, | queries | max-batch-size
      Order | {'path': {'poses': [ | POSE, | path | max-path-points
      Fleet | {'robots': [ | {}, | robots | max-fleet-size
      Fleet | {'reserved': [ | {'path': [{}, {}, {}]}, | reserved | max-path-points
      Later | {'route': [ | {}, | route | max-path-points
      """)
  void aListIsRefusedAtItsLimit(
      String body, String start, String item, String field, String setting)
      throws ClassNotFoundException {
    Failure refusal =
        refusal(
            start + item.repeat(20),
            body.equals("Later")
                ? Later.class
                : Class.forName("dev.narrows.web.body." + body + "Body"));
    assertThat(refusal.code()).as(refusal.detail()).isEqualTo(FailureCode.LIMIT_EXCEEDED);
    assertThat(refusal.field()).isEqualTo(field);
    assertThat(refusal.detail()).contains("narrows.limits." + setting);
  }

  @Test
  void mutantsAreReadOrRefused() {
    Mutants.check(
        Integer.getInteger("mutants", 3000),
        List.of(
            bytes(
                "{'start': {'x': 1, 'y': 2, 'yaw': 3}, 'goal': STAMPED, 'via': {'poses': [POSE]}}"),
            bytes("{'robot': {'footprint': '[[0.3, 0], [-1, 2e-1], [-1, -0.2]]'}}"),
            bytes("{'obstacles': [{'points': [[0, 0], [1, 1]]}], 'map': {'data': [0, 100]}}")),
        json -> read(json, PlanBody.class));
  }
}
