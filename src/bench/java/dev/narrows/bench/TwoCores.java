package dev.narrows.bench;

import dev.narrows.geometry.Point;
import dev.narrows.testing.ExampleMaps;
import dev.narrows.testing.PackagedService;
import dev.narrows.testing.RealMaps;
import dev.narrows.testing.SharedData;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.HttpURLConnection;
import java.net.URI;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import tools.jackson.databind.json.JsonMapper;

/**
 * Batches, matrices and index builds through HTTP, on a packaged service with one pool thread and
 * on one with two. The two take turns. Arguments: turns to measure (15), after as many to warm up,
 * and a ROS yaml under the folder of maps (the example warehouse if absent).
 */
public final class TwoCores {
  private static final Map<String, Double> ROBOT = Map.of("radius", 0.25);

  private TwoCores() {}

  public static void main(String[] args) throws IOException {
    int turns = args.length > 0 ? Integer.parseInt(args[0]) : 15;
    Path yaml =
        args.length > 1 ? SharedData.maps().resolve(args[1]) : ExampleMaps.yaml("warehouse");
    List<List<Point>> trips = Trips.on(RealMaps.read(yaml, null).grid(), 0.25, 10_000);
    List<Map<String, Point>> queries =
        trips.stream().map(trip -> Map.of("start", trip.get(0), "goal", trip.get(1))).toList();
    List<Point> starts = trips.stream().limit(1000).map(trip -> trip.get(0)).toList();
    List<Point> goals = trips.stream().limit(1000).map(trip -> trip.get(1)).toList();
    try (PackagedService one = new PackagedService("-Xmx1g", "-Dnarrows.pool.threads=1");
        PackagedService two = new PackagedService("-Xmx1g", "-Dnarrows.pool.threads=2")) {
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
          (turns + 2) / 3,
          "/v1/maps/floor/prepare",
          turn -> Map.of("robot", Map.of("radius", 0.2501 + 1e-4 * turn)));
    }
  }

  private static void compare(
      String job, List<PackagedService> services, int turns, String path, IntFunction<Object> body)
      throws IOException {
    Samples[] wall = {new Samples(), new Samples()};
    Samples[] cpu = {new Samples(), new Samples()};
    for (int turn = 0; turn < 2 * turns; turn++) {
      byte[] json = JsonMapper.shared().writeValueAsBytes(body.apply(turn));
      for (int i = 0; i < 2; i++) {
        double before = services.get(i).cpuMillis();
        long start = System.nanoTime();
        post(services.get(i).api().url() + path, json);
        if (turn >= turns) {
          wall[i].add((System.nanoTime() - start) / 1e6);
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

  /** Reads the whole reply and keeps none of it, so that the client takes little of either core. */
  private static void post(String url, byte[] json) throws IOException {
    HttpURLConnection connection = (HttpURLConnection) URI.create(url).toURL().openConnection();
    connection.setRequestProperty("Content-Type", "application/json");
    connection.setRequestProperty("Accept", "application/json");
    connection.setDoOutput(true);
    try (OutputStream out = connection.getOutputStream()) {
      out.write(json);
    }
    try (InputStream in = connection.getInputStream()) {
      in.transferTo(OutputStream.nullOutputStream());
    }
  }
}
