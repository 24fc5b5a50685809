package dev.narrows.web;

import dev.narrows.engine.Scenes;
import dev.narrows.planning.Budget;
import dev.narrows.planning.Parameters;
import dev.narrows.planning.Planner;
import dev.narrows.planning.Robot;
import dev.narrows.planning.Scene;
import dev.narrows.reach.Routes;
import dev.narrows.service.Jobs;
import dev.narrows.service.Limits;
import dev.narrows.service.Maps;
import dev.narrows.service.PlannerCatalog;
import dev.narrows.web.body.JobBody;
import dev.narrows.web.body.PrepareBody;
import dev.narrows.web.body.RobotBody;
import dev.narrows.web.spec.Example;
import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.tags.Tag;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.springframework.http.MediaType;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RestController;

@RestController
@Tag(name = "Maps")
class PrepareController {
  private final PlannerCatalog catalog;
  private final Maps maps;
  private final Jobs jobs;
  private final Limits limits;

  PrepareController(PlannerCatalog catalog, Maps maps, Jobs jobs, Limits limits) {
    this.catalog = catalog;
    this.maps = maps;
    this.jobs = jobs;
    this.limits = limits;
  }

  @Operation(
      summary = "Build a map's artifacts now",
      description =
          "Answers when the artifacts that these algorithms use for this robot are in the cache, so"
              + " that the first plan is as fast as any.")
  @Example(
      """
      {"robot": {"radius": 0.25}, "algorithms": ["shortest"]}
      """)
  @PostMapping(path = "/v1/maps/{id}/prepare", produces = MediaType.APPLICATION_JSON_VALUE)
  PrepareBody.Reply prepareMap(
      @PathVariable String id, @RequestBody(required = false) @Nullable PrepareBody given) {
    PrepareBody body = given == null ? PrepareBody.DEFAULTS : given;
    Map<Planner, Parameters> planners = body.toPlanners(catalog, limits);
    Robot robot = RobotBody.toRobot(body.robot(), limits);
    long seed = Objects.requireNonNullElse(body.seed(), Scene.DEFAULT_SEED);
    Budget budget = JobBody.budget(body.timeoutMs(), limits.maxTimeout(), limits);
    return jobs.run(
        maps.get(id),
        Boolean.TRUE.equals(body.allowUnknown()),
        budget,
        site -> {
          site.budget().keepBuilds();
          planners.forEach(
              (planner, parameters) ->
                  planner.prepare(Scenes.of(site, planner, robot, List.of(), parameters, seed)));
          // The engine asks this before it lets a planner search.
          Routes.ifRoom(site);
          return new PrepareBody.Reply(
              site.map().id(),
              planners.keySet().stream().map(Planner::name).toList(),
              site.waitedNanos() / 1e3,
              site.waitedNanos() == 0);
        });
  }
}
