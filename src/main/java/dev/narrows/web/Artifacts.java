package dev.narrows.web;

import dev.narrows.engine.Scenes;
import dev.narrows.planning.Budget;
import dev.narrows.planning.Failure;
import dev.narrows.planning.Inspectable;
import dev.narrows.planning.Parameter;
import dev.narrows.planning.Parameters;
import dev.narrows.planning.Planner;
import dev.narrows.planning.Robot;
import dev.narrows.planning.Scene;
import dev.narrows.planning.Wording;
import dev.narrows.service.Jobs;
import dev.narrows.service.Limits;
import dev.narrows.service.Maps;
import dev.narrows.service.PlannerCatalog;
import dev.narrows.web.body.Checks;
import dev.narrows.web.body.JobBody;
import dev.narrows.web.body.PlanOptions;
import dev.narrows.web.http.QueryString;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/** Shows a planner's cached artifact for the robot and the settings in a URL's query. */
@Component
final class Artifacts {
  private static final List<String> COMMON = List.of("radius", "allowUnknown", "seed", "timeoutMs");

  private final PlannerCatalog catalog;
  private final Maps maps;
  private final Jobs jobs;
  private final Limits limits;

  Artifacts(PlannerCatalog catalog, Maps maps, Jobs jobs, Limits limits) {
    this.catalog = catalog;
    this.maps = maps;
    this.jobs = jobs;
    this.limits = limits;
  }

  /** The artifact of the first of the algorithms, or of the one that the query names. */
  <T> T inspect(String mapId, Map<String, String> query, Class<T> view, String... algorithms) {
    Planner planner = choose(query.get("algorithm"), List.of(algorithms));
    List<String> own = planner.parameters().stream().map(Parameter::name).toList();
    List<String> known = new ArrayList<>(COMMON);
    known.add("algorithm");
    known.addAll(own);
    QueryString.requireKnown(query.keySet(), known);
    Parameters parameters = parameters(planner, query, own);
    Robot robot =
        Robot.disc(Checks.nonNegative("radius", QueryString.number("radius", query.get("radius"))));
    long seed =
        Objects.requireNonNullElse(
            QueryString.whole("seed", query.get("seed")), Scene.DEFAULT_SEED);
    boolean allowUnknown = QueryString.flag("allowUnknown", query.get("allowUnknown"));
    Budget budget =
        JobBody.budget(
            QueryString.whole("timeoutMs", query.get("timeoutMs")),
            MapJobs.LARGE_JOB_TIMEOUT,
            limits);
    return jobs.run(
        maps.get(mapId),
        allowUnknown,
        budget,
        site ->
            view.cast(
                ((Inspectable<?>) planner)
                    .inspect(Scenes.of(site, planner, robot, List.of(), parameters, seed))));
  }

  private Planner choose(@Nullable String name, List<String> algorithms) {
    if (name != null && !algorithms.contains(name)) {
      throw Failure.invalid(
          "algorithm",
          "This artifact belongs to "
              + String.join(" or ", algorithms)
              + ", not "
              + Wording.quote(name)
              + ".");
    }
    return catalog.get(name == null ? algorithms.get(0) : name);
  }

  private Parameters parameters(Planner planner, Map<String, String> query, List<String> own) {
    Map<String, String> given = new LinkedHashMap<>(query);
    given.keySet().retainAll(own);
    try {
      return PlanOptions.toParameters(planner, given, limits);
    } catch (Failure failure) {
      throw failure.at(String.valueOf(failure.field()).replace("parameters.", ""));
    }
  }
}
