package dev.narrows.bench.drill;

import java.io.IOException;
import java.util.List;
import java.util.concurrent.TimeUnit;

/** Stops PostgreSQL under the service, then freezes it. Argument: the seconds of each (30). */
public final class Outage {
  private static final Hall HALL = new Hall(6, 0);

  private Outage() {}

  public static void main(String[] args) throws IOException {
    Drill.run(drill -> play(drill, Drill.argument(args, 0, 30)));
  }

  private static void play(Drill drill, int seconds) throws Exception {
    SharedDatabase database = new SharedDatabase(drill);
    Replica service = new Replica(drill, "-Xmx512m", Replica.QUICK_START, database.setting());
    Client client = service.client;
    client.upload(HALL, "cached").require();
    client.upload(new Hall(6, 1), "after-stopped").require();
    client.upload(new Hall(6, 2), "after-frozen").require();
    // After a restart only what is planned on is cached.
    service.terminate();
    service.start();
    client.plan(HALL.crossing("cached", 0.25, "\"timeoutMs\": 60000")).require();

    database.stop();
    endure(drill, client, "stopped", seconds);
    database.start();
    recover(drill, client, "stopped");

    database.freeze();
    endure(drill, client, "frozen", seconds);
    database.thaw();
    recover(drill, client, "frozen");
  }

  private static void endure(Drill drill, Client client, String state, int seconds)
      throws InterruptedException {
    Tally cached = new Tally();
    Tally others = new Tally();
    Tally health = new Tally();
    List<Crowd> callers =
        List.of(
            new Crowd(
                1,
                20,
                turn ->
                    cached.add(
                        client.plan(HALL.crossing(turn % 2 == 0 ? "cached" : HALL.id(), 0.25)))),
            new Crowd(
                4,
                100,
                turn ->
                    others.add(
                        switch (turn % 4) {
                          case 0 -> client.plan(HALL.crossing("after-" + state, 0.25));
                          case 1 -> client.upload(new Hall(2, turn), "new");
                          case 2 -> client.delete("/v1/maps/cached");
                          default -> client.get("/v1/maps");
                        })),
            new Crowd(
                1,
                100,
                turn ->
                    health.add(
                        client.get(
                            "/actuator/health"
                                + List.of("", "/liveness", "/readiness").get(turn % 3)))));
    TimeUnit.SECONDS.sleep(seconds);
    callers.forEach(Crowd::stop);
    drill.check(
        "Database " + state + ": a cached map plans, by name and by id",
        cached,
        cached.only("200") && cached.slowestMillis() < 1000);
    drill.check(
        "Database " + state + ": other maps, uploads, deletes and lists",
        others,
        others.only("503 STORE_UNAVAILABLE"));
    drill.check(
        "Database " + state + ": health, liveness and readiness",
        health,
        health.only("200") && health.slowestMillis() < 1000);
  }

  private static void recover(Drill drill, Client client, String state) throws Exception {
    long millis =
        Drill.millisUntil(
            "the store is back", () -> client.plan(HALL.crossing("after-" + state, 0.25)).ok());
    drill.check(
        "Database back: an uncached map plans, and an upload is stored",
        "after " + millis + " ms",
        client.upload(new Hall(3, state.length()), state).ok());
  }
}
