package dev.narrows.lanes;

import dev.narrows.geometry.Distances;
import dev.narrows.geometry.Point;
import dev.narrows.geometry.Polylines;
import dev.narrows.grid.FreeSpace;
import dev.narrows.grid.Terrain;
import dev.narrows.planning.Budget;
import dev.narrows.planning.Site;
import dev.narrows.reach.Gap;
import dev.narrows.reach.Reachability;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntPredicate;

/**
 * Draws a sparse network of lanes on which a disc gets everywhere, by little more than the shortest
 * way.
 *
 * <p>Nodes stand on a square lattice in the open, and at the roomiest places elsewhere, which are
 * the middles of rooms and aisles. Lanes are those of a greedy spanner: near pairs of nodes are
 * taken in order of distance, and joined unless the lanes so far do nearly as well. Pairs that do
 * not see each other are joined along the exact shortest path, so no door is too tight. Last, every
 * nook from which no lane is in sight gets a spur.
 */
final class LaneDrawing {
  /** Two near nodes get a straight lane if the way by others is so many times longer. */
  private static final double STRETCH = 1.07;

  /** The same for a lane with bends, which costs nodes too. */
  private static final double BENT_STRETCH = 1.15;

  /** A lane is dropped at the end if nodes added later gave it a double, so many times as long. */
  private static final double DOUBLE = 1.03;

  /** The room that a lane leaves beside the robot where it can, as a share of the radius. */
  private static final double MARGIN = 0.4;

  // Lengths, as shares of the lattice's spacing.
  private static final double LATTICE_ROOM = 0.2;

  /** Over half a diagonal, or the middle of every square of the lattice would count as a gap. */
  private static final double NODE_GAP = 0.71;

  private static final double LANE_RANGE = 2.3;
  private static final double TOLERATED_DETOUR = 0.05;
  private static final double BEND_REUSE = 0.35;
  private static final double CROSSING_GAP = 0.3;
  private static final double BEAD_GAP = 0.08;
  private static final double SIGHT = 1.5;

  private static final int NEAR_NODES = 24;
  private static final int SIDE_NODES = 200;

  private record Pair(int a, int b, double distance) {}

  private final FreeSpace space;
  private final Budget budget;
  private final Reachability reachability;
  private final Places places;
  private final double spacing;
  private final double preferred;
  private final Ways ways;
  private final LaneNetwork network;

  private LaneDrawing(Site site, FreeSpace space) {
    this.space = space;
    budget = site.budget();
    reachability = Reachability.of(site);
    places = new Places(site, space);
    spacing = places.spacing();
    preferred = space.radius() + Math.min(Math.max(1, MARGIN * space.radius()), spacing / 4);
    ways = new Ways(site, space, preferred);
    network = new LaneNetwork(space.terrain().bounds(), BEAD_GAP * spacing, budget);
  }

  static LaneNetwork draw(Site site, FreeSpace space) {
    LaneDrawing drawing = new LaneDrawing(site, space);
    drawing.placeLattice();
    drawing.placeMiddles();
    drawing.joinInSight(0);
    drawing.joinRoundCorners();
    drawing.addSpurs();
    drawing.joinParts();
    Crossings.addNodes(drawing.network, space, CROSSING_GAP * drawing.spacing, site.budget());
    drawing.network.dropDoubles(DOUBLE);
    // Only now, since a lane that was dropped may have been the one that a nook saw.
    drawing.addSpurs();
    drawing.places.forEachOnTheRim(drawing::addSpur);
    drawing.joinParts();
    drawing.giveLoneNodesLanes();
    return drawing.network;
  }

  private void placeLattice() {
    Terrain terrain = space.terrain();
    double room = Math.max(preferred, space.radius() + LATTICE_ROOM * spacing);
    for (double y = firstLine(terrain.height()); y < terrain.height(); y += spacing) {
      for (double x = firstLine(terrain.width()); x < terrain.width(); x += spacing) {
        if (space.clearance(x, y, room) >= room) {
          network.add(new Point(x, y));
        }
      }
    }
  }

  /** Centres the lattice along a side. */
  private double firstLine(int side) {
    return Math.floor((side % spacing + spacing) / 2) + 0.5;
  }

  private void placeMiddles() {
    for (int rank = 0; rank < places.count() && places.clearance(rank) >= preferred; rank++) {
      budget.check();
      Point place = places.point(rank);
      if (Arrays.stream(network.near(place, NEAR_NODES, NODE_GAP * spacing))
          .noneMatch(node -> space.isFree(place, network.point(node)))) {
        network.add(place);
      }
    }
  }

  /** The pairs of near nodes of which at least one is the given node or later, nearest first. */
  private List<Pair> nearPairs(int firstNode) {
    Set<Pair> pairs = new LinkedHashSet<>();
    for (int node = firstNode; node < network.size(); node++) {
      Point point = network.point(node);
      for (int other : network.near(point, NEAR_NODES, LANE_RANGE * spacing)) {
        if (other != node) {
          double distance = point.distanceTo(network.point(other));
          pairs.add(new Pair(Math.min(node, other), Math.max(node, other), distance));
        }
      }
    }
    return pairs.stream().sorted(Comparator.comparingDouble(Pair::distance)).toList();
  }

  private void joinInSight(int firstNode) {
    for (Pair pair : nearPairs(firstNode)) {
      if (!isServed(pair, STRETCH * pair.distance())
          && ways.isRoomy(network.point(pair.a()), network.point(pair.b()))) {
        network.join(pair.a(), pair.b());
      }
    }
  }

  private boolean isServed(Pair pair, double length) {
    return network.leads(pair.a(), pair.b(), length + TOLERATED_DETOUR * spacing);
  }

