package dev.narrows.web;

import dev.narrows.planner.passage.Passages;
import dev.narrows.planner.region.RegionSurvey;
import dev.narrows.planner.roadmap.RoadmapView;
import dev.narrows.web.spec.ArtifactOf;
import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.Parameter;
import io.swagger.v3.oas.annotations.tags.Tag;
import java.util.Map;
import org.springframework.http.MediaType;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;

@RestController
@Tag(name = "Maps")
class ArtifactController {
  private final Artifacts artifacts;

  ArtifactController(Artifacts artifacts) {
    this.artifacts = artifacts;
  }

  @Operation(summary = "Show the narrow passages that mis-birrt found")
  @ArtifactOf("mis-birrt")
  @GetMapping(path = "/v1/maps/{id}/passages", produces = MediaType.APPLICATION_JSON_VALUE)
  Passages getPassages(
      @PathVariable String id, @Parameter(hidden = true) @RequestParam Map<String, String> query) {
    return artifacts.inspect(id, query, Passages.class, "mis-birrt");
  }

  @Operation(summary = "Show the regions and junctions of hierarchical-sirrt-star")
  @ArtifactOf("hierarchical-sirrt-star")
  @GetMapping(path = "/v1/maps/{id}/regions", produces = MediaType.APPLICATION_JSON_VALUE)
  RegionSurvey getRegions(
      @PathVariable String id, @Parameter(hidden = true) @RequestParam Map<String, String> query) {
    return artifacts.inspect(id, query, RegionSurvey.class, "hierarchical-sirrt-star");
  }

  @Operation(summary = "Show the roadmap of apf-prm or prm")
  @ArtifactOf({"apf-prm", "prm"})
  @GetMapping(path = "/v1/maps/{id}/roadmap", produces = MediaType.APPLICATION_JSON_VALUE)
  RoadmapView getRoadmap(
      @PathVariable String id, @Parameter(hidden = true) @RequestParam Map<String, String> query) {
    return artifacts.inspect(id, query, RoadmapView.class, "apf-prm", "prm");
  }
}
