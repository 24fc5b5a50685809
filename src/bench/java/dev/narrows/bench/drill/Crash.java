package dev.narrows.bench.drill;

import java.io.IOException;
import java.util.HashSet;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import tools.jackson.databind.JsonNode;

/** Kills the service during uploads, and then audits its store. Argument: how many kills (10). */
public final class Crash {
  private static final int UPLOADERS = 4;
  private static final int BAYS = 6;

  private Crash() {}

  public static void main(String[] args) throws IOException {
    Drill.run(drill -> play(drill, Drill.argument(args, 0, 10)));
  }

  private static void play(Drill drill, int kills) throws Exception {
    Replica service = new Replica(drill, "-Xmx512m", Replica.QUICK_START);
    Set<Integer> acknowledged = ConcurrentHashMap.newKeySet();
    AtomicInteger seeds = new AtomicInteger();
    Tally uploads = new Tally();
    AtomicInteger cutOff = new AtomicInteger();
    Random timing = new Random(1);
    for (int kill = 0; kill < kills; kill++) {
      int before = acknowledged.size();
      AtomicBoolean killed = new AtomicBoolean();
      Crowd uploaders =
          new Crowd(
              UPLOADERS,
              0,
              turn -> {
                if (!killed.get()) {
                  int seed = seeds.getAndIncrement();
                  Client.Answer answer =
                      service.client.upload(new Hall(BAYS, seed), "hall-" + seed);
                  uploads.add(answer);
                  if (answer.ok()) {
                    acknowledged.add(seed);
                  } else {
                    cutOff.incrementAndGet();
                  }
                }
              });
      Drill.millisUntil("uploads are under way", () -> acknowledged.size() > before + UPLOADERS);
      Thread.sleep(timing.nextInt(1000));
      killed.set(true);
      service.kill();
      uploaders.stop();
      service.start();
    }
    drill.check(
        kills + " kills cut uploads off",
        uploads,
        cutOff.get() >= kills && uploads.only("201", "no reply"));
    audit(drill, service.client, acknowledged, seeds.get());
  }

  /** The service has just started, so each plan reads its map from the disk and checks its hash. */
  private static void audit(Drill drill, Client client, Set<Integer> acknowledged, int attempts) {
    Set<Integer> whole = new HashSet<>();
    int halves = 0;
    for (int seed = 0; seed < attempts; seed++) {
      Hall hall = new Hall(BAYS, seed);
      String id = hall.id();
      Client.Answer plan = client.plan(hall.crossing("hall-" + seed, 0.25, "\"timeoutMs\": 60000"));
      if (plan.ok() && plan.json().get("mapId").asString().equals(id)) {
        whole.add(seed);
      } else if (plan.status() != 404 || client.get("/v1/maps/" + id).status() != 404) {
        halves++;
      }
    }
    long lost = acknowledged.stream().filter(seed -> !whole.contains(seed)).count();
    JsonNode listing = client.get("/v1/maps").require().json();
    drill.check("No acknowledged map is lost", lost + " of " + acknowledged.size(), lost == 0);
    drill.check(
        "No map is damaged, or stored without its name", halves + " of " + attempts, halves == 0);
    drill.check(
        "Only whole maps are listed",
        listing.get("total") + " listed, " + whole.size() + " whole",
        listing.get("total").asInt() == whole.size());
  }
}
