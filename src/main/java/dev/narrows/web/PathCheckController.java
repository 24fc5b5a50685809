package dev.narrows.web;

import dev.narrows.engine.PlanningProblem;
import dev.narrows.planning.Route;
import dev.narrows.planning.Warning;
import dev.narrows.service.Limits;
import dev.narrows.validate.Verdict;
import dev.narrows.validate.Violation;
import dev.narrows.web.body.PathCheckBody;
import dev.narrows.web.spec.Example;
import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.media.Schema;
import io.swagger.v3.oas.annotations.tags.Tag;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.springframework.http.MediaType;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RestController;

@RestController
@Tag(name = "Fleets")
class PathCheckController {
  private final MapJobs mapJobs;
  private final Limits limits;

  @Schema(
      name = "PathCheck",
      requiredProperties = {"mapId", "valid", "minClearance", "checkedAs", "warnings"})
  record Reply(
      String mapId,
      boolean valid,
      @Schema(description = "The least distance from the path to blocked space, in metres.")
          double minClearance,
      @Schema(allowableValues = {"disc", "footprint"}) String checkedAs,
      @Nullable Contact collision,
      @Nullable Fault violation,
      List<Warning> warnings) {}

  @Schema(
      name = "PathCollision",
      description =
          "Where the robot is when it first touches blocked space. Segment i runs from point i to"
              + " point i + 1.",
      requiredProperties = {"segment", "x", "y"})
  record Contact(int segment, double x, double y) {}

  @Schema(
      name = "Violation",
      description = "The first thing that the robot cannot or may not do.",
      requiredProperties = {"kind", "segment"})
  record Fault(
      @Schema(allowableValues = {"collision", "curvature", "slip", "reverse"}) String kind,
      int segment) {}

  PathCheckController(MapJobs mapJobs, Limits limits) {
    this.mapJobs = mapJobs;
    this.limits = limits;
  }

  @Operation(
      summary = "Check whether a path is safe",
      description =
          "Applies the exact test that plans pass: collisions, and for a vehicle curvature, slip and"
              + " reverse. A footprint is tested by its outline if the path has headings, and"
              + " otherwise by the disc round it.")
  @Example(
      """
      {"mapId": "example-warehouse", "robot": {"radius": 0.25},
       "path": [{"x": 2, "y": 7}, {"x": 2, "y": 9.8}, {"x": 22, "y": 9.8}],
       "obstacles": [{"type": "circle", "x": 12, "y": 9.8, "radius": 0.4}]}
      """)
  @PostMapping(path = "/v1/path-checks", produces = MediaType.APPLICATION_JSON_VALUE)
  Reply checkPath(@RequestBody PathCheckBody body) {
    Route path = body.toRoute(limits);
    return mapJobs.run(
        body, body.describe(limits).build(), MapJobs.PLAN_TIMEOUT, problem -> check(problem, path));
  }

  private static Reply check(PlanningProblem problem, Route path) {
    Verdict verdict = problem.check(path);
    Violation hit = verdict.collision();
    Violation fault = verdict.violation();
    return new Reply(
        problem.site().map().id(),
        verdict.isValid(),
        verdict.minClearance(),
        problem.robot().footprint() != null && path.hasHeadings() ? "footprint" : "disc",
        hit == null ? null : new Contact(hit.segment(), hit.point().x(), hit.point().y()),
        fault == null
            ? null
            : new Fault(fault.kind().name().toLowerCase(Locale.ROOT), fault.segment()),
        problem.warnings());
  }
}
