package dev.narrows.web;

import dev.narrows.service.PlannerCatalog;
import dev.narrows.web.body.AlgorithmReply;
import dev.narrows.web.body.PlanBody;
import dev.narrows.web.body.PlanReply;
import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.tags.Tag;
import java.util.List;
import org.springframework.http.MediaType;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RestController;

@RestController
@Tag(name = "Plans")
class PlanController {
  private final Plans plans;
  private final List<AlgorithmReply> algorithms;

  PlanController(Plans plans, PlannerCatalog catalog) {
    this.plans = plans;
    algorithms = catalog.all().stream().map(AlgorithmReply::of).toList();
  }

  @Operation(
      summary = "Plan a path",
      description =
          "Finds a path from start to goal on which the robot never touches blocked space.")
  @PostMapping(path = "/v1/plans", produces = MediaType.APPLICATION_JSON_VALUE)
  PlanReply plan(@RequestBody PlanBody body) {
    return plans.plan(body, PlanReply::of);
  }

  @Operation(summary = "List the algorithms and their parameters")
  @GetMapping(path = "/v1/algorithms", produces = MediaType.APPLICATION_JSON_VALUE)
  List<AlgorithmReply> listAlgorithms() {
    return algorithms;
  }
}
