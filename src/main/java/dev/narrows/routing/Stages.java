package dev.narrows.routing;

import dev.narrows.engine.Engine;
import dev.narrows.engine.Plan;
import dev.narrows.engine.PlanRequest;
import dev.narrows.engine.PlanningProblem;
import dev.narrows.geometry.Pose;
import dev.narrows.layout.Zone;
import dev.narrows.planning.Capability;
import dev.narrows.planning.Failure;
import dev.narrows.planning.FailureCode;
import dev.narrows.planning.Planner;
import dev.narrows.planning.Robot;
import dev.narrows.planning.Route;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.function.Supplier;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/** Plans the parts of a journey that stay on one floor, each through the engine. */
@API(status = API.Status.INTERNAL)
public final class Stages {
  private final Premises premises;
  private final @Nullable Planner named;
  private final Function<Set<Capability>, Planner> planners;
  private final Map<String, Lanes> lanes = new ConcurrentHashMap<>();

  /**
   * A planned stage.
   *
   * @param cost in seconds
   * @param nodes the ids of the lanes' nodes that it passes, in order
   */
  record Stage(Plan plan, Planner planner, double cost, List<String> nodes, long waitedNanos) {}

  /**
   * Plans free travel with the named planner, or else with the one that the function gives for what
   * a floor needs.
   */
  public Stages(
      Premises premises, Function<Set<Capability>, Planner> planners, @Nullable Planner named) {
    this.named = named;
    this.premises = premises;
    this.planners = planners;
  }

  /** The same planning for another robot. */
  public Stages forRobot(Robot robot) {
    return new Stages(premises.forRobot(robot), planners, named);
  }

  public Premises premises() {
    return premises;
  }

  /** Builds what plans on each floor need, and gives the names of their planners. */
  public List<String> prepare() {
    Set<String> names = new LinkedHashSet<>();
    for (String id : premises.index().floors.keySet()) {
      FloorView view = premises.floor(id);
      if (view.onLanes()) {
        lanes(view);
        names.add(LanePlanner.NAME);
      } else {
        Planner planner = planner(view.indexed());
        planner.prepare(view.indexed().scene(planner));
        names.add(planner.name());
      }
    }
    return List.copyOf(names);
  }

  Planner planner(PlanningProblem problem) {
    return named == null ? planners.apply(problem.needs()) : named;
  }

  Lanes lanes(FloorView view) {
    Lanes known = lanes.get(view.plan().id());
    if (known == null) {
      known = new Lanes(view);
      lanes.put(view.plan().id(), known);
    }
    return known;
  }

  /** Plans a request whose start, via points and goal are these places of one floor. */
  Stage plan(PlanRequest request, List<Place> places) {
    FloorView view = premises.floor(places.get(0).floor());
    if (view.onLanes()) {
      LanePlanner planner =
          new LanePlanner(view, lanes(view), places, planners.apply(view.exact().needs()));
      ZoneRules rules = view.rules(view.site(), request.robot()).on(planner.limits);
      Stage stage = solve(view.exact().under(rules), request, planner, planner.nodes);
      if (named != null) {
        stage
            .plan
            .report()
            .warn(
                "IGNORED_CONSTRAINT",
                "algorithm plays no part on lanes, which have a search of their own.");
      }
      return stage;
    }
    try {
      return solve(view.indexed(), request, planner(view.indexed()), List.of());
    } catch (Failure failure) {
      boolean blocked = failure.isDeadEnd() || failure.facts().containsKey("clearance");
      if (!blocked || view.plan().keepOuts().isEmpty()) {
        throw failure;
      }
      // The cells round a keep-out zone may have closed a gap that its exact shape leaves open.
      return solve(view.exact(), request, planner(view.exact()), List.of());
    }
  }

  /** The bare way between two places of one floor, or null if there is none. */
  @Nullable Stage measure(Place from, Place to) {
    return attempt(() -> plan(bare(from.pose(), to.pose()), List.of(from, to)));
  }

  /** The same in free travel, even if the request keeps to the lanes. */
  @Nullable Stage measureFree(FloorView view, Pose from, Pose to) {
    return attempt(() -> solve(view.exact(), bare(from, to), planner(view.exact()), List.of()));
  }

  /**
   * The code for ends that no route was found to join. It is proved only if the search is complete.
   */
  FailureCode deadEnd() {
    boolean oneWay =
        premises.index().floors.values().stream()
            .anyMatch(
                floor ->
                    !premises.floor(floor.id()).onLanes()
                        && floor.priced().stream()
                            .anyMatch(zone -> zone.type() == Zone.Type.ONE_WAY));
    return oneWay || named != null || premises.request().robot().isVehicle()
        ? FailureCode.SEARCH_EXHAUSTED
        : FailureCode.NO_VALID_PATH;
  }

  private PlanRequest bare(Pose from, Pose to) {
    return PlanRequest.between(from, to).robot(premises.request().robot()).build();
  }

  private static @Nullable Stage attempt(Supplier<Stage> planning) {
    try {
      return planning.get();
    } catch (Failure failure) {
      if (failure.code() == FailureCode.TIMEOUT
          || failure.code() == FailureCode.OVERLOADED
          || failure.code() == FailureCode.LIMIT_EXCEEDED) {
        throw failure;
      }
      return null;
    }
  }

  private static Stage solve(
      PlanningProblem floor, PlanRequest request, Planner planner, List<String> nodes) {
    PlanningProblem problem = floor.with(request);
    Plan plan = Engine.plan(problem, planner);
    Route route = new Route(plan.path()).toCells(problem.frame());
    if (!planner.motion().keepsHeading()
        && plan.duration() == null
        && !request.finishing().smooth()) {
      route = Route.through(route.points());
    }
    double cost = problem.rules().cost(route);
    // A named planner that ignores the zones may run against one, which has no price.
    double seconds =
        (Double.isFinite(cost) ? problem.frame().toMeters(cost) : plan.length())
            / request.robot().limits().speed();
    return new Stage(plan, planner, seconds, nodes, problem.site().waitedNanos());
  }
}
