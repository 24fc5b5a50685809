package dev.narrows.routing;

import dev.narrows.geometry.Pose;
import dev.narrows.graph.BestFirstSearch;
import dev.narrows.layout.Layout;
import dev.narrows.planning.Wording;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Chooses the lifts between two places. The graph's nodes are the places and the lifts' stops. A
 * way across a floor first counts as a straight line, and is planned only when the cheapest route
 * uses it, so few are ever planned.
 */
final class LiftRoute {
  private final Stages stages;
  private final List<Place> places = new ArrayList<>();
  private final List<Layout.@Nullable Lift> lifts = new ArrayList<>();
  private final Map<Long, Double> known = new HashMap<>();

  /** A ride, from one stop of a lift to another. */
  record Ride(Layout.Lift lift, Place from, Place to) {}

  private LiftRoute(Stages stages, Place from, Place to) {
    this.stages = stages;
    places.addAll(List.of(from, to));
    lifts.addAll(Collections.nCopies(2, null));
    for (Layout.Lift lift : stages.premises().lifts()) {
      places.addAll(stops(lift));
      lifts.addAll(Collections.nCopies(lift.stops().size(), lift));
    }
  }

  static List<Place> stops(Layout.Lift lift) {
    return lift.stops().stream()
        .map(
            stop ->
                new Place(
                    stop.floor(),
                    Pose.at(stop.point().x(), stop.point().y()),
                    null,
                    "lift " + Wording.quote(lift.id())))
        .toList();
  }

  /** The rides of the cheapest route, which may be none; null if there is no route. */
  static @Nullable List<Ride> between(Stages stages, Place from, Place to) {
    return stages.premises().lifts().isEmpty()
        ? (from.floor().equals(to.floor()) ? List.of() : null)
        : new LiftRoute(stages, from, to).search();
  }

  private @Nullable List<Ride> search() {
    BestFirstSearch search =
        new BestFirstSearch(places.size(), stages.premises().anchor().budget()::check);
    while (true) {
      search.reset();
      search.start(0, 0, 0);
      for (int at; (at = search.next()) != BestFirstSearch.NONE && at != 1; ) {
        for (int next = 1; next < places.size(); next++) {
          search.relax(next, search.cost(at) + seconds(at, next), 0);
        }
      }
      if (!search.isClosed(1)) {
        return null;
      }
      int[] path = search.path(1);
      List<Ride> rides = new ArrayList<>();
      boolean settled = true;
      for (int i = 1; i < path.length; i++) {
        Layout.Lift lift = lifts.get(path[i]);
        if (lift != null && isRide(path[i - 1], path[i])) {
          rides.add(new Ride(lift, places.get(path[i - 1]), places.get(path[i])));
        } else if (!known.containsKey(key(path[i - 1], path[i]))) {
          Stages.Stage stage = stages.measure(places.get(path[i - 1]), places.get(path[i]));
          known.put(
              key(path[i - 1], path[i]), stage == null ? Double.POSITIVE_INFINITY : stage.cost());
          settled = false;
        }
      }
      if (settled) {
        return rides;
      }
    }
  }

  private boolean isRide(int from, int to) {
    Layout.Lift lift = lifts.get(from);
    return lift != null && from != to && lift.equals(lifts.get(to));
  }

  private double seconds(int from, int to) {
    if (isRide(from, to)) {
      return Objects.requireNonNull(lifts.get(from)).seconds();
    }
    Place a = places.get(from);
    Place b = places.get(to);
    return a.floor().equals(b.floor())
        ? known.getOrDefault(
            key(from, to),
            a.pose().point().distanceTo(b.pose().point())
                / stages.premises().request().robot().limits().speed())
        : Double.POSITIVE_INFINITY;
  }

  private static long key(int from, int to) {
    return (long) from << 32 | to;
  }
}