  private void joinRoundCorners() {
    List<Pair> detours = new ArrayList<>();
    List<Pair> pairs = new ArrayList<>(nearPairs(0));
    pairs.addAll(pairsAcrossTightGaps());
    for (Pair pair : pairs) {
      if (!isServed(pair, BENT_STRETCH * pair.distance()) && isReachable(pair.a(), pair.b())) {
        detours.add(new Pair(pair.a(), pair.b(), Polylines.length(shortest(pair.a(), pair.b()))));
      }
    }
    detours.sort(Comparator.comparingDouble(Pair::distance));
    for (Pair pair : detours) {
      if (!isServed(pair, BENT_STRETCH * pair.distance())) {
        List<Point> path = shortest(pair.a(), pair.b());
        List<Point> way = path.isEmpty() ? path : ways.eased(path);
        if (!way.isEmpty() && !isServed(pair, STRETCH * Polylines.length(way))) {
          lay(pair.a(), way, pair.b());
        }
      }
    }
  }

  /**
   * For each passage that is too tight to hold nodes, the first node on either side. The passage
   * may be long, so these need not be near each other.
   */
  private List<Pair> pairsAcrossTightGaps() {
    List<Pair> pairs = new ArrayList<>();
    for (Gap gap : reachability.bottlenecks(preferred - space.radius())) {
      Point middle = gap.middle();
      if (gap.radius() < preferred + 1
          && reachability.admits(gap, space.radius())
          && space.isFree(middle)) {
        int a = nearestByPath(middle, SIDE_NODES, node -> isLeftOf(gap, node));
        int b = nearestByPath(middle, SIDE_NODES, node -> !isLeftOf(gap, node));
        if (a >= 0 && b >= 0) {
          pairs.add(new Pair(a, b, network.point(a).distanceTo(network.point(b))));
        }
      }
    }
    return pairs;
  }

  private boolean isLeftOf(Gap gap, int node) {
    Point at = network.point(node);
    return Distances.cross(
            gap.from().x(), gap.from().y(), gap.to().x(), gap.to().y(), at.x(), at.y())
        > 0;
  }

  private void addSpurs() {
    for (int rank = 0; rank < places.count(); rank++) {
      addSpur(places.point(rank));
    }
  }

  private void addSpur(Point place) {
    budget.check();
    if (!network.isSeenFrom(place, SIGHT * spacing, space)) {
      joinToAnotherPart(network.add(place), NEAR_NODES);
    }
  }

  /** Joins what the robot can travel between, but only by a way longer than any tried so far. */
  private void joinParts() {
    Map<Integer, Integer> firstOfComponent = new HashMap<>();
    for (int node = 0; node < network.size(); node++) {
      Integer first = firstOfComponent.putIfAbsent(component(node), node);
      boolean progress = first != null;
      while (first != null && progress && network.part(first) != network.part(node)) {
        progress = joinToAnotherPart(node, network.size());
      }
    }
  }

  /** Lays the shortest way from a node to one of the nearest that it has no lanes to yet. */
  private boolean joinToAnotherPart(int node, int candidates) {
    int best =
        nearestByPath(
            network.point(node), candidates, other -> network.part(other) != network.part(node));
    if (best >= 0) {
      lay(node, ways.eased(shortest(node, best)), best);
    }
    return best >= 0;
  }

  /** Of so many nodes nearest to a point, the wanted one with the shortest path to it; or -1. */
  private int nearestByPath(Point point, int candidates, IntPredicate wanted) {
    int best = -1;
    double bestLength = Double.POSITIVE_INFINITY;
    int component = reachability.component(point.x(), point.y(), space.radius());
    for (int node : network.near(point, candidates, Double.POSITIVE_INFINITY)) {
      if (point.distanceTo(network.point(node)) < bestLength
          && wanted.test(node)
          && component(node) == component) {
        List<Point> path = ways.shortest(point, network.point(node));
        if (!path.isEmpty() && Polylines.length(path) < bestLength) {
          best = node;
          bestLength = Polylines.length(path);
        }
      }
    }
    return best;
  }

  /** A closet with one node gets a lane as far as the robot sees from there. */
  private void giveLoneNodesLanes() {
    for (int node = network.size() - 1; node >= 0; node--) {
      if (network.neighbours(node).length == 0) {
        budget.check();
        Point end = ways.farthestInSight(network.point(node), SIGHT * spacing);
        if (!end.equals(network.point(node))) {
          network.join(node, network.add(end));
        }
      }
    }
  }

  /** Lays lanes along a way between two nodes. A node that is near a bend stands in for it. */
  private void lay(int from, List<Point> way, int to) {
    int firstNew = network.size();
    int last = from;
    for (int i = 1; i < way.size() - 1; i++) {
      int bend = nodeFor(network.point(last), way.get(i), way.get(i + 1));
      network.join(last, bend);
      last = bend;
    }
    network.join(last, to);
    joinInSight(firstNew);
  }

  private int nodeFor(Point before, Point bend, Point after) {
    double room = Math.min(ways.clearance(before, bend), ways.clearance(bend, after));
    for (int node : network.near(bend, NEAR_NODES, BEND_REUSE * spacing)) {
      Point point = network.point(node);
      if (ways.keepsRoom(before, point, room) && ways.keepsRoom(point, after, room)) {
        return node;
      }
    }
    return network.add(bend);
  }

  private List<Point> shortest(int a, int b) {
    return ways.shortest(network.point(a), network.point(b));
  }

  private boolean isReachable(int a, int b) {
    return component(a) == component(b);
  }

  private int component(int node) {
    Point point = network.point(node);
    return reachability.component(point.x(), point.y(), space.radius());
  }
}
