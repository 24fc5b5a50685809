package dev.narrows.web;

import dev.narrows.engine.PlanRequest;
import dev.narrows.layout.StoredLayout;
import dev.narrows.planning.Budget;
import dev.narrows.planning.Failure;
import dev.narrows.planning.FailureCode;
import dev.narrows.planning.Warning;
import dev.narrows.routing.Premises;
import dev.narrows.routing.Stages;
import dev.narrows.service.Jobs;
import dev.narrows.service.Layouts;
import dev.narrows.service.Limits;
import dev.narrows.service.Maps;
import dev.narrows.service.PlannerCatalog;
import dev.narrows.web.body.Checks;
import dev.narrows.web.body.JobBody;
import dev.narrows.web.body.PlanOptions;
import java.time.Duration;
import java.util.List;
import java.util.function.BiFunction;
import org.springframework.stereotype.Component;

/** Runs a request that works on a layout, as {@link MapJobs} does for a map. */
@Component
final class LayoutJobs {
  private final Layouts layouts;
  private final Maps maps;
  private final Jobs jobs;
  private final PlannerCatalog catalog;
  private final Limits limits;

  LayoutJobs(Layouts layouts, Maps maps, Jobs jobs, PlannerCatalog catalog, Limits limits) {
    this.layouts = layouts;
    this.maps = maps;
    this.jobs = jobs;
    this.catalog = catalog;
    this.limits = limits;
  }

  /**
   * Runs work on the layout that a body names. The request is the checked body.
   *
   * @param work is given the layout's floors, and the warnings from reading the request
   */
  <T> T run(
      JobBody body,
      PlanRequest request,
      Duration timeout,
      BiFunction<Stages, List<Warning>, T> work) {
    if (body.mapId != null || (body.map != null && !body.map.isNull())) {
      throw Failure.invalid("layoutId", "Give layoutId, mapId or map: only one of those.");
    }
    Budget budget = JobBody.budget(body.timeoutMs, timeout, limits);
    Premises.Terms terms = body.toTerms();
    StoredLayout layout = find(Checks.required("layoutId", body.layoutId));
    List<Warning> warnings = MapJobs.warnings(body, List.of());
    String named = body instanceof PlanOptions options ? options.algorithm : null;
    return jobs.runOnHost(
        budget,
        host -> {
          Premises premises = new Premises(layout, maps::get, host, budget, terms, request);
          return work.apply(
              new Stages(premises, catalog::choose, named == null ? null : catalog.get(named)),
              warnings);
        });
  }

  private StoredLayout find(String name) {
    try {
      return layouts.get(name);
    } catch (Failure failure) {
      throw failure.code() == FailureCode.LAYOUT_NOT_FOUND ? failure.at("layoutId") : failure;
    }
  }
}
