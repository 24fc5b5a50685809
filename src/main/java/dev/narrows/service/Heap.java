package dev.narrows.service;

import dev.narrows.collect.Sized;
import dev.narrows.planning.Budget;
import dev.narrows.planning.Failure;
import dev.narrows.planning.FailureCode;
import io.micrometer.core.instrument.Gauge;
import io.micrometer.core.instrument.MeterRegistry;
import java.lang.management.ManagementFactory;
import java.lang.management.MemoryPoolMXBean;
import java.lang.management.MemoryType;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.LongConsumer;
import java.util.function.LongSupplier;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.stereotype.Component;

/**
 * A ledger of the heap. Work reserves memory before it takes it, and holds the reservation until
 * its {@link Scope} closes, so that concurrent requests cannot each be promised the same free
 * bytes. The cache gives way to reservations. What can never fit is {@code LIMIT_EXCEEDED}; what
 * would fit but for other work waits a moment and is then {@code OVERLOADED}.
 */
@Component
public final class Heap {
  /** Spring, Tomcat and the like, which the ledger does not see. */
  private static final long FRAMEWORK_BYTES = 56L << 20;

  /** Smaller amounts are covered by the margin, and skip the lock. */
  private static final long NEGLIGIBLE_BYTES = 64 << 10;

  /** From this size up a reservation is also checked against what the JVM really has free. */
  private static final long CHECKED_BYTES = 1 << 20;

  /** Two pieces of work may each hold what the other waits for, so neither waits long. */
  private static final long PATIENCE_NANOS = TimeUnit.SECONDS.toNanos(3);

  @SuppressWarnings("ThreadLocalUsage") // Each service in a JVM has a ledger of its own.
  private final ThreadLocal<@Nullable Scope> current = new ThreadLocal<>();

  private final ArtifactCache cache;
  private final long capacity;
  private final Runnable collectGarbage;
  private final Object collecting = new Object();
  private volatile LongSupplier mapBytes = () -> 0;
  private volatile long reserved;

  @Autowired
  Heap(ArtifactCache cache, MeterRegistry registry) {
    this(cache, usableBytes(), System::gc);
    Gauge.builder("narrows.memory.reserved", () -> reserved).baseUnit("bytes").register(registry);
    Gauge.builder("narrows.memory.capacity", () -> capacity).baseUnit("bytes").register(registry);
  }

  Heap(ArtifactCache cache, long capacity, Runnable collectGarbage) {
    this.collectGarbage = collectGarbage;
    this.cache = cache;
    this.capacity = capacity;
  }

  /**
   * Large arrays live in the old generation, which some collectors keep well below the whole heap.
   */
  private static long usableBytes() {
    long heap = Runtime.getRuntime().maxMemory();
    long oldGeneration = 0;
    for (MemoryPoolMXBean pool : ManagementFactory.getMemoryPoolMXBeans()) {
      if (pool.getType() == MemoryType.HEAP) {
        oldGeneration = Math.max(oldGeneration, pool.getUsage().getMax());
      }
    }
    long usable = Math.min(heap / 100 * 85, oldGeneration > 0 ? oldGeneration : heap);
    return Math.max(usable / 4, usable - FRAMEWORK_BYTES);
  }

  /** Tells the ledger how much the decoded maps in memory take. */
  void countMaps(LongSupplier bytes) {
    mapBytes = bytes;
  }

  /** Opens a scope for the reservations of this thread. Scopes nest. */
  public Scope open(Budget budget) {
    Scope scope = new Scope(current.get(), budget);
    current.set(scope);
    return scope;
  }

  /**
   * Reserves memory in this thread's innermost scope. Asking again for the same purpose, as each
   * leg of a plan does, replaces the earlier amount if it is larger and does not add to it.
   */
  public void require(long bytes, String purpose) {
    if (bytes < NEGLIGIBLE_BYTES) {
      return;
    }
    Scope scope = current.get();
    if (scope != null) {
      scope.reserve(bytes, purpose);
      return;
    }
    try (Scope momentary = open(Budget.unlimited())) {
      momentary.reserve(bytes, purpose);
    }
  }

  /**
   * A running total, which any thread may add to, that is reserved in this thread's present scope.
   * It is for results that pile up and must stay until the reply is written.
   */
  public LongConsumer tally(String purpose) {
    Scope scope = Objects.requireNonNull(current.get(), "No scope is open.");
    AtomicLong total = new AtomicLong();
    return bytes -> {
      long after = total.addAndGet(bytes);
      long megabytes = (after >> 20) - ((after - bytes) >> 20);
      if (megabytes > 0) {
        scope.add(megabytes << 20, purpose);
      }
    };
  }

