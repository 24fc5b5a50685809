package dev.narrows.service;

import dev.narrows.planning.Budget;
import dev.narrows.planning.Failure;
import dev.narrows.planning.FailureCode;
import io.micrometer.core.instrument.Counter;
import io.micrometer.core.instrument.Gauge;
import io.micrometer.core.instrument.MeterRegistry;
import io.micrometer.core.instrument.Timer;
import io.micrometer.tracing.Span;
import io.micrometer.tracing.Tracer;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.stereotype.Component;

/**
 * The bounded pool in which requests compute, with its bounded queue. It is a {@link PermitGate},
 * and work runs on the caller's thread, because handing it to another would cost more than a warm
 * plan. A request gives its permit back while it waits for a build, and a large job takes turns
 * with whoever is queued.
 */
@Component
final class Pool {
  private static final long TURN_NANOS = TimeUnit.MILLISECONDS.toNanos(2);

  @SuppressWarnings("ThreadLocalUsage") // Each service in a JVM has a pool of its own.
  private final ThreadLocal<@Nullable Seat> seats = new ThreadLocal<>();

  private final PoolSettings settings;
  private final PermitGate gate;
  private final AtomicInteger waitingForBuilds = new AtomicInteger();
  private final Timer queueWait;
  private final Counter rejections;
  private @Nullable Tracer tracer;

  /** One admitted request. Only its own thread touches it. */
  private static final class Seat {
    final Budget budget;
    boolean holdsPermit = true;
    long turnStart = System.nanoTime();

    Seat(Budget budget) {
      this.budget = budget;
    }
  }

  Pool(PoolSettings settings, MeterRegistry registry) {
    this.settings = settings;
    gate = new PermitGate(settings.threads(), settings.queue());
    queueWait = Metrics.latency("narrows.queue.wait").register(registry);
    rejections = registry.counter("narrows.queue.rejections");
    Gauge.builder("narrows.queue.depth", gate::queued).register(registry);
    Gauge.builder("narrows.pool.active", this::active).register(registry);
    Gauge.builder("narrows.pool.threads", settings::threads).register(registry);
  }

  @Autowired(required = false)
  void traceWith(Tracer tracer) {
    this.tracer = tracer;
  }

  /**
   * Runs the work when its turn comes.
   *
   * @throws Failure {@code OVERLOADED} if the queue is full, {@code TIMEOUT} if the budget ends in
   *     it
   */
  <T> T run(Budget budget, Supplier<T> work) {
    if (seats.get() != null) {
      return work.get();
    }
    admit(budget);
    Seat seat = new Seat(budget);
    seats.set(seat);
    try {
      return work.get();
    } finally {
      seats.set(null);
      if (seat.holdsPermit) {
        gate.leave();
      }
    }
  }

  private void admit(Budget budget) {
    // Taking a permit that is free, even past a waiter who is just waking, keeps short plans from
    // forming a convoy in which each one costs a context switch.
    if (gate.tryEnter()) {
      queueWait.record(0, TimeUnit.NANOSECONDS);
      return;
    }
    long start = System.nanoTime();
    PermitGate.Outcome outcome = traced("wait in queue", () -> enter(budget, false));
    if (outcome == PermitGate.Outcome.REFUSED) {
      throw overloaded(
          "All "
              + settings.threads()
              + " planning threads are busy and the queue of "
              + settings.queue()
              + " is full");
    }
    long waited = System.nanoTime() - start;
    queueWait.record(waited, TimeUnit.NANOSECONDS);
    if (outcome == PermitGate.Outcome.EXPIRED) {
      throw new Failure(
              FailureCode.TIMEOUT,
              "The time ran out after "
                  + waited / 1_000_000
                  + " ms in the queue, before the work began. Raise timeoutMs, or try again when"
                  + " the service is less busy.")
          .at("timeoutMs");
    }
  }

  /** Waits for a build without a permit, so that warm requests go on meanwhile. */
  <T> T standAside(Supplier<T> waiting) {
    Seat seat = seats.get();
    if (seat == null || !seat.holdsPermit) {
      return waiting.get();
    }
    if (waitingForBuilds.incrementAndGet() > settings.buildWaiters()) {
      waitingForBuilds.decrementAndGet();
      throw overloaded("Too many requests are waiting for maps to be prepared");
    }
    gate.leave();
    try {
      return traced("wait for build", waiting);
    } finally {
      resume(seat);
      waitingForBuilds.decrementAndGet();
    }
  }

  /**
   * Between two steps of a large job: goes to the back of the queue if others wait and its turn is
   * up.
   */
  void takeTurns() {
    if (gate.hasWaiters()) {
      Seat seat = seats.get();
      if (seat != null && seat.holdsPermit && System.nanoTime() - seat.turnStart > TURN_NANOS) {
        gate.leave();
        resume(seat);
      }
    }
  }

  /** How many requests are computing. */
  int active() {
    return settings.threads() - gate.freePermits();
  }

  Failure overloaded(String cause) {
    rejections.increment();
    return new Failure(FailureCode.OVERLOADED, cause + ". Try again shortly.");
  }

  /**
   * Work that gets no permit back has no time left, so it only goes on to its next check of the
   * budget.
   */
  private void resume(Seat seat) {
    seat.holdsPermit = enter(seat.budget, true) == PermitGate.Outcome.ENTERED;
    seat.turnStart = System.nanoTime();
  }

  private PermitGate.Outcome enter(Budget budget, boolean resuming) {
    PermitGate.Outcome outcome = gate.enter(budget.remainingNanos(), resuming);
    if (Thread.currentThread().isInterrupted()) {
      budget.cancel();
    }
    return outcome;
  }

  /** Shows a wait in the request's trace, if it has one. */
  private <T> T traced(String name, Supplier<T> waiting) {
    if (tracer == null || tracer.currentSpan() == null) {
      return waiting.get();
    }
    Span span = tracer.nextSpan().name(name).start();
    try {
      return waiting.get();
    } finally {
      span.end();
    }
  }
}
