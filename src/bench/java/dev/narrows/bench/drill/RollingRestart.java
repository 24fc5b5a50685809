package dev.narrows.bench.drill;

import java.io.IOException;
import java.util.List;
import java.util.concurrent.TimeUnit;

/**
 * Restarts two replicas on one PostgreSQL in turn, with SIGTERM, while clients plan and upload
 * through nginx. Nothing tells nginx, and nothing is sent twice. Arguments: the rounds (1), and the
 * clients' pause in milliseconds (0).
 */
public final class RollingRestart {
  private static final Hall HALL = new Hall(5, 0);
  private static final String PLAN = HALL.crossing("hall", 0.25, "\"timeoutMs\": 60000");

  private RollingRestart() {}

  public static void main(String[] args) throws IOException {
    Drill.run(drill -> play(drill, Drill.argument(args, 0, 1), Drill.argument(args, 1, 0)));
  }

  private static void play(Drill drill, int rounds, int pauseMillis) throws Exception {
    SharedDatabase database = new SharedDatabase(drill);
    Replica first = new Replica(drill, "-Xmx512m", Replica.QUICK_START, database.setting());
    Replica second = new Replica(drill, "-Xmx512m", Replica.QUICK_START, database.setting());
    Client front = Nginx.before(drill, first, second);
    front.upload(HALL, "hall").require();

    Tally plans = new Tally();
    Tally uploads = new Tally();
    Crowd planners = new Crowd(8, pauseMillis, turn -> plans.add(front.plan(PLAN)));
    Crowd uploader =
        new Crowd(1, 200, turn -> uploads.add(front.upload(new Hall(2, turn), "map-" + turn)));
    for (int round = 0; round < rounds; round++) {
      for (Replica replica : List.of(first, second)) {
        // Long enough for nginx to try a replica that has just come back.
        TimeUnit.SECONDS.sleep(4);
        double served = replica.client.metrics().applyAsDouble("narrows_plans_seconds_count");
        drill.check("The replica is under load at SIGTERM", (long) served + " plans", served > 0);
        replica.terminate();
        replica.start();
      }
    }
    planners.stop();
    uploader.stop();

    drill.check("No plan fails", plans, plans.only("200"));
    drill.check("No upload fails", uploads, uploads.only("20"));
    int found = 0;
    for (int turn = 0; turn < uploads.total(); turn++) {
      found += second.client.get("/v1/maps/map-" + turn).ok() ? 1 : 0;
    }
    drill.check("Every upload is stored", found, found == uploads.total());
  }
}
