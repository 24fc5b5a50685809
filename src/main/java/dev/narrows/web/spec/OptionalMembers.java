package dev.narrows.web.spec;

import dev.narrows.geometry.Point;
import dev.narrows.planner.local.DenseArea;
import dev.narrows.planner.local.Stretch;
import dev.narrows.planning.Warning;
import io.swagger.v3.core.converter.ModelConverters;
import io.swagger.v3.oas.annotations.media.Schema;
import io.swagger.v3.oas.models.OpenAPI;
import java.util.HashMap;
import java.util.List;
import java.util.Objects;

/** Describes the members that replies write from a map, which springdoc therefore cannot see. */
final class OptionalMembers {
  private OptionalMembers() {}

  private record PlanLists(
      @Schema(
              description =
                  "From dwa and medwa: the runs of steps that one module drove. from and to are"
                      + " indexes into path.")
          List<Stretch> stretches,
      @Schema(
              description =
                  "From medwa: the clusters of obstacles, each with the ellipse inside which module"
                      + " 2 drives.")
          List<DenseArea> denseAreas) {}

  private record ProblemFacts(
      @Schema(
              description =
                  "With START_, VIA_ or GOAL_OCCUPIED: the room at that point, in metres.")
          Double clearance,
      @Schema(description = "With NO_VALID_PATH: the largest radius that would pass, in metres.")
          Double maxRadius,
      @Schema(description = "With maxRadius: the gap that sets it.") Point bottleneck,
      @Schema(description = "From dwa and medwa: where the robot came to a halt.") Point stoppedAt,
      @Schema(description = "For a vehicle: how far the search got.") Point reached,
      @Schema(description = "From a fleet plan: the ids of the robots concerned.")
          List<String> robots,
      @Schema(description = "With LIMIT_EXCEEDED: the value of the limit.") Long limit,
      @Schema(description = "With limit: the setting that raises it.") String setting,
      @Schema(description = "What the named algorithm left out of the request.")
          List<Warning> warnings,
      @Schema(description = "True if a path was found, but withheld by the safety check.")
          Boolean rejectedBySafetyCheck) {}

  static void describe(OpenAPI api) {
    add(api, PlanLists.class, "Plan", "BatchResult");
    add(api, ProblemFacts.class, "Problem");
  }

  private static void add(OpenAPI api, Class<?> members, String... owners) {
    var schemas = api.getComponents().getSchemas();
    var found = new HashMap<>(ModelConverters.getInstance().readAll(members));
    var properties = Objects.requireNonNull(found.remove(members.getSimpleName())).getProperties();
    found.forEach(schemas::putIfAbsent);
    for (String owner : owners) {
      Objects.requireNonNull(schemas.get(owner), owner).getProperties().putAll(properties);
    }
  }
}
