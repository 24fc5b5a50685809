package dev.narrows.mapfile;

import static org.assertj.core.api.Assertions.assertThat;

import dev.narrows.grid.Cell;
import dev.narrows.grid.OccupancyGrid;
import dev.narrows.testing.RealMaps;
import dev.narrows.testing.SharedData;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.Test;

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
}
