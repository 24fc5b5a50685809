package dev.narrows.routing;

import dev.narrows.engine.Arrivals;
import dev.narrows.engine.Itinerary;
import dev.narrows.engine.Plan;
import dev.narrows.engine.PlanRequest;
import dev.narrows.engine.Stop;
import dev.narrows.finish.Finishing;
import dev.narrows.layout.Layout;
import dev.narrows.layout.StoredLayout;
import dev.narrows.planning.Failure;
import dev.narrows.planning.FailureCode;
import dev.narrows.planning.Planner;
import dev.narrows.planning.Site;
import dev.narrows.planning.Tolerance;
import dev.narrows.planning.Velocity;
import dev.narrows.planning.Waypoint;
import dev.narrows.planning.Wording;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/** One plan on a layout: stages on floors, with lift rides between them. */
@API(status = API.Status.INTERNAL)
public final class Trip {
  /** A path's point is a node if it lies this near to it. */
  private static final double SAME_METERS = 1e-6;

  private final Stages stages;
  private final PlanRequest request;
  private final List<Waypoint> path = new ArrayList<>();
  private final List<Itinerary.Label> labels = new ArrayList<>();
  private final List<Stages.Stage> done = new ArrayList<>();
  private double cost;

  /**
   * The headings with which a vehicle must enter lifts, since it could not leave them otherwise.
   */
  private final Map<LiftRoute.Ride, Double> headings;

  /**
   * The plan, with the planner of its first stage.
   *
   * @param request the request with its ends as the layout places them
   */
  public record Result(
      Plan plan, Planner planner, PlanRequest request, Site site, long waitedNanos) {}

  /**
   * A place of a stage, with how close is close enough, and the leg of the request that ends there.
   */
  private record Call(Place place, Tolerance tolerance, int leg) {}

  private Trip(Stages stages, PlanRequest request, Map<LiftRoute.Ride, Double> headings) {
    this.stages = stages;
    this.request = request;
    this.headings = headings;
  }

  /** Plans a request between these ends: the start, the via points and the goal. */
  public static Result plan(Stages stages, PlanRequest request, List<End> ends) {
    List<Place> places = ends.stream().map(stages.premises().index()::resolve).toList();
    Map<LiftRoute.Ride, Double> headings = new HashMap<>();
    while (true) {
      int known = headings.size();
      try {
        return new Trip(stages, request, headings).plan(places);
      } catch (Failure failure) {
        if (headings.size() == known) {
          throw failure;
        }
      }
    }
  }

  private Result plan(List<Place> places) {
    List<Call> calls = new ArrayList<>(List.of(new Call(places.get(0), Tolerance.EXACT, 0)));
    LiftRoute.Ride arrivedBy = null;
    for (int leg = 0; leg + 1 < places.size(); leg++) {
      for (LiftRoute.Ride ride : rides(places.get(leg), places.get(leg + 1), leg, places.size())) {
        calls.add(
            new Call(
                ride.from().facing(headings.getOrDefault(ride, Double.NaN)), Tolerance.EXACT, leg));
        drive(calls, arrivedBy, false, places.size());
        // A vehicle leaves the lift facing as it entered.
        double heading =
            request.robot().isVehicle() || request.finishing().timed()
                ? path.get(path.size() - 1).theta()
                : Double.NaN;
        calls = new ArrayList<>(List.of(new Call(ride.to().facing(heading), Tolerance.EXACT, leg)));
        arrivedBy = ride;
      }
      calls.add(
          new Call(
              places.get(leg + 1),
              leg + 2 == places.size() ? request.arrivals().goal() : request.arrivals().atVia(leg),
              leg));
    }
    drive(calls, arrivedBy, true, places.size());
    return result(places);
  }

