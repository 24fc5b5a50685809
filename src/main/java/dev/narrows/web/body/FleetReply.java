package dev.narrows.web.body;

import com.fasterxml.jackson.annotation.JsonAnyGetter;
import dev.narrows.fleet.traffic.FleetPlan;
import dev.narrows.planning.Failure;
import dev.narrows.planning.Site;
import dev.narrows.planning.Warning;
import io.swagger.v3.oas.annotations.media.Schema;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A fleet plan as it is sent. */
@Schema(
    name = "FleetPlan",
    description = "Timed paths that have passed the exact check against the map and each other.",
    requiredProperties = {
      "mapId",
      "robots",
      "makespan",
      "sumOfCosts",
      "holds",
      "stats",
      "warnings"
    })
public record FleetReply(
    String mapId,
    @Schema(description = "In the order of the request.") List<Schedule> robots,
    @Schema(description = "When the last robot arrives, in seconds.") double makespan,
    @Schema(description = "The sum of all arrival times, in seconds.") double sumOfCosts,
    @Schema(
            description =
                "Empty unless a reserved robot has yet to pass floor that a planned one uses first.")
        List<Hold> holds,
    Stats stats,
    List<Warning> warnings) {
  /** One robot's part. */
  @Schema(
      name = "FleetPath",
      requiredProperties = {"id", "length", "path"})
  public record Schedule(
      String id,
      @Schema(description = "Metres.") double length,
      List<FleetPoint> path,
      @Schema(
              description =
                  "In a partial plan: why the robot was not served. Its path is then empty.")
          @Nullable Refusal error) {
    /** The part of a robot that was served. */
    public Schedule(String id, double length, List<FleetPoint> path) {
      this(id, length, path, null);
    }

    static Schedule of(FleetPlan.Schedule robot) {
      return new Schedule(
          robot.id(),
          robot.length(),
          robot.path().stream().map(point -> FleetPoint.of(point, robot.floor())).toList(),
          robot.error() == null ? null : Refusal.of(robot.error()));
    }
  }

  /** Why one robot was not served, with the members of an error reply. */
  @Schema(
      name = "FleetError",
      requiredProperties = {"code", "detail"})
  public record Refusal(
      String code,
      String detail,
      @Nullable String field,
      @JsonAnyGetter @Schema(hidden = true) Map<String, Object> facts) {
    static Refusal of(Failure failure) {
      return new Refusal(failure.code().name(), failure.detail(), failure.field(), failure.facts());
    }
  }

  /** Where a reserved robot has to stop if others run late. */
  @Schema(
      name = "FleetHold",
      description =
          "A place that a reserved robot must not pass until all of waitFor has happened.",
      requiredProperties = {"robot", "segment", "x", "y", "t", "waitFor"})
  public record Hold(
      String robot,
      @Schema(description = "The place lies between this point of the reserved path and the next.")
          int segment,
      double x,
      double y,
      @Schema(description = "When the reserved path is there.") double t,
      List<FleetPoint.Wait> waitFor) {}

  /** What the plan cost. */
  @Schema(
      name = "FleetStats",
      requiredProperties = {"planMicros", "prepareMicros", "cached", "timedOut", "iterations"})
  public record Stats(
      @Schema(description = "The work of this request, the safety check included.")
          double planMicros,
      @Schema(description = "The wait for artifacts that were not cached.") double prepareMicros,
      @Schema(description = "Whether all artifacts that it needed were ready.") boolean cached,
      @Schema(
              description =
                  "Whether the clock cut the improvement short, so that the plan may not repeat.")
          boolean timedOut,
      @Schema(description = "The rounds of improvement that were run.") int iterations) {}

  /** The reply for a plan that took so long, with the warnings of an inline map before its own. */
  public static FleetReply of(Site site, FleetPlan plan, long nanos, List<Warning> mapWarnings) {
    return of(site.map().id(), site.waitedNanos(), plan, nanos, mapWarnings);
  }

  /** The same, given how much of that time was spent waiting for artifacts. */
  public static FleetReply of(
      String mapId, long waitedNanos, FleetPlan plan, long nanos, List<Warning> mapWarnings) {
    long waited = Math.min(nanos, waitedNanos);
    return new FleetReply(
        mapId,
        plan.robots().stream().map(Schedule::of).toList(),
        plan.makespan(),
        plan.sumOfCosts(),
        plan.holds().stream()
            .map(
                hold ->
                    new Hold(
                        hold.robot(),
                        hold.segment(),
                        hold.at().x(),
                        hold.at().y(),
                        hold.at().t(),
                        FleetPoint.waitsOf(hold.at())))
            .toList(),
        new Stats(
            (nanos - waited) / 1e3, waited / 1e3, waited == 0, plan.timedOut(), plan.iterations()),
        Stream.concat(mapWarnings.stream(), plan.warnings().stream()).toList());
  }
}
