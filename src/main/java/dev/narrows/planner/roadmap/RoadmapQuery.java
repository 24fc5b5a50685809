package dev.narrows.planner.roadmap;

import dev.narrows.geometry.Point;
import dev.narrows.geometry.Polylines;
import dev.narrows.grid.FreeSpace;
import dev.narrows.grid.MapFrame;
import dev.narrows.planning.Failure;
import dev.narrows.planning.FailureCode;
import dev.narrows.planning.Query;
import dev.narrows.planning.Route;
import dev.narrows.planning.Wording;
import dev.narrows.reach.Gap;
import dev.narrows.reach.Reachability;
import dev.narrows.reach.Routes;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The query phase: links the ends to the cached roadmap, searches it, and never changes it. */
final class RoadmapQuery {
  /** How many nearest nodes an end tries: first a few, and more if those do not join the ends. */
  private static final int[] SIGHTS = {16, 128, 1024};

  /** A way round obstacles that is this much longer is worth new samples beside them. */
  private static final double DETOUR = 1.05;

  private final Query query;
  private final RoadmapRecipe settings;
  private final RepulsivePotential potential;
  private final Point start;
  private final Point goal;

  RoadmapQuery(Query query, RoadmapRecipe settings) {
    this.query = query;
    this.settings = settings;
    potential = new RepulsivePotential(query.space(), settings.safeDistance());
    start = safePointNear(query.start().point());
    goal = safePointNear(query.goal().point());
  }

  Route run() {
    query.budget().check();
    requireRoomForSafeDistance();
    boolean single = query.parameters().get(RoadmapParameters.SINGLE_QUERY);
    List<Point> path;
    if (single) {
      path =
          seeEachOther()
              ? List.of(start, goal)
              : new PrivateRoadmap(query, settings, potential).join(start, goal);
    } else {
      Roadmap roadmap = query.scene().site().artifact(settings);
      query.report().put("nodes", roadmap.size());
      query.report().put("edges", roadmap.edgeCount());
      path = seeEachOther() ? List.of(start, goal) : through(roadmap);
    }
    if (path == null) {
      throw exhausted();
    }
    List<Point> whole = new ArrayList<>(path);
    if (!start.equals(query.start().point())) {
      whole.add(0, query.start().point());
    }
    if (!goal.equals(query.goal().point())) {
      whole.add(query.goal().point());
    }
    for (int i = 1; i < whole.size() && query.report().isTracing(); i++) {
      query
          .report()
          .trace(whole.get(i - 1).x(), whole.get(i - 1).y(), whole.get(i).x(), whole.get(i).y());
    }
    return Route.through(whole);
  }

  /**
   * The engine has found that the robot itself gets through; the margin may still close the way.
   */
  private void requireRoomForSafeDistance() {
    FreeSpace safe = potential.safeSpace();
    Reachability reach = settings.safeDistance() > 0 ? Routes.ifRoom(query.scene().site()) : null;
    if (reach != null && safe.isFree(start) && safe.isFree(goal)) {
      Gap gap = reach.widest(safe, start, goal);
      if (!reach.admits(gap, safe.radius())) {
        MapFrame frame = query.scene().frame();
        throw new Failure(
                FailureCode.SEARCH_EXHAUSTED,
                "The robot gets through, but not with this safeDistance: the gap at "
                    + Wording.point(frame.toWorld(gap.middle()))
                    + " leaves only "
                    + Wording.number(frame.toMeters(Math.max(0, gap.radius() - settings.radius())))
                    + " m on each side.")
            .at("parameters.safeDistance");
      }
    }
  }

  private boolean seeEachOther() {
    return start.equals(goal) || potential.admits(start, goal);
  }

  /**
   * The end itself, or where it is closer to a wall than the safe distance, the way out of that.
   */
  private Point safePointNear(Point end) {
    if (settings.safeDistance() == 0 || query.start().point().equals(query.goal().point())) {
      return end;
    }
    Point safe = potential.escape(end);
    if (safe == null) {
      query
          .report()
          .warn(
              "SAFE_DISTANCE_NOT_KEPT",
              "There is no room for safeDistance beside "
                  + Wording.point(query.scene().frame().toWorld(end))
                  + ", so the segment that ends there keeps only the robot's radius.");
    }
    return safe == null ? end : safe;
  }

  private @Nullable List<Point> through(Roadmap roadmap) {
    for (int sight : SIGHTS) {
      Terminal from = Terminal.of(start, roadmap, potential, sight);
      Terminal to = Terminal.of(goal, roadmap, potential, sight);
      if (from.sharesAComponentWith(to, roadmap)) {
        List<Point> way =
            Objects.requireNonNull(new BidirectionalSearch(roadmap, from, to, null, query).run());
        return avoidsObstacles(way) ? way : roundObstacles(roadmap, from, to, way);
      }
    }
    return settings.mayGrow() ? repaired(roadmap, List.of(start, goal)) : null;
  }

  private @Nullable List<Point> roundObstacles(
      Roadmap roadmap, Terminal from, Terminal to, List<Point> blocked) {
    List<Point> detour =
        new BidirectionalSearch(roadmap, from, to, potential.safeSpace(), query).run();
    boolean modest =
        detour != null && Polylines.length(detour) <= DETOUR * Polylines.length(blocked);
    if (modest || !settings.mayGrow()) {
      return detour;
    }
    List<Point> repaired = repaired(roadmap, blocked);
    return repaired == null
            || (detour != null && Polylines.length(detour) < Polylines.length(repaired))
        ? detour
        : repaired;
  }

  private @Nullable List<Point> repaired(Roadmap roadmap, List<Point> blocked) {
    PrivateRoadmap own = new PrivateRoadmap(query, settings, potential);
    own.copy(roadmap, blocked);
    return own.join(start, goal);
  }

  /** The first and last segments were tested as the ends were linked. */
  private boolean avoidsObstacles(List<Point> way) {
    for (int i = 2; i < way.size() - 1; i++) {
      Point a = way.get(i - 1);
      if (!potential.safeSpace().avoidsObstacles(a.x(), a.y(), way.get(i).x(), way.get(i).y())) {
        return false;
      }
    }
    return true;
  }

  private Failure exhausted() {
    String budget =
        settings.mayGrow()
            ? "The roadmap grew to its cap without joining the start to the goal. Try another seed,"
                + " or the algorithm shortest."
            : "A roadmap of "
                + settings.samples()
                + " samples does not join the start to the goal. Raise samples, or leave it out so"
                + " that the roadmap grows as needed.";
    String margin =
        settings.safeDistance() > 0
            ? " Every edge keeps safeDistance, so a smaller one may open a way."
            : "";
    return new Failure(FailureCode.SEARCH_EXHAUSTED, budget + margin);
  }
}
