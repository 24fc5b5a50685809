package dev.narrows.bench;

import dev.narrows.geometry.Point;
import dev.narrows.geometry.Pose;
import dev.narrows.grid.OccupancyGrid;
import dev.narrows.testing.Api;
import dev.narrows.testing.Judge;
import dev.narrows.testing.PackagedService;
import dev.narrows.testing.RealMaps;
import dev.narrows.testing.SharedData;
import dev.narrows.testing.TestMaps;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import tools.jackson.databind.JsonNode;

/**
 * Holds the packaged jar, in a 512 MB heap and through HTTP, to the reference answers in the folder
 * of maps. {@link Judge} tests every path. Exits with 1 if any answer is wrong.
 */
public final class Acceptance {
  private final Path maps = SharedData.maps();
  private final Api api;
  private int wrong;

  private Acceptance(Api api) {
    this.api = api;
  }

  public static void main(String[] args) throws IOException {
    int wrong;
    try (PackagedService service = new PackagedService("-Xmx512m")) {
      Acceptance run = new Acceptance(service.api());
      run.firstPlans(service);
      System.out.println();
      Table.header("Check", "Right", "Of", "Worst relative error");
      run.shortestLengths();
      run.cellCounts();
      run.formatSamples();
      run.doorways();
      wrong = run.wrong + (service.log().contains("OutOfMemoryError") ? 1 : 0);
    }
    System.exit(wrong == 0 ? 0 : 1);
  }

  /** The first row also pays for a JVM that has run none of this code yet. */
  private void firstPlans(PackagedService service) {
    Table.header("Map", "Cells", "Upload ms", "First plan ms", "Together ms", "Service CPU ms");
    for (String name :
        List.of(
            "intel_lab/intel",
            "nav2_warehouse/warehouse",
            "robotnik_warehouse_4000/rbk_warehouse")) {
      Path file = maps.resolve("ros/" + name + ".yaml");
      OccupancyGrid map = RealMaps.read(file, null).grid();
      List<Point> ends =
          Trips.on(map, 0.25, 50).stream()
              .max(Comparator.comparingDouble(trip -> trip.get(0).distanceTo(trip.get(1))))
              .orElseThrow();
      double cpu = service.cpuMillis();
      long start = System.nanoTime();
      String id = upload(file).ok().get("id").asString();
      long uploaded = System.nanoTime();
      Api.Reply plan = plan(id, ends.get(0), ends.get(1), 0.25);
      long planned = System.nanoTime();
      cpu = service.cpuMillis() - cpu;
      expect(isSafe(new Judge(map), plan, ends.get(0), ends.get(1), 0.25), name, plan);
      Table.row(
          name,
          map.width() + " x " + map.height(),
          (uploaded - start) / 1e6,
          (planned - uploaded) / 1e6,
          (planned - start) / 1e6,
          cpu);
    }
  }

  private void shortestLengths() throws IOException {
    Samples errors = new Samples();
    int right = 0;
    for (Path table : files("movingai", ".anyangle.tsv")) {
      Path file =
          table.resolveSibling(table.getFileName().toString().replace(".anyangle.tsv", ".map"));
      OccupancyGrid map = RealMaps.read(file, null).grid();
      Judge judge = new Judge(map);
      String id = upload(file).ok().get("id").asString();
      for (String[] row : rows(table)) {
        Point start = new Point(number(row[0]) + 0.5, map.height() - number(row[1]) - 0.5);
        Point goal = new Point(number(row[2]) + 0.5, map.height() - number(row[3]) - 0.5);
        Api.Reply plan = plan(id, start, goal, 0);
        double error =
            Math.abs(plan.json().path("length").asDouble(-1) - number(row[5]))
                / Math.max(number(row[5]), 1e-9);
        errors.add(error);
        right +=
            expect(
                error <= 1e-6 && isSafe(judge, plan, start, goal, 0),
                file + " " + List.of(row),
                plan);
      }
    }
    Table.row(
        "Exact shortest length, safe path",
        right,
        errors.count(),
        String.format(Locale.ROOT, "%.1e", errors.max()));
  }

  private void cellCounts() throws IOException {
    List<Path> all = new ArrayList<>(files("ros", ".yaml"));
    all.addAll(files("ros/intel_lab_ipa", ".png"));
    int loaded = 0;
    for (Path file : all) {
      Api.Reply reply = upload(file);
      loaded += expect(reply.status() < 300, file, reply);
    }
    Table.row("ROS map loads", loaded, all.size(), "");
    List<String[]> rows = rows(maps.resolve("ros/cells.tsv"));
    int right = 0;
    for (String[] row : rows) {
      Api.Reply reply = upload(maps.resolve("ros").resolve(row[0]));
      List<String> found =
          Stream.of("/width", "/height", "/cells/free", "/cells/occupied", "/cells/unknown")
              .map(at -> reply.json().at(at).asString(""))
              .toList();
      right += expect(found.equals(List.of(row).subList(1, 6)), row[0], reply);
    }
    Table.row("Size and cell counts", right, rows.size(), "");
  }

