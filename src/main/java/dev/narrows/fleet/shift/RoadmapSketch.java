package dev.narrows.fleet.shift;

import com.carrotsearch.hppc.DoubleArrayList;
import com.carrotsearch.hppc.IntArrayList;
import com.carrotsearch.hppc.IntObjectHashMap;
import dev.narrows.collect.UnionFind;
import dev.narrows.geometry.Distances;
import dev.narrows.geometry.Neighbours;
import dev.narrows.geometry.Point;
import dev.narrows.geometry.PointIndex;
import dev.narrows.grid.FreeSpace;
import dev.narrows.grid.Terrain;
import dev.narrows.planner.shortest.ShortestPaths;
import dev.narrows.planning.Failure;
import dev.narrows.planning.Rules;
import dev.narrows.planning.Site;
import dev.narrows.reach.Gap;
import dev.narrows.reach.Reachability;
import dev.narrows.reach.Routes;
import dev.narrows.reach.TightGaps;
import dev.narrows.routing.DirectedLane;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/** The nodes and edges of a {@link TrafficRoadmap} as they are chosen, in cells. */
final class RoadmapSketch {
  /** An edge is up to this many steps long, which takes in the lattice's diagonals. */
  static final double REACH = 1.5;

  private static final int MOST_BRIDGES = 300;

  /** The end of a bay needs no node if one is within so many steps. */
  private static final double BAY_APART = 0.1;

  final PointIndex nodes;
  final IntArrayList tails = new IntArrayList();
  final IntArrayList heads = new IntArrayList();
  final DoubleArrayList costs = new DoubleArrayList();

  /** On lanes: the ids of the layout's nodes, and of each edge's lane. */
  final IntObjectHashMap<String> nodeIds = new IntObjectHashMap<>();

  final List<String> laneIds = new ArrayList<>();

  private final Site site;
  private final FreeSpace space;
  private final Rules rules;
  private final double step;

  RoadmapSketch(Site site, FreeSpace space, Rules rules, double step) {
    this.site = site;
    this.space = space;
    this.rules = rules;
    this.step = step;
    nodes = new PointIndex(site.terrain().bounds());
  }

  Point point(int node) {
    return new Point(nodes.x(node), nodes.y(node));
  }

  /** The lanes, cut into pieces about a step long. */
  void followLanes(List<DirectedLane> tracks) {
    Map<String, Integer> numbers = new HashMap<>();
    Map<List<String>, Map<Point, Integer>> inner = new HashMap<>();
    for (DirectedLane track : tracks) {
      site.budget().check();
      List<Point> line = track.line();
      int at = numbers.computeIfAbsent(track.from(), id -> named(id, line.get(0)));
      int last = numbers.computeIfAbsent(track.to(), id -> named(id, line.get(line.size() - 1)));
      boolean forward = track.from().compareTo(track.to()) <= 0;
      Map<Point, Integer> shared =
          inner.computeIfAbsent(
              forward ? List.of(track.from(), track.to()) : List.of(track.to(), track.from()),
              ends -> new HashMap<>());
      for (int i = 1; i < line.size(); i++) {
        int pieces = (int) Math.max(1, Math.round(line.get(i - 1).distanceTo(line.get(i)) / step));
        for (int piece = 1; piece <= pieces; piece++) {
          // The two directions get the very same points, even if they are two lanes.
          Point point =
              piece == pieces
                  ? line.get(i)
                  : forward
                      ? line.get(i - 1).toward(line.get(i), (double) piece / pieces)
                      : line.get(i).toward(line.get(i - 1), (double) (pieces - piece) / pieces);
          int next =
              i == line.size() - 1 && piece == pieces
                  ? last
                  : shared.computeIfAbsent(point, own -> nodes.add(own.x(), own.y()));
          add(at, next, track.cost() * point(at).distanceTo(point) / track.length());
          laneIds.add(track.lane().id());
          at = next;
        }
      }
    }
  }

