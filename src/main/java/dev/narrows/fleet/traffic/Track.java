package dev.narrows.fleet.traffic;

import dev.narrows.geometry.Point;
import dev.narrows.planning.Rules;
import java.util.ArrayList;
import java.util.List;

/** A robot's timed path in short moves, free of any roadmap. It never leaves its last visit. */
record Track(List<Visit> visits) {
  /**
   * A stay at a point.
   *
   * @param limit on the move that ends here, in metres a second. It is a lane's until {@link
   *     #divided} adds those of the zones
   */
  record Visit(Point point, double arrive, double depart, double limit) {
    Visit(Point point, double arrive, double depart) {
      this(point, arrive, depart, Double.POSITIVE_INFINITY);
    }
  }

  /**
   * Drives through the points at one top speed without a stop, from a time on, and stays at the
   * last.
   */
  static Track along(List<Point> points, Agent agent, double departure, double speed) {
    List<Visit> visits = new ArrayList<>();
    double time = departure;
    for (int i = 0; i < points.size(); i++) {
      time += i == 0 ? 0 : agent.cost(points.get(i - 1), points.get(i)) / speed;
      visits.add(
          new Visit(
              points.get(i),
              i == 0 ? 0 : time,
              i == points.size() - 1 ? Double.POSITIVE_INFINITY : time));
    }
    return new Track(visits);
  }

  /** The same line in moves no longer than a step, and none of length 0. */
  static List<Point> cut(List<Point> line, double step) {
    List<Point> points = new ArrayList<>(List.of(line.get(0)));
    for (int i = 1; i < line.size(); i++) {
      Point from = line.get(i - 1);
      Point to = line.get(i);
      int moves = (int) Math.ceil(from.distanceTo(to) / step);
      for (int move = 1; move <= moves; move++) {
        points.add(move == moves ? to : from.toward(to, (double) move / moves));
      }
    }
    return points;
  }

  List<Point> points() {
    return visits.stream().map(Visit::point).toList();
  }

  double arrival() {
    return visits.get(visits.size() - 1).arrive();
  }

  /** The visit at which the robot is at each of its stops. */
  int[] stops(Agent agent) {
    int[] indices = new int[agent.stops().size()];
    for (int stop = 1, visit = 0; stop < indices.length - 1; stop++) {
      while (visits.get(visit).point().distanceTo(agent.stops().get(stop))
          > 2 * RoadmapDraft.SAME) {
        visit++;
      }
      indices[stop] = visit;
    }
    indices[indices.length - 1] = visits.size() - 1;
    return indices;
  }

  /**
   * The same drive with each move cut into equal pieces, and wherever its speed limit changes. The
   * pieces hold less floor for less time than the move did, so they meet no other robot either.
   */
  Track divided(Agent agent, int pieces) {
    if (pieces == 1 && agent.rules().isEmpty()) {
      return this;
    }
    List<Visit> result = new ArrayList<>(List.of(visits.get(0)));
    for (int i = 1; i < visits.size(); i++) {
      Visit from = visits.get(i - 1);
      Visit to = visits.get(i);
      double cost = agent.cost(from.point, to.point, to.limit);
      double begins = 0;
      for (Rules.Limit part : agent.limits(from.point, to.point)) {
        double limit = Math.min(to.limit, part.speed());
        int count = (int) Math.ceil(pieces * (part.until() - begins));
        for (int piece = 1; piece <= count; piece++) {
          Point at = from.point.toward(to.point, begins + (part.until() - begins) * piece / count);
          double share = Math.min(1, agent.cost(from.point, at, to.limit) / cost);
          double time = from.depart + (to.arrive - from.depart) * share;
          result.add(
              piece == count && part.until() == 1
                  ? new Visit(to.point, to.arrive, to.depart, limit)
                  : new Visit(at, time, time, limit));
        }
        begins = part.until();
      }
    }
    return new Track(result);
  }

  /** The floor that the robot holds as it moves and as it stands, in order of time. */
  List<SweptDisc> sweeps(Fleet fleet, Agent agent) {
    List<SweptDisc> sweeps = new ArrayList<>();
    for (int i = 0; i < visits.size(); i++) {
      Visit visit = visits.get(i);
      if (i > 0) {
        Visit before = visits.get(i - 1);
        sweeps.add(
            fleet.sweep(agent, i, before.point(), visit.point(), before.depart(), visit.arrive()));
      }
      if (visit.depart() > visit.arrive()) {
        sweeps.add(
            fleet.sweep(agent, i, visit.point(), visit.point(), visit.arrive(), visit.depart()));
      }
    }
    return sweeps;
  }
}
