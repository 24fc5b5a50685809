package dev.narrows.web;

import dev.narrows.engine.PlanRequest;
import dev.narrows.planning.Planner;
import dev.narrows.planning.Warning;
import dev.narrows.routing.End;
import dev.narrows.service.Jobs;
import dev.narrows.service.Limits;
import dev.narrows.service.Planned;
import dev.narrows.service.PlannerCatalog;
import dev.narrows.web.body.PlanBody;
import java.util.List;
import java.util.function.BiFunction;
import org.springframework.stereotype.Component;

/** The way from the body of a plan request to its plan, whatever form the reply takes. */
@Component
final class Plans {
  private final PlannerCatalog catalog;
  private final MapJobs mapJobs;
  private final LayoutJobs layoutJobs;
  private final Jobs jobs;
  private final Limits limits;

  Plans(PlannerCatalog catalog, MapJobs mapJobs, LayoutJobs layoutJobs, Jobs jobs, Limits limits) {
    this.catalog = catalog;
    this.mapJobs = mapJobs;
    this.layoutJobs = layoutJobs;
    this.jobs = jobs;
    this.limits = limits;
  }

  /**
   * Checks the body and plans.
   *
   * @param reply makes the reply from the plan and an inline map's warnings. It runs in the pool,
   *     so it may use the plan's site
   */
  <T> T plan(PlanBody body, BiFunction<Planned, List<Warning>, T> reply) {
    PlanRequest.Builder described = body.describe(limits);
    Planner planner = body.toPlanner(catalog, described.build());
    PlanRequest request =
        body.toTemplate(described, planner, limits).between(body.start, body.goal);
    List<End> ends = body.toEnds(body.start, body.goal);
    return body.layoutId != null
        ? layoutJobs.run(
            body,
            request,
            MapJobs.PLAN_TIMEOUT,
            (stages, warnings) -> reply.apply(jobs.plan(stages, request, ends), warnings))
        : mapJobs.run(
            body,
            request,
            MapJobs.PLAN_TIMEOUT,
            problem -> reply.apply(jobs.plan(problem, planner), problem.warnings()));
  }
}
