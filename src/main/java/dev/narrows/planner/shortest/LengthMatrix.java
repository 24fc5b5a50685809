package dev.narrows.planner.shortest;

import dev.narrows.geometry.Point;
import dev.narrows.geometry.Polylines;
import dev.narrows.grid.FreeSpace;
import dev.narrows.planning.Site;
import dev.narrows.reach.Reachability;
import dev.narrows.reach.Routes;
import java.util.Arrays;
import java.util.List;
import java.util.function.ObjIntConsumer;
import org.jspecify.annotations.Nullable;

/**
 * Many lengths at once. With hub labels each point is looked at once, and a pair costs one pass
 * over a merged label. Without them, or among obstacles, each point of the shorter list floods the
 * corners.
 */
final class LengthMatrix {
  /** From this many floods on, waiting for the labels is the quicker way. */
  private static final int WORTH_LABELS = 128;

  private static final int CHUNK = 8;

  private final ShortestPaths paths;
  private final Site site;
  private final FreeSpace space;
  private final CornerMap map;
  private volatile @Nullable ShortestPaths squeezing;

  LengthMatrix(ShortestPaths paths, Site site, FreeSpace space, CornerMap map) {
    this.paths = paths;
    this.site = site;
    this.space = space;
    this.map = map;
  }

  double[][] of(List<Point> sources, List<Point> targets) {
    if (sources.size() > targets.size()) {
      double[][] backwards = of(targets, sources);
      double[][] lengths = new double[sources.size()][targets.size()];
      for (int row = 0; row < lengths.length; row++) {
        for (int column = 0; column < backwards.length; column++) {
          lengths[row][column] = backwards[column][row];
        }
      }
      return lengths;
    }
    double[][] lengths = new double[sources.size()][targets.size()];
    HubIndex.Of recipe = new HubIndex.Of(space.radius());
    HubIndex index =
        !space.obstacles().isEmpty()
            ? null
            : sources.size() >= WORTH_LABELS
                ? recipe.awaitIfRoom(site)
                : site.host().ready(site, recipe);
    if (index instanceof HubIndex.Built built) {
      merge(built, sources, targets, lengths);
    } else {
      flood(sources, targets, lengths);
      site.host().start(site, recipe);
    }
    boolean[] regular = new boolean[targets.size()];
    for (int column = 0; column < regular.length; column++) {
      regular[column] = isRegular(targets.get(column));
    }
    site.host()
        .forEach(
            sources.size(), row -> finishRow(sources.get(row), targets, regular, lengths[row]));
    return lengths;
  }

  private void merge(
      HubIndex.Built index, List<Point> sources, List<Point> targets, double[][] lengths) {
    HubSource.Target[] merged = new HubSource.Target[targets.size()];
    inChunks(
        targets.size(),
        (workspace, column) ->
            merged[column] = HubSource.target(map, index, workspace, targets.get(column)));
    inChunks(
        sources.size(),
        (workspace, row) -> {
          HubSource source = new HubSource(map, index, workspace, sources.get(row));
          Arrays.setAll(lengths[row], column -> source.bentLengthTo(merged[column]));
        });
  }

  private void flood(List<Point> sources, List<Point> targets, double[][] lengths) {
    TangentGraph graph = site.artifact(new TangentGraph.Of(space.radius()));
    ObstacleGraph obstacles;
    try (Workspace workspace = map.workspace()) {
      obstacles = paths.obstacleGraph(workspace);
    }
    Tangents[] last = new Tangents[targets.size()];
    inChunks(
        targets.size(),
        (workspace, column) -> {
          Tangents found = new Tangents();
          obstacles.tangents(workspace.sweep, targets.get(column), found);
          for (int i = found.size - 1; i >= 0; i--) {
            if (!obstacles.isClear(found.corners[i], targets.get(column))) {
              found.remove(i);
            }
          }
          last[column] = found;
        });
    inChunks(
        sources.size(),
        (workspace, row) -> {
          CornerSearch search = workspace.search(obstacles, graph, site.budget());
          search.flood(sources.get(row));
          Arrays.setAll(lengths[row], column -> search.lengthTo(targets.get(column), last[column]));
        });
  }

  /**
   * Puts in the pairs that a single plan treats apart: those in plain sight, beside a corner, or
   * behind a very tight gap.
   */
  private void finishRow(Point source, List<Point> targets, boolean[] regular, double[] lengths) {
    boolean regularSource = isRegular(source);
    for (int column = 0; column < lengths.length; column++) {
      if (column % 64 == 0) {
        site.budget().check();
      }
      Point target = targets.get(column);
      if (space.isFree(source, target)) {
        lengths[column] = source.distanceTo(target);
        continue;
      }
      if (!regularSource || !regular[column]) {
        lengths[column] = length(paths.find(source, target, null));
      }
      if (Double.isInfinite(lengths[column])
          && (space.radius() > 0 || !space.obstacles().isEmpty())) {
        lengths[column] = squeezed(source, target, regularSource && regular[column]);
      }
    }
  }

  private double squeezed(Point source, Point target, boolean regular) {
    Reachability reachability = Routes.ifRoom(site);
    if (reachability == null
        || !reachability.admits(reachability.widest(space, source, target), space.radius())) {
      return Double.POSITIVE_INFINITY;
    }
    ShortestPaths finer = regular ? squeezing : null;
    if (finer == null) {
      finer = paths.squeezing(reachability, List.of(source, target));
      squeezing = regular ? finer : squeezing;
    }
    return length(finer.find(source, target, null));
  }

  private boolean isRegular(Point point) {
    return map.sight.isClear(point, point);
  }

  private static double length(@Nullable List<Point> path) {
    return path == null ? Double.POSITIVE_INFINITY : Polylines.length(path);
  }

  private void inChunks(int count, ObjIntConsumer<Workspace> body) {
    int size = count < 8 * CHUNK ? 1 : CHUNK;
    site.host()
        .forEachRun(
            count,
            size,
            (first, end) -> {
              site.budget().check();
              try (Workspace workspace = map.workspace()) {
                for (int i = first; i < end; i++) {
                  body.accept(workspace, i);
                }
              }
            });
  }
}