  private List<LiftRoute.Ride> rides(Place from, Place to, int leg, int ends) {
    List<LiftRoute.Ride> rides = LiftRoute.between(stages, from, to);
    if (rides != null || from.floor().equals(to.floor())) {
      // On one floor the engine says best why there is no route.
      return rides == null ? List.of() : rides;
    }
    for (Place place : List.of(from, to)) {
      FloorView view = stages.premises().floor(place.floor());
      Stop.Role role =
          place.field().equals("start")
              ? Stop.Role.START
              : place.field().equals("goal") ? Stop.Role.GOAL : Stop.Role.VIA;
      view.exact().stops().at(place.pose(), role, place.field());
    }
    Failure failure =
        new Failure(
            stages.premises().lifts().isEmpty() ? FailureCode.NO_VALID_PATH : stages.deadEnd(),
            "No open lift that the robot can reach leads from floor "
                + Wording.quote(from.floor())
                + " to "
                + to.field()
                + " on floor "
                + Wording.quote(to.floor())
                + ".");
    List<String> closedLifts =
        stages.premises().closed().stream()
            .filter(stages.premises().index().lifts::containsKey)
            .toList();
    failure = closedLifts.isEmpty() ? failure : failure.with("blockedBy", closedLifts);
    throw ends > 2 ? failure.with("leg", leg) : failure;
  }

  private void drive(List<Call> calls, LiftRoute.@Nullable Ride arrivedBy, boolean last, int ends) {
    List<Place> places = calls.stream().map(Call::place).toList();
    List<Call> between = calls.subList(1, calls.size() - 1);
    Call goal = calls.get(calls.size() - 1);
    boolean onLanes = stages.premises().floor(places.get(0).floor()).onLanes();
    boolean whole = arrivedBy == null && last && !onLanes;
    Finishing wanted = request.finishing();
    boolean smooth = wanted.smooth() && stages.premises().floor(places.get(0).floor()).hasMap();
    PlanRequest part =
        request
            .copy(places.get(0).pose(), goal.place.pose())
            .via(between.stream().map(call -> call.place.pose()).toList())
            .arrivals(new Arrivals(between.stream().map(Call::tolerance).toList(), goal.tolerance))
            .velocity(arrivedBy == null ? request.velocity() : Velocity.REST)
            .startTolerance(arrivedBy == null ? request.startTolerance() : 0)
            .goalTolerance(last ? request.goalTolerance() : 0)
            .finishing(
                new Finishing(wanted.spacing(), smooth, wanted.timed(), wanted.checkPoints()))
            .previousPath(whole ? request.previousPath() : null)
            .build();
    Stages.Stage stage;
    try {
      stage = stages.plan(part, places);
    } catch (Failure failure) {
      if (arrivedBy != null
          && request.robot().isVehicle()
          && !headings.containsKey(arrivedBy)
          && failure.code() != FailureCode.TIMEOUT) {
        Stages.Stage onward = stages.measure(arrivedBy.to(), places.get(1));
        if (onward != null) {
          headings.put(arrivedBy, onward.plan().path().get(0).theta());
        }
      }
      throw blame(failure, calls, ends);
    }
    List<String> ignored = new ArrayList<>();
    if (!whole && request.previousPath() != null) {
      ignored.add("previousPath is kept only in free travel on one floor.");
    }
    if (onLanes && request.preferredClearance() > 0) {
      ignored.add("preferredClearance does not move a robot off its lanes.");
    }
    if (wanted.smooth() && !smooth) {
      ignored.add(
          "smooth is not applied on a floor without a map, where the room beside the lanes is unknown.");
    }
    if (!onLanes
        && stages.premises().closed().stream()
            .anyMatch(stages.premises().index().lanes::containsKey)) {
      ignored.add(
          "closed names a lane, but free travel may pass over it. Set travel to lanes, or add an obstacle.");
    }
    ignored.forEach(message -> stage.plan().report().warn("IGNORED_CONSTRAINT", message));
    append(
        stage,
        onLanes
            ? stage.nodes()
            : places.stream().map(Place::node).filter(Objects::nonNull).toList(),
        places.get(0).floor(),
        arrivedBy);
  }

