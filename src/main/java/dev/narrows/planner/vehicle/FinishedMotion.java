package dev.narrows.planner.vehicle;

import dev.narrows.planning.Motion;
import dev.narrows.planning.Query;
import dev.narrows.planning.Route;
import org.apiguardian.api.API;

/** The motion of a planner that finishes its own routes, so that nothing is left to improve. */
@API(status = API.Status.INTERNAL)
public record FinishedMotion(boolean keepsHeading, boolean smoothsAndTimes) implements Motion {
  @Override
  public Route finish(Query query, Route raw) {
    return raw;
  }
}
