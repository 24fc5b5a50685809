package dev.narrows.web;

import dev.narrows.engine.PlanRequest;
import dev.narrows.fleet.traffic.FleetPlan;
import dev.narrows.fleet.traffic.FleetRequest;
import dev.narrows.service.Jobs;
import dev.narrows.service.Limits;
import dev.narrows.web.body.FleetBody;
import dev.narrows.web.body.FleetReply;
import dev.narrows.web.spec.Example;
import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.tags.Tag;
import org.springframework.http.MediaType;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RestController;

@RestController
@Tag(name = "Fleets")
class FleetPlanController {
  private final MapJobs mapJobs;
  private final Jobs jobs;
  private final Limits limits;

  FleetPlanController(MapJobs mapJobs, Jobs jobs, Limits limits) {
    this.mapJobs = mapJobs;
    this.jobs = jobs;
    this.limits = limits;
  }

  @Operation(
      summary = "Plan for many robots at once",
      description =
          "Timed paths on which no two discs overlap. Obeying waitFor alone, at any speeds, is free"
              + " of collisions and of deadlock. The time-out is 5000 ms unless given.")
  @Example(
      """
      {"mapId": "example-warehouse", "robots": [
        {"id": "a", "start": {"x": 2, "y": 7}, "goal": {"x": 33, "y": 7}, "radius": 0.3, "maxSpeed": 1},
        {"id": "b", "start": {"x": 33, "y": 7}, "goal": {"x": 2, "y": 7}, "radius": 0.25, "maxSpeed": 1.5},
        {"id": "c", "start": {"x": 22, "y": 10}, "goal": {"x": 16, "y": 22}, "radius": 0.25}]}
      """)
  @PostMapping(path = "/v1/fleet-plans", produces = MediaType.APPLICATION_JSON_VALUE)
  FleetReply planFleet(@RequestBody FleetBody body) {
    FleetRequest request = body.toRequest(limits);
    return mapJobs.run(
        body,
        PlanRequest.anywhere().obstacles(request.obstacles()).build(),
        MapJobs.PLAN_TIMEOUT,
        problem -> {
          long start = System.nanoTime();
          FleetPlan plan = jobs.plan(problem.site(), request);
          return FleetReply.of(problem.site(), plan, System.nanoTime() - start, problem.warnings());
        });
  }
}
