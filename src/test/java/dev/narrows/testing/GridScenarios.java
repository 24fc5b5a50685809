package dev.narrows.testing;

import dev.narrows.geometry.Pose;
import dev.narrows.grid.OccupancyGrid;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** The MovingAI scenarios of the reference data, with their published eight-connected lengths. */
public final class GridScenarios {
  /** A query between two cell centres, in the world. */
  public record Row(Pose start, Pose goal, double length) {}

  private GridScenarios() {}

  public static List<Path> files() throws IOException {
    try (Stream<Path> files = Files.list(SharedData.maps().resolve("movingai"))) {
      return files.filter(file -> file.toString().endsWith(".scen")).sorted().toList();
    }
  }

  public static OccupancyGrid map(Path scenario) {
    return RealMaps.load("movingai/" + scenario.getFileName().toString().replace(".scen", ""));
  }

  public static List<Row> rows(Path scenario) {
    try (Stream<String> lines = Files.lines(scenario)) {
      return lines
          .skip(1)
          .filter(line -> !line.isBlank())
          .map(line -> line.split("\t", -1))
          .map(cells -> new Row(centre(cells, 4), centre(cells, 6), Double.parseDouble(cells[8])))
          .toList();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static Pose centre(String[] cells, int at) {
    return Pose.at(
        Integer.parseInt(cells[at]) + 0.5,
        Integer.parseInt(cells[3]) - Integer.parseInt(cells[at + 1]) - 0.5);
  }
}
