package dev.narrows.planner.local;

import dev.narrows.planning.Failure;
import dev.narrows.planning.FailureCode;
import dev.narrows.planning.Query;
import dev.narrows.planning.Route;
import dev.narrows.planning.Scene;
import dev.narrows.planning.Wording;
import dev.narrows.validate.Encounter;
import java.util.List;
import java.util.function.Supplier;

/**
 * Drives a trip until one run keeps clear of the moving obstacles. Prediction is not proof: it
 * looks a few seconds ahead, and recovery and the last turn do not look at all. So each run is
 * tested exactly, and one that fails is driven again with more caution or a later start.
 */
final class Attempts {
  private static final double[] CAUTIONS = {1, 1.6, 1, 2.5, 1.6, 0.6, 1, 1.6};

  /** In the times that the robot takes to turn round. */
  private static final double[] DELAYS = {0, 0, 0.5, 0, 1, 0, 2, 4};

  private Attempts() {}

  /** The trajectory, whose figures are in the query's report, or else throws {@code STUCK}. */
  static Route drive(DrivingTask trip, Supplier<Pilot> pilots, Query query) {
    Scene scene = trip.scene();
    for (int attempt = 0; ; attempt++) {
      Foresight foresight = new Foresight(trip, CAUTIONS[attempt]);
      Rollout rollout = new Rollout(trip, pilots.get(), foresight, query.report());
      double delay = DELAYS[attempt] * trip.drive().secondsToTurn(Math.PI);
      try {
        Route route = rollout.route(query.velocity(), (int) (delay / trip.drive().dt()));
        requireClear(scene, route);
        rollout.report();
        if (!scene.moving().isEmpty()) {
          query.report().count("retries", attempt);
        }
        return route;
      } catch (Failure failure) {
        if (!failure.facts().containsKey("blockedBy") || attempt == CAUTIONS.length - 1) {
          throw failure;
        }
      }
    }
  }

  private static void requireClear(Scene scene, Route route) {
    double radius = scene.space().radius();
    Encounter met =
        Encounter.first(route, radius, scene.moving(), scene.frame(), scene.budget()::check);
    if (met != null) {
      throw new Failure(
              FailureCode.STUCK,
              "The robot could not keep clear of "
                  + met.obstacle().field()
                  + " at "
                  + Wording.point(scene.frame().toWorld(met.point()))
                  + ". The algorithm sipp searches further.")
          .with("stoppedAt", scene.frame().toWorld(met.point()))
          .with("blockedBy", List.of(met.obstacle().field()));
    }
  }
}
