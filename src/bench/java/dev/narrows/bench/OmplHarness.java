package dev.narrows.bench;

import dev.narrows.engine.PlanRequest;
import dev.narrows.geometry.Point;
import dev.narrows.geometry.Pose;
import dev.narrows.grid.FreeSpace;
import dev.narrows.grid.Terrain;
import dev.narrows.testing.Errands;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/** Builds and runs {@code src/bench/cpp}, which needs g++, libompl-dev and libeigen3-dev. */
final class OmplHarness {
  private static final Path SOURCES = Path.of("src/bench/cpp");

  private OmplHarness() {}

  /** Compiles a harness unless that has been done since it last changed. */
  static void build(String name) throws IOException, InterruptedException {
    Path program = Path.of("target", name);
    try (Stream<Path> sources = Files.list(SOURCES)) {
      if (sources.allMatch(
          source -> source.toFile().lastModified() < program.toFile().lastModified())) {
        return;
      }
    }
    List<String> command =
        new ArrayList<>(List.of("g++", "-std=c++17", "-O3", "-DNDEBUG", "-I/usr/include/eigen3"));
    try (Stream<Path> folders = Files.list(Path.of("/usr/include"))) {
      folders
          .filter(folder -> folder.getFileName().toString().startsWith("ompl"))
          .forEach(folder -> command.add("-I" + folder));
    }
    command.addAll(
        List.of(
            SOURCES.resolve(name + ".cpp").toString(),
            "-o",
            program.toString(),
            "-lompl",
            "-pthread"));
    if (new ProcessBuilder(command).inheritIO().start().waitFor() != 0) {
      throw new IllegalStateException(
          "The harness did not compile. Install g++, libompl-dev and libeigen3-dev.");
    }
  }

  /**
   * The milliseconds that a planner took for each query that it ran; infinite where it found no
   * path. Every path is put to our own collision test, which shows that both sides solve one
   * problem.
   */
  static Samples run(String planner, Errands errands, FreeSpace space, double limitMillis)
      throws IOException, InterruptedException {
    Samples millis = new Samples();
    for (double[] numbers :
        output(input(errands, space), "target/ompl_harness", planner, "" + limitMillis)) {
      for (int i = 1; i + 3 < numbers.length; i += 2) {
        if (!space.isFree(numbers[i], numbers[i + 1], numbers[i + 2], numbers[i + 3])) {
          throw new IllegalStateException(
              planner + " returned a path that collides on " + errands.name());
        }
      }
      millis.add(
          numbers.length > 1 && numbers[0] <= limitMillis ? numbers[0] : Double.POSITIVE_INFINITY);
    }
    return millis;
  }

  /** The numbers on each line that a harness prints. */
  static List<double[]> output(String input, String... command)
      throws IOException, InterruptedException {
    Process process =
        new ProcessBuilder(command)
            .redirectInput(Files.writeString(Path.of("target/ompl_input.txt"), input).toFile())
            .redirectError(ProcessBuilder.Redirect.INHERIT)
            .start();
    String text = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    if (process.waitFor() != 0) {
      throw new IllegalStateException("The harness failed: " + String.join(" ", command));
    }
    return text.lines()
        .map(line -> Arrays.stream(line.split(" ", -1)).mapToDouble(Double::parseDouble).toArray())
        .toList();
  }

  /** The map as the harnesses read it. */
  static String picture(Terrain terrain) {
    StringBuilder text = new StringBuilder();
    for (int y = 0; y < terrain.height(); y++) {
      for (int x = 0; x < terrain.width(); x++) {
        text.append(terrain.isBlocked(x, y) ? '#' : '.');
      }
      text.append('\n');
    }
    return text.toString();
  }

  private static String input(Errands errands, FreeSpace space) {
    Terrain terrain = space.terrain();
    StringBuilder text =
        new StringBuilder(terrain.width() + " " + terrain.height() + " " + space.radius() + "\n");
    text.append(picture(terrain));
    for (PlanRequest request : errands.requests()) {
      for (Pose end : List.of(request.start(), request.goal())) {
        Point cells = terrain.frame().toCells(end.point());
        text.append(cells.x()).append(' ').append(cells.y()).append('\n');
      }
    }
    return text.toString();
  }
}
