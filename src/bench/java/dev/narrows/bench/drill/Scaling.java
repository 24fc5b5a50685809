package dev.narrows.bench.drill;

import dev.narrows.bench.Table;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Compares a usual job with one ten times as large, by the service's processor time and by the
 * bytes that it allocates, which bound its memory from above. Argument: the repeats of each (3).
 */
public final class Scaling {
  private static final Hall HALL = new Hall(16, 0);
  private static final String PATIENT = "\"timeoutMs\": 100000";

  /** Eden's fill, and what was in it at each collection so far. */
  private static final String ALLOCATED =
      "jvm_gc_memory_allocated_bytes_total|jvm_memory_used_bytes.*Eden";

  private record Cost(double millis, double megabytes) {
    @Override
    public String toString() {
      return Table.number(millis) + " ms, " + Table.number(megabytes) + " MB";
    }
  }

  private final Drill drill;
  private final Replica service;
  private final int repeats;
  private final Random random = new Random(1);

  private Scaling(Drill drill, int repeats) throws Exception {
    this.drill = drill;
    this.repeats = repeats;
    service = new Replica(drill, "-Xmx2g");
  }

  public static void main(String[] args) throws IOException {
    Drill.run(drill -> new Scaling(drill, Drill.argument(args, 0, 3)).play());
  }

  private void play() throws Exception {
    // Twice the ratio of the sizes leaves room for a logarithm and for noise, but not for a square.
    compare(
        "Upload and first plan, 1 and 10.2 million cells", 20, () -> newMap(10), () -> newMap(32));
    service.client.upload(HALL, "hall").require();
    service
        .client
        .post(
            "/v1/maps/hall/prepare",
            "{\"robot\": {\"radius\": 0.25}, \"algorithms\": [\"shortest\"]}")
        .require();
    compare("Batch of 1,000 and 10,000 queries", 20, () -> batch(1000), () -> batch(10_000));
    // Any two robots may meet, and there are a hundred times as many pairs.
    compare("Fleet of 10 and 100 robots", 100, () -> fleet(10), () -> fleet(100));
  }

  private void compare(String jobs, double allowedRatio, Runnable usual, Runnable large)
      throws Exception {
    measure(usual, 2 * repeats);
    measure(large, 1);
    Cost small = measure(usual, 5 * repeats);
    Cost big = measure(large, repeats);
    double time = big.millis() / small.millis();
    double memory = big.megabytes() / small.megabytes();
    drill.check(
        jobs,
        small
            + " and "
            + big
            + ": time x "
            + Table.number(time)
            + ", memory x "
            + Table.number(memory),
        time < allowedRatio && memory < allowedRatio);
  }

  /** The mean cost of a job. */
  private Cost measure(Runnable job, int times) throws Exception {
    double bytes = service.client.metrics().applyAsDouble(ALLOCATED);
    double millis = service.cpuMillis();
    for (int i = 0; i < times; i++) {
      job.run();
    }
    millis = service.cpuMillis() - millis;
    bytes = service.client.metrics().applyAsDouble(ALLOCATED) - bytes;
    return new Cost(millis / times, bytes / times / (1 << 20));
  }

  private void newMap(int bays) {
    Hall hall = new Hall(bays, random.nextLong());
    service.client.upload(hall, "new").require();
    service.client.plan(hall.crossing("new", 0.25, PATIENT)).require();
    // Cancels the optional index, which would be billed to the next job.
    service.client.delete("/v1/maps/new").require();
  }

  private void batch(int size) {
    String queries =
        IntStream.range(0, size)
            .mapToObj(
                i ->
                    "{"
                        + HALL.ends(random.nextInt(HALL.corners()), random.nextInt(HALL.corners()))
                        + "}")
            .collect(Collectors.joining(","));
    String results =
        service
            .client
            .post(
                "/v1/plans/batch",
                "{\"mapId\": \"hall\", \"robot\": {\"radius\": 0.25}, %s, \"queries\": [%s]}"
                    .formatted(PATIENT, queries))
            .require()
            .body();
    if (results.contains("\"error\"")) {
      throw new IllegalStateException("A query of the batch failed.");
    }
  }

  private void fleet(int size) {
    List<Integer> corners = new ArrayList<>(IntStream.range(0, HALL.corners()).boxed().toList());
    Collections.shuffle(corners, random);
    String robots =
        IntStream.range(0, size)
            .mapToObj(
                i ->
                    "{\"id\": \"r%d\", \"radius\": 0.25, \"maxSpeed\": 1, %s}"
                        .formatted(i, HALL.ends(corners.get(2 * i), corners.get(2 * i + 1))))
            .collect(Collectors.joining(","));
    service
        .client
        .post(
            "/v1/fleet-plans",
            "{\"mapId\": \"hall\", %s, \"robots\": [%s]}".formatted(PATIENT, robots))
        .require();
  }
}
