package dev.narrows.bench.drill;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import tools.jackson.databind.JsonNode;

/**
 * Kills the service during uploads of maps and layouts, and then audits its store. Arguments: how
 * many kills (10), and {@code postgresql} for that store in place of SQLite.
 */
public final class Crash {
  private static final int UPLOADERS = 4;
  private static final int BAYS = 6;

  private static final int LAYOUTS = 3;
  private static final int STATIONS = 200;

  /** A revision of a layout that was acknowledged, and the seed that it was made from. */
  private record Revision(String path, int seed) {}

  private Crash() {}

  public static void main(String[] args) throws IOException {
    Drill.run(
        drill -> play(drill, Drill.argument(args, 0, 10), List.of(args).contains("postgresql")));
  }

  private static void play(Drill drill, int kills, boolean postgresql) throws Exception {
    List<String> options = new ArrayList<>(List.of("-Xmx512m", Replica.QUICK_START));
    if (postgresql) {
      options.add(new SharedDatabase(drill).setting());
    }
    Replica service = new Replica(drill, options.toArray(String[]::new));
    Set<Revision> revisions = ConcurrentHashMap.newKeySet();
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
                    answer = revise(service.client, seed, revisions);
                    uploads.add(answer);
                  }
                  if (!answer.ok()) {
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
        cutOff.get() >= kills && uploads.only("200", "201", "no reply"));
    audit(drill, service.client, acknowledged, seeds.get());
    auditLayouts(drill, service.client, revisions);
  }

  /** Stores a revision of one of a few layouts, whose map and stations show the seed. */
  private static Client.Answer revise(Client client, int seed, Set<Revision> acknowledged) {
    String path = "/v1/layouts/site-" + seed % LAYOUTS;
    String stations =
        IntStream.range(0, STATIONS)
            .mapToObj(i -> "{\"id\": \"%s-%s\", \"x\": 1, \"y\": 1}".formatted(seed, i))
            .collect(Collectors.joining(", "));
    Client.Answer answer =
        client.put(
            path,
            "{\"floors\": [{\"mapId\": \"hall-%s\"}], \"stations\": [%s]}"
                .formatted(seed, stations));
    if (answer.ok()) {
      acknowledged.add(new Revision(path + "?revision=" + answer.json().get("revision"), seed));
    }
    return answer;
  }

  private static void auditLayouts(Drill drill, Client client, Set<Revision> acknowledged) {
    long lost =
        acknowledged.stream()
            .filter(revision -> !holds(client.get(revision.path()), revision.seed()))
            .count();
    drill.check(
        "No acknowledged revision of a layout is lost or changed",
        lost + " of " + acknowledged.size(),
        lost == 0 && !acknowledged.isEmpty());
  }

  private static boolean holds(Client.Answer layout, int seed) {
    JsonNode json = layout.json();
    return json.at("/floors/0/mapId").asString("").equals(new Hall(BAYS, seed).id())
        && json.path("stations")
            .path(STATIONS - 1)
            .path("id")
            .asString("")
            .equals(seed + "-" + (STATIONS - 1));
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
