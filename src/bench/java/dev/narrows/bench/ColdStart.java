package dev.narrows.bench;

import dev.narrows.geometry.Point;
import dev.narrows.testing.Api;
import dev.narrows.testing.PackagedService;
import dev.narrows.testing.SharedData;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;

/**
 * What a new user waits for: the launch with an empty data folder, then the upload of a scanned map
 * and the first plan on it, then an edit and the first plan on that. Arguments are the jars to run
 * in turn, by default the one that the build has made.
 */
public final class ColdStart {
  private record Trip(String map, Point start, Point goal) {}

  private static final List<Trip> TRIPS =
      List.of(
          new Trip("intel_lab/intel.yaml", new Point(12.45, 3.75), new Point(55.95, 14.85)),
          new Trip(
              "willow/willow-2010-02-18-0.10.yaml",
              new Point(7.95, 30.85),
              new Point(43.25, 39.95)));

  private static final Map<String, Object> EDIT =
      Map.of("block", List.of(Map.of("type", "circle", "x", 30, "y", 30, "radius", 0.5)));

  /** Long enough for the index of one step not to count towards the next. */
  private static final long PAUSE_MILLIS = 5000;

  private ColdStart() {}

  public static void main(String[] args) throws IOException, InterruptedException {
    Table.header("Jar", "Step", "Wall, ms", "Service CPU, ms");
    for (String jar : args.length == 0 ? List.of("" + PackagedService.jar()) : List.of(args)) {
      long launch = System.nanoTime();
      try (PackagedService service = new PackagedService(Path.of(jar))) {
        Table.row(jar, "launch", (System.nanoTime() - launch) / 1e6, service.cpuMillis());
        run(jar, service);
      }
    }
  }

  private static void run(String jar, PackagedService service) throws InterruptedException {
    Api api = service.api();
    for (Trip trip : TRIPS) {
      Path file = SharedData.maps().resolve("ros").resolve(trip.map());
      double cpu = service.cpuMillis();
      long start = System.nanoTime();
      Api.Reply stored = api.uploadMap("/v1/maps?name=scan", file);
      plan(api, stored, trip);
      Table.row(jar, trip.map(), (System.nanoTime() - start) / 1e6, service.cpuMillis() - cpu);
      Thread.sleep(PAUSE_MILLIS);

      cpu = service.cpuMillis();
      start = System.nanoTime();
      Api.Reply edited = api.post("/v1/maps/scan/edits", EDIT);
      // Release 0.1 has no edits.
      if (edited.status() != 404) {
        String step = "edit, answered by " + plan(api, edited, trip);
        Table.row(jar, step, (System.nanoTime() - start) / 1e6, service.cpuMillis() - cpu);
        Thread.sleep(PAUSE_MILLIS);
      }
    }
  }

  /** Returns the search that answered. */
  private static String plan(Api api, Api.Reply stored, Trip trip) {
    String id = stored.ok().get("id").asString();
    Map<String, Object> robot = Map.of("radius", 0.2);
    return api.post(
            "/v1/plans",
            Map.of("mapId", id, "start", trip.start(), "goal", trip.goal(), "robot", robot))
        .ok()
        .at("/stats/search")
        .asString("");
  }
}
