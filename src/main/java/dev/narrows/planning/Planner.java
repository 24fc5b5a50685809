package dev.narrows.planning;

import java.util.List;

/**
 * A path-planning algorithm. One instance serves all requests at once, so it keeps no state: what
 * is worth keeping for a map is an artifact (see {@link Recipe}), and the rest belongs to one call.
 *
 * <p>The engine validates the ends, refuses queries that have no route, splits via points into
 * legs, finishes each leg by the planner's {@link Motion}, and checks the result. Any public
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

  /** How the robot moves along this planner's routes. */
  default Motion motion() {
    return DiscMotion.INSTANCE;
  }

  /**
   * Whether {@link #plan} itself throws {@code NO_VALID_PATH} at once where no route exists, so
   * that the engine need not ask first.
   */
  default boolean isComplete() {
    return false;
  }
}
