package dev.narrows.service;

import dev.narrows.engine.PlanRequest;
import dev.narrows.planning.Capability;
import dev.narrows.planning.Failure;
import dev.narrows.planning.FailureCode;
import dev.narrows.planning.Planner;
import dev.narrows.planning.Wording;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.springframework.beans.BeanUtils;
import org.springframework.beans.factory.config.BeanDefinition;
import org.springframework.context.annotation.ClassPathScanningCandidateComponentProvider;
import org.springframework.core.type.filter.AssignableTypeFilter;
import org.springframework.stereotype.Component;
import org.springframework.util.ClassUtils;

/** Every planner under {@code dev.narrows.planner}, by name. Writing the class registers it. */
@Component
public final class PlannerCatalog {
  /** The algorithm of a request for a plain disc that names none. */
  public static final String DEFAULT = "shortest";

  private final Map<String, Planner> planners = new LinkedHashMap<>();

  private final List<Planner> byPreference;

  public PlannerCatalog() {
    ClassPathScanningCandidateComponentProvider scanner =
        new ClassPathScanningCandidateComponentProvider(false);
    scanner.addIncludeFilter(new AssignableTypeFilter(Planner.class));
    List<Planner> found = new ArrayList<>();
    for (BeanDefinition definition : scanner.findCandidateComponents("dev.narrows.planner")) {
      Class<?> type =
          ClassUtils.resolveClassName(
              String.valueOf(definition.getBeanClassName()), Planner.class.getClassLoader());
      if (type.getEnclosingClass() == null) {
        found.add((Planner) BeanUtils.instantiateClass(type));
      }
    }
    found.sort(
        Comparator.comparing((Planner planner) -> !planner.name().equals(DEFAULT))
            .thenComparing(planner -> planner.getClass().getPackageName())
            .thenComparing(Planner::name));
    for (Planner planner : found) {
      if (planners.put(planner.name(), planner) != null) {
        throw new IllegalStateException("Two planners are named " + planner.name() + ".");
      }
    }
    byPreference =
        found.stream().sorted(Comparator.comparingInt(planner -> -planner.preference())).toList();
  }

  /** The default first, then family by family. */
  public List<Planner> all() {
    return List.copyOf(planners.values());
  }

  /**
   * The planner for a request that names none: the most preferred of those that support all that it
   * needs. A start's speed does not count, since any path can be timed from it.
   */
  public Planner choose(PlanRequest request) {
    return choose(request.needs());
  }

  /** As {@link #choose(PlanRequest)}, given the needs, which it changes. */
  public Planner choose(Set<Capability> needs) {
    needs.remove(Capability.START_VELOCITY);
    for (Planner planner : byPreference) {
      if (planner.supports().containsAll(needs)) {
        return planner;
      }
    }
    throw Failure.invalid(
        "algorithm",
        "No algorithm honours all of "
            + String.join(", ", needs.stream().map(Capability::field).toList())
            + " at once.");
  }

  /** The planner of that name, unless the request has moving obstacles and it is blind to them. */
  public Planner get(String name, PlanRequest request) {
    Planner planner = get(name);
    if (request.moving().isEmpty() || planner.supports().contains(Capability.MOVING_OBSTACLES)) {
      return planner;
    }
    List<String> able =
        byPreference.stream()
            .filter(other -> other.supports().contains(Capability.MOVING_OBSTACLES))
            .map(Planner::name)
            .toList();
    throw Failure.invalid(
        "algorithm",
        name
            + " cannot plan among moving obstacles. Leave algorithm out, or use one of "
            + String.join(", ", able)
            + ".");
  }

  /** The planner of that name, or else throws {@code UNKNOWN_ALGORITHM}. */
  public Planner get(String name) {
    Planner planner = planners.get(name);
    if (planner == null) {
      String detail =
          "There is no algorithm "
              + Wording.quote(name)
              + ". "
              + Wording.suggestion(name, planners.keySet())
              + " GET /v1/algorithms lists them all.";
      throw new Failure(FailureCode.UNKNOWN_ALGORITHM, detail).at("algorithm");
    }
    return planner;
  }
}
