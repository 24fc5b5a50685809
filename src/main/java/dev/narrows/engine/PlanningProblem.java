package dev.narrows.engine;

import dev.narrows.geometry.Shape;
import dev.narrows.grid.FreeSpace;
import dev.narrows.grid.MapFrame;
import dev.narrows.planning.Planner;
import dev.narrows.planning.Robot;
import dev.narrows.planning.Route;
import dev.narrows.planning.Scene;
import dev.narrows.planning.Site;
import dev.narrows.planning.Warning;
import dev.narrows.validate.Validator;
import dev.narrows.validate.Verdict;
import java.util.List;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;

/**
 * What every route works on: the world (a map and the request's obstacles), the robot, the ends and
 * the budget. A route with many ends or robots derives a problem for each, and those share the
 * obstacles' index.
 */
public final class PlanningProblem {
  private final Site site;
  private final PlanRequest request;
  private final List<Warning> warnings;
  private final AtomicReference<@Nullable FreeSpace> world;

  /** The budget is the site's. The warnings are those from reading the request. */
  public PlanningProblem(Site site, PlanRequest request, List<Warning> warnings) {
    this(site, request, warnings, new AtomicReference<>());
  }

  private PlanningProblem(
      Site site,
      PlanRequest request,
      List<Warning> warnings,
      AtomicReference<@Nullable FreeSpace> world) {
    this.site = site;
    this.request = request;
    this.warnings = warnings;
    this.world = world;
  }

  /** A problem without ends or options. */
  public static PlanningProblem of(Site site, Robot robot, List<Shape> obstacles) {
    return new PlanningProblem(
        site, PlanRequest.anywhere().robot(robot).obstacles(obstacles).build(), List.of());
  }

  /**
   * Another request among the same obstacles and within the same budget. Its waits for artifacts
   * are counted apart.
   */
  public PlanningProblem with(PlanRequest other) {
    return new PlanningProblem(site.withBudget(site.budget()), other, List.of(), world);
  }

  public Site site() {
    return site;
  }

  public PlanRequest request() {
    return request;
  }

  public Robot robot() {
    return request.robot();
  }

  public List<Warning> warnings() {
    return warnings;
  }

  public MapFrame frame() {
    return site.terrain().frame();
  }

  /** Where a disc may be, given its radius in metres. */
  public FreeSpace space(double radiusMeters) {
    FreeSpace known = world.get();
    if (known == null) {
      known = Scenes.space(site, 0, request.obstacles());
      world.set(known);
    }
    return known.withRadius(frame().toCells(radiusMeters));
  }

  /** The problem in cells, as a planner is told it. */
  public Scene scene(Planner planner) {
    double radius = robot().limitedTo(planner.supports()).innerRadius();
    return new Scene(site, space(radius), robot(), request.parameters(), request.seed());
  }

  /** The test that the paths of a robot in this world must pass. */
  public Validator validator(Robot robot) {
    return new Validator(space(0), robot);
  }

  /** Tests a route in the world for the problem's robot. The verdict is in the world too. */
  public Verdict check(Route route) {
    return Validator.forWorldPaths(space(0), robot())
        .check(route.toCells(frame()), site.budget()::check)
        .toWorld(frame());
  }
}
