package dev.narrows.engine;

import dev.narrows.grid.MapFrame;
import dev.narrows.planning.Capability;
import dev.narrows.planning.Failure;
import dev.narrows.planning.FailureCode;
import dev.narrows.planning.Planner;
import dev.narrows.planning.Report;
import dev.narrows.planning.Route;
import dev.narrows.planning.Scene;
import dev.narrows.planning.Site;
import dev.narrows.planning.Waypoint;
import dev.narrows.validate.Validator;
import dev.narrows.validate.Verdict;
import java.util.List;
import java.util.Set;

/**
 * The way of every plan: check the ends, refuse what has no route, plan and finish each leg, test
 * the whole path exactly, and convert it to the world. No path leaves by another way.
 */
public final class Engine {
  /** The fact that marks a refusal of a planner's own path, which is a fault worth counting. */
  public static final String UNSAFE_PATH = "rejectedBySafetyCheck";

  private Engine() {}

  /** As {@link #plan(PlanningProblem, Planner)}, for a request on a site. */
  public static Plan plan(Site site, Planner planner, PlanRequest request) {
    return plan(new PlanningProblem(site, request, List.of()), planner);
  }

  /**
   * Plans within the problem's budget. What the planner does not support is left out of the problem
   * and of its test, with a warning.
   *
   * @throws Failure with the code that the reply should carry
   */
  public static Plan plan(PlanningProblem problem, Planner planner) {
    PlanRequest request = problem.request();
    Report report = new Report(request.trace());
    Set<Capability> supported = planner.supports();
    for (Capability need : problem.needs()) {
      if (!supported.contains(need)) {
        if (need == Capability.MOVING_OBSTACLES) {
          throw Failure.invalid(
              "algorithm", planner.name() + " cannot plan among moving obstacles.");
        }
        report.warnings().add(need.ignoredBy(planner));
      }
    }
    try {
      Validator validator = problem.validator(request.robot().limitedTo(supported));
      return plan(
          problem,
          planner,
          supported.contains(Capability.ZONES) ? validator.under(problem.rules()) : validator,
          report);
    } catch (Failure failure) {
      throw report.warnings().isEmpty() ? failure : failure.with("warnings", report.warnings());
    }
  }

  private static Plan plan(
      PlanningProblem problem, Planner planner, Validator validator, Report report) {
    Scene scene = problem.scene(planner);
    PlanRequest request = problem.request();
    Journey journey = new Journey(scene, validator, planner, request, report);
    WorldPath path = journey.plan();
    Route route = path.route();
    // The check is short, and a path that was found in time is not lost to it.
    Verdict verdict = validator.among(scene.moving()).check(route, () -> {});
    if (!verdict.isValid()) {
      throw unsafe("The path that " + planner.name() + " found");
    }
    MapFrame frame = scene.frame();
    List<Waypoint> inWorld = path.inWorld();
    return new Plan(
        inWorld,
        frame.toMeters(route.length()),
        frame.toMeters(verdict.minClearance()),
        path.startOffset(),
        path.goalOffset(),
        report,
        report.traceInWorld(frame),
        scene.site().allowUnknown() ? UnknownCells.lengthOf(inWorld, scene.site().map()) : 0,
        null);
  }

  /** The refusal of a result that the service itself got wrong. */
  public static Failure unsafe(String subject) {
    return new Failure(
            FailureCode.SEARCH_EXHAUSTED,
            subject
                + " failed the safety check, so it was not sent. Try another algorithm or seed.")
        .with(UNSAFE_PATH, true);
  }
}
