package dev.narrows.fleet.traffic;

import dev.narrows.geometry.Point;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/**
 * Tracks as they go into the reply: in the world, and with only the points at which a robot turns,
 * stops, waits or is waited for. A stop is two points at one place, the second of which has the
 * waits.
 */
final class Itineraries {
  /** A stop shorter than this is rounding, and is folded into the next move. */
  private static final double SHORTEST_STOP_SECONDS = 1e-9;

  private final Fleet fleet;
  private final List<Track> tracks;
  private final ActionDependencyGraph order;
  private final BitSet[] kept;

  /** For each kept visit, the index of the point at which the robot reaches it. */
  private final int[][] indices;

  Itineraries(Fleet fleet, List<Track> tracks, ActionDependencyGraph order) {
    this.fleet = fleet;
    this.tracks = tracks;
    this.order = order;
    kept = new BitSet[fleet.count()];
    Arrays.setAll(kept, this::turnsAndWaits);
    for (int robot = 0; robot < fleet.countWithReserved(); robot++) {
      for (ActionDependencyGraph.Wait wait : order.waits(robot)) {
        if (wait.robot() < fleet.count()) {
          kept[wait.robot()].set(wait.reached());
        }
      }
    }
    indices = new int[fleet.count()][];
    Arrays.setAll(indices, this::number);
  }

  /** The line that a robot drives, in cells. */
  List<Point> line(int robot) {
    return kept[robot].stream().mapToObj(visit -> pointOf(robot, visit)).toList();
  }

  FleetPlan.Schedule schedule(int robot) {

    Map<Integer, List<ActionDependencyGraph.Wait>> waits =
        order.waits(robot).stream().collect(Collectors.groupingBy(ActionDependencyGraph.Wait::at));

    List<TimedPoint> path = new ArrayList<>();
    kept[robot].stream()
        .forEach(
            visit -> {
              Point at = fleet.inWorld(robot, tracks.get(robot), visit);
              double time = order.arrival(robot, visit);
              if (stops(robot, visit)) {
                path.add(new TimedPoint(at.x(), at.y(), time));
                time = order.departure(robot, visit);
              }
              path.add(
                  new TimedPoint(
                      at.x(), at.y(), time, progress(waits.getOrDefault(visit, List.of()))));
            });
    return new FleetPlan.Schedule(fleet.id(robot), List.copyOf(path));
  }

  List<FleetPlan.Hold> holds() {
    List<FleetPlan.Hold> holds = new ArrayList<>();
    for (int robot = fleet.count(); robot < fleet.countWithReserved(); robot++) {
      String id = fleet.id(robot);
      order.waits(robot).stream()
          .collect(
              Collectors.groupingBy(
                  ActionDependencyGraph.Wait::move, LinkedHashMap::new, Collectors.toList()))
          .forEach(
              (move, waits) -> {
                Point at = fleet.frame().toWorld(move.a());
                holds.add(
                    new FleetPlan.Hold(
                        id,
                        move.ends() - 1,
                        new TimedPoint(at.x(), at.y(), move.from(), progress(waits))));
              });
    }
    return holds;
  }

  private List<TimedPoint.Progress> progress(List<ActionDependencyGraph.Wait> waits) {
    return waits.stream()
        .map(
            wait ->
                new TimedPoint.Progress(
                    fleet.id(wait.robot()),
                    wait.robot() < fleet.count()
                        ? indices[wait.robot()][wait.reached()]
                        : wait.reached()))
        .toList();
  }

  private BitSet turnsAndWaits(int robot) {
    BitSet visits = new BitSet();
    int last = tracks.get(robot).visits().size() - 1;
    visits.set(0);
    visits.set(last);
    order.waits(robot).forEach(wait -> visits.set(wait.at()));
    for (int visit = 1; visit < last; visit++) {
      Point here = pointOf(robot, visit);
      Point before = pointOf(robot, visits.previousSetBit(visit - 1));
      if (stops(robot, visit)
          || SweptDisc.squaredGap(here, here, before, pointOf(robot, visit + 1)) > 1e-22) {
        visits.set(visit);
      }
    }
    return visits;
  }

  private int[] number(int robot) {
    int[] numbers = new int[kept[robot].length()];
    int next = 0;
    for (int visit = 0; visit >= 0; visit = kept[robot].nextSetBit(visit + 1)) {
      numbers[visit] = next;
      next += stops(robot, visit) ? 2 : 1;
    }
    return numbers;
  }

  private boolean stops(int robot, int visit) {
    return order.departure(robot, visit) - order.arrival(robot, visit) > SHORTEST_STOP_SECONDS;
  }

  private Point pointOf(int robot, int visit) {
    return tracks.get(robot).visits().get(visit).point();
  }
}