  /** What the tests of Nav2 and of the ROS 1 map server expect of their own files. */
  private void formatSamples() throws IOException {
    Path folder = maps.resolve("ros-format");
    String pattern =
        TestMaps.of(
                "#.........\n"
                    + "#.....##..\n".repeat(4)
                    + "#.........\n".repeat(2)
                    + "####..###.\n".repeat(2)
                    + "..........",
                1,
                0.1,
                new Pose(2, 3, 1))
            .id();
    int right = 0;
    for (String image : List.of("pgm", "png", "bmp")) {
      Api.Reply reply =
          api.upload(
              "/v1/maps",
              folder.resolve("nav2/testmap.yaml"),
              folder.resolve("nav2/testmap." + image));
      right += expect(reply.json().path("id").asString("").equals(pattern), image, reply);
    }
    Api.Reply missing = api.upload("/v1/maps", folder.resolve("nav2/invalid_image.yaml"));
    right += expect(missing.status() == 400, "invalid_image", missing);
    Api.Reply negated = upload(folder.resolve("ros1/testmap2.yaml"));
    right += expect(negated.text().contains("\"free\":88,\"occupied\":56"), "testmap2", negated);
    Api.Reply spectrum =
        api.post(
            "/v1/maps",
            Map.of(
                "image",
                Files.readAllBytes(folder.resolve("ros1/spectrum.png")),
                "yaml",
                "image: spectrum.png\n"
                    + "resolution: 0.1\n"
                    + "origin: [0, 0, 0]\n"
                    + "negate: 0\n"
                    + "occupied_thresh: 0.65\n"
                    + "free_thresh: 0.1\n"));
    right +=
        expect(
            spectrum.text().contains("\"free\":26,\"occupied\":90,\"unknown\":140"),
            "spectrum",
            spectrum);
    Table.row("Format samples", right, 6, "");
  }

  private void doorways() throws IOException {
    List<String[]> rows = rows(maps.resolve("ros/doorways.tsv"));
    Map<String, Judge> judges = new HashMap<>();
    Samples errors = new Samples();
    int passed = 0;
    int refused = 0;
    for (String[] row : rows) {
      Path file = maps.resolve("ros").resolve(row[0]);
      Judge judge =
          judges.computeIfAbsent(row[0], name -> new Judge(RealMaps.read(file, null).grid()));
      String id = upload(file).ok().get("id").asString();
      Point start = new Point(number(row[1]), number(row[2]));
      Point goal = new Point(number(row[3]), number(row[4]));
      double widest = number(row[5]);
      Api.Reply fits = plan(id, start, goal, widest / 1.03);
      passed += expect(isSafe(judge, fits, start, goal, widest / 1.03), List.of(row), fits);
      Api.Reply tooWide = plan(id, start, goal, widest * 1.01);
      double error = Math.abs(tooWide.json().path("maxRadius").asDouble(0) / widest - 1);
      errors.add(error);
      refused +=
          expect(tooWide.text().contains("NO_VALID_PATH") && error <= 0.02, List.of(row), tooWide);
    }
    Table.row("Doorway passed at its radius / 1.03", passed, rows.size(), "");
    Table.row(
        "Doorway refused at 1.01 times, with maxRadius",
        refused,
        rows.size(),
        String.format(Locale.ROOT, "%.1e", errors.max()));
  }

  private Api.Reply upload(Path file) {
    return api.uploadMap("/v1/maps", file);
  }

  private Api.Reply plan(String id, Point start, Point goal, double radius) {
    return api.post(
        "/v1/plans",
        Map.of("mapId", id, "start", start, "goal", goal, "robot", Map.of("radius", radius)));
  }

  private static boolean isSafe(
      Judge judge, Api.Reply reply, Point start, Point goal, double radius) {
    if (reply.status() != 200) {
      return false;
    }
    JsonNode plan = reply.json();
    List<Point> path = Api.path(plan);
    boolean safe = path.get(0).equals(start) && path.get(path.size() - 1).equals(goal);
    double length = 0;
    for (int i = 1; i < path.size(); i++) {
      safe &= judge.isSafe(path.get(i - 1), path.get(i), radius);
      length += path.get(i - 1).distanceTo(path.get(i));
    }
    return safe && Math.abs(length - plan.get("length").asDouble()) < 1e-6 * (1 + length);
  }

  private int expect(boolean isRight, Object what, Api.Reply reply) {
    if (!isRight) {
      wrong++;
      System.err.printf("Wrong: %s: %.400s%n", what, reply.text());
    }
    return isRight ? 1 : 0;
  }

  private List<Path> files(String folder, String ending) throws IOException {
    try (Stream<Path> all = Files.walk(maps.resolve(folder))) {
      return all.filter(file -> file.toString().endsWith(ending)).sorted().toList();
    }
  }

  private static List<String[]> rows(Path table) throws IOException {
    return Files.readAllLines(table).stream().skip(1).map(line -> line.split("\t")).toList();
  }

  private static double number(String text) {
    return Double.parseDouble(text);
  }
}