  /** Keeps an artifact reachable until this thread's scope closes, whatever the cache does. */
  void pin(Sized artifact) {
    Scope scope = current.get();
    if (scope != null) {
      scope.pinned.add(artifact);
    }
  }

  /** Whether there is room for work that nobody waits for. */
  boolean isRoomy() {
    return reserved < capacity / 2;
  }

  /** Has the cache give back whatever it and the reservations together take beyond the capacity. */
  void trimCache() {
    cache.shrinkTo(capacity - mapBytes.getAsLong() - reserved);
  }

  private void take(long bytes, long alreadyHeld, String purpose, Budget budget) {
    book(bytes, alreadyHeld, purpose, budget);
    if (bytes >= CHECKED_BYTES && bytes > unusedBytes() && !canFree(bytes)) {
      give(bytes);
      throw reserved > alreadyHeld
          ? busy(purpose)
          : tooLarge(purpose, alreadyHeld + bytes, alreadyHeld + Math.min(bytes, unusedBytes()));
    }
  }

  private synchronized void book(long bytes, long alreadyHeld, String purpose, Budget budget) {
    long room = capacity - mapBytes.getAsLong();
    if (bytes > room - alreadyHeld) {
      throw tooLarge(purpose, alreadyHeld + bytes, room);
    }
    long deadline = System.nanoTime() + Math.min(PATIENCE_NANOS, budget.remainingNanos());
    while (bytes > room - reserved) {
      long left = deadline - System.nanoTime();
      if (left <= 0) {
        throw busy(purpose);
      }
      try {
        TimeUnit.NANOSECONDS.timedWait(this, left);
      } catch (InterruptedException e) {
        Thread.currentThread().interrupt();
        throw busy(purpose);
      }
    }
    cache.shrinkTo(room - reserved - bytes);
    reserved += bytes;
  }

  /**
   * The ledger misses some things, such as garbage and artifacts that were evicted while in use.
   * Collecting has a lock of its own, so that other work can book and give back memory meanwhile.
   */
  private boolean canFree(long bytes) {
    synchronized (collecting) {
      if (bytes > unusedBytes()) {
        collectGarbage.run();
      }
      if (bytes > unusedBytes() && cache.bytes() > 0) {
        cache.shrinkTo(0);
        collectGarbage.run();
      }
      return bytes <= unusedBytes();
    }
  }

  private static long unusedBytes() {
    Runtime runtime = Runtime.getRuntime();
    return runtime.maxMemory() / 100 * 92 - (runtime.totalMemory() - runtime.freeMemory());
  }

  private synchronized void give(long bytes) {
    reserved -= bytes;
    notifyAll();
  }

  private static Failure tooLarge(String purpose, long bytes, long room) {
    String detail =
        "There is not enough memory for "
            + purpose
            + ": the work needs at least "
            + ((bytes >> 20) + 1)
            + " MB, and the heap can spare "
            + (Math.max(0, room) >> 20)
            + " MB. Ask for less, such as a coarser map, or give the service a larger heap (-Xmx).";
    return new Failure(FailureCode.LIMIT_EXCEEDED, detail)
        .with("limit", Math.max(0, room))
        .with("setting", "-Xmx");
  }

  private static Failure busy(String purpose) {
    return new Failure(
        FailureCode.OVERLOADED,
        "Other work holds the memory that is needed for " + purpose + ". Try again shortly.");
  }

  /** The reservations of one piece of work on one thread. */
  public final class Scope implements AutoCloseable {
    private final @Nullable Scope outer;
    private final Budget budget;
    private final Map<String, Long> byPurpose = new HashMap<>();
    private final List<Sized> pinned = new ArrayList<>();
    private long held;

    private Scope(@Nullable Scope outer, Budget budget) {
      this.outer = outer;
      this.budget = budget;
    }

    private void reserve(long bytes, String purpose) {
      long more = bytes - byPurpose.getOrDefault(purpose, 0L);
      if (more > 0) {
        add(more, purpose);
        byPurpose.put(purpose, bytes);
      }
    }

    /** Reserves this much more, on top of all that the scope holds. */
    public synchronized void add(long bytes, String purpose) {
      long heldByThread = 0;
      for (Scope scope = this; scope != null; scope = scope.outer) {
        heldByThread += scope.held;
      }
      take(bytes, heldByThread, purpose, budget);
      held += bytes;
    }

    @Override
    public void close() {
      current.set(outer);
      pinned.clear();
      if (held > 0) {
        give(held);
      }
    }
  }
}
