package dev.narrows.fleet.traffic;

import dev.narrows.geometry.Angles;
import dev.narrows.geometry.Point;
import dev.narrows.geometry.Pose;
import dev.narrows.layout.Layout;
import dev.narrows.routing.Place;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What a robot does along its track, in the world: where each visit is, how long each move takes at
 * the least, and which way it faces.
 *
 * <p>A robot with a footprint faces along each move and turns on the spot between them, which is
 * safe anywhere in the disc round it. A disc has a heading only where the request gives one.
 */
final class Drive {
  /** A smaller change of heading, in radians, is rounding. */
  private static final double LEAST_TURN = 1e-7;

  private static final List<Double> OPEN = List.of(Double.NaN);

  final Track track;
  private final FleetRequest.Task task;
  private final Point[] world;
  private final Map<Integer, List<Double>> headings = new HashMap<>();
  private final Map<Integer, String> nodes = new HashMap<>();
  private final BitSet marked = new BitSet();

  /** The map gives the layout's nodes that the robot may pass, by their points in cells. */
  Drive(Fleet fleet, Agent agent, Track track, Map<Point, Layout.Node> laneNodes) {
    this.track = track;
    task = fleet.task(agent.index());
    world = new Point[track.visits().size()];
    for (int visit = 0; visit < world.length; visit++) {
      Point cells = track.visits().get(visit).point();
      Layout.Node node = laneNodes.isEmpty() ? null : laneNodes.get(cells);
      world[visit] = node == null ? fleet.frame().toWorld(cells) : node.point();
      if (node != null) {
        nodes.put(visit, node.id());
      }
      marked.set(
          visit,
          node != null
              || (visit > 0 && visit < world.length - 1 && speed(visit) != speed(visit + 1)));
    }
    int[] stops = track.stops(agent);
    for (int stop = 0; stop < stops.length; stop++) {
      Place place = task.stops().get(stop);
      world[stops[stop]] = place.pose().point();
      marked.set(stops[stop]);
      if (place.node() != null) {
        nodes.put(stops[stop], place.node());
      }
    }
    face(stops);
  }

  Point at(int visit) {
    return world[visit];
  }

  @Nullable String node(int visit) {
    return nodes.get(visit);
  }

  /** The visits that must be points of the reply: stops, nodes, turns and changes of speed. */
  BitSet marked() {
    return (BitSet) marked.clone();
  }

  /** The time for the move that ends at a visit. */
  double moveSeconds(int visit) {
    return world[visit - 1].distanceTo(world[visit]) / speed(visit);
  }

  /** The headings that the robot takes at a visit, one after another; one NaN if it is open. */
  List<Double> headings(int visit) {
    return headings.isEmpty() ? OPEN : headings.getOrDefault(visit, OPEN);
  }

  /** The time from the arrival at a visit until the robot has the heading with this index. */
  double turnSeconds(int visit, int heading) {
    List<Double> turns = headings(visit);
    double angle = 0;
    for (int i = 1; i <= heading; i++) {
      angle += Math.abs(Angles.wrap(turns.get(i) - turns.get(i - 1)));
    }
    return angle / task.robot().limits().turnRate();
  }

  private double speed(int visit) {
    return Math.min(task.maxSpeed(), track.visits().get(visit).limit());
  }

  private void face(int[] stops) {
    boolean outlined = task.robot().footprint() != null;
    for (int visit = 0, stop = 0; visit < world.length; visit++) {
      if (outlined && visit > 0) {
        turnTo(visit, direction(visit), false);
      }
      for (; stop < stops.length && stops[stop] == visit; stop++) {
        Pose pose = task.stops().get(stop).pose();
        if (pose.hasHeading()) {
          turnTo(visit, pose.theta(), true);
        }
      }
      if (outlined && visit < world.length - 1) {
        turnTo(visit, direction(visit + 1), false);
      }
    }
  }

  private double direction(int visit) {
    return Angles.of(
        world[visit].x() - world[visit - 1].x(), world[visit].y() - world[visit - 1].y());
  }

  /** A heading that was asked for takes the place of one that differs from it only by rounding. */
  private void turnTo(int visit, double theta, boolean asked) {
    List<Double> turns = headings.computeIfAbsent(visit, unused -> new ArrayList<>());
    if (turns.isEmpty()
        || Math.abs(Angles.wrap(theta - turns.get(turns.size() - 1))) > LEAST_TURN) {
      marked.set(visit, marked.get(visit) || !turns.isEmpty());
      turns.add(theta);
    } else if (asked) {
      turns.set(turns.size() - 1, theta);
    }
  }
}
