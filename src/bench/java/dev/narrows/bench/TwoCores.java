package dev.narrows.bench;

import dev.narrows.geometry.Point;
import dev.narrows.testing.ExampleMaps;
import dev.narrows.testing.PackagedService;
import dev.narrows.testing.RealMaps;
import dev.narrows.testing.SharedData;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import tools.jackson.databind.json.JsonMapper;

/**
 * Batches, matrices and index builds through HTTP, on a packaged service with one pool thread and
 * on one with two. The two take turns, and curl is the client. Arguments: turns to measure (30),
 * after twice as many to warm up, and a ROS yaml under the folder of maps (the example warehouse if
 * absent).
 */
public final class TwoCores {
  private static final Map<String, Double> ROBOT = Map.of("radius", 0.25);

  private TwoCores() {}

  public static void main(String[] args) throws IOException {
    int turns = args.length > 0 ? Integer.parseInt(args[0]) : 30;
    Path yaml =
        args.length > 1 ? SharedData.maps().resolve(args[1]) : ExampleMaps.yaml("warehouse");
    List<List<Point>> trips = Trips.on(RealMaps.read(yaml, null).grid(), 0.25, 10_000);
    List<Map<String, Point>> queries =
        trips.stream().map(trip -> Map.of("start", trip.get(0), "goal", trip.get(1))).toList();
    List<Point> starts = trips.stream().limit(1000).map(trip -> trip.get(0)).toList();
    List<Point> goals = trips.stream().limit(1000).map(trip -> trip.get(1)).toList();
    try (PackagedService one = new PackagedService("-Xmx4g", "-Dnarrows.pool.threads=1");
        PackagedService two = new PackagedService("-Xmx4g", "-Dnarrows.pool.threads=2")) {
      List<PackagedService> both = List.of(one, two);
      for (PackagedService service : both) {
        service.api().uploadMap("/v1/maps?name=floor", yaml).ok();
        service.api().post("/v1/maps/floor/prepare", Map.of("robot", ROBOT)).ok();
      }
      Table.header(
          "Job",
          "One thread, ms",
          "Two threads, ms",
          "Speed-up",
          "CPU with one, ms",
          "CPU with two, ms");
      compare(
          "Batch of 10,000, shortest",
          both,
          turns,
          "/v1/plans/batch",
          turn -> Map.of("mapId", "floor", "robot", ROBOT, "queries", queries));
      compare(
          "Batch of 200, birrt",
          both,
          turns,
          "/v1/plans/batch",
          turn ->
              Map.of(
                  "mapId",
                  "floor",
                  "robot",
                  ROBOT,
                  "algorithm",
                  "birrt",
                  "queries",
                  queries.subList(0, 200)));
      compare(
          "Matrix of 1,000 x 1,000",
          both,
          turns,
          "/v1/matrices",
          turn -> Map.of("mapId", "floor", "robot", ROBOT, "sources", starts, "targets", goals));
      compare(
          "Index for a new radius",
          both,
          turns,
          "/v1/maps/floor/prepare",
          turn -> Map.of("robot", Map.of("radius", 0.2501 + 1e-5 * turn)));
    }
  }

  private static void compare(
      String job, List<PackagedService> services, int turns, String path, IntFunction<Object> body)
      throws IOException {
    Samples[] wall = {new Samples(), new Samples()};
    Samples[] cpu = {new Samples(), new Samples()};
    for (int turn = 0; turn < 3 * turns; turn++) {
      byte[] json = JsonMapper.shared().writeValueAsBytes(body.apply(turn));
      for (int i = 0; i < 2; i++) {
        double before = services.get(i).cpuMillis();
        double millis = post(services.get(i), path, json);
        if (turn >= 2 * turns) {
          wall[i].add(millis);
          cpu[i].add(services.get(i).cpuMillis() - before);
        }
      }
    }
    Table.row(
        job,
        wall[0].median(),
        wall[1].median(),
        wall[0].median() / wall[1].median(),
        cpu[0].median(),
        cpu[1].median());
  }

  /** The milliseconds to the reply's last byte, by curl, which takes little of either core. */
  private static double post(PackagedService service, String path, byte[] json) throws IOException {
    Path body = Files.write(service.home().resolve("body.json"), json);
    Process curl =
        new ProcessBuilder(
                "curl",
                "-sSf",
                "-o",
                "/dev/null",
                "-H",
                "Expect:",
                "-w",
                "%{time_total}",
                "--data-binary",
                "@" + body,
                service.api().url() + path)
            .redirectErrorStream(true)
            .start();
    String output = new String(curl.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    if (curl.onExit().join().exitValue() != 0) {
      throw new IllegalStateException(output);
    }
    return 1e3 * Double.parseDouble(output);
  }
}
