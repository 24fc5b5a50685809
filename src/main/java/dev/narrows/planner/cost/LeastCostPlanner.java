package dev.narrows.planner.cost;

import dev.narrows.geometry.Point;
import dev.narrows.planning.Capability;
import dev.narrows.planning.DiscMotion;
import dev.narrows.planning.Motion;
import dev.narrows.planning.Planner;
import dev.narrows.planning.Query;
import dev.narrows.planning.Route;
import dev.narrows.planning.Rules;
import dev.narrows.planning.Scene;
import java.util.List;
import java.util.Set;

/**
 * The default for a disc on a floor with speed limits, penalties or one-way zones. Its paths cost
 * about 1% more than the cheapest, and at most what the shortest path costs if that keeps the
 * rules.
 */
public final class LeastCostPlanner implements Planner, Motion {
  /** The factor on its cost that a route may pay for its preferred clearance. */
  private static final double WORTH_THE_ROOM = 1.15;

  @Override
  public String name() {
    return "least-cost";
  }

  @Override
  public String summary() {
    return "The quickest any-angle path for a disc under a layout's speed limits, penalties and"
        + " one-way zones. It is the default where a floor has those.";
  }

  @Override
  public Set<Capability> supports() {
    return Set.of(Capability.ZONES);
  }

  @Override
  public int preference() {
    return 95;
  }

  @Override
  public void prepare(Scene scene) {
    new LeastCostPaths(scene.site(), scene.space(), scene.rules()).prepare();
  }

  @Override
  public Route plan(Query query) {
    Scene scene = query.scene();
    List<Point> path =
        new LeastCostPaths(scene.site(), scene.space(), scene.rules())
            .path(query.start().point(), query.goal().point());
    query.report().trace(path);
    return Route.through(path);
  }

  @Override
  public Motion motion() {
    return this;
  }

  @Override
  public Route finish(Query query, Route raw) {
    return keepingRules(query, raw, DiscMotion.ALREADY_TAUT.finish(query, raw));
  }

  /**
   * A route that was given its preferred clearance, unless that breaks a rule or costs too much.
   */
  public static Route keepingRules(Query query, Route raw, Route widened) {
    Rules rules = query.scene().rules();
    if (rules.isEmpty()
        || rules.cost(widened)
            <= WORTH_THE_ROOM * Math.max(1, widened.length() / raw.length()) * rules.cost(raw)
        || raw.length() == 0) {
      return widened;
    }
    query
        .report()
        .warn(
            "IGNORED_CONSTRAINT",
            "preferredClearance is not kept, since it would lead into a zone.");
    return raw;
  }
}