  private int named(String id, Point point) {
    nodeIds.put(nodes.size(), id);
    return nodes.add(point.x(), point.y());
  }

  /** A lattice, the middles of the places that are too narrow for it, and what joins the pieces. */
  void coverFloor() {
    List<Gap> doors = new ArrayList<>();
    if (step > 1 || space.radius() > 0.5) {
      forLattice(
          step / 2,
          seed -> {
            Gap door = TightGaps.doorAt(space, seed, space.radius() + step / 2);
            if (door != null) {
              doors.add(door);
            }
          });
      // The tightest places go first, since they have the least choice.
      doors.sort(Comparator.comparingDouble(Gap::radius));
      doors.forEach(door -> addApart(door.middle(), 0.7 * step));
    }
    forLattice(step, point -> addApart(point, 0.5 * step));
    TightGaps.crossings(site, space.withoutObstacles())
        .forEach(line -> line.forEach(point -> addApart(point, 0.1 * step)));
    Neighbours near = new Neighbours();
    for (int node = 0; node < nodes.size(); node++) {
      site.budget().check();
      nodes.within(nodes.x(node), nodes.y(node), REACH * step, near);
      for (int i = 0; i < near.size(); i++) {
        if (near.point(i) > node && space.isFree(point(node), point(near.point(i)))) {
          join(node, near.point(i));
        }
      }
    }
    bridge();
    Bays bays = new Bays(space, step);
    doors.forEach(door -> bays.behind(door).forEach(this::addBay));
  }

  /** Adds the end of a bay, with the first point on its way out that sees a node. */
  private void addBay(List<Point> wayOut) {
    Point end = wayOut.get(0);
    if (nodes.nearest(end.x(), end.y(), BAY_APART * step) < 0) {
      for (Point point : wayOut) {
        if (!seenFrom(point).isEmpty()) {
          nodeAt(point);
          nodeAt(end);
          return;
        }
      }
    }
  }

  /** Joins the pieces of the roadmap between which the disc can travel, by its shortest path. */
  private void bridge() {
    int count = nodes.size();
    UnionFind pieces = new UnionFind(count);
    for (int edge = 0; edge < tails.size(); edge++) {
      pieces.union(tails.get(edge), heads.get(edge));
    }
    Reachability reach = Routes.ifRoom(site);
    int[] parts = new int[count];
    Arrays.setAll(
        parts,
        node -> reach == null ? 0 : reach.component(nodes.x(node), nodes.y(node), space.radius()));
    Set<Long> tried = new HashSet<>();
    Neighbours near = new Neighbours();
    for (double distance = 2 * step;
        distance < 20 * step && isSplit(pieces, parts);
        distance *= 1.5) {
      for (int node = 0; node < count && tried.size() < MOST_BRIDGES; node++) {
        site.budget().check();
        nodes.within(nodes.x(node), nodes.y(node), distance, near);
        for (int i = 0; i < near.size(); i++) {
          int other = near.point(i);
          if (other < count
              && parts[other] == parts[node]
              && pieces.find(other) != pieces.find(node)
              && tried.add((long) pieces.find(node) << 32 | pieces.find(other))) {
            for (int joined : lay(node, other).toArray()) {
              pieces.union(node, joined < count ? joined : node);
            }
          }
        }
      }
    }
  }

  private static boolean isSplit(UnionFind pieces, int[] parts) {
    Map<Integer, Integer> pieceOfPart = new HashMap<>();
    return IntStream.range(0, parts.length)
        .anyMatch(
            node ->
                pieceOfPart.computeIfAbsent(parts[node], part -> pieces.find(node))
                    != pieces.find(node));
  }

