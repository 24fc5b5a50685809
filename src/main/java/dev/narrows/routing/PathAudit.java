package dev.narrows.routing;

import dev.narrows.engine.Itinerary;
import dev.narrows.engine.PlanningProblem;
import dev.narrows.geometry.Point;
import dev.narrows.layout.Layout;
import dev.narrows.planning.Route;
import dev.narrows.planning.Waypoint;
import dev.narrows.validate.Verdict;
import dev.narrows.validate.Violation;
import java.util.List;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/** The validator's test of a path on a layout, floor by floor. */
@API(status = API.Status.INTERNAL)
public final class PathAudit {
  /** A ride must begin and end this near to a lift's stops. */
  private static final double AT_STOP_METERS = 0.05;

  private static final double SPEEDING = 1.005;

  private PathAudit() {}

  /** Tests a route in the world. A change of floor must be a ride in an open lift. */
  public static Verdict check(Premises premises, Route route, List<Itinerary.Label> labels) {
    List<Waypoint> path = route.waypoints();
    Verdict whole = new Verdict(Double.POSITIVE_INFINITY, null, null);
    for (int first = 0, end; first < path.size(); first = end) {
      end = endOfStage(labels, first);
      Verdict stage =
          premises.floor(labels.get(first).floor()).check(new Route(path.subList(first, end)));
      int last =
          stage.violation() == null
              ? Math.min(end, path.size() - 1)
              : first + stage.violation().segment();
      for (int i = first; i < last; i++) {
        premises.anchor().budget().check();
        if (i + 1 == end
            ? lift(premises, path, labels, end) == null
            : misusesLane(premises, path, labels, i + 1)) {
          stage =
              new Verdict(
                  stage.minClearance(),
                  stage.collision(),
                  new Violation(Violation.Kind.ZONE, i - first, path.get(i).point()));
          break;
        }
      }
      whole = whole.then(stage, first);
    }
    return whole;
  }

  /** A rule of the layout that a route breaks, if any, even beyond a fault of another kind. */
  public static @Nullable Violation brokenRule(
      Premises premises, Route route, List<Itinerary.Label> labels) {
    Violation first = check(premises, route, labels).violation();
    if (first == null || first.kind() == Violation.Kind.ZONE) {
      return first;
    }
    List<Waypoint> path = route.waypoints();
    for (int i = 1; i < path.size(); i++) {
      premises.anchor().budget().check();
      PlanningProblem floor = premises.floor(labels.get(i).floor()).exact();
      boolean rides =
          labels.get(i).lift() != null || !labels.get(i).floor().equals(labels.get(i - 1).floor());
      if (rides
          ? lift(premises, path, labels, i) == null
          : misusesLane(premises, path, labels, i)
              || floor
                      .rules()
                      .opposes(
                          floor.frame().toCells(path.get(i - 1).point()),
                          floor.frame().toCells(path.get(i).point()))
                  != null) {
        return new Violation(Violation.Kind.ZONE, i - 1, path.get(i - 1).point());
      }
    }
    return null;
  }

  /** The index of the first point after a ride, or else the number of points. */
  public static int endOfStage(List<Itinerary.Label> labels, int first) {
    int end = first + 1;
    while (end < labels.size()
        && labels.get(end).floor().equals(labels.get(first).floor())
        && labels.get(end).lift() == null) {
      end++;
    }
    return end;
  }

  /**
   * Whether the step into a point runs along a closed lane. A step between two named nodes, or on a
   * floor without a map, must also keep to its lane's direction, robot types and speed limit.
   */
  private static boolean misusesLane(
      Premises premises, List<Waypoint> path, List<Itinerary.Label> labels, int index) {
    FloorView view = premises.floor(labels.get(index).floor());
    Waypoint from = path.get(index - 1);
    Waypoint to = path.get(index);
    boolean bound =
        !view.hasMap()
            || (labels.get(index - 1).node() != null && labels.get(index).node() != null);
    if ((premises.ignoresLanes() && view.hasMap())
        || (!bound && premises.closed().isEmpty())
        || from.point().distanceTo(to.point()) < AT_STOP_METERS) {
      return false;
    }
    Layout.Lane lane = view.laneUnder(from.point(), to.point());
    return lane == null
        ? view.laneMap().under(from.point(), to.point()).stream()
            .anyMatch(under -> bound || premises.isClosed(under.lane().id()))
        : bound && topSpeed(from, to) > SPEEDING * lane.maxSpeed();
  }

  /** 0 for a step without times. */
  private static double topSpeed(Waypoint from, Waypoint to) {
    Waypoint.Timing first = from.timing();
    Waypoint.Timing last = to.timing();
    return first == null || last == null
        ? 0
        : Math.max(
            Math.max(Math.abs(first.v()), Math.abs(last.v())),
            from.point().distanceTo(to.point()) / (last.t() - first.t()));
  }

  /** The open lift that leads to a point from the one before, if there is one. */
  public static Layout.@Nullable Lift lift(
      Premises premises, List<Waypoint> path, List<Itinerary.Label> labels, int index) {
    Itinerary.Label label = labels.get(index);
    return premises.lifts().stream()
        .filter(
            lift ->
                (label.lift() == null || lift.id().equals(label.lift()))
                    && stopsAt(lift, labels.get(index - 1).floor(), path.get(index - 1).point())
                    && stopsAt(lift, label.floor(), path.get(index).point()))
        .findFirst()
        .orElse(null);
  }

  private static boolean stopsAt(Layout.Lift lift, String floor, Point point) {
    return lift.stops().stream()
        .anyMatch(
            stop -> stop.floor().equals(floor) && stop.point().distanceTo(point) <= AT_STOP_METERS);
  }
}
