package dev.narrows.web.body;

import dev.narrows.planning.Failure;
import dev.narrows.planning.Parameter;
import dev.narrows.planning.Parameters;
import dev.narrows.planning.Planner;
import dev.narrows.planning.Wording;
import dev.narrows.service.Limits;
import dev.narrows.service.PlannerCatalog;
import io.swagger.v3.oas.annotations.media.Schema;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** The body of {@code POST /v1/maps/{id}/prepare}. */
@Schema(
    name = "PrepareRequest",
    description = "The fields of later plans that shape their artifacts.")
public record PrepareBody(
    @Nullable RobotBody robot,
    @Schema(description = "shortest if absent.") @Nullable List<String> algorithms,
    @Schema(description = "Each goes to those of the algorithms that have it.")
        @Nullable Map<String, Object> parameters,
    @Nullable Boolean allowUnknown,
    @Nullable Long seed,
    @Schema(
            description =
                "How long to wait; the service's longest time-out if absent. Builds go on after"
                    + " it.")
        @Nullable Long timeoutMs) {
  public static final PrepareBody DEFAULTS = new PrepareBody(null, null, null, null, null, null);

  /** What was prepared. */
  @Schema(
      name = "Prepared",
      requiredProperties = {"mapId", "algorithms", "prepareMicros", "cached"})
  public record Reply(
      String mapId,
      List<String> algorithms,
      double prepareMicros,
      @Schema(description = "Whether everything was ready already.") boolean cached) {}

  /** The planners to prepare, each once, with those of the parameters that are its own. */
  public Map<Planner, Parameters> toPlanners(PlannerCatalog catalog, Limits limits) {
    List<String> names =
        algorithms == null || algorithms.isEmpty() ? List.of(PlannerCatalog.DEFAULT) : algorithms;
    List<Planner> planners =
        Checks.each(
                "algorithms",
                names,
                (name, field) -> {
                  try {
                    return catalog.get(name);
                  } catch (Failure unknown) {
                    throw unknown.at(field);
                  }
                })
            .stream()
            .distinct()
            .toList();
    Map<String, Object> given = parameters == null ? Map.of() : parameters;
    Set<String> known = new TreeSet<>();
    Map<Planner, Parameters> prepared = new LinkedHashMap<>();
    for (Planner planner : planners) {
      List<String> declared = planner.parameters().stream().map(Parameter::name).toList();
      Map<String, Object> own = new HashMap<>(given);
      own.keySet().retainAll(declared);
      known.addAll(declared);
      prepared.put(planner, PlanOptions.toParameters(planner, own, limits));
    }
    for (String name : given.keySet()) {
      if (!known.contains(name)) {
        throw Failure.invalid(
            "parameters." + name,
            ("None of the algorithms has a parameter "
                    + Wording.quote(name)
                    + ". "
                    + Wording.suggestion(name, known))
                .strip());
      }
    }
    return prepared;
  }
}
