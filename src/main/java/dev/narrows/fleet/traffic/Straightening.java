package dev.narrows.fleet.traffic;

import dev.narrows.geometry.Point;
import dev.narrows.geometry.Polylines;
import dev.narrows.planning.Budget;
import dev.narrows.planning.PathTightener;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Frees tracks from the lattice. A robot gets its own shortest path if the others leave room for
 * it, and otherwise straight lines in place of parts of its track. Such a line takes as long as the
 * part did, which disturbs nobody; {@link ActionDependencyGraph} turns the shorter way into an
 * earlier arrival.
 */
final class Straightening {
  private final ReservationTable floor;
  private final Agent agent;
  private final double step;
  private final Headway headway;

  Straightening(ReservationTable floor, Agent agent, double step, Headway headway) {
    this.headway = headway;
    this.floor = floor;
    this.agent = agent;
    this.step = step;
  }

  /** The line as a track that arrives no later than the present one, or null if it is not clear. */
  @Nullable Track follow(List<Point> line, Track present) {
    List<Point> points = Track.cut(line, step);
    double length = agent.cost(points);
    double spare = present.arrival() - length / agent.speed();
    if (spare < 0 || points.size() == 1) {
      return null;
    }
    return Stream.<Supplier<Track>>of(
            () -> Track.along(points, agent, 0, agent.speed()),
            () -> Track.along(points, agent, 0, length / present.arrival()),
            () -> Track.along(points, agent, spare, agent.speed()))
        .map(Supplier::get)
        .map(headway::hurried)
        .filter(track -> floor.admits(agent, track))
        .findFirst()
        .orElse(null);
  }

  /** The track's line pulled taut between each two stops. */
  List<Point> taut(Track track, Budget budget) {
    List<Point> points = track.points();
    List<Point> line = new ArrayList<>(points.subList(0, 1));
    int[] stops = track.stops(agent);
    for (int stop = 1; stop < stops.length; stop++) {
      List<Point> leg =
          PathTightener.tighten(
              agent.space(), points.subList(stops[stop - 1], stops[stop] + 1), budget);
      line.addAll(leg.subList(1, leg.size()));
    }
    return line;
  }

  /** The track with its corners cut, each time as far ahead as a galloping search finds room. */
  Track cutCorners(Track track) {
    List<Track.Visit> visits = track.visits();
    List<Track.Visit> result = new ArrayList<>(List.of(visits.get(0)));
    int[] stops = track.stops(agent);
    for (int from = 0, stop = 0; from < visits.size() - 1; ) {
      while (stops[stop] <= from) {
        stop++;
      }
      int last = stops[stop];
      List<Track.Visit> best = visits.subList(from + 1, from + 2);
      int reached = from + 1;
      int refused = last + 1;
      while (refused - reached > 1) {
        int to = refused > last ? Math.min(last, 2 * reached - from) : (reached + refused) / 2;
        List<Track.Visit> line = shortcut(visits.subList(from, to + 1));
        if (line.isEmpty()) {
          refused = to;
        } else {
          best = line;
          reached = to;
        }
      }
      result.addAll(best);
      from = reached;
    }
    return new Track(result);
  }

  /**
   * The visits after the first on a straight line between the part's ends; none if it is not clear.
   */
  private List<Track.Visit> shortcut(List<Track.Visit> part) {
    Track.Visit from = part.get(0);
    Track.Visit to = part.get(part.size() - 1);
    double straight = from.point().distanceTo(to.point());
    if (Polylines.length(new Track(part).points()) - straight < 1e-9) {
      return part.subList(1, part.size());
    }
    if (straight == 0 || !agent.space().isFree(from.point(), to.point())) {
      return List.of();
    }
    double cost = agent.cost(from.point(), to.point());
    if (cost > agent.cost(new Track(part).points())) {
      return List.of();
    }
    List<Point> points = Track.cut(List.of(from.point(), to.point()), step);
    List<Track.Visit> line =
        new ArrayList<>(List.of(new Track.Visit(from.point(), from.depart(), from.depart())));
    for (int i = 1; i < points.size() - 1; i++) {
      double time =
          from.depart()
              + (to.arrive() - from.depart()) * agent.cost(from.point(), points.get(i)) / cost;
      line.add(new Track.Visit(points.get(i), time, time));
    }
    line.add(to);
    Track cut = headway.hurried(new Track(line));
    return floor.admits(agent, cut) ? cut.visits().subList(1, line.size()) : List.of();
  }
}
