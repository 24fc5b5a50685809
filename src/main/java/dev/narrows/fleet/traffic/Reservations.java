package dev.narrows.fleet.traffic;

import dev.narrows.geometry.Box;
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
    double body = fleet.bodyOf(fleet.reserved(robot).radius());
    Terrain terrain = fleet.site().terrain();
    // Only a segment that runs far outside the map has more.
    double mostMoves = 4.0 * (terrain.width() + terrain.height()) / step;
    Point a = fleet.frame().toCells(path.get(0).point());
    add(terrain, new SweptDisc(robot, 0, a, a, body, 0, path.get(0).t()));
    for (int i = 1; i < path.size(); i++) {
      fleet.site().budget().check();
      Point b = fleet.frame().toCells(path.get(i).point());
      double start = path.get(i - 1).t();
      double end = path.get(i).t();
      double past = start < 0 && end > 0 ? start / (start - end) : 0;
      Point now = a.toward(b, past);
      start = Math.max(0, start);
      int moves =
          (int)
              Math.max(1, Math.ceil(Math.min(mostMoves, now.distanceTo(b) / Math.max(step, body))));
      for (int move = 0; move < moves && end > 0; move++) {
        add(
            terrain,
            new SweptDisc(
                robot,
                i,
                now.toward(b, (double) move / moves),
                now.toward(b, (move + 1.0) / moves),
                body,
                start + (end - start) * move / moves,
                end));
      }
      if (moves > 1 || i % 1000 == 0) {
        fleet
            .site()
            .host()
            .requireMemory((long) BYTES_A_SWEEP * sweeps.size(), "the reserved robots' paths");
      }
      a = b;
    }
    add(
        terrain,
        new SweptDisc(
            robot,
            path.size() - 1,
            a,
            a,
            body,
            Math.max(0, path.get(path.size() - 1).t()),
            Double.POSITIVE_INFINITY));
  }

  private void add(Terrain terrain, SweptDisc sweep) {
    Box map = terrain.bounds();
    if (sweep.until() > 0
        && map.isNear(sweep.a().x(), sweep.a().y(), sweep.b().x(), sweep.b().y(), sweep.body())) {
      sweeps.add(sweep);
    }
  }
}
