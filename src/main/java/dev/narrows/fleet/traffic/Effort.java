package dev.narrows.fleet.traffic;

import dev.narrows.planning.Site;

/**
 * Counts work, so that searches stop at the same point in every run, and watches the deadline. A
 * unit is about one edge looked at, or one entry of the timetable written.
 */
final class Effort {
  private final Site site;
  private long spent;
  private long reserveNanos;
  private boolean timedOut;

  Effort(Site site) {
    this.site = site;
  }

  void spend(long units) {
    spent += units;
  }

  long spent() {
    return spent;
  }

  /** Sets time aside for what must follow the work that can be cut short. */
  void reserve(long nanos) {
    reserveNanos = nanos;
  }

  /** Whether work that could go on has to stop now. Requests that are queued get a turn first. */
  boolean isOutOfTime() {
    site.host().takeTurns();
    boolean out = site.budget().remainingNanos() <= reserveNanos;
    timedOut |= out;
    return out;
  }

  /** Whether any work was cut short. */
  boolean timedOut() {
    return timedOut;
  }
}
