package dev.narrows.bench;

import dev.narrows.engine.Engine;
import dev.narrows.engine.Plan;
import dev.narrows.engine.PlanRequest;
import dev.narrows.planning.Failure;
import dev.narrows.planning.FailureCode;
import dev.narrows.planning.Parameters;
import dev.narrows.planning.Planner;
import dev.narrows.planning.Site;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Tallies the trajectories of one local planner. Every summary is over the runs that arrived. */
final class LocalRuns {
  final Samples length = new Samples();
  final Samples steps = new Samples();
  final Samples margin = new Samples();
  final Samples headingDeviation = new Samples();
  final Samples pathDeviation = new Samples();
  final Samples millis = new Samples();
  final Samples microsPerStep = new Samples();
  int runs;

  /** The runs that arrived without a recovery. */
  int unaided;

  /** The runs that the engine's exact test refused, or that the caller found to collide. */
  int collisions;

  /** The plan, or null if there is none. The time is that of the whole engine. */
  @Nullable Plan run(
      Site site, Planner planner, Map<String, ?> parameters, PlanRequest.Builder builder) {
    PlanRequest request = builder.parameters(Parameters.of(planner, parameters)).build();
    runs++;
    double before = Samples.cpuMillis();
    try {
      Plan plan = Engine.plan(site, planner, request);
      double spent = Samples.cpuMillis() - before;
      millis.add(spent);
      microsPerStep.add(1000 * spent / (plan.path().size() - 1));
      length.add(plan.length());
      steps.add(plan.path().size() - 1);
      margin.add(plan.minClearance() - request.robot().radius());
      headingDeviation.add(stat(plan, "headingDeviation"));
      pathDeviation.add(stat(plan, "pathDeviation"));
      unaided += Objects.equals(plan.report().stats().get("recoveries"), 0L) ? 1 : 0;
      return plan;
    } catch (Failure failure) {
      if (failure.facts().containsKey(Engine.UNSAFE_PATH)) {
        collisions++;
      } else if (failure.code() != FailureCode.STUCK) {
        throw failure;
      }
      return null;
    }
  }

  private static double stat(Plan plan, String name) {
    return (double) plan.report().stats().getOrDefault(name, Double.NaN);
  }

  String percent(int count) {
    return String.format(Locale.ROOT, "%.1f%%", 100.0 * count / runs);
  }

  String arrived() {
    return percent(length.count());
  }
}
