package dev.narrows.web;

import dev.narrows.engine.PlanRequest;
import dev.narrows.fleet.traffic.FleetPlan;
import dev.narrows.fleet.traffic.FleetPlanner;
import dev.narrows.fleet.traffic.FleetRequest;
import dev.narrows.planning.Warning;
import dev.narrows.routing.FloorView;
import dev.narrows.routing.Premises;
import dev.narrows.service.Jobs;
import dev.narrows.service.Limits;
import dev.narrows.web.body.FleetBody;
import dev.narrows.web.body.FleetReply;
import dev.narrows.web.spec.Example;
import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.tags.Tag;
import java.util.List;
import org.springframework.http.MediaType;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RestController;

@RestController
@Tag(name = "Fleets")
class FleetPlanController {
  private final MapJobs mapJobs;
  private final LayoutJobs layoutJobs;
  private final Jobs jobs;
  private final Limits limits;

  FleetPlanController(MapJobs mapJobs, LayoutJobs layoutJobs, Jobs jobs, Limits limits) {
    this.mapJobs = mapJobs;
    this.layoutJobs = layoutJobs;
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
    if (body.layoutId != null) {
      return layoutJobs.run(
          body,
          body.describe(limits).build(),
          MapJobs.PLAN_TIMEOUT,
          (stages, warnings) -> planOn(stages.premises(), body, warnings));
    }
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

  private FleetReply planOn(Premises premises, FleetBody body, List<Warning> warnings) {
    FleetRequest request = body.toRequest(limits, premises.index());
    long start = System.nanoTime();
    FleetPlan plan = jobs.planFleet(() -> FleetPlanner.plan(premises, request));
    long nanos = System.nanoTime() - start;
    List<FloorView> floors =
        request.robots().stream()
            .map(robot -> robot.stops().get(0).floor())
            .distinct()
            .map(premises::floor)
            .toList();
    return FleetReply.of(
        floors.get(0).hasMap() ? floors.get(0).site().map().id() : "",
        floors.stream().mapToLong(floor -> floor.site().waitedNanos()).sum(),
        plan,
        nanos,
        warnings);
  }
}
