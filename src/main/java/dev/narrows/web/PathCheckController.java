package dev.narrows.web;

import dev.narrows.engine.Itinerary;
import dev.narrows.engine.PlanRequest;
import dev.narrows.planning.Route;
import dev.narrows.planning.Warning;
import dev.narrows.routing.PathAudit;
import dev.narrows.routing.Premises;
import dev.narrows.service.Limits;
import dev.narrows.validate.Verdict;
import dev.narrows.validate.Violation;
import dev.narrows.web.body.PathCheckBody;
import dev.narrows.web.body.PathPoint;
import dev.narrows.web.spec.Example;
import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.media.Schema;
import io.swagger.v3.oas.annotations.tags.Tag;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.springframework.http.MediaType;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RestController;

@RestController
@Tag(name = "Fleets")
class PathCheckController {
  private final MapJobs mapJobs;
  private final LayoutJobs layoutJobs;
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
  record Contact(
      int segment,
      double x,
      double y,
      @Schema(description = "The moving obstacle that it touches, such as obstacles[2].")
          @Nullable String blockedBy) {}

  @Schema(
      name = "Violation",
      description = "The first thing that the robot cannot or may not do.",
      requiredProperties = {"kind", "segment"})
  record Fault(
      @Schema(allowableValues = {"collision", "curvature", "slip", "reverse", "zone"}) String kind,
      int segment) {}

  PathCheckController(MapJobs mapJobs, LayoutJobs layoutJobs, Limits limits) {
    this.mapJobs = mapJobs;
    this.layoutJobs = layoutJobs;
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
    PlanRequest request = body.describe(limits).build();
    String checkedAs =
        request.robot().footprint() != null && path.hasHeadings() ? "footprint" : "disc";
    if (body.layoutId == null) {
      return mapJobs.run(
          body,
          request,
          MapJobs.PLAN_TIMEOUT,
          problem ->
              reply(problem.site().map().id(), problem.check(path), checkedAs, problem.warnings()));
    }
    return layoutJobs.run(
        body,
        request,
        MapJobs.PLAN_TIMEOUT,
        (stages, warnings) -> {
          Premises premises = stages.premises();
          List<Itinerary.Label> labels = PathPoint.labels("path", body.path, premises.index());
          String mapId = premises.index().floor(labels.get(0).floor()).floor().mapId();
          return reply(
              Objects.requireNonNullElse(mapId, ""),
              PathAudit.check(premises, path, labels),
              checkedAs,
              warnings);
        });
  }

  private static Reply reply(
      String mapId, Verdict verdict, String checkedAs, List<Warning> warnings) {
    Violation hit = verdict.collision();
    Violation fault = verdict.violation();
    return new Reply(
        mapId,
        verdict.isValid(),
        verdict.minClearance(),
        checkedAs,
        hit == null
            ? null
            : new Contact(hit.segment(), hit.point().x(), hit.point().y(), hit.blockedBy()),
        fault == null
            ? null
            : new Fault(fault.kind().name().toLowerCase(Locale.ROOT), fault.segment()),
        warnings);
  }
}
