package dev.narrows.bench.drill;

import dev.narrows.bench.Table;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.IntStream;

/**
 * Measures how many heavy plans a second the service can answer, then sends ten times as many at a
 * fixed rate, whatever comes back. Arguments: the seconds of overload (20), and the bays along a
 * side of the hall (12).
 */
public final class Overload {
  private static final int FACTOR = 10;

  private Overload() {}

  public static void main(String[] args) throws IOException {
    Drill.run(
        drill ->
            play(drill, Drill.argument(args, 0, 20), new Hall(Drill.argument(args, 1, 12), 0)));
  }

  private static void play(Drill drill, int seconds, Hall hall) throws Exception {
    String plan = hall.crossing("hall", 0.25, "\"algorithm\": \"astar\"");
    Replica service = new Replica(drill, "-Xmx512m");
    Client client = service.client;
    client.upload(hall, "hall").require();
    capacity(client, plan, seconds / 6.0);
    double capacity = capacity(client, plan, seconds / 6.0);
    drill.note("Capacity", Table.number(capacity) + " plans/s");
    double liveBefore = service.liveMegabytes();

    Tally health = new Tally();
    Crowd prober = new Crowd(1, 200, turn -> health.add(client.get("/actuator/health")));
    Tally answers = new Tally();
    List<CompletableFuture<Void>> sent = new ArrayList<>();
    ExecutorService callers = Executors.newCachedThreadPool();
    long start = System.nanoTime();
    for (int i = 0; i < FACTOR * capacity * seconds; i++) {
      LockSupport.parkNanos(start + (long) (i * 1e9 / (FACTOR * capacity)) - System.nanoTime());
      sent.add(CompletableFuture.runAsync(() -> answers.add(client.plan(plan)), callers));
    }
    double sending = (System.nanoTime() - start) / 1e9;
    long firstPlan = Drill.millisUntil("a plan is answered", () -> client.plan(plan).ok());
    sent.forEach(CompletableFuture::join);
    callers.shutdown();
    prober.stop();
    Tally after = new Tally();
    IntStream.range(0, 20).forEach(i -> after.add(client.plan(plan)));
    double liveAfter = service.liveMegabytes();

    drill.check(
        "The load is delivered",
        Table.number(sent.size() / sending) + " plans/s for " + Math.round(sending) + " s",
        sending < 1.1 * seconds);
    drill.check("Only 200, 422 or 503", answers, answers.only("200", "422", "503"));
    drill.note("Plans served meanwhile", Table.number(answers.count("200") / sending) + " plans/s");
    drill.check("Health answers", health, health.only("200") && health.slowestMillis() < 2000);
    drill.check(
        "Memory holds",
        Math.round(liveBefore) + " MB live before, " + Math.round(liveAfter) + " MB after",
        !service.ranOutOfMemory() && liveAfter < liveBefore + 128);
    drill.check(
        "A plan sent as the load ends is answered", "after " + firstPlan + " ms", firstPlan < 200);
    drill.check("The next plans", after, after.only("200"));
  }

  private static double capacity(Client client, String plan, double seconds)
      throws InterruptedException {
    Tally answers = new Tally();
    long start = System.nanoTime();
    Crowd callers =
        new Crowd(
            2 * Runtime.getRuntime().availableProcessors(),
            0,
            turn -> answers.add(client.plan(plan)));
    Thread.sleep((long) (1000 * seconds));
    callers.stop();
    return answers.count("200") / ((System.nanoTime() - start) / 1e9);
  }
}
