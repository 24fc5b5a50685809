package dev.narrows.planning;

import java.time.Duration;
import java.util.function.LongSupplier;
import org.apiguardian.api.API;

/**
 * A deadline that can also be cancelled. Every long loop polls one, every few microseconds of work.
 */
public final class Budget {
  private final LongSupplier clock;
  private final long startNanos;
  private final long allowedNanos;
  private volatile boolean cancelled;
  private volatile boolean keepsBuilds;

  private Budget(long allowedNanos, LongSupplier clock) {
    this.allowedNanos = allowedNanos;
    this.clock = clock;
    startNanos = clock.getAsLong();
  }

  /** A budget that starts to run now. */
  public static Budget of(Duration allowed) {
    return of(allowed, System::nanoTime);
  }

  /** A budget on another clock, which reads in nanoseconds. */
  @API(status = API.Status.INTERNAL)
  public static Budget of(Duration allowed, LongSupplier clock) {
    return new Budget(allowed.toNanos(), clock);
  }

  /** A budget that only cancelling ends. */
  public static Budget unlimited() {
    return new Budget(Long.MAX_VALUE, () -> 0);
  }

  /** Has the builds that this work asks for run to their end, even if it stops waiting for them. */
  @API(status = API.Status.INTERNAL)
  public void keepBuilds() {
    keepsBuilds = true;
  }

  @API(status = API.Status.INTERNAL)
  public boolean keepsBuilds() {
    return keepsBuilds;
  }

  public void cancel() {
    cancelled = true;
  }

  /** The time left, which is 0 once the budget is spent. */
  public long remainingNanos() {
    return cancelled ? 0 : Math.max(0, allowedNanos - (clock.getAsLong() - startNanos));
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
                + " building while it is asked for.";
    return new Failure(FailureCode.TIMEOUT, detail).at("timeoutMs");
  }
}
