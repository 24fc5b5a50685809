package dev.narrows.planner.sipp;

import dev.narrows.finish.Finishing;
import dev.narrows.finish.Spacing;
import dev.narrows.finish.Step;
import dev.narrows.geometry.Point;
import dev.narrows.graph.BestFirstSearch;
import dev.narrows.planning.Route;
import dev.narrows.planning.Scene;
import dev.narrows.planning.Waypoint;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Chooses where a robot stops along a fixed path, and for how long. The places of the safe-interval
 * search are stations of the path at which the robot is at rest. A move is the quickest drive from
 * one to any later one: it gains speed until it joins the path's own profile, and leaves that to
 * brake. So every limit that the profile keeps is kept.
 */
final class Pacing {
  private static final int FEWEST_STATIONS = 60;
  private static final int MOST_STATIONS = 300;
  private static final int STATIONS_TO_BRAKE = 4;

  private final Scene scene;
  private final Tracks tracks;
  private final double acceleration;
  private final List<Waypoint> stations;

  /** Metres along the path, and the profile's speed, at each station. */
  private final double[] distances;

  private final double[] speeds;
  private final boolean[] mayStop;

  /** The pieces that ever come near the step to each station. */
  private final List<List<Piece>> near = new ArrayList<>();

  /** Paces the quickest drive along a path, as if nothing moved. */
  Pacing(Scene scene, Tracks tracks, Route profile) {
    this.scene = scene;
    this.tracks = tracks;
    acceleration = scene.limits().acceleration();
    double length = scene.frame().toMeters(profile.length());
    double braking = Math.pow(scene.limits().speed(), 2) / (2 * acceleration);
    double spacing =
        Math.max(
            Math.max(length / MOST_STATIONS, scene.frame().resolution() / 16),
            Math.min(length / FEWEST_STATIONS, braking / STATIONS_TO_BRAKE));
    Finishing spaced = new Finishing(spacing, false, false, count -> {});
    stations = Spacing.apply(profile, spaced, scene.frame()).waypoints();
    distances = new double[stations.size()];
    speeds = stations.stream().mapToDouble(point -> Math.abs(timing(point).v())).toArray();
    mayStop = new boolean[stations.size()];
    near.add(List.of());
    double lastStop = 0;
    for (int i = 1; i < distances.length; i++) {
      Step step = Step.into(stations, i);
      distances[i] =
          distances[i - 1] + (speeds[i - 1] + speeds[i]) / 2 * (step.to().t() - step.from().t());
      mayStop[i] =
          speeds[i] == 0 ? timing(step.to()).omega() == 0 : distances[i] > lastStop + spacing;
      lastStop = mayStop[i] ? distances[i] : lastStop;
      near.add(tracks.near(step.to().point(), 2 * step.chord(), 0, Double.POSITIVE_INFINITY));
    }
  }

  /**
   * The earliest drive, or null if there is none that ends before a time.
   *
   * @param stay the seconds for which the robot must be safe where it arrives
   */
  @Nullable Route search(double deadline, double stay) {
    SafeIntervals states = new SafeIntervals(tracks, stations.size(), scene.budget()::check);
    BestFirstSearch search = states.search;
    states.start(0, stations.get(0).point());
    for (int state; search.minKey() < deadline && (state = search.next()) >= 0; ) {
      int station = states.place(state);
      if (station == stations.size() - 1 && states.end(state) - search.cost(state) >= stay) {
        return route(states, states.way(state));
      }
      scene.budget().check();
      expand(states, state);
    }
    return null;
  }

