package dev.narrows.web;

import dev.narrows.engine.PlanRequest;
import dev.narrows.fleet.Matrix;
import dev.narrows.geometry.Pose;
import dev.narrows.planning.Site;
import dev.narrows.service.Heap;
import dev.narrows.service.Limits;
import dev.narrows.service.PlannerCatalog;
import dev.narrows.web.body.Checks;
import dev.narrows.web.body.MatrixBody;
import dev.narrows.web.body.MatrixReply;
import dev.narrows.web.body.PoseBody;
import dev.narrows.web.http.JsonOut;
import dev.narrows.web.spec.Example;
import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.tags.Tag;
import java.util.List;
import java.util.function.LongConsumer;
import org.springframework.http.MediaType;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RestController;

@RestController
@Tag(name = "Fleets")
class MatrixController {
  private final PlannerCatalog catalog;
  private final MapJobs mapJobs;
  private final Heap heap;
  private final JsonOut json;
  private final Limits limits;

  MatrixController(
      PlannerCatalog catalog, MapJobs mapJobs, Heap heap, Limits limits, JsonOut json) {
    this.json = json;
    this.catalog = catalog;
    this.mapJobs = mapJobs;
    this.heap = heap;
    this.limits = limits;
  }

  @Operation(
      summary = "Measure the shortest paths between two sets of points",
      description =
          "Each length is that of a single plan, for a vehicle to 5%. A point that is blocked or cut"
              + " off gives null and is named in problems.")
  @Example(
      """
      {"mapId": "example-warehouse", "robot": {"radius": 0.25},
       "sources": [{"x": 2, "y": 7}, {"x": 33, "y": 7}],
       "targets": [{"x": 22, "y": 10}, {"x": 16, "y": 22}, {"x": 38, "y": 21}]}
      """)
  @PostMapping(path = "/v1/matrices", produces = MediaType.APPLICATION_JSON_VALUE)
  MatrixReply measureMatrix(@RequestBody MatrixBody body) {
    List<Pose> sources =
        Checks.each("sources", Checks.required("sources", body.sources), PoseBody::toPose);
    List<Pose> targets =
        Checks.each("targets", Checks.required("targets", body.targets), PoseBody::toPose);
    limits.checkMatrixSize("targets", (long) sources.size() * targets.size());
    PlanRequest request = body.describe(limits).build();
    heap.require(Matrix.bytes(sources.size(), targets.size()), "the matrix");
    LongConsumer keep = heap.tally("the matrix's text");
    return mapJobs.run(
        body,
        request,
        MapJobs.LARGE_JOB_TIMEOUT,
        problem -> {
          Site site = problem.site();
          Matrix matrix = Matrix.of(problem, catalog.choose(request), sources, targets);
          return new MatrixReply(
              site.map().id(),
              json.encode(
                  site.host(), sources.size(), row -> new MatrixReply.Row(matrix, row), keep),
              matrix.problems().stream().map(MatrixReply.PointProblem::of).toList(),
              problem.warnings());
        });
  }
}
