package dev.narrows.mapfile;

import static dev.narrows.mapfile.Uploads.PGM;
import static dev.narrows.mapfile.Uploads.READER;
import static dev.narrows.mapfile.Uploads.YAML;
import static dev.narrows.mapfile.Uploads.bytes;
import static dev.narrows.mapfile.Uploads.codes;
import static dev.narrows.mapfile.Uploads.picture;
import static dev.narrows.mapfile.Uploads.read;
import static dev.narrows.mapfile.Uploads.refusal;
import static org.assertj.core.api.Assertions.assertThat;

import dev.narrows.geometry.Pose;
import dev.narrows.grid.Cell;
import dev.narrows.planning.Failure;
import dev.narrows.planning.FailureCode;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class RosYamlTest {
  private static final String ID = read(YAML, PGM).grid().id();

  @Test
  void theImagesFirstRowIsTheTopAndTheOriginIsKept() {
    LoadedMap map = read(PGM, YAML);
    assertThat(map.grid().cell(1, 1)).isEqualTo(Cell.OCCUPIED);
    assertThat(map.grid().cell(2, 1)).isEqualTo(Cell.UNKNOWN);
    assertThat(map.grid().origin()).isEqualTo(new Pose(-1.5, 2.25, 0));
    assertThat(map.warnings()).isEmpty();
  }

  static Stream<String> sameYaml() {
    return Stream.of(
        YAML.replace("\n", "\r\n"),
        YAML.replace("\n", "\r"),
        YAML.strip(),
        YAML + "mode:",
        YAML + "\n \n\n",
        YAML.toUpperCase(Locale.ROOT) + "Mode: TRINARY",
        "# Gr\u00FC\u00DFe\n---\n" + YAML + "floor: {name: a, doors: [1]}\n...\n",
        "%YAML:1.0\n---\n" + YAML,
        YAML.replace(": ", ":\t"),
        YAML.replace("0.05", "5e-2"),
        YAML.replace("0.05", "'0.05'"),
        YAML.replace("0.05", "0.05000000074505806"),
        YAML.replace("negate: 0", "negate: False"),
        YAML.replace("map.pgm", "/home/someone/maps/map.pgm"),
        YAML.replace("map.pgm", "\"C:\\Users\\maps\\map.pgm\""),
        YAML.replace(" [-1.5, 2.25, 0.0]", "\n- -1.5\n- 2.25\n- -0"),
        YAML.replace("[-1", "!!python/tuple [-1"),
        YAML.replace("0.0]", "-nan]"),
        YAML.replace('.', ','),
        YAML.replace(", ", ","),
        "{\"resolution\": 0.05, \"origin\": [-1.5, 2.25, 0]}");
  }

  @ParameterizedTest
  @MethodSource("sameYaml")
  void theWayItIsTypedChangesNothing(String yaml) {
    assertThat(read(yaml, PGM).grid().id()).isEqualTo(ID);
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE"})
  void theEncodingChangesNothing(String name) {
    Charset charset = Charset.forName(name);
    for (String mark : List.of("", "\uFEFF")) {
      assertThat(read((mark + YAML).getBytes(charset), (mark + PGM).getBytes(charset)).grid().id())
          .isEqualTo(ID);
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "negate: 0 | ###???..",
        "negate: true | .??#####",
        "mode: Scale | ###.....",
        "mode: raw | .?#?????",
        "free_thresh: 0.2 | ###?....",
        "occupied_thresh: 0.2 | #####?.."
      })
  void shadesFollowNav2(String setting, String cells) {
    assertThat(picture(read("resolution: 1\n" + setting, "P2 8 1 255 0 64 65 203 204 205 206 255")))
        .isEqualTo(cells);
  }

  @Test
  void unexploredGreyThatReadsAsFreeIsObeyedAndCounted() {
    LoadedMap map = read(YAML.replace("0.196", "0.25"), "P2 4 1 255 205 205 254 0");
    assertThat(picture(map)).isEqualTo("...#");
    assertThat(map.warnings())
        .singleElement()
        .satisfies(warning -> assertThat(warning.message()).contains("makes 2 cells"));
  }

  @Test
  void guessesAreWarnedOf() {
    assertThat(codes(read(YAML.replace("0.0]", "-nan]"), PGM))).containsExactly("YAW_NOT_A_NUMBER");
    assertThat(codes(read(YAML.replace("0.05", "0,05"), PGM))).containsExactly("DECIMAL_COMMA");
    assertThat(codes(read("resolution: 1", PGM))).containsExactly("ORIGIN_ASSUMED");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "-1.5, 2.25, 0.0 | -1,5,2,25,0 | Line 3 | decimal comma",
        "-1.5, 2.25, 0.0 | 1, 2 | Line 3 | three numbers",
        "-1.5 | .nan | Line 3 | not a number",
        "-1.5 | 1e99 | Line 3 | finite",
        "0.05 | 1,000 | Line 2 | thousands",
        "0.05 | 0 | Line 2 | above 0",
        "0.05 | 5 cm | Line 2 | not a number",
        "resolution | scale | no 'resolution' | metres",
        "0.65 | 65 | Line 5 | from 0 to 1",
        "0.196 | 0.7 | free_thresh | above",
        "negate: 0 | mode: binary | Line 4 | trinary",
        "negate: 0 | negate: maybe | Line 4 | true or false",
        "negate: 0 | resolution: 0.1 | Line 4 | line 2",
        "0.0] | 0.0 | line 4 | broken"
      })
  void whatIsBrokenOrAmbiguousIsRefused(String from, String to, String place, String cause) {
    Failure refusal = refusal(() -> read(YAML.replace(from, to), PGM));
    assertThat(refusal.code()).isEqualTo(FailureCode.INVALID_MAP);
    assertThat(refusal.detail()).contains(place, cause);
  }

  @Test
  void anImageThatExistsOnThisMachineIsNotOpened(@TempDir Path folder) throws IOException {
    Path image = Files.writeString(folder.resolve("secret.pgm"), PGM);
    assertThat(refusal(() -> read(YAML.replace("map.pgm", image.toString()))).detail())
        .contains("without its image 'secret.pgm'");
  }

  @Test
  void theYamlPicksAmongImages() {
    MapFile yaml = new MapFile("map.yaml", bytes(YAML));
    MapFile mask = new MapFile("mask.pgm", bytes("P2 1 1 9 9"));
    assertThat(
            READER.read(List.of(mask, yaml, new MapFile("MAP.pgm", bytes(PGM))), null).grid().id())
        .isEqualTo(ID);
    assertThat(codes(READER.read(List.of(mask, yaml), null))).containsExactly("IMAGE_NAME_DIFFERS");
    assertThat(refusal(() -> READER.read(List.of(mask, yaml, mask), null)).detail())
        .contains("map.pgm");
    assertThat(refusal(() -> READER.read(List.of(mask, yaml, yaml), null)).detail())
        .contains("not one map");
    assertThat(refusal(() -> READER.read(List.of(mask, yaml), 0.1)).detail())
        .contains("given twice");
  }

  @Test
  void deepNestingIsRefusedAndAliasesAreNotExpanded() {
    assertThat(refusal(() -> read(YAML + "a: " + "[".repeat(5000), PGM)).detail())
        .contains("narrows.limits.max-nesting");
    StringBuilder laughs = new StringBuilder(YAML + "a0: &a0 [1]\n");
    for (int i = 1; i < 25; i++) {
      laughs.append("a%d: &a%d [*a%d, *a%d]\n".formatted(i, i, i - 1, i - 1));
    }
    assertThat(read(laughs.toString(), PGM).grid().id()).isEqualTo(ID);
  }
}
