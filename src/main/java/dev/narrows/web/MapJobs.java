package dev.narrows.web;

import dev.narrows.engine.PlanRequest;
import dev.narrows.engine.PlanningProblem;
import dev.narrows.mapfile.LoadedMap;
import dev.narrows.planning.Budget;
import dev.narrows.planning.Failure;
import dev.narrows.planning.FailureCode;
import dev.narrows.planning.Warning;
import dev.narrows.service.Jobs;
import dev.narrows.service.Limits;
import dev.narrows.service.Maps;
import dev.narrows.web.body.JobBody;
import dev.narrows.web.http.RequestWarnings;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.springframework.stereotype.Component;
import tools.jackson.databind.JsonNode;

/**
 * Runs a request that works on a map: starts its clock, finds or decodes the map, and enters the
 * pool.
 */
@Component
final class MapJobs {
  /** The time-out of one plan that names none. */
  static final Duration PLAN_TIMEOUT = Duration.ofSeconds(5);

  /** The time-out of a job of many plans that names none. */
  static final Duration LARGE_JOB_TIMEOUT = Duration.ofMinutes(1);

  private final Maps maps;
  private final Jobs jobs;
  private final Limits limits;

  MapJobs(Maps maps, Jobs jobs, Limits limits) {
    this.maps = maps;
    this.jobs = jobs;
    this.limits = limits;
  }

  /**
   * Runs work on the problem that a body poses. The request is the checked body, so that a bad one
   * takes no place in the pool.
   *
   * @param timeout applies if the body gives none
   */
  <T> T run(
      JobBody body, PlanRequest request, Duration timeout, Function<PlanningProblem, T> work) {
    body.requireBareMap();
    Budget budget = JobBody.budget(body.timeoutMs, timeout, limits);
    LoadedMap map = find(body, budget);
    List<Warning> warnings = warnings(body, map.warnings());
    return jobs.run(
        map.grid(),
        Boolean.TRUE.equals(body.allowUnknown),
        budget,
        site -> work.apply(new PlanningProblem(site, request, warnings)));
  }

  /** A map's warnings, and then those from reading the request. */
  static List<Warning> warnings(JobBody body, List<Warning> ofMap) {
    List<Warning> warnings = new ArrayList<>(RequestWarnings.after(ofMap));
    warnings.addAll(body.warnings());
    return warnings;
  }

  private LoadedMap find(JobBody body, Budget budget) {
    JsonNode inline = body.map == null || body.map.isNull() ? null : body.map;
    if (body.mapId != null) {
      if (inline != null) {
        throw Failure.invalid("map", "Give mapId or map, not both.");
      }
      try {
        return new LoadedMap(maps.get(body.mapId), List.of());
      } catch (Failure failure) {
        throw failure.code() == FailureCode.MAP_NOT_FOUND ? failure.at("mapId") : failure;
      }
    }
    if (inline == null) {
      throw Failure.invalid(
          "mapId", "The request needs a map: mapId for a stored one, or map for one inline.");
    }
    if (!inline.isObject()) {
      throw Failure.invalid(
          "map", "map must be an object. The id or name of a stored map goes in mapId.");
    }
    try {
      return maps.read(inline, budget);
    } catch (Failure failure) {
      if (failure.code() == FailureCode.TIMEOUT || failure.code() == FailureCode.OVERLOADED) {
        throw failure;
      }
      throw failure.at(failure.field() == null ? "map" : "map." + failure.field());
    }
  }
}
