package dev.narrows.planner.vehicle;

import dev.narrows.geometry.Circle;
import dev.narrows.geometry.Point;
import dev.narrows.geometry.Pose;
import dev.narrows.geometry.Shape;
import dev.narrows.grid.FreeSpace;
import dev.narrows.grid.Obstacles;
import dev.narrows.planner.cost.LeastCostPaths;
import dev.narrows.planner.lattice.PoseLattice;
import dev.narrows.planning.Failure;
import dev.narrows.planning.FailureCode;
import dev.narrows.planning.Pivots;
import dev.narrows.planning.Query;
import dev.narrows.planning.Route;
import dev.narrows.planning.Scene;
import dev.narrows.reach.Gap;
import dev.narrows.validate.Body;
import dev.narrows.validate.Placement;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** One query of {@link VehiclePlanner}: tries its stages in turn and keeps the shortest route. */
final class VehicleSearch {
  /** The route of the disc round the robot is kept as it is if nothing can be this much shorter. */
  private static final double NEAR_ENOUGH = 1.015;

  /** After a detour this much longer than the first guide, the lattice tries the direct way. */
  static final double FAR_ROUND = 1.15;

  private static final int MOST_GUIDES = 4;
  private static final int EXPANSIONS_TO_IMPROVE = 10_000;

  private final Query query;
  private final Scene scene;
  private final Hull hull;
  private final Body body;
  private @Nullable Route best;
  private double bestCost = Double.POSITIVE_INFINITY;
  private String stage = "";

  VehicleSearch(Query query) {
    this.query = query;
    scene = query.scene();
    hull = Hull.of(scene);
    body = Body.of(query.space(), scene.robot());
  }

  Route run() {
    List<Point> guide = guide(List.of());
    double bound = guide == null ? 0 : cost(guide);
    query.report().trace(guide == null ? List.of() : guide);
    if (scene.robot().turningRadius() == 0) {
      offer(outerDisc(), "disc");
    }
    // The disc's route always faces forward, which other robots can better on a straight run.
    boolean agile = scene.robot().holonomic() || scene.robot().allowReverse();
    boolean straight = guide != null && guide.size() == 2;
    boolean direct = bestCost <= NEAR_ENOUGH * bound && !(agile && straight);
    if (!direct && guide != null) {
      direct = follow(guide);
    }
    if (best == null) {
      Route route =
          PoseLattice.search(query, query.parameters().get(VehiclePlanner.MAX_EXPANSIONS));
      offer(route, "lattice");
      if (best == null) {
        throw LeastCostPaths.againstOneWay(scene.rules(), route.points());
      }
    } else if (!direct && scene.rules().isEmpty() && bestCost > FAR_ROUND * bound) {
      offer(
          Failure.unlessDeadEnd(() -> PoseLattice.search(query, EXPANSIONS_TO_IMPROVE)), "lattice");
    }
    query.report().put("search", stage);
    return Objects.requireNonNull(best);
  }

  /**
   * Searches along a guide. Where that stalls at a gap which admits the disc but not the vehicle,
   * it closes the gap and asks for another guide. Says whether the first guide served.
   */
  private boolean follow(List<Point> first) {
    SweepTest test = new SweepTest(scene, body, hull);
    List<Shape> closed = new ArrayList<>();
    List<Point> guide = first;
    while (guide != null && (best == null || closed.isEmpty() || cost(guide) < bestCost)) {
      GuidedSearch search = new GuidedSearch(query, body, hull, test, guide);
      Route route = search.run();
      Gap gap = search.obstacle();
      if (route != null || gap == null || closed.size() + 1 == MOST_GUIDES) {
        offer(route, "guided");
        return route != null && closed.isEmpty();
      }
      closed.add(
          new Circle(
              gap.middle().x(),
              gap.middle().y(),
              Math.max(0, gap.radius() - hull.core().radius())));
      guide = Failure.unlessDeadEnd(() -> guide(closed));
    }
    return false;
  }

  /**
   * The shortest path of the core disc, or null if a guess about the ends left it none.
   *
   * @throws Failure {@code NO_VALID_PATH} where that proves that the vehicle has no route
   */
  private @Nullable List<Point> guide(List<Shape> closed) {
    Circle core = hull.core();
    FreeSpace space = query.space().withRadius(core.radius());
    if (!closed.isEmpty()) {
      List<Shape> shapes = new ArrayList<>(space.obstacles().shapes());
      shapes.addAll(closed);
      space = new FreeSpace(space.terrain(), new Obstacles(shapes), core.radius());
    }
    Point from = carry(query.start());
    Point to = carry(query.goal());
    LeastCostPaths paths = new LeastCostPaths(scene.site(), space, scene.rules());
    boolean certain =
        (core.x() == 0 && core.y() == 0)
            || (query.start().hasHeading() && query.goal().hasHeading());
    if (!space.isFree(from) || !space.isFree(to)) {
      return null;
    }
    try {
      return paths.path(from, to);
    } catch (Failure failure) {
      if (!failure.isDeadEnd() || (certain && failure.code() == FailureCode.NO_VALID_PATH)) {
        throw failure;
      }
      return null;
    }
  }

  private double cost(List<Point> guide) {
    return scene.rules().forDisc(hull.core().radius()).cost(Route.through(guide));
  }

  private Point carry(Pose end) {
    return (end.hasHeading() ? Placement.of(end) : body.placements(end.x(), end.y(), 1).get(0))
        .carry(hull.core());
  }

  /** The shortest path of the disc round the robot, with a turn on the spot at each bend. */
  private @Nullable Route outerDisc() {
    FreeSpace space = query.space().withRadius(scene.frame().toCells(scene.robot().radius()));
    Point from = query.start().point();
    Point to = query.goal().point();
    List<Point> path =
        space.isFree(from) && space.isFree(to)
            ? Failure.unlessDeadEnd(
                () -> new LeastCostPaths(scene.site(), space, scene.rules()).path(from, to))
            : null;
    return path == null ? null : Pivots.along(path, query.start().theta(), query.goal().theta());
  }

  private void offer(@Nullable Route route, String from) {
    double cost = route == null ? Double.POSITIVE_INFINITY : scene.rules().cost(route);
    if (cost < bestCost + 1e-9) {
      best = route;
      bestCost = cost;
      stage = from;
    }
  }
}
