package dev.narrows.fleet.shift;

import com.carrotsearch.hppc.IntArrayList;
import dev.narrows.engine.Scenes;
import dev.narrows.geometry.Box;
import dev.narrows.geometry.Neighbours;
import dev.narrows.geometry.Point;
import dev.narrows.geometry.Shape;
import dev.narrows.graph.BestFirstSearch;
import dev.narrows.graph.Digraph;
import dev.narrows.grid.FreeSpace;
import dev.narrows.grid.MapFrame;
import dev.narrows.planner.cost.LeastCostPaths;
import dev.narrows.planning.Robot;
import dev.narrows.planning.Rules;
import dev.narrows.planning.Site;
import dev.narrows.reach.Routes;
import dev.narrows.routing.Compiled;
import dev.narrows.routing.DirectedLane;
import dev.narrows.routing.FloorView;
import dev.narrows.routing.LaneGraph;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The roadmap of one size of robot on one floor, among what stands in the way in this call. */
final class Course {
  static final double SAME_PLACE = 1e-7;

  final Ground ground;
  final TrafficRoadmap roadmap;
  final BestFirstSearch search;
  final double step;

  /** By node, its square of the {@link Flows}. */
  final int[] squares;

  /** The disc that stands for the robots of this size. */
  final Robot robot;

  private final FreeSpace space;
  private final Rules rules;
  private final MapFrame frame;

  /** The ordinals of the edges that are blocked or closed. */
  private final BitSet shut = new BitSet();

  private final Neighbours near = new Neighbours();

  private record Key(String keepOuts, String lanes, Rules rules, Robot robot) {}

  Course(Ground ground, Robot robot, List<String> closed) {
    this.ground = ground;
    this.robot = robot;
    Site site = ground.problem.site();
    FloorView view = ground.view;
    frame = ground.problem.frame();
    rules = ground.rules(robot);
    List<Shape> keepOuts = ground.keepOuts();
    List<DirectedLane> tracks =
        view != null && view.onLanes() ? LaneGraph.of(view, robot).tracks() : null;
    Key key =
        new Key(
            view == null ? "" : view.plan().keepOutDigest(),
            view == null || tracks == null ? "" : view.plan().laneDigest(),
            rules,
            tracks == null ? Robot.disc(robot.radius()) : robot);
    Rules fixed = rules;
    roadmap =
        site.artifact(
            new Compiled<>(
                "traffic", key, own -> new TrafficRoadmap(own, robot, keepOuts, fixed, tracks)));
    step = roadmap.step;
    squares = new int[roadmap.points.length];
    search = new BestFirstSearch(roadmap.points.length + 1, site.budget()::check);
    List<Shape> hindrances = ground.hindrances();
    space =
        Scenes.space(
            site, robot.radius(), Stream.concat(hindrances.stream(), keepOuts.stream()).toList());
    hindrances.forEach(this::shutRound);
    Set<String> ids = new HashSet<>(closed);
    for (int edge = 0; !ids.isEmpty() && edge < roadmap.laneIds.size(); edge++) {
      shut.set(edge, shut.get(edge) || ids.contains(roadmap.laneIds.get(edge)));
    }
  }

  private void shutRound(Shape shape) {
    ground.problem.site().budget().check();
    Box box = shape.bounds();
    Point centre = new Point((box.minX() + box.maxX()) / 2, (box.minY() + box.maxY()) / 2);
    Digraph graph = roadmap.graph;
    for (int node :
        within(
            centre,
            centre.distanceTo(new Point(box.minX(), box.minY())) + robot.radius() + 2 * step)) {
      for (int edge = graph.firstEdge(node); edge < graph.firstEdge(node + 1); edge++) {
        Point a = point(node);
        Point b = point(graph.head(edge));
        if (!(shape.distanceTo(a.x(), a.y(), b.x(), b.y())
            > Math.max(0, robot.radius() - Gaps.TOUCH))) {
          shut.set(graph.ordinal(edge));
        }
      }
    }
  }

  Point point(int node) {
    return roadmap.points[node];
  }

  boolean isOpen(int ordinal) {
    return !shut.get(ordinal);
  }

  /** The node at a point, or -1. */
  int nodeAt(Point point) {
    return roadmap.index.nearest(point.x(), point.y(), SAME_PLACE);
  }

  /** The nodes at a point. There are several where lanes overlap. */
  int[] nodesAt(Point point) {
    int at = nodeAt(point);
    return at < 0 ? new int[0] : roadmap.isLanes() ? within(point, SAME_PLACE) : new int[] {at};
  }

