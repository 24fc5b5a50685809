package dev.narrows.planner.sipp;

import com.carrotsearch.hppc.IntArrayList;
import dev.narrows.geometry.Point;
import dev.narrows.graph.BestFirstSearch;
import dev.narrows.grid.FreeSpace;
import dev.narrows.planning.Query;
import dev.narrows.planning.Waypoint;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The earliest arrival of a disc that starts, stops and turns at once. If the given path is clear
 * at full speed, that is the answer. Otherwise A* searches the safe intervals of a {@link
 * SearchGraph}, and its zigzags are then cut wherever a straight move arrives no later.
 */
final class QuickestWalk {
  /** The estimate's weight. It breaks the many ties of a lattice, at the cost of at most 0.5%. */
  private static final double GREED = 1.005;

  /** A shortcut is not looked for beyond so many that fail in a row. */
  private static final int MOST_MISSES = 6;

  private final Query query;
  private final FreeSpace space;
  private final Tracks tracks;
  private final double speed;

  /** A stay at a point, within a safe interval. */
  private record Visit(Point point, double arrival, double departure, double begin, double end) {}

  /** A walk in a space, at a speed in cells a second. */
  QuickestWalk(Query query, FreeSpace space, Tracks tracks, double speed) {
    this.query = query;
    this.space = space;
    this.tracks = tracks;
    this.speed = speed;
  }

  /** The path at full speed, whatever it meets. */
  List<Waypoint> unhindered(List<Point> path) {
    List<Waypoint> walk = new ArrayList<>(List.of(Waypoint.at(path.get(0), 0)));
    for (Point point : path) {
      Waypoint last = walk.get(walk.size() - 1);
      if (point.distanceTo(last.point()) > 0) {
        walk.add(Waypoint.at(point, last.t() + last.point().distanceTo(point) / speed));
      }
    }
    return walk;
  }

  boolean isClear(List<Waypoint> walk) {
    for (int i = 1; i < walk.size(); i++) {
      double t = walk.get(i - 1).t();
      Point from = walk.get(i - 1).point();
      if (tracks.firstDeparture(from, walk.get(i).point(), walk.get(i).t() - t, t, t) > t) {
        return false;
      }
    }
    return true;
  }

  /**
   * Points with times, in which a wait is two points at one place; null if none was found.
   *
   * @param path a way from the start to the goal among all that stands still
   * @param stay the seconds for which the robot must be safe where it arrives
   */
  @Nullable List<Waypoint> search(List<Point> path, double stay) {
    Lattice lattice = query.scene().site().artifact(new Lattice.Of(space.radius()));
    SearchGraph roadmap = new SearchGraph(lattice, space, path, query.budget()::check);
    SafeIntervals states = new SafeIntervals(tracks, roadmap.size(), query.budget()::check);
    BestFirstSearch search = states.search;
    IntArrayList neighbours = new IntArrayList();
    BlockedTimes blocked = new BlockedTimes();
    double within = query.arrival().distance();
    states.start(roadmap.start(), path.get(0));
    int state;
    while ((state = search.next()) >= 0) {
      Point at = roadmap.point(states.place(state));
      cutCorner(roadmap, states, state);
      double now = states.arrival(state);
      double end = states.end(state);
      if (at.distanceTo(query.goal().point()) <= within && end - now >= stay) {
        break;
      }
      List<Piece> near =
          tracks.near(at, roadmap.longestMove(), now, end + roadmap.longestMove() / speed);
      roadmap.neighbours(states.place(state), neighbours);
      for (int i = 0; i < neighbours.size(); i++) {
        int next = neighbours.get(i);
        Point to = roadmap.point(next);
        double duration = at.distanceTo(to) / speed;
        double estimate = GREED * Math.max(0, roadmap.distanceToGoal(next) - within) / speed;
        states.move(
            state,
            now,
            end,
            next,
            to,
            duration,
            estimate,
            () -> {
              blocked.clear();
              near.forEach(piece -> piece.block(at, to, duration, 0, 0, blocked));
              return blocked;
            });
      }
      if (query.report().isTracing() && states.parent(state) >= 0) {
        Point from = roadmap.point(states.place(states.parent(state)));
        query.report().trace(from.x(), from.y(), at.x(), at.y());
      }
    }
    query.report().count("expansions", search.expanded());
    return state < 0 ? null : toWalk(shortened(visits(roadmap, states, state)));
  }

