package dev.narrows.bench.drill;

import dev.narrows.bench.drill.SoakPlans.Query;
import dev.narrows.testing.PackagedService;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.SplittableRandom;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import java.util.random.RandomGenerator;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Sends mixed requests to a 512 MB heap, judges every distinct reply, and watches the live heap.
 * Arguments: how many requests (1000000), the most seconds to send them for (1200), and the jar
 * (target/narrows.jar).
 *
 * <p>Most plans are drawn from seeded pools, so that judging a path once covers its repeats. Plans
 * round a pallet and traffic steps never repeat, which shows anything that is kept for each new
 * request.
 */
public final class Soak {
  private static final int CLIENTS = 4;
  private static final int ROUNDS = 10;

  /** Of a thousand requests, how many are of each kind. Discs on bare maps are the rest. */
  private static final int VEHICLES = 5;

  private static final int PALLETS = 10;
  private static final int LAYOUTS = 50;
  private static final int TRAFFIC = 50;

  /** A pool holds one request for so many that are drawn from it. */
  private static final int REPEATS = 25;

  private static final double MOST_GROWTH_MEGABYTES = 4;

  /** A kind of plan: how many of a thousand requests it has, and where they come from. */
  private record Plans(SoakKind kind, int share, Function<RandomGenerator, Query> source) {}

  /** What one thread owns. */
  private record Caller(RandomGenerator random, SoakFleet fleet) {}

  private final Drill drill;
  private final int requests;
  private final SplittableRandom seeds = new SplittableRandom(1);
  private final List<Plans> plans = new ArrayList<>();
  private final List<Caller> callers = new ArrayList<>();
  private final SoakKind traffic;
  private final AtomicInteger sent = new AtomicInteger();

  private Soak(Drill drill, int requests) throws IOException {
    this.drill = drill;
    this.requests = requests;
    SoakFloor warehouse = SoakFloor.bare("warehouse");
    SoakFloor office = SoakFloor.bare("office");
    List<SoakFloor> site = SoakFloor.site();
    pool(
        "Discs",
        1000 - VEHICLES - PALLETS - LAYOUTS - TRAFFIC,
        random -> SoakPlans.disc(random, List.of(random.nextBoolean() ? warehouse : office), ""));
    pool("Vehicles", VEHICLES, random -> SoakPlans.vehicle(random, warehouse));
    pool(
        "Layouts",
        LAYOUTS,
        random ->
            SoakPlans.disc(random, site, random.nextBoolean() ? "" : ",\"travel\":\"lanes\""));
    plans.add(
        new Plans(
            new SoakKind(drill, "Pallets"),
            PALLETS,
            random -> SoakPlans.roundPallet(random, warehouse)));
    traffic = new SoakKind(drill, "Traffic");
    for (int i = 0; i < CLIENTS; i++) {
      callers.add(
          new Caller(
              seeds.split(), new SoakFleet(i % 2 == 0 ? site.get(0) : office, seeds.split())));
    }
  }

  public static void main(String[] args) throws IOException {
    Drill.run(
        drill ->
            new Soak(drill, Drill.argument(args, 0, 1_000_000))
                .play(
                    Drill.argument(args, 1, 1200),
                    args.length > 2 ? Path.of(args[2]).toRealPath() : PackagedService.jar()));
  }

  private void pool(String name, int share, Function<RandomGenerator, Query> maker) {
    long size = Math.max(20, Math.min(10_000, (long) requests * share / 1000 / REPEATS));
    List<Query> pool = Stream.generate(() -> maker.apply(seeds)).limit(size).toList();
    plans.add(
        new Plans(
            new SoakKind(drill, name), share, random -> pool.get(random.nextInt(pool.size()))));
  }

  private void play(int seconds, Path jar) throws Exception {
    Replica service = new Replica(drill, jar, "-Xmx512m");
    long start = System.nanoTime();
    long deadline = start + TimeUnit.SECONDS.toNanos(seconds);
    List<Double> live = new ArrayList<>();
    for (int round = 1; round <= ROUNDS && System.nanoTime() < deadline; round++) {
      int until = (int) ((long) requests * round / ROUNDS);
      callers.stream()
          .map(
              caller ->
                  CompletableFuture.runAsync(
                      () -> call(caller, service.client.port(), until, deadline),
                      task -> new Thread(task).start()))
          .toList()
          .forEach(CompletableFuture::join);
      // The clients rest meanwhile, so that no new garbage is counted.
      live.add(service.liveMegabytes());
      drill.note(
          "After " + sent + " requests",
          "%d s; processor time %.0f s in the service and %d s here; live heap %.1f MB"
              .formatted(
                  TimeUnit.NANOSECONDS.toSeconds(System.nanoTime() - start),
                  service.cpuMillis() / 1000,
                  ProcessHandle.current().info().totalCpuDuration().orElseThrow().toSeconds(),
                  live.get(live.size() - 1)));
    }

    drill.check("All are sent within " + seconds + " s", sent, sent.get() == requests);
    plans.forEach(each -> each.kind().report());
    traffic.report();
    drill.check(
        "Every fleet finishes errands",
        callers.stream()
            .map(caller -> "" + caller.fleet().errands)
            .collect(Collectors.joining(", ")),
        callers.stream().allMatch(caller -> caller.fleet().errands > 0));
    long withheld =
        Math.round(service.client.metrics().applyAsDouble("narrows_unsafe_paths_total"));
    drill.check("The service's own safety check held nothing back", withheld, withheld == 0);
    // The caches fill during the first rounds.
    List<Double> settled = live.subList(live.size() / 3, live.size());
    double growth = Collections.max(settled) - settled.get(0);
    drill.check(
        "The live heap is flat over the last " + settled.size() + " samples",
        "at most %.1f MB above the first of them".formatted(growth),
        settled.size() > 2 && growth < MOST_GROWTH_MEGABYTES && !service.ranOutOfMemory());
  }

  /** Sends requests until so many have been sent by all threads, or the time is up. */
  private void call(Caller caller, int port, int until, long deadline) {
    try (Connection connection = new Connection(port)) {
      while (System.nanoTime() < deadline
          && sent.getAndUpdate(count -> Math.min(count + 1, until)) < until) {
        send(caller, connection);
      }
    }
  }

  private void send(Caller caller, Connection connection) {
    int lot = caller.random().nextInt(1000);
    for (Plans each : plans) {
      lot -= each.share();
      if (lot < 0) {
        Query query = each.source().apply(caller.random());
        Client.Answer answer = connection.post("/v1/plans", query.json());
        each.kind().add(query.json(), answer, () -> query.judgeOnce(answer));
        return;
      }
    }
    String request = caller.fleet().request();
    Client.Answer answer = connection.post("/v1/traffic", request);
    traffic.add(
        request,
        answer,
        () -> {
          caller.fleet().follow(answer.json());
          return true;
        });
  }
}
