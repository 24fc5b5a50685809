package dev.narrows.bench.drill;

import dev.narrows.bench.Samples;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.concurrent.TimeUnit;
import tools.jackson.databind.JsonNode;

/** Runs two replicas on one PostgreSQL behind nginx, compares them, and kills one under load. */
public final class Replicas {
  private static final Hall HALL = new Hall(5, 0);
  private static final int CALLERS = 8;
  private static final int ROUTES = 5;

  private Replicas() {}

  public static void main(String[] args) throws IOException {
    Drill.run(Replicas::play);
  }

  private static void play(Drill drill) throws Exception {
    SharedDatabase database = new SharedDatabase(drill);
    Replica first = new Replica(drill, "-Xmx512m", Replica.QUICK_START, database.setting());
    Replica second =
        new Replica(
            drill, "-Xmx512m", Replica.QUICK_START, database.setting(), "-Dnarrows.pool.threads=1");
    first.client.upload(HALL, "hall").require();
    comparePaths(drill, first.client, second.client);
    timeChanges(drill, first.client, second.client);

    Client front = Nginx.before(drill, first, second);
    Tally killed = underLoad(front, second::kill);
    drill.check(
        "kill -9 loses at most the " + CALLERS + " requests in flight",
        killed,
        killed.total() - killed.count("200") <= CALLERS);
  }

  private static void comparePaths(Drill drill, Client first, Client second) {
    List<String> algorithms =
        first
            .get("/v1/algorithms")
            .require()
            .json()
            .valueStream()
            .map(entry -> entry.get("name").asString())
            .toList();
    Random random = new Random(1);
    List<String> differing = new ArrayList<>();
    int paths = 0;
    for (String algorithm : algorithms) {
      for (Client replica : List.of(first, second)) {
        replica
            .post(
                "/v1/maps/hall/prepare",
                "{\"robot\": {\"radius\": 0.25}, \"algorithms\": [\"%s\"]}".formatted(algorithm))
            .require();
      }
      for (int route = 0; route < ROUTES; route++) {
        String request =
            "{\"mapId\": \"hall\", \"robot\": {\"radius\": 0.25}, \"timeoutMs\": 60000, \"algorithm\": \"%s\", %s}"
                .formatted(algorithm, HALL.ends(random.nextInt(8), 8 + random.nextInt(8)));
        Client.Answer one = first.plan(request);
        Client.Answer other = second.plan(request);
        paths += one.ok() ? 1 : 0;
        if (!one.outcome().equals(other.outcome())
            || !one.json().path("path").equals(other.json().path("path"))) {
          differing.add(algorithm);
        }
      }
    }
    drill.check(
        "Both replicas give the same path, to the bit",
        paths
            + " paths from "
            + algorithms.size()
            + " algorithms; differing: "
            + (differing.isEmpty() ? "none" : differing),
        differing.isEmpty() && paths >= algorithms.size());
  }

  /** Each change is made just after the reader has cached what it replaces. */
  private static void timeChanges(Drill drill, Client writer, Client reader) throws Exception {
    Samples millis = new Samples();
    String plan = HALL.crossing("moving", 0.25);
    for (int seed = 1; seed <= 10; seed += 2) {
      writer.upload(new Hall(5, seed), "moving").require();
      reader.plan(plan).require();
      JsonNode moved = writer.upload(new Hall(5, seed + 1), "moving").require().json().get("id");
      millis.add(
          Drill.millisUntil(
              "the name moves", () -> moved.equals(reader.plan(plan).json().get("mapId"))));
      writer.delete("/v1/maps/moving").require();
      millis.add(Drill.millisUntil("the map is gone", () -> reader.plan(plan).status() == 404));
    }
    drill.check(
        "The other replica sees a moved name or a deleted map within 2 s",
        "slowest of " + millis.count() + ": " + Math.round(millis.max()) + " ms",
        millis.max() < 2000);
  }

  private static Tally underLoad(Client front, Runnable fault) throws InterruptedException {
    Tally answers = new Tally();
    Crowd callers =
        new Crowd(CALLERS, 0, turn -> answers.add(front.plan(HALL.crossing("hall", 0.25))));
    TimeUnit.SECONDS.sleep(6);
    fault.run();
    TimeUnit.SECONDS.sleep(4);
    callers.stop();
    return answers;
  }
}
