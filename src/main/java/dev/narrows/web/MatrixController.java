package dev.narrows.web;

import dev.narrows.engine.PlanRequest;
import dev.narrows.fleet.Matrix;
import dev.narrows.geometry.Pose;
import dev.narrows.planning.Host;
import dev.narrows.planning.Site;
import dev.narrows.routing.CostMatrix;
import dev.narrows.routing.End;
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
import java.util.Objects;
import java.util.function.LongConsumer;
import org.springframework.http.MediaType;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RestController;
import tools.jackson.databind.util.RawValue;

@RestController
@Tag(name = "Fleets")
class MatrixController {
  private final PlannerCatalog catalog;
  private final MapJobs mapJobs;
  private final LayoutJobs layoutJobs;
  private final Heap heap;
  private final JsonOut json;
  private final Limits limits;

  MatrixController(
      PlannerCatalog catalog,
      MapJobs mapJobs,
      LayoutJobs layoutJobs,
      Heap heap,
      Limits limits,
      JsonOut json) {
    this.json = json;
    this.catalog = catalog;
    this.mapJobs = mapJobs;
    this.layoutJobs = layoutJobs;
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
  @Example(
      name = "layout",
      value =
          """
      {"layoutId": "example-site", "robot": {"radius": 0.25},
       "sources": [{"station": "dock"}, {"station": "pick"}],
       "targets": [{"station": "packing"}, {"station": "canteen"}]}
      """)
  @PostMapping(path = "/v1/matrices", produces = MediaType.APPLICATION_JSON_VALUE)
  MatrixReply measureMatrix(@RequestBody MatrixBody body) {
    List<End> sources =
        Checks.each("sources", Checks.required("sources", body.sources), PoseBody::toExactEnd);
    List<End> targets =
        Checks.each("targets", Checks.required("targets", body.targets), PoseBody::toExactEnd);
    limits.checkMatrixSize("targets", (long) sources.size() * targets.size());
    PlanRequest request = body.describe(limits).build();
    heap.require(
        (body.layoutId == null ? 1 : 2) * Matrix.bytes(sources.size(), targets.size()),
        "the matrix");
    LongConsumer keep = heap.tally("the matrix's text");
    if (body.layoutId != null) {
      return layoutJobs.run(
          body,
          request,
          MapJobs.LARGE_JOB_TIMEOUT,
          (stages, warnings) -> {
            CostMatrix matrix = CostMatrix.of(stages, Matrix::rows, sources, targets);
            Host host = stages.premises().anchor().host();
            return new MatrixReply(
                Objects.requireNonNullElse(
                    stages.premises().stored().layout().floors().get(0).mapId(), ""),
                rows(host, matrix.lengths(), keep),
                matrix.problems().stream().map(MatrixReply.PointProblem::of).toList(),
                warnings,
                rows(host, matrix.costs(), keep));
          });
    }
    List<Pose> from = sources.stream().map(End::onBareMap).toList();
    List<Pose> to = targets.stream().map(End::onBareMap).toList();
    return mapJobs.run(
        body,
        request,
        MapJobs.LARGE_JOB_TIMEOUT,
        problem -> {
          Site site = problem.site();
          Matrix matrix = Matrix.of(problem, catalog.choose(request), from, to);
          return new MatrixReply(
              site.map().id(),
              rows(site.host(), matrix.lengths(), keep),
              matrix.problems().stream().map(MatrixReply.PointProblem::of).toList(),
              problem.warnings());
        });
  }

  private List<RawValue> rows(Host host, List<double[]> values, LongConsumer keep) {
    Matrix matrix = new Matrix(values, List.of());
    return json.encode(host, values.size(), row -> new MatrixReply.Row(matrix, row), keep);
  }
}
