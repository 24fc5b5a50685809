package dev.narrows.routing;

import dev.narrows.engine.PlanRequest;
import dev.narrows.engine.PlanningProblem;
import dev.narrows.geometry.Point;
import dev.narrows.geometry.Shape;
import dev.narrows.layout.Layout;
import dev.narrows.planning.Robot;
import dev.narrows.planning.Route;
import dev.narrows.planning.Rules;
import dev.narrows.planning.Site;
import dev.narrows.validate.Verdict;
import dev.narrows.validate.Violation;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/** One floor as one request sees it. It poses the problems that the engine solves there. */
@API(status = API.Status.INTERNAL)
public final class FloorView {
  private final Premises premises;
  private final FloorPlan plan;
  private final Site site;
  private final List<Shape> obstacles;
  private final List<String> names;
  private final boolean onLanes;
  private volatile @Nullable PlanningProblem exact;
  private volatile @Nullable PlanningProblem indexed;

  FloorView(
      Premises premises,
      FloorPlan plan,
      Site site,
      List<Shape> obstacles,
      List<String> names,
      boolean onLanes) {
    this.premises = premises;
    this.plan = plan;
    this.site = site;
    this.obstacles = obstacles;
    this.names = names;
    this.onLanes = onLanes;
  }

  public FloorPlan plan() {
    return plan;
  }

  /** The floor's own map, or a blank one if it has none. */
  public Site site() {
    return site;
  }

  public boolean hasMap() {
    return plan.floor().mapId() != null;
  }

  /** Whether the request keeps to the lanes here. */
  public boolean onLanes() {
    return onLanes;
  }

  /** The request's obstacles on this floor and the zones that it has closed, in metres. */
  public List<Shape> obstacles() {
    return obstacles;
  }

  Premises premises() {
    return premises;
  }

  /** The floor's lanes and nodes by place. */
  public LaneMap laneMap() {
    return LaneMap.of(premises, plan);
  }

  private boolean joins(Layout.Lane lane, Point from, Point to) {
    return Stream.of(lane.from(), lane.to())
        .map(id -> premises.index().node(id).point())
        .allMatch(end -> Math.min(end.distanceTo(from), end.distanceTo(to)) <= LaneMap.NEAR_METERS);
  }

  /**
   * A lane that holds the whole of a step and that the robot may use, if any: one with the step's
   * own ends, or else the quickest.
   */
  public Layout.@Nullable Lane laneUnder(Point from, Point to) {
    return laneMap().under(from, to).stream()
        .filter(
            under ->
                !under.against()
                    && !premises.isClosed(under.lane().id())
                    && LaneGraph.admits(under.lane(), premises.request().robot()))
        .map(LaneMap.Under::lane)
        .max(
            Comparator.comparing((Layout.Lane lane) -> joins(lane, from, to))
                .thenComparingDouble(Layout.Lane::maxSpeed))
        .orElse(null);
  }

  /** The floor with its keep-out zones as exact shapes. This is what paths are held to. */
  public PlanningProblem exact() {
    PlanningProblem problem = exact;
    if (problem == null) {
      KeepOuts keepOuts = KeepOuts.of(site, plan);
      problem =
          obstacles.isEmpty()
              ? pose(site, keepOuts.shapes()).indexedAs(keepOuts.cells())
              : pose(site, Stream.concat(obstacles.stream(), keepOuts.shapes().stream()).toList());
      exact = problem;
    }
    return problem;
  }

  /**
   * The floor with its keep-out zones drawn into the map, which is quicker to plan on and up to a
   * cell more cautious.
   */
  public PlanningProblem indexed() {
    PlanningProblem problem = plan.keepOuts().isEmpty() ? exact() : indexed;
    if (problem == null) {
      problem =
          pose(
              new Site(
                  FloorMaps.withKeepOuts(site, plan),
                  site.allowUnknown(),
                  site.host(),
                  site.budget()),
              obstacles);
      indexed = problem;
    }
    return problem;
  }

  /** The floor with these obstacles and no others. */
  PlanningProblem pose(Site on, List<Shape> shapes) {
    PlanRequest request = premises.request();
    return new PlanningProblem(
            on, request.copy(request.start(), request.goal()).obstacles(shapes).build(), List.of())
        .under(rules(on, request.robot()));
  }

  /** What the floor's zones ask of a robot, in the cells of one of the floor's two sites. */
  public Rules rulesFor(Site on, Robot robot) {
    return rules(on, robot);
  }

  ZoneRules rules(Site on, Robot robot) {
    return new ZoneRules(
        FloorZones.of(on, plan),
        on.terrain().frame(),
        robot,
        i -> i < names.size() ? names.get(i) : plan.keepOuts().get(i - names.size()).id());
  }

  /**
   * Tests a route in the world. Entering a keep-out zone or a closed one is a fault of kind zone.
   */
  public Verdict check(Route route) {
    Verdict all = exact().check(route);
    Violation hit = all.collision();
    if (hit == null) {
      return all;
    }
    long own =
        IntStream.range(0, names.size()).filter(i -> !premises.isClosed(names.get(i))).count();
    Violation collision = pose(site, obstacles.subList(0, (int) own)).check(route).collision();
    boolean ofZone =
        hit.equals(all.violation())
            && (collision == null || collision.point().distanceTo(hit.point()) > 1e-6);
    return new Verdict(
        all.minClearance(),
        collision,
        ofZone ? new Violation(Violation.Kind.ZONE, hit.segment(), hit.point()) : all.violation());
  }
}
