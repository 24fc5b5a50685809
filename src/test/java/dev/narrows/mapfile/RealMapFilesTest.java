package dev.narrows.mapfile;

import static org.assertj.core.api.Assertions.assertThat;

import dev.narrows.geometry.Pose;
import dev.narrows.grid.Cell;
import dev.narrows.grid.OccupancyGrid;
import dev.narrows.testing.RealMaps;
import dev.narrows.testing.SharedData;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The maps that people have published, against counts that Pillow and the ROS test suites give. */
class RealMapFilesTest {
  @Test
  void cellCountsMatchAnIndependentDecoder() throws IOException {
    Path ros = SharedData.maps().resolve("ros");
    List<String> rows = Files.readAllLines(ros.resolve("cells.tsv"));
    List<String> columns = List.of(rows.get(0).split("\t"));
    assertThat(rows).hasSizeGreaterThan(10);
    for (String row : rows.subList(1, rows.size())) {
      String[] values = row.split("\t");
      OccupancyGrid map = RealMaps.read(ros.resolve(values[0]), null).grid();
      for (Cell state : Cell.values()) {
        assertThat(map.count(state))
            .as("%s %s", values[0], state)
            .isEqualTo(
                Long.parseLong(values[columns.indexOf(state.name().toLowerCase(Locale.ROOT))]));
      }
    }
  }

  @Test
  void masksAndBareImagesLoad() throws IOException {
    try (Stream<Path> files = Files.walk(SharedData.maps().resolve("ros"))) {
      assertThat(
              files.filter(
                  file ->
                      file.toString().matches(".*(_(keepout|speed|limit)\\.yaml|_ipa.*\\.png)")))
          .hasSizeGreaterThan(5)
          .allSatisfy(
              file -> assertThat(RealMaps.read(file, null).grid().count(Cell.FREE)).isPositive());
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"pgm", "png", "bmp"})
  void nav2sTestPatternIsTheSameInEveryFormat(String extension) throws IOException {
    Path folder = SharedData.maps().resolve("ros-format/nav2");
    LoadedMap map =
        Uploads.read(
            Files.readAllBytes(folder.resolve("testmap.yaml")),
            Files.readAllBytes(folder.resolve("testmap." + extension)));
    assertThat(Uploads.picture(map))
        .isEqualTo(
            "#........./"
                + "#.....##../".repeat(4)
                + "#........./".repeat(2)
                + "####..###./".repeat(2)
                + "..........");
    assertThat(map.grid().origin()).isEqualTo(new Pose(2, 3, 1));
  }

  @Test
  void theOtherUpstreamExpectationsHold() throws IOException {
    Path folder = SharedData.maps().resolve("ros-format");
    assertThat(counts(RealMaps.load("ros-format/ros1/testmap2.yaml")))
        .containsExactly(88L, 56L, 0L);
    byte[] spectrum = Files.readAllBytes(folder.resolve("ros1/spectrum.png"));
    assertThat(
            counts(
                Uploads.read(Uploads.bytes(Uploads.YAML.replace("0.196", "0.1")), spectrum).grid()))
        .containsExactly(26L, 90L, 140L);
    assertThat(
            Uploads.refusal(() -> RealMaps.read(folder.resolve("nav2/invalid_image.yaml"), null))
                .detail())
        .contains("without its image");
  }

  private static List<Long> counts(OccupancyGrid map) {
    return Arrays.stream(Cell.values()).map(map::count).toList();
  }
}
