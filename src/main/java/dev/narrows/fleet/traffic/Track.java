package dev.narrows.fleet.traffic;

import dev.narrows.geometry.Point;
import java.util.ArrayList;
import java.util.List;

/** A robot's timed path in short moves, free of any roadmap. It never leaves its last visit. */
record Track(List<Visit> visits) {
  record Visit(Point point, double arrive, double depart) {}

  /**
   * Drives through the points at one speed without a stop, from a time on, and stays at the last.
   */
  static Track along(List<Point> points, double departure, double speed) {
    List<Visit> visits = new ArrayList<>();
    double time = departure;
    for (int i = 0; i < points.size(); i++) {
      time += i == 0 ? 0 : points.get(i - 1).distanceTo(points.get(i)) / speed;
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

  /** The floor that the robot holds as it moves and as it stands, in order of time. */
  List<SweptDisc> sweeps(Agent agent) {
    List<SweptDisc> sweeps = new ArrayList<>();
    for (int i = 0; i < visits.size(); i++) {
      Visit visit = visits.get(i);
      if (i > 0) {
        Visit before = visits.get(i - 1);
        sweeps.add(
            new SweptDisc(
                agent.index(),
                i,
                before.point(),
                visit.point(),
                agent.body(),
                before.depart(),
                visit.arrive()));
      }
      if (visit.depart() > visit.arrive()) {
        sweeps.add(
            new SweptDisc(
                agent.index(),
                i,
                visit.point(),
                visit.point(),
                agent.body(),
                visit.arrive(),
                visit.depart()));
      }
    }
    return sweeps;
  }
}
