package dev.narrows.mapfile;

import static dev.narrows.mapfile.Uploads.PGM;
import static dev.narrows.mapfile.Uploads.READER;
import static dev.narrows.mapfile.Uploads.YAML;
import static dev.narrows.mapfile.Uploads.bytes;
import static dev.narrows.mapfile.Uploads.json;
import static dev.narrows.mapfile.Uploads.read;
import static dev.narrows.mapfile.Uploads.refusal;
import static org.assertj.core.api.Assertions.assertThat;

import dev.narrows.planning.Failure;
import dev.narrows.planning.FailureCode;
import java.util.Base64;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tools.jackson.databind.json.JsonMapper;

class TextAndJsonMapsTest {
  private static final String INFO =
      "'info': {'width': 3, 'height': 2, 'resolution': 0.05000000074505806, 'origin': {'position':"
          + " {'x': -1.5, 'y': 2.25, 'z': 0}, 'orientation': {'x': 0, 'y': 0, 'z':"
          + " 0.479425538604203, 'w': 0.8775825618903728}}}";

  @Test
  void oneMapHasOneIdInEveryFormat() {
    String yaml = YAML.replace("0.0]", "1]");
    String image = Base64.getMimeEncoder().encodeToString(bytes(PGM));
    String place = "'resolution': 0.05, 'origin': {'x': -1.5, 'y': 2.25, 'theta': 1}";
    String id = read(yaml, PGM).grid().id();
    for (String json :
        List.of(
            "{'rows': ['.#?', '..#'], " + place + "}",
            "{'image': '" + image + "', 'yaml': '" + yaml.replace("\n", "\\n") + "'}",
            "{'image': 'data:image/x-portable-graymap;base64," + image + "', " + place + "}",
            "{" + INFO + ", 'data': [0, 19, 65, 0, 100, -1]}",
            "{'op': 'publish', 'topic': '/map', 'msg': {'header': {'frame_id': 'map'}, 'data':"
                + " 'AABkAGT/', "
                + INFO
                + "}}")) {
      assertThat(json(json).grid().id()).as(json).isEqualTo(id);
      assertThat(READER.read(JsonMapper.shared().readTree(json.replace('\'', '"'))).grid().id())
          .as(json)
          .isEqualTo(id);
    }
  }

  @Test
  void textMapsAndShapesShareIdsToo() {
    String id =
        json("{'size': {'x': 3, 'y': 2}, 'resolution': 1, 'obstacles': [{'type': 'circle', 'x':"
                + " 0.5, 'y': 1.5, 'radius': 0.5}]}")
            .grid()
            .id();
    assertThat(
            List.of(
                "#..\n...",
                "\r\n#.. \r\n...\r\n\r\n",
                "type octile\nheight 2\nwidth 3\nmap\n@..\n.G.\n",
                "TYPE OCTILE\rWIDTH 3\rHEIGHT\t2\rMAP\rt..\r...\r\r",
                "P1 3 2 100000"))
        .allSatisfy(file -> assertThat(read(file).grid().id()).isEqualTo(id));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "...;..;... | Row 2 (line 2) has 2 cells",
        "...;.x. | line 2), column 2 has 'x'",
        "type octile;height 3;width 1;map;.;. | after 2 of 3 rows",
        "type octile;height 1;width 1;map;.;. | Line 6 is one row more",
        "type octile;height 1;map;. | no 'width'",
        "height x;width 1;map | Line 1: the height 'x'",
        "; | empty",
        "<html> | no known format",
        "P5 2 x | where the height belongs",
        "P2 2 1 9 1 10 | row 1, column 2 is 10",
        "P2 2 1 9 1 0,5 | row 1, column 2 has ','",
        "{\"rows\":;[\".\" | broken at line 2",
        "{\"rows\": [\".\"]} {} | goes on",
        "{\"rows\": [], \"Rows\": []} | 'rows' twice"
      })
  void aBrokenFileIsRefusedWithThePlace(String lines, String detail) {
    Failure refusal = refusal(() -> read(lines.replace(';', '\n')));
    assertThat(refusal.code()).isEqualTo(FailureCode.INVALID_MAP);
    assertThat(refusal.detail()).contains(detail);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      value = {
        "{'rows': ['..', '.']} | rows[1] | 1 cells",
        "{'rows': ['.', 1]} | rows[1] | a string",
        "{'rows': ['.'], 'resolution': -1} | resolution | above 0",
        "{'rows': ['.'], 'origin': {'x': 1e999}} | origin.x | finite",
        "{'image': 'map.pgm'} | image | base64",
        "{'yaml': 'resolution: 1'} | image | missing",
        "{" + INFO + ", 'data': [0]} | data | need 6",
        "{" + INFO + ", 'data': [0, 101, 0, 0, 0, 0]} | data[1] | 0 to 100",
        "{'obstacles': []} | size.x | missing",
        "{'size': {'x': 1, 'y': 1}, 'obstacles': [{'type': 'box'}]} | obstacles[0].type | 'circle'"
            + " or 'polygon'",
        "{'size': {'x': 1, 'y': 1}, 'obstacles': [{'type': 'polygon', 'points': []}]} |"
            + " obstacles[0].points | at least 3"
      })
  void brokenJsonIsRefusedWithTheField(String json, String field, String detail) {
    Failure refusal = refusal(() -> json(json));
    assertThat(refusal.code()).isEqualTo(FailureCode.INVALID_MAP);
    assertThat(refusal.field()).isEqualTo(field);
    assertThat(refusal.detail()).contains(detail);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      value = {
        "{'rows': ['.'], 'resolutoin': 2} | resolutoin | resolution",
        "{'rwos': ['.']} | rwos | rows",
        "{'rows': ['.'], 'origin': {'teta': 1}} | origin.teta | theta",
        "{'size': {'x': 1, 'y': 1}, 'obstacles': [{'tpye': 'circle'}]} | obstacles[0].tpye | type"
      })
  void anUnknownFieldIsAnInvalidRequest(String json, String field, String nearest) {
    Failure refusal = refusal(() -> json(json));
    assertThat(refusal.code()).isEqualTo(FailureCode.INVALID_REQUEST);
    assertThat(refusal.field()).isEqualTo(field);
    assertThat(refusal.detail()).contains("Did you mean '" + nearest + "'?");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      value = {
        "{'rows': ['...', '...']} | max-cells",
        "{'size': {'x': 1e8, 'y': 1e8}} | max-cells",
        "{'data': [0, 0, 0, 0, 0, 0]} | max-cells",
        "{'obstacles': [{}, {}, {}]} | max-shapes",
        "{'rows': [[[[[]]]]]} | max-nesting"
      })
  void aLimitIsNamedByItsSetting(String json, String setting) {
    MapReader strict = new MapReader(new MapLimits(5, 2, 4, bytes -> {}));
    Failure refusal =
        refusal(() -> strict.read(List.of(new MapFile("", bytes(json.replace('\'', '"')))), null));
    assertThat(refusal.code()).isEqualTo(FailureCode.LIMIT_EXCEEDED);
    assertThat(refusal.detail()).contains("narrows.limits." + setting);
  }
}
