package dev.narrows.engine;

import dev.narrows.geometry.Shape;
import dev.narrows.grid.FreeSpace;
import dev.narrows.grid.MapFrame;
import dev.narrows.grid.Obstacles;
import dev.narrows.planning.Capability;
import dev.narrows.planning.Planner;
import dev.narrows.planning.Robot;
import dev.narrows.planning.Route;
import dev.narrows.planning.Rules;
import dev.narrows.planning.Scene;
import dev.narrows.planning.Site;
import dev.narrows.planning.Velocity;
import dev.narrows.planning.Warning;
import dev.narrows.validate.Validator;
import dev.narrows.validate.Verdict;
import java.util.List;
import java.util.Set;
import java.util.concurrent.atomic.AtomicReference;
import org.apiguardian.api.API;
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
  private final World world;

  /** What the problems that are derived from one share. The space is made when first needed. */
  private record World(
      List<Shape> obstacles, AtomicReference<@Nullable FreeSpace> space, Rules rules) {}

  /** The budget is the site's. The warnings are those from reading the request. */
  public PlanningProblem(Site site, PlanRequest request, List<Warning> warnings) {
    this(
        site,
        request,
        warnings,
        new World(request.obstacles(), new AtomicReference<>(), Rules.NONE));
  }

  private PlanningProblem(Site site, PlanRequest request, List<Warning> warnings, World world) {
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

  /** The same problem under a layout's rules. */
  public PlanningProblem under(Rules rules) {
    return new PlanningProblem(
        site, request, warnings, new World(world.obstacles, world.space, rules));
  }

  /** The same problem, given the index that a caller has cached of its obstacles, in cells. */
  @API(status = API.Status.INTERNAL)
  public PlanningProblem indexedAs(Obstacles cells) {
    world.space.set(new FreeSpace(site.terrain(), cells, 0));
    return this;
  }

  public Rules rules() {
    return world.rules;
  }

  /** What a planner must support to honour the request and the rules. */
  public Set<Capability> needs() {
    Set<Capability> needs = request.needs();
    if (!world.rules.isEmpty()) {
      needs.add(Capability.ZONES);
    }
    return needs;
  }

  /** The test of the places at which the problem's robot is to stand. */
  public Stops stops() {
    return new Stops(scene(robot(), robot().innerRadius()), validator(robot())::fits);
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
    FreeSpace known = world.space.get();
    if (known == null) {
      known = Scenes.space(site, 0, world.obstacles);
      world.space.set(known);
    }
    return known.withRadius(frame().toCells(radiusMeters));
  }

  /** The problem in cells, as a planner is told it. */
  public Scene scene(Planner planner) {
    double radius = robot().limitedTo(planner.supports()).innerRadius();
    Scene scene = scene(robot(), radius);
    boolean paced =
        request.finishing().timed()
            || request.finishing().smooth()
            || !request.velocity().equals(Velocity.REST);
    // Each of those asks for a drive within limits, so those that are not given take their
    // defaults.
    return paced && planner.motion().smoothsAndTimes()
        ? scene(robot().withLimits(scene.limits()), radius)
        : scene;
  }

  private Scene scene(Robot robot, double radius) {
    return new Scene(
        site,
        space(radius),
        robot,
        request.parameters(),
        request.seed(),
        world.rules,
        request.moving().toCells(frame()));
  }

  /** The test that the paths of a robot in this world must pass. */
  public Validator validator(Robot robot) {
    return new Validator(space(0), robot);
  }

  /** Tests a route in the world for the problem's robot. The verdict is in the world too. */
  public Verdict check(Route route) {
    return Validator.forWorldPaths(space(0), robot())
        .under(world.rules)
        .among(request.moving().toCells(frame()))
        .check(route.toCells(frame()), site.budget()::check)
        .toWorld(frame());
  }
}
