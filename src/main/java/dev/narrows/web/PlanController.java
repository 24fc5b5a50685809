package dev.narrows.web;

import dev.narrows.planning.Failure;
import dev.narrows.planning.Warning;
import dev.narrows.planning.Wording;
import dev.narrows.service.PlannerCatalog;
import dev.narrows.web.body.AlgorithmReply;
import dev.narrows.web.body.PlanBody;
import dev.narrows.web.body.PlanReply;
import dev.narrows.web.http.JsonOut;
import dev.narrows.web.http.QueryString;
import dev.narrows.web.spec.Example;
import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.Parameter;
import io.swagger.v3.oas.annotations.enums.ParameterIn;
import io.swagger.v3.oas.annotations.media.Content;
import io.swagger.v3.oas.annotations.media.Schema;
import io.swagger.v3.oas.annotations.responses.ApiResponse;
import io.swagger.v3.oas.annotations.tags.Tag;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.List;
import java.util.stream.Collectors;
import org.springframework.http.MediaType;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RestController;

@RestController
@Tag(name = "Plans")
class PlanController {
  static final String WARNINGS_HEADER = "Narrows-Warnings";

  private final JsonOut json;
  private final Plans plans;
  private final List<AlgorithmReply> algorithms;

  PlanController(Plans plans, PlannerCatalog catalog, JsonOut json) {
    this.json = json;
    this.plans = plans;
    algorithms = catalog.all().stream().map(AlgorithmReply::of).toList();
  }

  @Operation(
      summary = "Plan a path",
      description =
          "Finds a path from start to goal on which the robot never touches blocked space.")
  @Example(
      name = "basic",
      value =
          """
          {"mapId": "example-warehouse", "robot": {"radius": 0.25},
           "start": {"x": 2, "y": 7}, "goal": {"x": 38, "y": 21, "theta": 0}}
          """)
  @Example(
      name = "blocked-aisle",
      value =
          """
          {"mapId": "example-warehouse", "robot": {"radius": 0.25}, "preferredClearance": 0.6,
           "start": {"x": 2, "y": 10}, "via": [{"x": 22, "y": 10}], "goal": {"x": 33, "y": 7},
           "obstacles": [{"type": "circle", "x": 12, "y": 9.8, "radius": 0.9}]}
          """)
  @Example(
      name = "inline-map",
      value =
          """
          {"map": {"rows": ["......", "..##..", "..##..", "......"], "resolution": 0.5},
           "start": {"x": 0.3, "y": 1}, "goal": {"x": 2.7, "y": 1}, "robot": {"radius": 0.1},
           "algorithm": "birrt", "seed": 7}
          """)
  @Example(
      name = "layout",
      value =
          """
          {"layoutId": "example-site", "robot": {"radius": 0.25, "maxSpeed": 1.2},
           "start": {"station": "dock"}, "goal": {"station": "canteen"}}
          """)
  @Example(
      name = "layout-lanes",
      value =
          """
          {"layoutId": "example-site", "travel": "lanes", "closed": ["c1-e1"], "robot": {"radius": 0.25},
           "start": {"station": "dock"}, "goal": {"station": "packing"}}
          """)
  @ApiResponse(
      responseCode = "200",
      description = "The plan.",
      content =
          @Content(
              mediaType = MediaType.APPLICATION_JSON_VALUE,
              schema = @Schema(implementation = PlanReply.class)))
  @Parameter(
      name = "format",
      in = ParameterIn.QUERY,
      description =
          "With ros, the reply is a nav_msgs/Path, and the codes of any warnings are in the header "
              + WARNINGS_HEADER
              + ".",
      schema = @Schema(type = "string", allowableValues = "ros"))
  @PostMapping(path = "/v1/plans", produces = MediaType.APPLICATION_JSON_VALUE)
  void plan(@RequestBody PlanBody body, HttpServletRequest request, HttpServletResponse response)
      throws IOException {
    String format =
        request.getQueryString() == null ? null : QueryString.parse(request).get("format");
    if (format != null && !format.equalsIgnoreCase("ros")) {
      throw Failure.invalid(
          "format", "format must be ros, or be left out, not " + Wording.quote(format) + ".");
    }
    PlanReply reply = plans.plan(body, PlanReply::of);
    if (format != null && reply.path().stream().anyMatch(point -> point.lift() != null)) {
      throw Failure.invalid(
          "format",
          "The route takes a lift, which a nav_msgs/Path cannot say. Plan each floor apart.");
    }
    if (format != null && !reply.warnings().isEmpty()) {
      response.setHeader(
          WARNINGS_HEADER,
          reply.warnings().stream()
              .map(Warning::code)
              .distinct()
              .collect(Collectors.joining(", ")));
    }
    json.send(format == null ? reply : RosPath.of(reply.path()), response);
  }

  @Operation(summary = "List the algorithms and their parameters")
  @GetMapping(path = "/v1/algorithms", produces = MediaType.APPLICATION_JSON_VALUE)
  List<AlgorithmReply> listAlgorithms() {
    return algorithms;
  }
}
