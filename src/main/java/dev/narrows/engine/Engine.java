package dev.narrows.engine;

import dev.narrows.grid.MapFrame;
import dev.narrows.grid.PathCheck;
import dev.narrows.planning.Failure;
import dev.narrows.planning.FailureCode;
import dev.narrows.planning.Motion;
import dev.narrows.planning.Planner;
import dev.narrows.planning.Report;
import dev.narrows.planning.Route;
import dev.narrows.planning.Scene;
import dev.narrows.planning.Site;
import dev.narrows.reach.Routes;
import java.util.ArrayList;
import java.util.List;

/**
 * The way of every plan: check the ends, refuse what has no route, plan and finish each leg, test
 * the whole path exactly, and convert it to the world. No path leaves by another way.
 */
public final class Engine {
  /** The fact that marks a refusal of a planner's own path, which is a fault worth counting. */
  public static final String UNSAFE_PATH = "rejectedBySafetyCheck";

  private Engine() {}

  /**
   * Plans within the site's budget.
   *
   * @throws Failure with the code that the reply should carry
   */
  public static Plan plan(Site site, Planner planner, PlanRequest request) {
    Scene scene =
        Scenes.of(
            site,
            planner,
            request.robot(),
            request.obstacles(),
            request.parameters(),
            request.seed());
    List<Stop> stops = stops(scene, planner.motion(), request);
    // A complete planner would name the bottleneck of its first closed leg, not of the journey.
    if (!planner.isComplete() || stops.size() > 2) {
      Routes.require(
          site, scene.space(), stops.stream().map(stop -> stop.cells().point()).toList());
    }
    Report report = new Report(request.trace());
    WorldPath path = new Legs(scene, planner, request, stops, report).plan();
    Route route = path.route();
    PathCheck check = planner.motion().check(scene, route);
    if (!check.isValid()) {
      throw new Failure(
              FailureCode.SEARCH_EXHAUSTED,
              "The path that "
                  + planner.name()
                  + " found failed the safety check, so it was not sent. Try another algorithm or"
                  + " seed.")
          .with(UNSAFE_PATH, true);
    }
    MapFrame frame = scene.frame();
    return new Plan(
        path.inWorld(),
        frame.toMeters(route.length()),
        frame.toMeters(check.minClearance()),
        stops.get(0).offset(),
        stops.get(stops.size() - 1).offset(),
        report,
        report.traceInWorld(frame));
  }

  private static List<Stop> stops(Scene scene, Motion motion, PlanRequest request) {
    List<Stop> stops = new ArrayList<>(request.via().size() + 2);
    stops.add(
        Stop.of(
            scene, motion, request.start(), Stop.Role.START, "start", request.startTolerance()));
    for (int i = 0; i < request.via().size(); i++) {
      stops.add(Stop.of(scene, motion, request.via().get(i), Stop.Role.VIA, "via[" + i + "]", 0));
    }
    stops.add(
        Stop.of(scene, motion, request.goal(), Stop.Role.GOAL, "goal", request.goalTolerance()));
    return stops;
  }
}
