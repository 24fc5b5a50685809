package dev.narrows.mapfile;

import static dev.narrows.mapfile.Uploads.bytes;
import static dev.narrows.mapfile.Uploads.codes;
import static dev.narrows.mapfile.Uploads.json;
import static dev.narrows.mapfile.Uploads.picture;
import static dev.narrows.mapfile.Uploads.read;
import static dev.narrows.mapfile.Uploads.refusal;
import static org.assertj.core.api.Assertions.assertThat;

import dev.narrows.geometry.Pose;
import dev.narrows.grid.Cell;
import dev.narrows.planning.Failure;
import dev.narrows.planning.FailureCode;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Maps as ROS publishes, serves and prints them. */
class RosMessagesTest {
  /** The rows ".#?" and "..#", as {@code ros2 topic echo} prints them. */
  static final String ECHO =
      """
      header:
        stamp:
          sec: 17
          nanosec: 5
        frame_id: map
      info:
        map_load_time:
          sec: 0
          nanosec: 0
        resolution: 0.05000000074505806
        width: 3
        height: 2
        origin:
          position:
            x: -1.5
            y: 2.25
            z: 0.0
          orientation:
            x: 0.0
            y: 0.0
            z: 0.0
            w: 1.0
      data:
      - 0
      - 0
      - 100
      - 0
      - 100
      - -1
      ---
      """;

  private static final String PLACE =
      "'resolution': 1, 'origin': {'position': {'x': 0, 'y': 0}, 'orientation': {'w': 1}}";

