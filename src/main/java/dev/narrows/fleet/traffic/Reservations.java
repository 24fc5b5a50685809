package dev.narrows.fleet.traffic;

import dev.narrows.geometry.Point;
import dev.narrows.grid.Terrain;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;

/**
 * The floor that moving reserved robots hold, and who must give way to them.
 *
 * <p>A reserved robot obeys nothing in the reply, so the only order that is safe at any speeds is
 * to go after it. Its floor is therefore held from the beginning of time, except against the robots
 * that are allowed to lead. It is held until the end of the whole segment of the given path, since
 * {@code waitFor} can only name that path's points.
 *
 * <p>A clock does not show that a robot has passed. So the floor between the last point that it has
 * reached and the place where it should be by now is <i>overdue</i>: whoever drives there waits for
 * it.
 */
final class Reservations {
  private static final int BYTES_A_SWEEP = 1000;

  private final List<SweptDisc> sweeps = new ArrayList<>();
  private final BitSet leaders = new BitSet();

  Reservations(Fleet fleet, double step) {
    for (int robot = fleet.count(); robot < fleet.countWithReserved(); robot++) {
      if (!fleet.isParked(robot)) {
        addPath(fleet, robot, step);
      }
    }
    resetLeaders(fleet);
  }

  List<SweptDisc> sweeps() {
    return sweeps;
  }

  boolean mayLead(int robot) {
    return leaders.get(robot);
  }

  /** Leaves only what the request allows. */
  void resetLeaders(Fleet fleet) {
    leaders.set(0, fleet.count(), fleet.request().passReserved());
  }

  void allowToLead(int robot) {
    leaders.set(robot);
  }

  private void addPath(Fleet fleet, int robot, double step) {
    List<TimedPoint> path = fleet.reserved(robot).path();
    int first = fleet.reserved(robot).passed();
    Point a = fleet.frame().toCells(path.get(first).point());
    if (path.get(first).t() > 0) {
      add(fleet, robot, first, a, a, 0, path.get(first).t());
    }
    for (int i = first + 1; i < path.size(); i++) {
      fleet.site().budget().check();
      Point b = fleet.frame().toCells(path.get(i).point());
      double start = path.get(i - 1).t();
      double end = path.get(i).t();
      Point now = start >= 0 ? a : end <= 0 ? b : a.toward(b, start / (start - end));
      int before = sweeps.size();
      if (a.distanceTo(now) > 0) {
        addMoves(fleet, robot, i, List.of(a, now), start, Math.min(0, end), step);
      }
      if (end > 0) {
        addMoves(fleet, robot, i, List.of(now, b), Math.max(0, start), end, step);
      }
      if (sweeps.size() > before + 1 || i % 1000 == 0) {
        fleet
            .site()
            .host()
            .requireMemory((long) BYTES_A_SWEEP * sweeps.size(), "the reserved robots' paths");
      }
      a = b;
    }
    int last = path.size() - 1;
    add(fleet, robot, last, a, a, Math.max(0, path.get(last).t()), Double.POSITIVE_INFINITY);
  }

  /** Adds a part of the segment that ends at a point, which is driven from one time to another. */
  private void addMoves(
      Fleet fleet, int robot, int point, List<Point> part, double start, double end, double step) {
    Terrain terrain = fleet.site().terrain();
    // Only a segment that runs far outside the map has more.
    double mostMoves = 4.0 * (terrain.width() + terrain.height()) / step;
    Point a = part.get(0);
    Point b = part.get(1);
    double longest = Math.max(step, fleet.bodyOf(fleet.reserved(robot).radius()));
    int moves = (int) Math.max(1, Math.ceil(Math.min(mostMoves, a.distanceTo(b) / longest)));
    for (int move = 0; move < moves; move++) {
      add(
          fleet,
          robot,
          point,
          a.toward(b, (double) move / moves),
          a.toward(b, (move + 1.0) / moves),
          start + (end - start) * move / moves,
          fleet.reserved(robot).path().get(point).t());
    }
  }

  private void add(Fleet fleet, int robot, int ends, Point a, Point b, double from, double until) {
    double body = fleet.bodyOf(fleet.reserved(robot).radius());
    if (fleet.site().terrain().bounds().isNear(a.x(), a.y(), b.x(), b.y(), body)) {
      sweeps.add(
          new SweptDisc(robot, ends, a, b, body, from, until, fleet.zones().touched(a, b, body)));
    }
  }
}