  /** Whether one of the nodes is at a point. */
  boolean includes(IntArrayList nodes, Point point) {
    return Arrays.stream(nodesAt(point)).anyMatch(nodes::contains);
  }

  /** The nodes within a distance, in a fixed order. */
  int[] within(Point point, double distance) {
    roadmap.index.within(point.x(), point.y(), distance, near);
    int[] nodes = new int[near.size()];
    Arrays.setAll(nodes, near::point);
    Arrays.sort(nodes);
    return nodes;
  }

  /** The nodes that a robot can drive to from a point in one move, or come from. */
  IntArrayList links(Point point, boolean leaving) {
    IntArrayList links = new IntArrayList();
    Digraph graph = leaving ? roadmap.graph : roadmap.reversed;
    int[] here = nodesAt(point);
    int at = here.length == 0 ? -1 : here[0];
    for (int node : here) {
      addLinks(graph, node, links);
    }
    if (at >= 0 && (roadmap.isLanes() || !links.isEmpty())) {
      return links;
    }
    int[] nodes = within(point, (roadmap.isLanes() ? 2 : RoadmapSketch.REACH) * step);
    boolean onLane = false;
    for (int node : roadmap.isLanes() ? nodes : new int[0]) {
      for (int edge = graph.firstEdge(node); edge < graph.firstEdge(node + 1); edge++) {
        Point head = point(graph.head(edge));
        if (Gaps.toSegment(point, point(node), head) < robot.radius() / 4 + 1e-6) {
          onLane = true;
          if (!links.contains(graph.head(edge))
              && (leaving ? allows(point, head) : allows(head, point))) {
            links.add(graph.head(edge));
          }
        }
      }
    }
    for (int i = 0; !onLane && hasMap() && i < nodes.length; i++) {
      if (nodes[i] != at
          && (leaving ? allows(point, point(nodes[i])) : allows(point(nodes[i]), point))) {
        links.add(nodes[i]);
      }
    }
    return links;
  }

  /** Adds the nodes to which open edges lead from one. */
  void addLinks(Digraph graph, int node, IntArrayList links) {
    for (int edge = graph.firstEdge(node); edge < graph.firstEdge(node + 1); edge++) {
      if (isOpen(graph.ordinal(edge))) {
        links.add(graph.head(edge));
      }
    }
  }

  Rules rules() {
    return rules;
  }

  boolean hasMap() {
    return ground.view == null || ground.view.hasMap();
  }

  /**
   * Whether the robot may drive a segment. One that stands too near a wall may draw away from it.
   */
  boolean allows(Point from, Point to) {
    Point a = frame.toCells(from);
    Point b = frame.toCells(to);
    if (!space.isFree(a, b)) {
      double room = space.clearance(a.x(), a.y(), space.radius());
      if (room == 0
          || space.fits(room)
          || !space.isFree(b)
          || space.clearance(a.x(), a.y(), b.x(), b.y(), room) < room - 1e-9) {
        return false;
      }
    }
    return rules.opposes(a, b) == null;
  }

  /** The cost of a segment that is allowed. */
  double cost(Point from, Point to) {
    return rules.isEmpty()
        ? from.distanceTo(to)
        : frame.toMeters(rules.cost(frame.toCells(from), frame.toCells(to)));
  }

  boolean fits(Point point) {
    return space.isFree(frame.toCells(point));
  }

  /** The nearest point at which a robot fits that stands a little too near a wall; else null. */
  @Nullable Point wayOut(Point from) {
    Point at = frame.toCells(from);
    for (int push = 0; push < 8 && !space.isFree(at); push++) {
      Point wall = space.nearestBlocked(at.x(), at.y());
      if (wall.distanceTo(at) == 0) {
        return null;
      }
      at = wall.toward(at, 1.01 * space.radius() / wall.distanceTo(at));
    }
    return space.isFree(at) && allows(from, frame.toWorld(at)) ? frame.toWorld(at) : null;
  }

  /**
   * The cheapest path off the roadmap, for places that it does not reach.
   *
   * @throws Failure if there is none
   */
  List<Point> exactPath(Point from, Point to) {
    List<Point> cells =
        new LeastCostPaths(ground.problem.site(), space, rules)
            .path(frame.toCells(from), frame.toCells(to));
    List<Point> path = new ArrayList<>(cells.stream().map(frame::toWorld).toList());
    path.set(0, from);
    path.set(path.size() - 1, to);
    return path;
  }

  /**
   * Whether the walls and this call's hindrances leave a way, which is much quicker to ask than to
   * search.
   */
  boolean connects(Point from, Point to) {
    return Routes.connects(ground.problem.site(), space, frame.toCells(from), frame.toCells(to));
  }
}
