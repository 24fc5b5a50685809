package dev.narrows.planner.region;

import dev.narrows.geometry.Point;
import dev.narrows.geometry.Polylines;
import dev.narrows.grid.FreeSpace;
import dev.narrows.planner.tree.Growth;
import dev.narrows.planner.tree.RrtStar;
import dev.narrows.planner.tree.Sampler;
import dev.narrows.planning.PathTightener;
import dev.narrows.planning.Report;
import dev.narrows.planning.Scene;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * SIRRT* within a skeleton's cells: a first tree over the skeleton, then informed RRT* from that
 * tree.
 *
 * @param iterations how many informed samples follow the first path
 * @param report where the counters and the tree go
 */
record SirrtStar(Scene scene, InitialTree rule, int iterations, Report report) {
  /**
   * The path between the points that two accesses begin at; null if the skeleton does not join
   * them.
   */
  @Nullable List<Point> path(
      Skeleton skeleton, Skeleton.@Nullable Access start, Skeleton.@Nullable Access goal) {
    if (start == null || goal == null) {
      return null;
    }
    List<Point> middle = List.of(start.point(), goal.point());
    if (!scene.space().isFree(start.point(), goal.point())) {
      CellSet cells = skeleton.cells();
      // A cell's margin lets samples come as near to the walls as the disc can.
      Sampler.Area area =
          (x, y) ->
              cells.has((int) (x - 0.5), (int) (y - 0.5))
                  || cells.has((int) (x + 0.5), (int) (y - 0.5))
                  || cells.has((int) (x - 0.5), (int) (y + 0.5))
                  || cells.has((int) (x + 0.5), (int) (y + 0.5));
      Growth growth =
          new Growth(
              scene, new Sampler(scene.terrain(), cells.bounds().grown(0.5), area, scene.seed()));
      RrtStar search = new RrtStar(growth, start.point(), goal.point(), true);
      if (!rule.grow(search, skeleton, start, goal, scene.space(), scene.budget())) {
        return null;
      }
      middle = optimise(growth, search);
    }
    return Polylines.joined(List.of(start.lead(), middle, Polylines.reversed(goal.lead())));
  }

  /** A path within a region, pulled taut, between the first points of two leads into it. */
  LocalPath localPath(Skeleton skeleton, List<Point> from, List<Point> to) {
    FreeSpace space = scene.space();
    if (space.isFree(from.get(0), to.get(0))) {
      return LocalPath.of(List.of(from.get(0), to.get(0)));
    }
    List<Point> path =
        path(
            skeleton,
            skeleton.access(from, space, scene.budget()),
            skeleton.access(to, space, scene.budget()));
    return LocalPath.of(path == null ? null : PathTightener.tighten(space, path, scene.budget()));
  }

  /** Informed RRT* over the whole terrain, from a path that was found without a skeleton. */
  List<Point> improve(List<Point> path) {
    Growth growth = new Growth(scene);
    RrtStar search = new RrtStar(growth, path.get(0), path.get(path.size() - 1), true);
    search.addPath(path);
    return optimise(growth, search);
  }

  private List<Point> optimise(Growth growth, RrtStar search) {
    search.shareTimeAmong(report.legsLeft());
    search.run(iterations);
    if (search.timedOut()) {
      report.markTimedOut();
    }
    report.count("iterations", search.iterations());
    growth.report(report, search.tree());
    return search.path();
  }
}
