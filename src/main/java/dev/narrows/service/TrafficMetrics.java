package dev.narrows.service;

import dev.narrows.engine.Engine;
import dev.narrows.fleet.shift.Dispatch;
import dev.narrows.planning.Failure;
import io.micrometer.core.instrument.Counter;
import io.micrometer.core.instrument.MeterRegistry;
import io.micrometer.core.instrument.Timer;
import java.util.EnumMap;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import org.apiguardian.api.API;
import org.springframework.stereotype.Component;

/** Times the steps of traffic, and counts the robots in each state. */
@Component
@API(status = API.Status.INTERNAL)
public final class TrafficMetrics {
  private final Metrics metrics;
  private final Timer steps;
  private final Map<Dispatch.State, Counter> robots = new EnumMap<>(Dispatch.State.class);

  TrafficMetrics(MeterRegistry registry, Metrics metrics) {
    this.metrics = metrics;
    steps = Metrics.latency("narrows.traffic.steps").register(registry);
    // Counters, since replicas take turns: divided by the count of steps they give robots a step.
    for (Dispatch.State state : Dispatch.State.values()) {
      robots.put(
          state,
          registry.counter(
              "narrows.traffic.robots", "state", state.name().toLowerCase(Locale.ROOT)));
    }
  }

  /** Makes one step and records it. */
  public Dispatch record(Supplier<Dispatch> step) {
    long start = System.nanoTime();
    try {
      Dispatch dispatch = step.get();
      steps.record(System.nanoTime() - start, TimeUnit.NANOSECONDS);
      for (Dispatch.Instruction robot : dispatch.robots()) {
        Objects.requireNonNull(robots.get(robot.state())).increment();
        Failure problem = robot.problem();
        if (problem != null && problem.facts().containsKey(Engine.UNSAFE_PATH)) {
          metrics.failed(Metrics.TRAFFIC, problem, 0);
        }
      }
      return dispatch;
    } catch (Failure failure) {
      metrics.failed(Metrics.TRAFFIC, failure, System.nanoTime() - start);
      throw failure;
    }
  }
}
