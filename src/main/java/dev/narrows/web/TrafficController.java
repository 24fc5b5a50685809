package dev.narrows.web;

import dev.narrows.engine.PlanRequest;
import dev.narrows.fleet.shift.Dispatch;
import dev.narrows.fleet.shift.Dispatcher;
import dev.narrows.fleet.shift.TrafficRequest;
import dev.narrows.geometry.Pose;
import dev.narrows.planning.Warning;
import dev.narrows.service.Limits;
import dev.narrows.service.TrafficMetrics;
import dev.narrows.web.body.PathPoint;
import dev.narrows.web.body.TrafficBody;
import dev.narrows.web.http.JsonOut;
import dev.narrows.web.http.Problem;
import dev.narrows.web.spec.Example;
import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.media.Content;
import io.swagger.v3.oas.annotations.media.Schema;
import io.swagger.v3.oas.annotations.responses.ApiResponse;
import io.swagger.v3.oas.annotations.tags.Tag;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.http.MediaType;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RestController;

@RestController
@Tag(name = "Fleets")
class TrafficController {
  private final MapJobs mapJobs;
  private final LayoutJobs layoutJobs;
  private final TrafficMetrics metrics;
  private final JsonOut json;
  private final Limits limits;

  @Schema(
      name = "Traffic",
      requiredProperties = {"memo", "robots", "warnings"})
  record Reply(
      @Schema(description = "Opaque. Pass it to the next call.") String memo,
      @Schema(description = "In the order of the request.") List<Instruction> robots,
      List<Warning> warnings) {}

  @Schema(
      name = "TrafficInstruction",
      requiredProperties = {"id", "state", "release", "horizon", "waitingFor"})
  record Instruction(
      String id,
      @Schema(allowableValues = {"moving", "waiting", "arrived", "idle", "blocked"}) String state,
      @Schema(description = "The points to append to what the robot was given.")
          List<PathPoint> release,
      @Schema(description = "Where it means to go after those, thinned. It must not drive these.")
          List<PathPoint> horizon,
      @Schema(description = "Seconds to its goal if nobody is in the way.") @Nullable Double eta,
      @Schema(description = "The ids of the robots that a waiting robot waits for.")
          List<String> waitingFor,
      @Schema(description = "Why it is blocked.") @Nullable Problem problem) {}

  TrafficController(
      MapJobs mapJobs, LayoutJobs layoutJobs, TrafficMetrics metrics, JsonOut json, Limits limits) {
    this.mapJobs = mapJobs;
    this.layoutJobs = layoutJobs;
    this.metrics = metrics;
    this.json = json;
    this.limits = limits;
  }

  @Operation(
      summary = "Release the next stretch for each robot of a fleet",
      description =
          "Call it a few times a second, one call at a time for a fleet, and apply a reply whole or"
              + " not at all. With the releases added no two robots' claims overlap, at any speeds.")
  @Example(
      """
      {"mapId": "example-warehouse", "lookahead": 2, "robots": [
        {"id": "a", "radius": 0.3, "position": {"x": 2, "y": 7}, "goal": {"x": 33, "y": 7}},
        {"id": "b", "radius": 0.3, "position": {"x": 33, "y": 7}, "goal": {"x": 2, "y": 7}, "priority": 1}]}
      """)
  @ApiResponse(
      responseCode = "200",
      description = "What each robot may drive.",
      content =
          @Content(
              mediaType = MediaType.APPLICATION_JSON_VALUE,
              schema = @Schema(implementation = Reply.class)))
  @PostMapping(path = "/v1/traffic", produces = MediaType.APPLICATION_JSON_VALUE)
  void stepTraffic(@RequestBody TrafficBody body, HttpServletResponse response) throws IOException {
    PlanRequest world = body.describe(limits).build();
    Reply reply;
    if (body.layoutId == null) {
      TrafficRequest request = body.toRequest(limits, null);
      reply =
          mapJobs.run(
              body,
              world,
              MapJobs.PLAN_TIMEOUT,
              problem -> reply(() -> Dispatcher.step(problem, request), problem.warnings()));
    } else {
      reply =
          layoutJobs.run(
              body,
              world,
              MapJobs.PLAN_TIMEOUT,
              (stages, warnings) ->
                  reply(
                      () ->
                          Dispatcher.step(
                              stages, body.toRequest(limits, stages.premises().index())),
                      warnings));
    }
    json.send(reply, response);
  }

  private Reply reply(Supplier<Dispatch> step, List<Warning> warnings) {
    Dispatch dispatch = metrics.record(step);
    return new Reply(
        dispatch.memo(),
        dispatch.robots().stream().map(TrafficController::instruction).toList(),
        Stream.concat(warnings.stream(), dispatch.warnings().stream()).toList());
  }

  private static Instruction instruction(Dispatch.Instruction robot) {
    return new Instruction(
        robot.id(),
        robot.state().name().toLowerCase(Locale.ROOT),
        robot.release().stream().map(TrafficController::point).toList(),
        robot.horizon().stream().map(TrafficController::point).toList(),
        Double.isNaN(robot.eta()) ? null : Math.rint(10 * robot.eta()) / 10,
        robot.waitingFor(),
        robot.problem() == null ? null : Problem.of(robot.problem()));
  }

  private static PathPoint point(TrafficRequest.Mark mark) {
    Pose pose = mark.pose();
    PathPoint point =
        new PathPoint(
            pose.x(), pose.y(), pose.hasHeading() ? pose.theta() : null, null, null, null, null);
    return mark.label().floor().isEmpty() ? point : point.labelled(mark.label());
  }
}
