package dev.narrows.planner.region;

import dev.narrows.geometry.Point;
import dev.narrows.planner.lattice.GridSearch;
import dev.narrows.planning.Failure;
import dev.narrows.planning.FailureCode;
import dev.narrows.planning.PathTightener;
import dev.narrows.planning.Query;
import java.util.List;

/**
 * The first path for the rare query that no raster of cell centres can carry: one that stays inside
 * a gap without a fitting centre, or must pass one that the request's obstacles leave. Replies
 * count it as {@code gridFallbacks}.
 */
final class GridDetour {
  private GridDetour() {}

  static List<Point> of(Query query) {
    query.report().count("gridFallbacks", 1);
    List<Point> path =
        new GridSearch(query.scene().site(), query.space())
            .find(query.start().point(), query.goal().point());
    if (path == null) {
      throw new Failure(
          FailureCode.SEARCH_EXHAUSTED,
          "The skeleton does not join the start and the goal. The shortest algorithm also passes"
              + " gaps that are too tight for a grid.");
    }
    return PathTightener.prune(query.space(), path);
  }
}
