package dev.narrows.planner.vehicle;

import dev.narrows.planner.cost.LeastCostPaths;
import dev.narrows.planner.cost.LeastCostPlanner;
import dev.narrows.planner.lattice.PoseLattice;
import dev.narrows.planning.Capability;
import dev.narrows.planning.Failure;
import dev.narrows.planning.Motion;
import dev.narrows.planning.Parameter;
import dev.narrows.planning.Planner;
import dev.narrows.planning.Query;
import dev.narrows.planning.Route;
import dev.narrows.planning.Scene;
import java.util.List;
import java.util.Set;

/**
 * The default planner for a robot with a footprint or a turning radius. It works in stages, and
 * {@code stats.search} names the one whose route was the shortest.
 *
 * <ol>
 *   <li>{@code disc}: a robot that turns on the spot can follow the exact shortest path of the disc
 *       round it. So it has a route wherever that disc has, and never a longer one.
 *   <li>{@code guided}: the exact shortest path of the largest disc inside the robot is a lower
 *       bound, and names the corners and doors to pass. Curves between poses at those are searched.
 *   <li>{@code lattice}: where that fails, poses are searched over the whole map, by the lattice
 *       that {@code hybrid-astar} also uses.
 * </ol>
 *
 * <p>It says {@code NO_VALID_PATH} only where the inner disc has no route. Its routes are not
 * shortest. The first two stages cost in proportion to the number of corners.
 */
public final class VehiclePlanner implements Planner {
  static final Parameter<Integer> MAX_EXPANSIONS =
      Parameter.integer(
          "maxExpansions",
          150_000,
          1,
          10_000_000,
          "How many poses the last stage, which searches the whole map, may expand.");

  @Override
  public String name() {
    return "vehicle";
  }

  @Override
  public String summary() {
    return "The default for a robot with a footprint or a turning radius: a path that it can drive,"
        + " searched along the exact path of a disc. It needs no tuning.";
  }

  @Override
  public List<Parameter<?>> parameters() {
    return List.of(MAX_EXPANSIONS);
  }

  @Override
  public Set<Capability> supports() {
    return Set.of(
        Capability.FOOTPRINT,
        Capability.TURNING_RADIUS,
        Capability.REVERSE,
        Capability.HOLONOMIC,
        Capability.ZONES);
  }

  @Override
  public int preference() {
    return 90;
  }

  @Override
  public void prepare(Scene scene) {
    scene.site().distances();
    new LeastCostPaths(
            scene.site(), scene.space().withRadius(Hull.of(scene).core().radius()), scene.rules())
        .prepare();
    if (scene.robot().turningRadius() == 0) {
      double outer = scene.frame().toCells(scene.robot().radius());
      new LeastCostPaths(scene.site(), scene.space().withRadius(outer), scene.rules()).prepare();
    }
  }

  @Override
  public Route plan(Query query) {
    Route route = new VehicleSearch(query).run();
    return query.preferredClearance() > query.space().radius()
        ? LeastCostPlanner.keepingRules(query, route, widened(query, route))
        : route;
  }

  /**
   * Gives a route its preferred clearance. The smoother moves only curves that a wheel can roll
   * along, so a holonomic robot takes such a route unless sliding saves it much.
   */
  private static Route widened(Query query, Route route) {
    if (!query.scene().robot().holonomic()) {
      return PoseLattice.smoothed(query, route);
    }
    Query rolling = PoseLattice.onWheels(query);
    Route rolled = Failure.unlessDeadEnd(() -> new VehicleSearch(rolling).run());
    if (rolled != null && rolled.length() <= VehicleSearch.FAR_ROUND * route.length()) {
      return PoseLattice.smoothed(rolling, rolled);
    }
    query
        .report()
        .warn(
            "IGNORED_CONSTRAINT",
            "preferredClearance is not kept on a route that needs the robot to move sideways.");
    return route;
  }

  @Override
  public Motion motion() {
    return new FinishedMotion(/* keepsHeading= */ true, /* smoothsAndTimes= */ false);
  }
}
