package dev.narrows.service;

import dev.narrows.engine.Engine;
import dev.narrows.planning.Failure;
import dev.narrows.planning.Planner;
import io.micrometer.core.instrument.Counter;
import io.micrometer.core.instrument.MeterRegistry;
import io.micrometer.core.instrument.Timer;
import java.time.Duration;
import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeUnit;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.springframework.stereotype.Component;

/**
 * Times plans by algorithm and outcome. Tags come from the catalog and the failure codes, never
 * from a request.
 */
@Component
final class Metrics {
  /** The algorithm that fleet plans are counted under. */
  static final String FLEET = "fleet";

  /** The algorithm that failed steps of traffic are counted under. */
  static final String TRAFFIC = "traffic";

  /** The algorithm that failed plans on layouts are counted under, since each floor has its own. */
  static final String LAYOUT = "layout";

  private static final Duration[] BUCKETS =
      LongStream.of(
              10,
              30,
              100,
              300,
              1_000,
              3_000,
              10_000,
              30_000,
              100_000,
              300_000,
              1_000_000,
              3_000_000,
              10_000_000,
              60_000_000)
          .mapToObj(micros -> Duration.ofNanos(micros * 1000))
          .toArray(Duration[]::new);

  private final MeterRegistry registry;
  private final Map<String, Timer> successes = new ConcurrentHashMap<>();
  private final Map<String, Counter> unsafe = new HashMap<>();

  Metrics(MeterRegistry registry, PlannerCatalog catalog) {
    this.registry = registry;
    // Registered at 0, so that an alert on its increase sees the first one.
    Stream.concat(catalog.all().stream().map(Planner::name), Stream.of(FLEET, LAYOUT, TRAFFIC))
        .forEach(
            name -> unsafe.put(name, registry.counter("narrows.unsafe.paths", "algorithm", name)));
  }

  /** A timer with buckets from a warm plan's microseconds to a long build's minute. */
  static Timer.Builder latency(String name) {
    return Timer.builder(name).serviceLevelObjectives(BUCKETS);
  }

  void planned(String algorithm, long nanos) {
    Timer timer = successes.get(algorithm);
    if (timer == null) {
      timer = successes.computeIfAbsent(algorithm, name -> plans(name, "ok"));
    }
    timer.record(nanos, TimeUnit.NANOSECONDS);
  }

  void failed(String algorithm, Failure failure, long nanos) {
    plans(algorithm, failure.code().name()).record(nanos, TimeUnit.NANOSECONDS);
    Counter counter = unsafe.get(algorithm);
    if (counter != null && failure.facts().containsKey(Engine.UNSAFE_PATH)) {
      counter.increment();
    }
  }

  private Timer plans(String algorithm, String outcome) {
    return latency("narrows.plans")
        .tags("algorithm", algorithm, "outcome", outcome)
        .register(registry);
  }
}
