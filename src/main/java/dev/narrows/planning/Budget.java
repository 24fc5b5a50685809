package dev.narrows.planning;

import java.time.Duration;

/**
 * A deadline that can also be cancelled. Every long loop polls one, every few microseconds of work.
 */
public final class Budget {
  private final long startNanos = System.nanoTime();
  private final long allowedNanos;
  private volatile boolean cancelled;

  private Budget(long allowedNanos) {
    this.allowedNanos = allowedNanos;
  }

  /** A budget that starts to run now. */
  public static Budget of(Duration allowed) {
    return new Budget(allowed.toNanos());
  }

  /** A budget that only cancelling ends. */
  public static Budget unlimited() {
    return new Budget(Long.MAX_VALUE);
  }

  public void cancel() {
    cancelled = true;
  }

  /** The time left, which is 0 once the budget is spent. */
  public long remainingNanos() {
    return cancelled ? 0 : Math.max(0, allowedNanos - (System.nanoTime() - startNanos));
  }

  /** For work that has something to return when time is up. */
  public boolean isSpent() {
    return remainingNanos() == 0;
  }

  /** For work that has nothing to return: throws {@link #timeout} when time is up. */
  public void check() {
    if (isSpent()) {
      throw timeout();
    }
  }

  public Failure timeout() {
    String detail =
        allowedNanos == Long.MAX_VALUE
            ? "The work was cancelled."
            : "No answer within "
                + allowedNanos / 1_000_000
                + " ms. Raise timeoutMs, or try again: what was being prepared for this map goes on"
                + " building.";
    return new Failure(FailureCode.TIMEOUT, detail).at("timeoutMs");
  }
}
