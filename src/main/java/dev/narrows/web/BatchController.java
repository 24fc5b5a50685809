package dev.narrows.web;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import dev.narrows.engine.PlanRequest;
import dev.narrows.planning.Failure;
import dev.narrows.planning.Planner;
import dev.narrows.planning.Site;
import dev.narrows.planning.Warning;
import dev.narrows.routing.End;
import dev.narrows.service.Heap;
import dev.narrows.service.Jobs;
import dev.narrows.service.Limits;
import dev.narrows.service.Planned;
import dev.narrows.service.PlannerCatalog;
import dev.narrows.web.body.BatchBody;
import dev.narrows.web.body.Checks;
import dev.narrows.web.body.PlanOptions;
import dev.narrows.web.body.PlanReply;
import dev.narrows.web.http.JsonOut;
import dev.narrows.web.http.Problem;
import dev.narrows.web.spec.Example;
import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.media.ArraySchema;
import io.swagger.v3.oas.annotations.media.Schema;
import io.swagger.v3.oas.annotations.tags.Tag;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.IntFunction;
import java.util.function.LongConsumer;
import org.jspecify.annotations.Nullable;
import org.springframework.http.MediaType;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RestController;
import tools.jackson.databind.util.RawValue;

@RestController
@Tag(name = "Plans")
class BatchController {

  private final PlannerCatalog catalog;
  private final MapJobs mapJobs;
  private final LayoutJobs layoutJobs;
  private final Jobs jobs;
  private final Heap heap;
  private final JsonOut json;
  private final Limits limits;

  @Schema(
      name = "BatchReply",
      requiredProperties = {"results", "warnings"})
  record Reply(
      @ArraySchema(
              arraySchema = @Schema(description = "One for each query, in order."),
              schema = @Schema(implementation = Result.class))
          List<RawValue> results,
      @Schema(description = "From reading an inline map and the shared options.")
          List<Warning> warnings) {}

  @Schema(
      name = "BatchResult",
      description = "A plan, or else only an error.",
      additionalProperties = Schema.AdditionalPropertiesValue.TRUE)
  record Result(@JsonUnwrapped @Nullable PlanReply plan, @Nullable Problem error) {}

  BatchController(
      PlannerCatalog catalog,
      MapJobs mapJobs,
      LayoutJobs layoutJobs,
      Jobs jobs,
      Heap heap,
      Limits limits,
      JsonOut json) {
    this.json = json;
    this.catalog = catalog;
    this.mapJobs = mapJobs;
    this.layoutJobs = layoutJobs;
    this.jobs = jobs;
    this.heap = heap;
    this.limits = limits;
  }

  @Operation(
      summary = "Plan many paths on one map",
      description =
          "Each query gets the plan that it would get alone, or its own error. The time-out covers"
              + " the whole batch.")
  @Example(
      """
      {"mapId": "example-warehouse", "robot": {"radius": 0.25}, "queries": [
        {"start": {"x": 2, "y": 7}, "goal": {"x": 22, "y": 10}},
        {"start": {"x": 33, "y": 7}, "goal": {"x": 16, "y": 22}}]}
      """)
  @PostMapping(path = "/v1/plans/batch", produces = MediaType.APPLICATION_JSON_VALUE)
  Reply planBatch(@RequestBody BatchBody body) {
    List<BatchBody.Ends> queries = Checks.required("queries", body.queries);
    limits.checkBatchSize("queries", queries.size());
    PlanRequest.Builder described = body.describe(limits);
    Planner planner = body.toPlanner(catalog, described.build());
    PlanOptions.Template template = body.toTemplate(described, planner, limits);
    LongConsumer keep = heap.tally("the batch's results");
    if (body.layoutId != null) {
      return layoutJobs.run(
          body,
          template.options(),
          MapJobs.LARGE_JOB_TIMEOUT,
          (stages, warnings) -> {
            Site site = stages.premises().anchor();
            IntFunction<Object> plan =
                i ->
                    plan(
                        site,
                        body,
                        template,
                        i,
                        (request, ends) -> jobs.plan(stages, request, ends));
            return new Reply(json.encode(site.host(), queries.size(), plan, keep), warnings);
          });
    }
    return mapJobs.run(
        body,
        template.options(),
        MapJobs.LARGE_JOB_TIMEOUT,
        problem -> {
          // What would fail every query fails the batch.
          problem.space(0);
          IntFunction<Object> plan =
              i ->
                  plan(
                      problem.site(),
                      body,
                      template,
                      i,
                      (request, ends) -> jobs.plan(problem.with(request), planner));
          return new Reply(
              json.encode(problem.site().host(), queries.size(), plan, keep), problem.warnings());
        });
  }

  private static Result plan(
      Site site,
      BatchBody body,
      PlanOptions.Template template,
      int index,
      BiFunction<PlanRequest, List<End>, Planned> planning) {
    String field = "queries[" + index + "]";
    try {
      BatchBody.Ends ends =
          Checks.required(field, Checks.required("queries", body.queries).get(index));
      PlanRequest request = template.between(ends.start(), ends.goal());
      site.budget().check();
      Planned planned = planning.apply(request, body.toEnds(ends.start(), ends.goal()));
      return new Result(PlanReply.of(planned, ends.warnings(field)), null);
    } catch (Failure failure) {
      String at = failure.field();
      boolean ownField = at != null && List.of("start", "goal").contains(at.split("\\.", 2)[0]);
      return new Result(null, Problem.of(ownField ? failure.at(field + "." + at) : failure));
    }
  }
}
