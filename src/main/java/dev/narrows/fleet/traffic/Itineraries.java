package dev.narrows.fleet.traffic;

import dev.narrows.geometry.Distances;
import dev.narrows.geometry.Point;
import dev.narrows.grid.MapFrame;
import dev.narrows.planning.Route;
import dev.narrows.planning.Waypoint;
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
  private final List<Drive> drives;
  private final ActionDependencyGraph order;
  private final BitSet[] kept;

  /** For each kept visit, the index of the point at which the robot reaches it. */
  private final int[][] indices;

  Itineraries(Fleet fleet, List<Drive> drives, ActionDependencyGraph order) {
    this.fleet = fleet;
    this.drives = drives;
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

  /** A robot's path with its points in cells, as they were before the rounding into the world. */
  Route inCells(int robot, List<Waypoint> path, MapFrame frame) {
    List<Waypoint> cells = new ArrayList<>();
    for (int visit = 0; visit >= 0; visit = kept[robot].nextSetBit(visit + 1)) {
      Point at = pointOf(robot, visit);
      for (int i = 0; i < pointsAt(robot, visit); i++) {
        Waypoint point = path.get(cells.size());
        cells.add(point.withPose(at.x(), at.y(), frame.toCells(point.pose()).theta()));
      }
    }
    return new Route(cells);
  }

  FleetPlan.Schedule schedule(int robot) {
    Map<Integer, List<ActionDependencyGraph.Wait>> waits =
        order.waits(robot).stream().collect(Collectors.groupingBy(ActionDependencyGraph.Wait::at));

    List<TimedPoint> path = new ArrayList<>();
    Drive drive = drives.get(robot);
    for (int visit = 0; visit >= 0; visit = kept[robot].nextSetBit(visit + 1)) {
      Point at = drive.at(visit);
      List<Double> headings = drive.headings(visit);
      for (int i = 0, last = pointsAt(robot, visit) - 1; i <= last; i++) {
        int heading = Math.min(i, headings.size() - 1);
        path.add(
            new TimedPoint(
                at.x(),
                at.y(),
                i == last && i > 0
                    ? order.departure(robot, visit)
                    : order.turned(robot, visit, heading),
                i == last ? progress(waits.getOrDefault(visit, List.of())) : List.of(),
                headings.get(heading),
                drive.node(visit)));
      }
    }
    return new FleetPlan.Schedule(fleet.id(robot), List.copyOf(path), fleet.ground().floor(), null);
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
    BitSet visits = drives.get(robot).marked();
    int last = visits.length() - 1;
    order.waits(robot).forEach(wait -> visits.set(wait.at()));
    for (int visit = 1; visit < last; visit++) {
      Point here = pointOf(robot, visit);
      Point before = pointOf(robot, visits.previousSetBit(visit - 1));
      if (stops(robot, visit)
          || Distances.pointToSegmentSquared(here, before, pointOf(robot, visit + 1)) > 1e-22) {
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
      next += pointsAt(robot, visit);
    }
    return numbers;
  }

  /** A visit has a point for each heading, and two at least if the robot stops there. */
  private int pointsAt(int robot, int visit) {
    return Math.max(drives.get(robot).headings(visit).size(), stops(robot, visit) ? 2 : 1);
  }

  private boolean stops(int robot, int visit) {
    return order.departure(robot, visit) - order.arrival(robot, visit) > SHORTEST_STOP_SECONDS;
  }

  private Point pointOf(int robot, int visit) {
    return drives.get(robot).track.visits().get(visit).point();
  }
}
