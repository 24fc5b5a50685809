package dev.narrows.planning;

import dev.narrows.geometry.Point;
import java.util.List;

/** A disc that follows straight segments and turns on the spot. */
public enum DiscMotion implements Motion {
  /** For planners whose paths can be made shorter. */
  INSTANCE,
  /** For planners whose paths are as tight as they can be. */
  ALREADY_TAUT;

  @Override
  public Route finish(Query query, Route raw) {
    boolean tighten = query.simplify() && this == INSTANCE;
    boolean widen = query.preferredClearance() > query.space().radius();
    if (!tighten && !widen) {
      return raw;
    }
    List<Point> path = raw.points();
    if (tighten) {
      path = PathTightener.tighten(query.space(), path, query.budget());
    }
    if (widen) {
      path = ClearanceBand.relax(query.space(), path, query.preferredClearance(), query.budget());
    }
    if (query.budget().isSpent()) {
      query.report().markTimedOut();
    }
    return Route.through(path);
  }
}
