package dev.narrows.fleet.traffic;

import dev.narrows.planning.Failure;
import dev.narrows.planning.FailureCode;
import dev.narrows.planning.Site;
import dev.narrows.planning.Wording;
import dev.narrows.routing.Premises;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.apiguardian.api.API;

/**
 * Plans timed paths for many robots at once, and the order that keeps them apart when they run
 * late. Robots on different floors cannot meet, so each floor has its own {@link FloorPlanner}.
 *
 * <p>In a partial plan, a robot that cannot be served gets its error and is parked at its start.
 * That may close the way for others, so the floor is planned again until all that remain are
 * served.
 */
public final class FleetPlanner {
  private final FleetRequest request;
  private final Roster roster;

  /** The robots that have had their second chance. */
  private final Set<String> readmitted = new HashSet<>();

  private FleetPlanner(FleetRequest request) {
    this.request = request;
    roster = new Roster(request);
  }

  /**
   * Plans for at least one robot within the site's budget.
   *
   * @throws Failure with the code that the reply should carry, and the ids concerned as {@code
   *     robots}
   */
  public static FleetPlan plan(Site site, FleetRequest request) {
    return new FleetPlanner(request).plan(floor -> FleetFloor.bare(site, request.obstacles()));
  }

  /** The same on a layout, which brings the request's obstacles with it. */
  @API(status = API.Status.INTERNAL)
  public static FleetPlan plan(Premises premises, FleetRequest request) {
    return new FleetPlanner(request).plan(floor -> FleetFloor.of(premises, floor));
  }

  private FleetPlan plan(Function<String, FleetFloor> grounds) {
    request.robots().forEach(this::requireOneFloor);
    List<FleetPlan> parts =
        request.robots().stream()
            .map(FleetRequest.Task::floor)
            .distinct()
            .flatMap(floor -> planFloor(floor, grounds.apply(floor)).stream())
            .toList();
    Map<String, FleetPlan.Schedule> served = new HashMap<>();
    parts.forEach(part -> part.robots().forEach(robot -> served.put(robot.id(), robot)));
    return new FleetPlan(
        request.robots().stream()
            .map(
                task ->
                    served.getOrDefault(
                        task.id(),
                        new FleetPlan.Schedule(
                            task.id(), List.of(), null, roster.error(task.id()))))
            .toList(),
        parts.stream().flatMap(part -> part.holds().stream()).toList(),
        parts.stream().mapToInt(FleetPlan::iterations).sum(),
        parts.stream().anyMatch(FleetPlan::timedOut),
        parts.stream().flatMap(part -> part.warnings().stream()).distinct().toList());
  }

  private void requireOneFloor(FleetRequest.Task task) {
    for (int stop = 1; stop < task.stops().size(); stop++) {
      String floor = task.stops().get(stop).floor();
      if (!floor.equals(task.floor())) {
        roster.refuse(
            task.id(),
            Failure.invalid(
                    roster.field(task.id()) + "." + task.member(stop),
                    "Robot "
                        + Wording.quote(task.id())
                        + " starts on floor "
                        + Wording.quote(task.floor())
                        + " and its "
                        + task.member(stop)
                        + " is on "
                        + Wording.quote(floor)
                        + ". A fleet plan does not ride lifts: plan to the lift, and again after the ride.")
                .with("robots", List.of(task.id())));
      }
    }
  }

  /** The plan for those of a floor's robots that can be served; empty if none can. */
  private Optional<FleetPlan> planFloor(String floor, FleetFloor ground) {
    List<FleetRequest.Task> all =
        request.robots().stream().filter(task -> task.floor().equals(floor)).toList();
    while (true) {
      List<FleetRequest.Task> tasks =
          all.stream().filter(task -> roster.error(task.id()) == null).toList();
      if (tasks.isEmpty()) {
        return Optional.empty();
      }
      List<FleetRequest.Reserved> fixed =
          Stream.concat(
                  request.reserved().stream().filter(robot -> robot.floor().equals(floor)),
                  all.stream()
                      .filter(task -> roster.error(task.id()) != null)
                      .map(FleetRequest.Task::parked))
              .toList();
      int errors = roster.errorCount();
      try {
        return Optional.of(
            FloorPlanner.plan(new Fleet(ground, request.with(tasks, fixed), roster)));
      } catch (Failure failure) {
        if (roster.errorCount() == errors) {
          giveUpOnSome(tasks, failure);
        }
        all.forEach(this::reconsider);
      }
    }
  }

  /** Refuses the last quarter of the robots that could not be kept apart, and one at least. */
  private void giveUpOnSome(List<FleetRequest.Task> tasks, Failure failure) {
    List<FleetRequest.Task> involved =
        tasks.stream().filter(task -> named(failure).contains(task.id())).toList();
    if (failure.code() != FailureCode.FLEET_CONFLICT || involved.isEmpty()) {
      throw failure;
    }
    involved
        .subList(involved.size() - Math.max(1, involved.size() / 4), involved.size())
        .forEach(task -> roster.refuse(task.id(), failure));
  }

  /**
   * A robot that lost its goal to another gets a second chance if that one is not served either.
   */
  private void reconsider(FleetRequest.Task task) {
    Failure error = roster.error(task.id());
    if (error == null || !(roster.field(task.id()) + ".goal").equals(error.field())) {
      return;
    }
    for (Object rival : named(error)) {
      Failure theirs = roster.error(rival.toString());
      if (!rival.equals(task.id()) && theirs != null && readmitted.add(task.id())) {
        roster.readmit(task.id());
      }
    }
  }

  private static List<?> named(Failure failure) {
    return failure.facts().get("robots") instanceof List<?> ids ? ids : List.of();
  }
}
