package dev.narrows.planning;

/** Why a request got no answer. The names are part of the HTTP contract. */
public enum FailureCode {
  INVALID_REQUEST,
  INVALID_MAP,
  UNKNOWN_ALGORITHM,
  MAP_NOT_FOUND,
  LIMIT_EXCEEDED,
  START_OUTSIDE_MAP,
  GOAL_OUTSIDE_MAP,
  VIA_OUTSIDE_MAP,
  START_OCCUPIED,
  GOAL_OCCUPIED,
  VIA_OCCUPIED,
  /** No route exists. */
  NO_VALID_PATH,
  /** A route may exist, but this planner's budget found none. */
  SEARCH_EXHAUSTED,
  TIMEOUT,
  /** A local planner stopped making progress. */
  STUCK,
  FLEET_CONFLICT,
  OVERLOADED,
  STORE_UNAVAILABLE,
  INVALID_LAYOUT,
  LAYOUT_NOT_FOUND,
  /** A layout stands on the map that was to be deleted. */
  MAP_IN_USE,
  /** The layout is not at the revision that the request's If-Match or If-None-Match expects. */
  PRECONDITION_FAILED
}
