package dev.narrows.engine;

import dev.narrows.geometry.Point;
import dev.narrows.planning.Capability;
import dev.narrows.planning.Failure;
import dev.narrows.planning.FailureCode;
import dev.narrows.planning.Planner;
import dev.narrows.planning.Report;
import dev.narrows.planning.Route;
import dev.narrows.planning.Scene;
import dev.narrows.reach.Routes;
import dev.narrows.validate.Validator;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Set;

/** Takes a request from its ends to a finished path, which has yet to pass the safety check. */
final class Journey {
  private final Scene scene;
  private final Validator validator;
  private final Planner planner;
  private final PlanRequest request;
  private final Report report;
  private final Finisher finisher;

  Journey(Scene scene, Validator validator, Planner planner, PlanRequest request, Report report) {
    this.scene = scene;
    this.validator = validator;
    this.planner = planner;
    this.request = request;
    this.report = report;
    finisher = new Finisher(scene, validator, planner.motion(), request, report);
  }

  /** A vehicle that finds no way from its start is moved to ever more room, if it may be. */
  WorldPath plan() {
    if (planner.motion().smoothsAndTimes()
        || (request.finishing().timed()
            && !planner.supports().contains(Capability.START_VELOCITY))) {
      finisher.checkStart();
    }
    Ends ends = new Ends(scene, validator, request.robot().limitedTo(planner.supports()), request);
    Stop start = ends.start();
    Blame.requireRoomAtStart(scene, start.cells().point());
    List<Target> targets = ends.targets(start);
    List<Point> points = new ArrayList<>(List.of(start.cells().point()));
    targets.forEach(target -> points.add(target.stop().cells().point()));
    try {
      // A complete planner would name the bottleneck of its first closed leg, not of the journey.
      if (!planner.isComplete() || points.size() > 2) {
        Routes.require(scene.site(), scene.space(), points);
      }
      return fromAnyStart(ends, start, targets);
    } catch (Failure failure) {
      int leg = failure.facts().get("leg") instanceof Integer index ? index : 0;
      throw Blame.forLeg(failure, scene, points.get(leg), points.get(leg + 1));
    }
  }

  private WorldPath fromAnyStart(Ends ends, Stop first, List<Target> targets) {
    Set<Stop> tried = new HashSet<>(Set.of(first));
    Iterator<Stop> others = ends.roomierStarts().filter(tried::add).iterator();
    for (Stop start = first; ; start = others.next()) {
      try {
        return from(start, targets);
      } catch (Failure failure) {
        boolean atStart = failure.facts().getOrDefault("leg", 0).equals(0);
        if (failure.code() != FailureCode.SEARCH_EXHAUSTED || !atStart || !others.hasNext()) {
          throw failure;
        }
      }
    }
  }

  private WorldPath from(Stop start, List<Target> targets) {
    WorldPath path = new WorldPath(scene.frame(), start);
    new Legs(scene, validator, planner, request, start.cells(), targets, report).addTo(path);
    Route finished = finisher.finish(path);
    if (finished == null) {
      Route runOut = finisher.runOut(start, path.posed());
      path = new WorldPath(scene.frame(), start);
      path.append(runOut, null);
      new Legs(scene, validator, planner, request, runOut.last().pose(), targets, report)
          .addTo(path);
      finished = finisher.finish(path);
    }
    if (finished == null) {
      throw finisher.tooFast();
    }
    path.replace(finished);
    return path;
  }
}
