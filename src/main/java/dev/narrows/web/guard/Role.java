package dev.narrows.web.guard;

/** What a key may do. */
enum Role {
  /** Everything. */
  FULL,
  /** Read maps and plan on them, but neither store nor delete one. */
  PLAN,
  /** Read the metrics. */
  METRICS
}
