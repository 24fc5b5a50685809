package dev.narrows.bench;

import dev.narrows.testing.ExampleMaps;
import dev.narrows.testing.PackagedService;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import tools.jackson.databind.json.JsonMapper;

/**
 * Warm plans against the liveness probe, under wrk, on the packaged jar. The two loads take turns.
 * The plans are a thousand random journeys of a 0.25 m robot in the example warehouse. Arguments:
 * seconds a turn (5), turns to warm up (6), turns to measure (5).
 */
public final class Throughput {
  private static final Pattern TOTAL =
      Pattern.compile("(?s)(\\d+) requests in.*Requests/sec:\\s*([\\d.]+)");
  private static final String SCRIPT =
      """
      local all, at = {}, 0
      function init()
        for body in io.lines("plans.txt") do
          all[#all + 1] = wrk.format("POST", nil, {["Content-Type"] = "application/json"}, body)
        end
      end
      function request()
        at = at % #all + 1
        return all[at]
      end
      """;

  private Throughput() {}

  private record Load(String name, List<String> target, Samples rate, Samples cpuMicros) {
    Load(String name, String... target) {
      this(name, List.of(target), new Samples(), new Samples());
    }
  }

  public static void main(String[] args) throws IOException {
    int seconds = args.length > 0 ? Integer.parseInt(args[0]) : 5;
    int warmUps = args.length > 1 ? Integer.parseInt(args[1]) : 6;
    int turns = args.length > 2 ? Integer.parseInt(args[2]) : 5;
    try (PackagedService service = new PackagedService("-Xmx1g")) {
      Map<String, Double> robot = Map.of("radius", 0.25);
      service.api().post("/v1/maps/example-warehouse/prepare", Map.of("robot", robot)).ok();
      Files.writeString(service.home().resolve("plans.lua"), SCRIPT);
      Files.write(
          service.home().resolve("plans.txt"),
          Trips.on(ExampleMaps.load("warehouse"), 0.25, 1000).stream()
              .map(
                  trip ->
                      JsonMapper.shared()
                          .writeValueAsString(
                              Map.of(
                                  "mapId",
                                  "example-warehouse",
                                  "robot",
                                  robot,
                                  "start",
                                  trip.get(0),
                                  "goal",
                                  trip.get(1))))
              .toList());
      Load probe =
          new Load(
              "GET /actuator/health/liveness", service.api().url() + "/actuator/health/liveness");
      Load plans = new Load("POST /v1/plans", "-s", "plans.lua", service.api().url() + "/v1/plans");
      for (int turn = -warmUps; turn < turns; turn++) {
        run(service, probe, seconds, turn >= 0);
        run(service, plans, seconds, turn >= 0);
      }
      Table.header("Route", "Requests a second", "Of the probe, %", "Service CPU a request, µs");
      for (Load load : List.of(probe, plans)) {
        Table.row(
            load.name,
            load.rate.median(),
            100 * load.rate.median() / probe.rate.median(),
            load.cpuMicros.median());
      }
    }
  }

  private static void run(PackagedService service, Load load, int seconds, boolean measured)
      throws IOException {
    List<String> command =
        new ArrayList<>(List.of("wrk", "-t1", "-c16", "-d" + seconds + "s", "--timeout", "10s"));
    command.addAll(load.target);
    double before = service.cpuMillis();
    Process wrk =
        new ProcessBuilder(command)
            .directory(service.home().toFile())
            .redirectErrorStream(true)
            .start();
    String output = new String(wrk.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    Matcher total = TOTAL.matcher(output);
    if (!total.find()
        || (measured && (output.contains("Non-2xx") || output.contains("Socket errors")))) {
      throw new IllegalStateException("Not every request succeeded:\n" + output);
    }
    if (measured) {
      load.rate.add(Double.parseDouble(total.group(2)));
      load.cpuMicros.add(1e3 * (service.cpuMillis() - before) / Long.parseLong(total.group(1)));
    }
  }
}