  /** Lays a path between two nodes, and returns the nodes that it touches; none without a path. */
  private IntArrayList lay(int from, int to) {
    List<Point> path =
        Failure.unlessDeadEnd(() -> new ShortestPaths(site, space).path(point(from), point(to)));
    IntArrayList touched = new IntArrayList();
    List<Point> line = path == null ? List.of() : withSharpBends(path);
    for (int i = 1; i < line.size(); i++) {
      int pieces = (int) Math.ceil(line.get(i - 1).distanceTo(line.get(i)) / step);
      for (int piece = 1; piece <= pieces; piece++) {
        Point point = line.get(i - 1).toward(line.get(i), (double) piece / pieces);
        touched.addAll(seenFrom(point));
        touched.add(nodeAt(point));
      }
    }
    return touched;
  }

  /** The node at a point. A new one is joined to those that it sees. */
  private int nodeAt(Point point) {
    int node = nodes.nearest(point.x(), point.y(), Course.SAME_PLACE);
    if (node < 0) {
      int[] seen = seenFrom(point).toArray();
      node = nodes.add(point.x(), point.y());
      for (int other : seen) {
        join(node, other);
      }
    }
    return node;
  }

  /** The nodes that the disc can drive to from a point in one move. */
  private IntArrayList seenFrom(Point point) {
    Neighbours near = new Neighbours();
    nodes.within(point.x(), point.y(), REACH * step, near);
    IntArrayList seen = new IntArrayList();
    for (int i = 0; i < near.size(); i++) {
      if (space.isFree(point, point(near.point(i)))) {
        seen.add(near.point(i));
      }
    }
    return seen;
  }

  /**
   * A shortest path rounds a corner in many tiny pieces, on which robots could only inch along.
   * Where there is room, this drops such a piece and lengthens its two neighbours until they meet.
   */
  private List<Point> withSharpBends(List<Point> path) {
    List<Point> line = new ArrayList<>(path);
    for (int i = 1; i + 2 < line.size(); i++) {
      Point a = line.get(i - 1);
      Point b = line.get(i);
      Point c = line.get(i + 1);
      Point d = line.get(i + 2);
      double ofA = Distances.cross(c.x(), c.y(), d.x(), d.y(), a.x(), a.y());
      double ofB = Distances.cross(c.x(), c.y(), d.x(), d.y(), b.x(), b.y());
      double share = ofA / (ofA - ofB);
      Point bend = a.toward(b, share);
      if (share > 1
          && bend.distanceTo(b) + bend.distanceTo(c) < step
          && space.isFree(a, bend)
          && space.isFree(bend, d)) {
        line.set(i, bend);
        line.remove(i-- + 1);
      }
    }
    return line;
  }

  private void join(int one, int other) {
    add(one, other, rules.cost(point(one), point(other)));
    add(other, one, rules.cost(point(other), point(one)));
  }

  private void add(int tail, int head, double cost) {
    if (Double.isFinite(cost)) {
      tails.add(tail);
      heads.add(head);
      costs.add(cost);
    }
  }

  private void addApart(Point point, double distance) {
    if (space.isFree(point) && nodes.nearest(point.x(), point.y(), distance) < 0) {
      nodes.add(point.x(), point.y());
    }
  }

  private void forLattice(double pitch, Consumer<Point> action) {
    Terrain terrain = space.terrain();
    for (double y = 1 + pitch / 2; y < terrain.height() - 1; y += pitch) {
      site.budget().check();
      for (double x = 1 + pitch / 2; x < terrain.width() - 1; x += pitch) {
        if (!terrain.isBlocked((int) x, (int) y)) {
          action.accept(new Point(x, y));
        }
      }
    }
  }

  /** Whether an edge has no room beside it for two robots to pass. */
  boolean isNarrow(int edge) {
    Point a = point(tails.get(edge));
    Point b = point(heads.get(edge));
    double scale = step / a.distanceTo(b);
    for (int side = -1; side <= 1 && laneIds.isEmpty(); side += 2) {
      double dx = side * scale * (a.y() - b.y());
      double dy = side * scale * (b.x() - a.x());
      if (space.isFree(a.x() + dx, a.y() + dy, b.x() + dx, b.y() + dy)) {
        return false;
      }
    }
    return true;
  }
}
