package dev.narrows.routing;

import dev.narrows.engine.Itinerary;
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

  private PathAudit() {}

  /** Tests a route in the world. A change of floor must be a ride in an open lift. */
  public static Verdict check(Premises premises, Route route, List<Itinerary.Label> labels) {
    List<Waypoint> path = route.waypoints();
    Verdict whole = new Verdict(Double.POSITIVE_INFINITY, null, null);
    for (int first = 0, end; first < path.size(); first = end) {
      String floor = labels.get(first).floor();
      for (end = first + 1;
          end < path.size()
              && labels.get(end).floor().equals(floor)
              && labels.get(end).lift() == null; ) {
        end++;
      }
      FloorView view = premises.floor(floor);
      whole = whole.then(view.check(new Route(path.subList(first, end))), first);
      Violation closed = closedLane(view, path.subList(first, end));
      whole =
          closed == null
              ? whole
              : whole.then(new Verdict(whole.minClearance(), null, closed), first);
      if (end < path.size()
          && !rides(
              premises, floor, path.get(end - 1).point(), labels.get(end), path.get(end).point())) {
        Violation fault = new Violation(Violation.Kind.ZONE, 0, path.get(end - 1).point());
        whole = whole.then(new Verdict(whole.minClearance(), null, fault), end - 1);
      }
    }
    return whole;
  }

  /** The first step that runs along a closed lane, if any does. */
  private static @Nullable Violation closedLane(FloorView view, List<Waypoint> path) {
    LayoutIndex index = view.premises().index();
    for (int i = 1; i < path.size(); i++) {
      view.site().budget().check();
      Point a = path.get(i - 1).point();
      Point b = path.get(i).point();
      for (String id : view.premises().closed()) {
        Layout.Lane lane = index.lanes.get(id);
        if (lane != null
            && a.distanceTo(b) > AT_STOP_METERS
            && index.node(lane.from()).floor().equals(view.plan().id())
            && index.runsAlong(lane, a, b)) {
          return new Violation(Violation.Kind.ZONE, i - 1, a);
        }
      }
    }
    return null;
  }

  private static boolean rides(
      Premises premises, String floor, Point from, Itinerary.Label label, Point to) {
    return premises.lifts().stream()
        .anyMatch(
            lift ->
                (label.lift() == null || lift.id().equals(label.lift()))
                    && stopsAt(lift, floor, from)
                    && stopsAt(lift, label.floor(), to));
  }

  private static boolean stopsAt(Layout.Lift lift, String floor, Point point) {
    return lift.stops().stream()
        .anyMatch(
            stop -> stop.floor().equals(floor) && stop.point().distanceTo(point) <= AT_STOP_METERS);
  }
}
