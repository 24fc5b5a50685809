package dev.narrows.planner.roadmap;

import dev.narrows.geometry.Point;
import dev.narrows.grid.FreeSpace;
import dev.narrows.planning.DiscMotion;
import dev.narrows.planning.Motion;
import dev.narrows.planning.Query;
import dev.narrows.planning.Route;
import dev.narrows.planning.Scene;
import java.util.ArrayList;
import java.util.List;

/**
 * Finishes a roadmap's path without giving up the safe distance: Algorithm 2 drops the nodes that a
 * segment within the potential's bound can skip, and the usual tightening follows under that bound.
 */
enum PotentialPruning implements Motion {
  INSTANCE;

  @Override
  public Route finish(Query query, Route raw) {
    RepulsivePotential potential =
        new RepulsivePotential(query.space(), RoadmapParameters.safeDistance(query.scene()));
    FreeSpace safe = potential.safeSpace();
    List<Point> points = raw.points();
    // An end nearer to a wall than the safe distance keeps its own segment.
    int first = safe.isFree(points.get(0)) ? 0 : 1;
    int last = points.size() - (safe.isFree(points.get(points.size() - 1)) ? 1 : 2);
    if (last <= first) {
      return raw;
    }
    List<Point> inner = points.subList(first, last + 1);
    Scene scene = query.scene();
    Query bounded =
        new Query(
            new Scene(scene.site(), safe, scene.robot(), scene.parameters(), scene.seed()),
            query.start(),
            query.goal(),
            query.velocity(),
            query.simplify(),
            query.preferredClearance(),
            query.report());
    List<Point> path = new ArrayList<>(points.subList(0, first));
    path.addAll(
        DiscMotion.INSTANCE
            .finish(bounded, Route.through(query.simplify() ? prune(potential, inner) : inner))
            .points());
    path.addAll(points.subList(last + 1, points.size()));
    return Route.through(path);
  }

  /** Algorithm 2: keeps the node before each one that the last kept node may not be joined to. */
  static List<Point> prune(RepulsivePotential potential, List<Point> path) {
    List<Point> kept = new ArrayList<>(List.of(path.get(0)));
    for (int i = 2; i < path.size(); i++) {
      if (!potential.admits(kept.get(kept.size() - 1), path.get(i))) {
        kept.add(path.get(i - 1));
      }
    }
    kept.add(path.get(path.size() - 1));
    return kept;
  }
}