  private static String grid(String values, String more) {
    return "{'info': {'width': %d, 'height': 1, %s}, 'data': [%s]%s}"
        .formatted(values.split(",", -1).length, PLACE, values, more == null ? "" : ", " + more);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      0, 19, 20, 55, 64, 65, 100, -1 | | ..???##? | [MIDDLE_VALUES]
      0, 20, 21, 55, 65 | 'free_thresh': 0.2 | ..??# | []
      0, 55, 80, 81 | 'free_thresh': 0.8 | ...# | []
      0, 49, 50 | 'free_thresh': 0.5, 'occupied_thresh': 0.5 | ..# | []
      100, 99, 99, 70, 0, 70, 99, 99, 100 | | ####.#### | [LOOKS_LIKE_COSTMAP]
      100, 99, 99, 70, 0, 70, 99, -1, 100 | 'costmap': true | #......?# | [INFLATION_REMOVED]
      0, 100, 99, 0, 100, 0 | | .##.#. | []
      """)
  void valuesBetweenFreeAndLethalAreReadSafely(
      String values, String more, String cells, String warnings) {
    LoadedMap map = json(grid(values, more));
    assertThat(picture(map)).isEqualTo(cells);
    assertThat(codes(map)).hasToString(warnings);
  }

  @Test
  void theWarningOfACostmapNamesASwitchThatWorks() {
    String costmap = grid("100, 99, 70, 0", null);
    assertThat(json(costmap).warnings().get(0).message())
        .contains("\"costmap\": true", "?costmap=true");
    MapFile file = new MapFile("", bytes(costmap.replace('\'', '"')));
    assertThat(picture(Uploads.READER.read(List.of(file), null, true))).isEqualTo("#...");
    assertThat(
            refusal(() -> Uploads.READER.read(List.of(new MapFile("", bytes("..#"))), null, true))
                .field())
        .isEqualTo("costmap");
    assertThat(refusal(() -> json(grid("0", "'costmap': true, 'free_thresh': 0.1"))).field())
        .isEqualTo("free_thresh");
  }

  @Test
  void onlyTheLethalCellsOfACostmapAreOccupied() {
    String metadata =
        "{'metadata': {'size_x': 7, 'size_y': 1, 'layer': 'master', " + PLACE + "}, 'data': ";
    assertThat(picture(json(metadata + "[254, 253, 120, 100, 0, 255, 254]}"))).isEqualTo("#....?#");
    assertThat(picture(json("{'map': " + metadata + "'/v14ZAD//g=='}}")))
        .as("base64")
        .isEqualTo("#....?#");
  }

  /** The expected cells come from the formula of Nav2's map server, and the rule for a grid. */
  @ParameterizedTest
  @CsvSource({"0.196, 0.65", "0, 1", "0.25, 0.65"})
  void aScaleImageIsTheGridThatNav2PublishesForIt(double free, double occupied) {
    StringBuilder image = new StringBuilder("P2 256 1 255");
    List<String> published = new ArrayList<>();
    for (int grey = 0; grey < 256; grey++) {
      image.append(' ').append(grey);
      double share = (1 - grey / 255.0 - free) / (occupied - free);
      published.add(Long.toString(Math.round(100 * Math.max(0, Math.min(1, share)))));
    }
    LoadedMap map =
        read(
            "resolution: 1\norigin: [0, 0, 0]\nmode: scale\nfree_thresh: "
                + free
                + "\noccupied_thresh: "
                + occupied,
            image.toString());
    assertThat(picture(map))
        .matches("#+\\?+\\.+")
        .isEqualTo(picture(json(grid(String.join(",", published), null))));
    assertThat(codes(map)).containsExactly("MIDDLE_VALUES");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "{'map': %s}",
        "{'op': 'service_response', 'values': {'map': %s}, 'result': true}"
      })
  void aServiceReplyHoldsTheMap(String envelope) {
    assertThat(picture(json(envelope.formatted(grid("0, 100, -1", null))))).isEqualTo(".#?");
  }

  @Test
  void everyWayToPrintAMessageGivesTheMapOfItsFiles() {
    String info = ECHO.substring(0, ECHO.indexOf("data:"));
    String ros1 = info + "data: [0, 0, 100, 0, 100, -1]\n";
    assertThat(
            List.of(
                ECHO,
                ECHO.replace("\n", "\r\n"),
                ECHO.replace("\n", "\r"),
                "\u00EF\u00BB\u00BF" + ECHO,
                ECHO.toUpperCase(Locale.ROOT),
                ECHO.replace("- 100", "- 1.0e+2 # wall").replace("2.25", "225E-2"),
                ECHO.replace("\n---\n", ""),
                ECHO.substring(info.length()).replace("---\n", info),
                ros1,
                "map:\n" + ros1.indent(2),
                "# saved\n{header: {frame_id: map}, info: {resolution: 0.05, width: 3, height: 2, origin: {position: {x: -1.5, y: 2.25}}}, data: [0, 0, 100, 0, 100, -1]}\n---\n",
                ECHO.replace("info", "metadata")
                    .replace("width", "size_x")
                    .replace("height", "size_y")
                    .replace("- 100", "- 254")
                    .replace("- -1", "- 255")))
        .allSatisfy(
            text -> {
              assertThat(read(text).grid().id())
                  .isEqualTo(read(Uploads.YAML, Uploads.PGM).grid().id());
              assertThat(codes(read(text))).isEmpty();
            });
  }

  @Test
  void aMessageMayBeLongerThanAYamlFile() {
    String text =
        ECHO.replace("width: 3", "width: 100003")
            .replace("data:\n", "data:\n" + "- 100\n".repeat(200_000));
    assertThat(read(text).grid().count(Cell.OCCUPIED)).isEqualTo(200_002);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      - -1 | - '...' | --full-length
      - -1 | `` | --full-length
      (?s)data:.* | data: '<sequence type: int8, length: 6>' | --full-length
      (?s)data:.* | data: [0, 0, 1 | --full-length
      (?s)data:.* | data: [0, 0, '...'] | --full-length
      (?s).+ | $0$0 | --once
      - -1 | - 101 | 'data[5]' is 101
      - -1 | - 0.5 | 'data[5]' is '0.5'
      frame_id: map | frame_id: &a [*a] | alias
      """)
  void aPrintedMessageThatIsNotWholeIsRefused(String from, String to, String advice) {
    Failure refusal = refusal(() -> read(ECHO.replaceFirst(from, to)));
    assertThat(refusal.code()).isEqualTo(FailureCode.INVALID_MAP);
    assertThat(refusal.detail()).contains(advice);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      'resolution': null | 0 | [RESOLUTION_ASSUMED]
      'origin': null | 0 | [ORIGIN_ASSUMED]
      'origin': {'x': null, 'y': 0} | 0 | [ORIGIN_ASSUMED]
      'origin': {'x': 0, 'y': 0, 'yaw': 1} | 1 | []
      'origin': {'pose': {'position': {'x': 0, 'y': 0}, 'orientation': {'z': 0.479425538604203, 'w': 0.8775825618903728}}} | 1 | []
      """)
  void whatOurOwnFormsLeaveOpenEarnsAWarning(String member, double yaw, String warnings) {
    LoadedMap map = json("{'rows': ['.'], " + member + "}");
    assertThat(map.grid().origin()).isEqualTo(new Pose(0, 0, yaw));
    assertThat(codes(map)).hasToString(warnings);
  }

  @Test
  void anOriginThatRosLeavesOpenOrIgnoresEarnsAWarning() {
    LoadedMap unset = read(ECHO.replace("w: 1.0", "w: 0.0"));
    assertThat(unset.grid().id()).isEqualTo(read(ECHO).grid().id());
    assertThat(codes(unset)).containsExactly("ZERO_QUATERNION");
    assertThat(codes(read(ECHO.replaceFirst("(?s)origin:.*w: 1.0", "origin: null"))))
        .containsExactly("ORIGIN_ASSUMED");
    assertThat(codes(read(ECHO.replace("z: 0.0", "z: 1.0")))).containsExactly("ORIGIN_YAW_APPLIED");
    assertThat(codes(read(Uploads.YAML.replace("0.0]", "3.14]"), Uploads.PGM)))
        .containsExactly("ORIGIN_YAW_APPLIED");
  }
}