  /** Comes straight from the state before the last if that is no later, as Lazy Theta* does. */
  private void cutCorner(SearchGraph roadmap, SafeIntervals states, int state) {
    int before = states.parent(state) < 0 ? -1 : states.parent(states.parent(state));
    if (before >= 0) {
      Visit from = visit(roadmap, states, before, 0);
      Visit to = visit(roadmap, states, state, 0);
      double leave = shortcut(from, from.arrival(), to);
      if (leave < Double.POSITIVE_INFINITY) {
        states.reach(state, before, leave, from.point().distanceTo(to.point()) / speed);
      }
    }
  }

  /**
   * When to leave one visit on a straight move that reaches another no later than before, and in
   * the same safe interval; infinite if there is none. The robot could wait there, so the rest of
   * its walk stays possible.
   */
  private double shortcut(Visit from, double now, Visit to) {
    double duration = from.point().distanceTo(to.point()) / speed;
    double earliest = Math.max(now, to.begin() - duration);
    double latest = Math.min(from.end(), to.arrival() - duration + 1e-12);
    double leave =
        earliest <= latest && space.isFree(from.point(), to.point())
            ? tracks.firstDeparture(from.point(), to.point(), duration, earliest, latest)
            : Double.POSITIVE_INFINITY;
    return leave <= latest ? leave : Double.POSITIVE_INFINITY;
  }

  private static Visit visit(
      SearchGraph roadmap, SafeIntervals states, int state, double departure) {
    return new Visit(
        roadmap.point(states.place(state)),
        states.arrival(state),
        departure,
        states.begin(state),
        states.end(state));
  }

  private static List<Visit> visits(SearchGraph roadmap, SafeIntervals states, int last) {
    int[] way = states.way(last);
    List<Visit> visits = new ArrayList<>();
    for (int i = 0; i < way.length; i++) {
      visits.add(
          visit(roadmap, states, way[i], i + 1 < way.length ? states.departureFor(way[i + 1]) : 0));
    }
    return visits;
  }

  /** Goes from each visit to the farthest that it has a shortcut to. */
  private List<Visit> shortened(List<Visit> visits) {
    List<Visit> kept = new ArrayList<>();
    double now = 0;
    for (int i = 0; i < visits.size() - 1; ) {
      query.budget().check();
      Visit from = visits.get(i);
      int best = i + 1;
      double leave = from.departure();
      for (int j = i + 1; j < visits.size() && j <= best + MOST_MISSES; j++) {
        double time = shortcut(from, now, visits.get(j));
        if (time < Double.POSITIVE_INFINITY) {
          best = j;
          leave = time;
        }
      }
      leave = Math.max(now, leave);
      kept.add(new Visit(from.point(), now, leave, from.begin(), from.end()));
      now = leave + from.point().distanceTo(visits.get(best).point()) / speed;
      i = best;
    }
    Visit goal = visits.get(visits.size() - 1);
    kept.add(new Visit(goal.point(), now, now, goal.begin(), goal.end()));
    return kept;
  }

  private static List<Waypoint> toWalk(List<Visit> visits) {
    List<Waypoint> walk = new ArrayList<>();
    for (Visit visit : visits) {
      for (double time : new double[] {visit.arrival(), visit.departure()}) {
        Waypoint last = walk.isEmpty() ? null : walk.get(walk.size() - 1);
        if (last == null || !last.point().equals(visit.point()) || time > last.t() + 1e-9) {
          walk.add(Waypoint.at(visit.point(), time));
        }
      }
    }
    return walk;
  }
}
