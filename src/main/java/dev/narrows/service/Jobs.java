package dev.narrows.service;

import dev.narrows.engine.Engine;
import dev.narrows.engine.Plan;
import dev.narrows.engine.PlanRequest;
import dev.narrows.engine.PlanningProblem;
import dev.narrows.fleet.traffic.FleetPlan;
import dev.narrows.fleet.traffic.FleetPlanner;
import dev.narrows.fleet.traffic.FleetRequest;
import dev.narrows.grid.OccupancyGrid;
import dev.narrows.planning.Budget;
import dev.narrows.planning.Failure;
import dev.narrows.planning.Host;
import dev.narrows.planning.Planner;
import dev.narrows.planning.Site;
import dev.narrows.routing.End;
import dev.narrows.routing.Stages;
import dev.narrows.routing.Trip;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import org.springframework.stereotype.Service;

/** Runs the work of requests: in the pool, against the cache, within a budget and the heap. */
@Service
@SuppressWarnings("try")
public final class Jobs {
  private final Pool pool;
  private final Heap heap;
  private final CachingHost host;
  private final Metrics metrics;

  Jobs(Pool pool, Heap heap, CachingHost host, Metrics metrics) {
    this.pool = pool;
    this.heap = heap;
    this.host = host;
    this.metrics = metrics;
  }

  /**
   * Runs work in the pool. The budget is already running, so it includes the time in the queue.
   *
   * @throws Failure {@code OVERLOADED}, {@code TIMEOUT}, or the work's own
   */
  public <T> T run(Budget budget, Supplier<T> work) {
    return pool.run(budget, work);
  }

  /** Runs work on a map in the pool. The memory that it reserves is held until it returns. */
  public <T> T run(OccupancyGrid map, boolean allowUnknown, Budget budget, Function<Site, T> work) {
    return runOnHost(budget, own -> work.apply(new Site(map, allowUnknown, own, budget)));
  }

  /** Plans one query of a job that is running, and times it. */
  public Planned plan(Site job, Planner planner, PlanRequest request) {
    return plan(new PlanningProblem(job.withBudget(job.budget()), request, List.of()), planner);
  }

  /** Solves a problem in a job that is running, and times that. */
  public Planned plan(PlanningProblem problem, Planner planner) {
    Site site = problem.site();
    long start = System.nanoTime();
    try {
      Plan plan = Engine.plan(problem, planner);
      long nanos = System.nanoTime() - start;
      metrics.planned(planner.name(), nanos);
      long waited = Math.min(nanos, site.waitedNanos());
      return new Planned(site, planner, problem.request(), plan, nanos - waited, waited);
    } catch (Failure failure) {
      metrics.failed(planner.name(), failure, System.nanoTime() - start);
      throw failure;
    }
  }

  /** Runs work that makes sites of its own, such as a layout's floors, in the pool. */
  public <T> T runOnHost(Budget budget, Function<Host, T> work) {
    return pool.run(
        budget,
        () -> {
          try (Heap.Scope unused = heap.open(budget)) {
            return work.apply(host);
          }
        });
  }

  /** Plans one trip on a layout in a job that is running, and times it. */
  public Planned plan(Stages stages, PlanRequest request, List<End> ends) {
    long start = System.nanoTime();
    try {
      Trip.Result trip = Trip.plan(stages, request, ends);
      long nanos = System.nanoTime() - start;
      metrics.planned(trip.planner().name(), nanos);
      long waited = Math.min(nanos, trip.waitedNanos());
      return new Planned(
          trip.site(), trip.planner(), trip.request(), trip.plan(), nanos - waited, waited);
    } catch (Failure failure) {
      metrics.failed(Metrics.LAYOUT, failure, System.nanoTime() - start);
      throw failure;
    }
  }

  /** Plans for a fleet in a job that is running, and counts that as one plan. */
  public FleetPlan plan(Site job, FleetRequest request) {
    return planFleet(() -> FleetPlanner.plan(job, request));
  }

  /** The same for any way of planning a fleet. */
  public FleetPlan planFleet(Supplier<FleetPlan> planner) {
    long start = System.nanoTime();
    try {
      FleetPlan plan = planner.get();
      metrics.planned(Metrics.FLEET, System.nanoTime() - start);
      return plan;
    } catch (Failure failure) {
      metrics.failed(Metrics.FLEET, failure, System.nanoTime() - start);
      throw failure;
    }
  }
}
