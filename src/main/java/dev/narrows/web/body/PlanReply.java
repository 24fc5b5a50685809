package dev.narrows.web.body;

import com.fasterxml.jackson.annotation.JsonAnyGetter;
import dev.narrows.engine.Itinerary;
import dev.narrows.engine.Plan;
import dev.narrows.engine.PlanRequest;
import dev.narrows.planning.Report;
import dev.narrows.planning.Warning;
import dev.narrows.planning.Waypoint;
import dev.narrows.service.Planned;
import io.swagger.v3.oas.annotations.media.Schema;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A plan as it is sent. */
@Schema(
    name = "Plan",
    description =
        "A path that has passed the exact safety check. Some algorithms add lists of their own.",
    additionalProperties = Schema.AdditionalPropertiesValue.TRUE,
    requiredProperties = {
      "mapId",
      "algorithm",
      "length",
      "minClearance",
      "path",
      "stats",
      "warnings"
    })
public record PlanReply(
    @Schema(description = "On a layout, the map of the start's floor; empty if that has none.")
        String mapId,
    String algorithm,
    @Schema(description = "Metres.") double length,
    @Schema(description = "The least distance from the path to blocked space, in metres.")
        double minClearance,
    @Schema(description = "How far the start was moved. Present if startTolerance allowed a move.")
        @Nullable Double startOffset,
    @Schema(description = "How far the goal was moved. Present if goalTolerance allowed a move.")
        @Nullable Double goalOffset,
    List<PathPoint> path,
    Stats stats,
    List<Warning> warnings,
    @Schema(description = "The edges that the search explored, if the request asked.")
        @Nullable List<Report.Edge> trace,
    @JsonAnyGetter @Schema(hidden = true) Map<String, List<Object>> details,
    @Schema(description = "Seconds. Present if the path is timed.") @Nullable Double duration,
    @Schema(
            description =
                "The metres that the path runs in unknown cells. Present if allowUnknown is true.")
        @Nullable Double unknownLength,
    @Schema(
            description =
                "On a layout: seconds at the lower of the robot's speed and the limits, times the greatest penalty, plus lift rides.")
        @Nullable Double cost,
    @Nullable String layoutId,
    @Schema(description = "The layout's revision that was planned on.") @Nullable Long revision) {

  /** A reply without the fields that later releases added. */
  public PlanReply(
      String mapId,
      String algorithm,
      double length,
      double minClearance,
      @Nullable Double startOffset,
      @Nullable Double goalOffset,
      List<PathPoint> path,
      Stats stats,
      List<Warning> warnings,
      @Nullable List<Report.Edge> trace,
      Map<String, List<Object>> details) {
    this(
        mapId,
        algorithm,
        length,
        minClearance,
        startOffset,
        goalOffset,
        path,
        stats,
        warnings,
        trace,
        details,
        null,
        null,
        null,
        null,
        null);
  }

  /** What a plan cost. */
  @Schema(
      name = "PlanStats",
      description = "What the plan cost, and the algorithm's own counters.",
      additionalProperties = Schema.AdditionalPropertiesValue.TRUE,
      requiredProperties = {"planMicros", "prepareMicros", "cached", "timedOut"})
  public record Stats(
      @Schema(description = "The work of this query, the safety check included.") double planMicros,
      @Schema(description = "The wait for artifacts that were not cached.") double prepareMicros,
      @Schema(description = "Whether all artifacts that it needed were ready.") boolean cached,
      @Schema(
              description =
                  "Whether the clock cut the search short, so that the path may not repeat.")
          boolean timedOut,
      @Schema(description = "Whether the trace was cut at its cap.")
          @Nullable Boolean traceTruncated,
      @JsonAnyGetter @Schema(hidden = true) Map<String, Object> counters) {}

  /** The reply for a plan, with the warnings of an inline map before its own. */
  public static PlanReply of(Planned planned, List<Warning> mapWarnings) {
    Plan plan = planned.plan();
    PlanRequest request = planned.request();
    Report report = plan.report();
    Itinerary itinerary = plan.itinerary();
    List<PathPoint> path = new ArrayList<>(plan.path().size());
    for (Waypoint point : plan.path()) {
      path.add(
          itinerary == null
              ? PathPoint.of(point)
              : PathPoint.of(point).labelled(itinerary.labels().get(path.size())));
    }
    List<Warning> warnings = new ArrayList<>(mapWarnings);
    warnings.addAll(report.warnings());
    Stats stats =
        new Stats(
            planned.planNanos() / 1e3,
            planned.prepareNanos() / 1e3,
            planned.prepareNanos() == 0,
            report.timedOut(),
            request.trace() ? report.traceTruncated() : null,
            report.stats());
    return new PlanReply(
        itinerary == null ? planned.site().map().id() : itinerary.mapId(),
        planned.planner().name(),
        plan.length(),
        plan.minClearance(),
        request.startTolerance() > 0 ? plan.startOffset() : null,
        request.goalTolerance() > 0 ? plan.goalOffset() : null,
        path,
        stats,
        warnings,
        request.trace() ? plan.trace() : null,
        report.details(),
        plan.duration(),
        planned.site().allowUnknown() ? plan.unknownLength() : null,
        itinerary == null ? null : itinerary.cost(),
        itinerary == null ? null : itinerary.layoutId(),
        itinerary == null ? null : itinerary.revision());
  }
}
