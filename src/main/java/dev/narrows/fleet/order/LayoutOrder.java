package dev.narrows.fleet.order;

import dev.narrows.engine.Itinerary;
import dev.narrows.geometry.Point;
import dev.narrows.planning.Failure;
import dev.narrows.planning.Route;
import dev.narrows.planning.Waypoint;
import dev.narrows.routing.FloorView;
import dev.narrows.routing.PathAudit;
import dev.narrows.routing.Premises;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.ToDoubleFunction;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/** Makes an order on a layout: each floor's stage as on a map, with an edge for each lift ride. */
@API(status = API.Status.INTERNAL)
public final class LayoutOrder {
  private LayoutOrder() {}

  /**
   * An order that is safe, and keeps the layout's rules, as it is driven.
   *
   * @param labels one for each point of the job's path
   * @param vehicleMapId the nodes' map id in place of their floor's id, if the request gives one
   * @throws Failure {@code INVALID_REQUEST} if none was found for this path
   */
  public static Order write(
      OrderJob job,
      Premises premises,
      List<Itinerary.Label> labels,
      @Nullable String vehicleMapId,
      Instant now) {
    List<Waypoint> path = job.path().waypoints();
    requireLawful(premises, path, labels, vehicleMapId);
    List<OrderStop> stops = new ArrayList<>();
    Map<String, ToDoubleFunction<Point>> clearances = new HashMap<>();
    double clearance = Double.POSITIVE_INFINITY;
    for (int first = 0, end; first < path.size(); first = end) {
      end = PathAudit.endOfStage(labels, first);
      FloorView view = premises.floor(labels.get(first).floor());
      String mapId = Objects.requireNonNullElse(vehicleMapId, view.plan().id());
      OrderJob stage = job.stage(first, end);
      OrderCheck.requireSteerable(job.robot(), stage.path(), first);
      OrderCheck check = new OrderCheck(view.exact(), first);
      OrderJob.Driven driven = stage.drive(check);
      // Nothing is known of the room beside the lanes of a floor without a map.
      clearance = Math.min(clearance, view.hasMap() ? driven.clearance() : 0);
      clearances.put(mapId, view.hasMap() ? check::clearance : point -> 0);
      String lift =
          first == 0
              ? null
              : Objects.requireNonNull(PathAudit.lift(premises, path, labels, first)).id();
      stops.addAll(
          new FloorStops(stage, view, labels.subList(first, end), premises.ignoresLanes())
              .mark(driven.stops(), mapId, lift));
    }
    return job.write(
        new OrderJob.Driven(stops, clearance),
        stop ->
            Objects.requireNonNull(clearances.get(stop.mark().mapId())).applyAsDouble(stop.point()),
        now);
  }

  /** Collisions are left to the test of the motion as it is driven. */
  private static void requireLawful(
      Premises premises,
      List<Waypoint> path,
      List<Itinerary.Label> labels,
      @Nullable String vehicleMapId) {
    for (int i = 0; i < path.size(); i++) {
      premises.index().requireAt(labels.get(i), path.get(i).point(), "path[" + i + "]");
      if (vehicleMapId != null && !labels.get(i).floor().equals(labels.get(0).floor())) {
        throw Failure.invalid(
            "vehicleMapId",
            "vehicleMapId names one map, but the path changes floor. Leave it out, and each node's mapId is its floor.");
      }
    }
    // An order carries no times: its edges' limits keep the vehicle slow enough.
    Route untimed =
        new Route(
            path.stream()
                .map(at -> new Waypoint(at.x(), at.y(), at.theta(), at.reverse(), null))
                .toList());
    OrderCheck.refuse(PathAudit.brokenRule(premises, untimed, labels), 0);
  }
}
