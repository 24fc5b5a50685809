package dev.narrows.finish;

import dev.narrows.geometry.Point;
import dev.narrows.geometry.Pose;
import dev.narrows.grid.MapFrame;
import dev.narrows.planning.Budget;
import dev.narrows.planning.Pivots;
import dev.narrows.planning.Route;
import dev.narrows.planning.Rules;
import dev.narrows.planning.Waypoint;
import dev.narrows.validate.Body;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import org.apiguardian.api.API;

/**
 * Gives a route with headings continuous curvature wherever the true outline has room: {@link
 * Easing} for arcs, {@link Rounding} for straights that meet at corners, and {@link Slides} for a
 * robot that moves sideways. What has no room stays as it is.
 */
@API(status = API.Status.INTERNAL)
public final class Smoothing {
  private final Room room;
  private final MapFrame frame;
  private final List<Pose> stops;
  private final Set<Point> pinned = new HashSet<>();
  private final Set<Pose> posed = new HashSet<>();

  /**
   * Smooths for a body, in cells.
   *
   * @param rule what every new step must satisfy, besides being free
   * @param zones which the smoothed route must not pay much more to
   * @param stops the start, via points and goal, which stay on the path with any heading they have
   */
  public Smoothing(
      Body body,
      Predicate<Step> rule,
      Rules zones,
      double preferredClearance,
      Budget budget,
      List<Pose> stops) {
    room = new Room(body, rule, zones, preferredClearance, budget);
    frame = room.frame();
    this.stops = stops;
    for (Pose stop : stops) {
      pinned.add(stop.point());
    }
    posed.addAll(stops.stream().filter(Pose::hasHeading).toList());
  }

  /** The smoothed route. A robot that starts moving keeps half its first straight to brake on. */
  public Route apply(Route route, boolean startsMoving) {
    List<Waypoint> given = route.waypoints();
    // A start without a heading needs no turn on the spot.
    while (!stops.get(0).hasHeading() && given.size() > 2 && Step.into(given, 1).chord() == 0) {
      given = given.subList(1, given.size());
    }
    List<Waypoint> eased = ease(given);
    List<Waypoint> path = new ArrayList<>();
    for (int from = 0; from < eased.size() - 1; ) {
      int to = Math.max(from + 1, endOfStraights(eased, from));
      boolean openStart = from == 0 && !stops.get(0).hasHeading();
      boolean openEnd = to == eased.size() - 1 && !stops.get(stops.size() - 1).hasHeading();
      extend(
          path, round(eased.subList(from, to + 1), openStart, openEnd, startsMoving && from == 0));
      from = to;
    }
    return path.size() < 2 ? route : new Route(Slides.round(path, room, pinned));
  }

  /** Adds a stretch that begins where the path ends. */
  static void extend(List<Waypoint> path, List<Waypoint> stretch) {
    path.addAll(stretch.subList(path.isEmpty() ? 0 : 1, stretch.size()));
  }

  private List<Waypoint> ease(List<Waypoint> route) {
    List<Waypoint> path = new ArrayList<>();
    for (int from = 0; from < route.size() - 1; ) {
      int to = from + 1;
      boolean rolls = rolls(route, to);
      while (rolls
          && to + 1 < route.size()
          && rolls(route, to + 1)
          && route.get(to).reverse() == route.get(to + 1).reverse()
          && !pinned.contains(route.get(to).point())) {
        to++;
      }
      List<Waypoint> run = route.subList(from, to + 1);
      extend(path, rolls ? new Easing(room).apply(run) : run);
      from = to;
    }
    return path;
  }

  private boolean rolls(List<Waypoint> path, int index) {
    Step step = Step.into(path, index);
    return step.moves(frame) && step.rolls();
  }

  /** Where the straights in one gear, and the short turns on the spot between them, end. */
  private int endOfStraights(List<Waypoint> path, int from) {
    double turned = 0;
    int gear = 0;
    for (int i = from + 1; i < path.size(); i++) {
      Step step = Step.into(path, i);
      if (step.moves(frame)) {
        int own = step.to().reverse() ? -1 : 1;
        if (gear == -own || !step.rolls() || Math.abs(step.turn()) > 1e-9) {
          return i - 1;
        }
        gear = own;
        turned = 0;
      } else {
        turned += step.turn();
        if (Math.abs(turned) > Pivots.WIDEST) {
          return i - 1;
        }
      }
      if (posed.contains(step.to().pose())) {
        return i;
      }
    }
    return path.size() - 1;
  }

  private List<Waypoint> round(
      List<Waypoint> run, boolean openStart, boolean openEnd, boolean startsMoving) {
    List<Point> points = new ArrayList<>(List.of(run.get(0).point()));
    boolean reverse = false;
    for (int i = 1; i < run.size(); i++) {
      if (Step.into(run, i).moves(frame)) {
        Point next = run.get(i).point();
        int last = points.size() - 1;
        if (last > 0
            && !pinned.contains(points.get(last))
            && !new Corner(points.get(last - 1), points.get(last), next).bends()) {
          points.remove(last);
        }
        points.add(next);
        reverse = run.get(i).reverse();
      }
    }
    if (points.size() < 3) {
      return run;
    }
    Waypoint end = run.get(run.size() - 1);
    points.set(points.size() - 1, end.point());
    Straights straights =
        new Straights(
            points,
            reverse,
            openStart ? Double.NaN : run.get(0).theta(),
            openEnd ? Double.NaN : end.theta(),
            room);
    List<Waypoint> rounded = new Rounding(straights, pinned, startsMoving).poses();
    return room.admits(rounded) ? rounded : run;
  }
}