  /** The drives to all later stops are alike until each brakes, so that part is tested once. */
  private void expand(SafeIntervals states, int state) {
    int from = states.place(state);
    double earliest = states.arrival(state);
    double latest = from == 0 && speeds[0] > 0 ? 0 : states.end(state);
    BlockedTimes shared = new BlockedTimes();
    BlockedTimes whole = new BlockedTimes();
    int last = stations.size() - 1;
    int reached = from;
    double elapsed = 0;
    for (int stop = from + 1; stop <= last; stop++) {
      if (!mayStop[stop] || (from == 0 && brakingSpeed(0, stop) < speeds[0] * (1 - 1e-9))) {
        continue;
      }
      while (reached < stop && speed(from, reached + 1, stop) == speed(from, reached + 1, last)) {
        elapsed += block(from, ++reached, stop, elapsed, earliest, shared);
      }
      double leave = shared.firstFree(earliest);
      if (leave > latest || leave == Double.POSITIVE_INFINITY) {
        return;
      }
      double duration = elapsed;
      for (int i = reached + 1; i <= stop; i++) {
        duration += seconds(from, i, stop);
      }
      if (duration < Double.POSITIVE_INFINITY) {
        int to = stop;
        int brakesAt = reached;
        double lead = elapsed;
        double estimate = stations.get(last).t() - stations.get(stop).t();
        states.move(
            state,
            leave,
            latest,
            stop,
            stations.get(stop).point(),
            duration,
            estimate,
            () -> {
              whole.copy(shared);
              double time = lead;
              for (int i = brakesAt + 1; i <= to; i++) {
                time += block(from, i, to, time, earliest, whole);
              }
              return whole;
            });
      }
    }
  }

  /** Adds the departures that the step to a station rules out, and gives its duration. */
  private double block(
      int from, int station, int stop, double lead, double earliest, BlockedTimes out) {
    double seconds = seconds(from, station, stop);
    if (!near.get(station).isEmpty()) {
      Step step = Step.into(stations, station);
      // This much lies between an even move along the chord and an accelerating one along the arc.
      double gained = Math.abs(speed(from, station, stop) - speed(from, station - 1, stop));
      double margin =
          (scene.frame().toCells(gained * seconds) + step.chord() * Math.abs(step.turn())) / 8;
      Point a = step.from().point();
      Point b = step.to().point();
      for (Piece piece : near.get(station)) {
        if (piece.begin() + piece.seconds() >= earliest + lead) {
          piece.block(a, b, seconds, lead, margin, out);
        }
      }
    }
    return seconds;
  }

  /** The speed at a station, on the drive from one station to rest at another. */
  private double speed(int from, int station, int stop) {
    double first = from == 0 ? speeds[0] : 0;
    double gained =
        Math.sqrt(first * first + 2 * acceleration * (distances[station] - distances[from]));
    double speed = Math.min(speeds[station], gained);
    return station == from ? first : Math.min(speed, brakingSpeed(station, stop));
  }

  private double brakingSpeed(int station, int stop) {
    return Math.sqrt(2 * acceleration * (distances[stop] - distances[station]));
  }

  /** How long the step to a station takes on such a drive. A turn on the spot keeps its time. */
  private double seconds(int from, int station, int stop) {
    double length = distances[station] - distances[station - 1];
    return length == 0
        ? stations.get(station).t() - stations.get(station - 1).t()
        : 2 * length / (speed(from, station - 1, stop) + speed(from, station, stop));
  }

  private Route route(SafeIntervals states, int[] way) {
    List<Waypoint> path = new ArrayList<>(stations.subList(0, 1));
    for (int i = 1; i < way.length; i++) {
      int from = states.place(way[i - 1]);
      int stop = states.place(way[i]);
      double time = states.departureFor(way[i]);
      if (time > path.get(path.size() - 1).t() + 1e-9) {
        path.add(stations.get(from).withTiming(new Waypoint.Timing(time, 0, 0)));
      }
      for (int station = from + 1; station <= stop; station++) {
        time += seconds(from, station, stop);
        double share = speeds[station] == 0 ? 1 : speed(from, station, stop) / speeds[station];
        Waypoint.Timing usual = timing(stations.get(station));
        // Adding 0 turns -0 into 0.
        path.add(
            stations
                .get(station)
                .withTiming(
                    new Waypoint.Timing(
                        time, share * usual.v() + 0.0, share * usual.omega() + 0.0)));
      }
    }
    return new Route(path);
  }

  private static Waypoint.Timing timing(Waypoint point) {
    return Objects.requireNonNull(point.timing());
  }
}