  /** The engine names a stage's own ends and legs. This names the request's. */
  private static Failure blame(Failure failure, List<Call> calls, int ends) {
    Failure blamed = failure;
    for (int i = 0; i < calls.size(); i++) {
      String own = i == 0 ? "start" : i == calls.size() - 1 ? "goal" : "via[" + (i - 1) + "]";
      blamed = own.equals(failure.field()) ? blamed.at(calls.get(i).place.field()) : blamed;
    }
    int leg = failure.facts().get("leg") instanceof Integer index ? index : 0;
    return ends > 2 && failure.isDeadEnd() ? blamed.with("leg", calls.get(leg + 1).leg) : blamed;
  }

  /**
   * Adds a stage, and labels its points with the nodes that it passes, which are given in order.
   */
  private void append(
      Stages.Stage stage, List<String> ids, String floor, LiftRoute.@Nullable Ride ride) {
    double seconds = ride == null ? 0 : ride.lift().seconds();
    Waypoint.Timing before = path.isEmpty() ? null : path.get(path.size() - 1).timing();
    List<Waypoint> points = stage.plan().path();
    List<Layout.Node> nodes = ids.stream().map(stages.premises().index()::node).toList();
    int node = 0;
    for (int i = 0; i < points.size(); i++) {
      Waypoint point = points.get(i);
      Layout.Node found = null;
      // Of several nodes at one place, the first point is the first and a later one the last.
      for (int next = node;
          next < nodes.size() && (found == null || (i > 0 && next == node + 1));
          next++) {
        Layout.Node candidate = nodes.get(next);
        if (candidate.point().distanceTo(point.point()) < SAME_METERS) {
          found = candidate;
          node = next;
          point = point.withPose(found.point().x(), found.point().y(), point.theta());
        }
      }
      Waypoint.Timing timing = point.timing();
      path.add(
          before == null || timing == null
              ? point
              : point.withTiming(
                  new Waypoint.Timing(
                      before.t() + seconds + timing.t(), timing.v(), timing.omega())));
      labels.add(
          new Itinerary.Label(
              floor,
              found == null ? null : found.id(),
              i == 0 && ride != null ? ride.lift().id() : null));
    }
    cost += seconds + stage.cost();
    done.add(stage);
  }

  private Result result(List<Place> places) {
    Plan first = done.get(0).plan();
    List<Plan> plans = done.stream().map(Stages.Stage::plan).toList();
    for (Plan later : plans.subList(1, plans.size())) {
      later
          .report()
          .warnings()
          .forEach(warning -> first.report().warn(warning.code(), warning.message()));
      if (later.report().timedOut()) {
        first.report().markTimedOut();
      }
    }
    FloorView view = stages.premises().floor(places.get(0).floor());
    StoredLayout stored = stages.premises().stored();
    Plan plan =
        new Plan(
            path,
            plans.stream().mapToDouble(Plan::length).sum(),
            plans.stream().mapToDouble(Plan::minClearance).min().orElseThrow(),
            first.startOffset(),
            plans.get(plans.size() - 1).goalOffset(),
            first.report(),
            first.trace(),
            plans.stream().mapToDouble(Plan::unknownLength).sum(),
            new Itinerary(
                stored.name(),
                stored.revision(),
                view.hasMap() ? view.site().map().id() : "",
                cost,
                labels));
    PlanRequest placed =
        request
            .copy(places.get(0).pose(), places.get(places.size() - 1).pose())
            .via(places.subList(1, places.size() - 1).stream().map(Place::pose).toList())
            .build();
    return new Result(
        plan,
        done.get(0).planner(),
        placed,
        view.site(),
        view.site().waitedNanos() + done.stream().mapToLong(Stages.Stage::waitedNanos).sum());
  }
}
