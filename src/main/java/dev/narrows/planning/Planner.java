package dev.narrows.planning;

import java.util.List;
import java.util.Set;

/**
 * A path-planning algorithm. One instance serves all requests at once, so it keeps no state: what
 * is worth keeping for a map is an artifact (see {@link Recipe}), and the rest belongs to one call.
 *
 * <p>The engine validates the ends, refuses queries that have no route, splits via points into
 * legs, finishes each leg by the planner's {@link Motion}, and validates the result. Any public
 * implementation under {@code dev.narrows.planner} with a constructor without arguments is served.
 */
public interface Planner {
  /** The value of {@code algorithm} that chooses this planner. */
  String name();

  /** One or two sentences on what it does and when to choose it. */
  String summary();

  default List<Parameter<?>> parameters() {
    return List.of();
  }

  /** Builds, and waits for, the artifacts that queries in this scene would use. */
  default void prepare(Scene scene) {}

  /**
   * The algorithm's own path from the query's start to its goal, before any simplifying.
   *
   * @throws Failure {@code SEARCH_EXHAUSTED}, {@code TIMEOUT} or {@code STUCK}
   */
  Route plan(Query query);

  /**
   * What it honours beyond a disc that turns on the spot. The choice of a default, the warning
   * {@code IGNORED_CONSTRAINT} and the list of algorithms follow from this.
   */
  default Set<Capability> supports() {
    return motion().keepsHeading()
        ? Set.of(Capability.FOOTPRINT, Capability.TURNING_RADIUS, Capability.REVERSE)
        : Set.of();
  }

  /** Of the planners that honour a request without {@code algorithm}, the highest gets it. */
  default int preference() {
    return 0;
  }

  /** How this planner's routes are finished. */
  default Motion motion() {
    return DiscMotion.INSTANCE;
  }

  /**
   * Whether {@link #plan} itself throws {@code NO_VALID_PATH} promptly where no route exists, so
   * that the engine need not ask first.
   */
  default boolean isComplete() {
    return false;
  }
}
