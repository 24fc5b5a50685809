package dev.narrows.planner.cost;

import com.carrotsearch.hppc.DoubleArrayList;
import com.carrotsearch.hppc.IntArrayList;
import dev.narrows.collect.Sized;
import dev.narrows.geometry.Neighbours;
import dev.narrows.geometry.Point;
import dev.narrows.geometry.PointIndex;
import dev.narrows.graph.Digraph;
import dev.narrows.grid.DistanceField;
import dev.narrows.grid.FreeSpace;
import dev.narrows.grid.Terrain;
import dev.narrows.planning.Budget;
import dev.narrows.planning.Recipe;
import dev.narrows.planning.Rules;
import dev.narrows.planning.Site;
import dev.narrows.reach.TightGaps;
import java.util.Arrays;

/**
 * A directed graph on which the cheapest way is close to the cheapest path. A cheapest path bends
 * only round corners and on the borders of zones, so those hold nodes, and a sparse lattice fills
 * the floor between them. Each node is joined to the nearest that it can reach in each of 32 cones,
 * which makes a Yao graph: sparse, and about as good as joining all pairs.
 */
final class CostGraph implements Sized {
  private static final int CONES = 32;
  private static final int TRIES_A_CONE = 8;
  private static final int LATTICE_NODES = 500;
  private static final int MOST_LATTICE_NODES = 20_000;
  private static final int BYTES_PER_NODE = 3000;

  /** The bounds of the rings in which a node looks for neighbours, in spacings. */
  private static final double[] RINGS = {0, 0.9, 1.7, 3.3};

  /** Corner nodes stand this many radii from their corner, so that chords between them clear it. */
  private static final double CORNER_EXCESS = 1.04;

  final PointIndex nodes;
  final Digraph edges;
  final CostBounds bounds;

  /** The distance between the lattice's nodes. */
  final double spacing;

  /** Told of each node that a point is joined to. */
  interface Link {
    void accept(int node, double cost);
  }

  record Of(double radius, Rules rules) implements Recipe<CostGraph> {
    @Override
    public String kind() {
      return "costs";
    }

    @Override
    public CostGraph build(Site site) {
      return new CostGraph(site, new FreeSpace(site.terrain(), radius), rules);
    }
  }

  private CostGraph(Site site, FreeSpace space, Rules rules) {
    Terrain terrain = site.terrain();
    double area = (double) terrain.width() * terrain.height() - terrain.blocked().count();
    spacing =
        Math.max(
            Math.max(1, Math.sqrt(area / MOST_LATTICE_NODES)),
            Math.min(Math.sqrt(area / LATTICE_NODES), 6 * Math.max(4, space.radius())));
    nodes = new PointIndex(terrain.bounds());
    // Corners come first, since a node nearby would stand in for one and break the chain round it.
    addCorners(space, site.budget());
    rules.borders(spacing / 3).forEach(point -> add(space, point, 1e-3));
    TightGaps.crossings(site, space)
        .forEach(crossing -> crossing.forEach(point -> add(space, point, 1e-3)));

    IntArrayList crossings = addCrossings(space, rules, site.budget());
    addLattice(space, site.distances());
    site.host()
        .requireMemory((long) BYTES_PER_NODE * nodes.size(), "the graph of the layout's zones");
    IntArrayList[] heads = new IntArrayList[nodes.size()];
    DoubleArrayList[] costs = new DoubleArrayList[nodes.size()];
    site.host()
        .forEachRun(
            nodes.size(),
            64,
            (first, end) -> {
              site.budget().check();
              for (int node = first; node < end; node++) {
                IntArrayList to = new IntArrayList();
                DoubleArrayList at = new DoubleArrayList();
                heads[node] = to;
                costs[node] = at;
                link(
                    space,
                    rules,
                    point(node),
                    true,
                    (head, cost) -> {
                      to.add(head);
                      at.add(cost);
                    });
              }
            });
    Digraph.Builder builder = Digraph.builder(nodes.size());
    for (int node = 0; node < heads.length; node++) {
      for (int i = 0; i < heads[node].size(); i++) {
        builder.add(node, heads[node].get(i), costs[node].get(i));
      }
    }
    for (int i = 0; i < crossings.size(); i++) {
      builder.add(
          crossings.get(i),
          crossings.get(i ^ 1),
          rules.cost(point(crossings.get(i)), point(crossings.get(i ^ 1))));
    }
    edges = builder.build();
    bounds = new CostBounds(edges, site.budget());
  }

  Point point(int node) {
    return new Point(nodes.x(node), nodes.y(node));
  }

  /** Joins a point to the nearest node in each cone, for leaving it or for arriving at it. */
  void link(FreeSpace space, Rules rules, Point point, boolean leaving, Link link) {
    int[] tries = new int[CONES];
    // Among many zones the inner rings fill every cone, and the outer holds thousands of nodes.
    for (int ring = 1; ring < RINGS.length && anyOpen(tries); ring++) {
      for (int node : nearestFirst(point, RINGS[ring - 1] * spacing, RINGS[ring] * spacing)) {
        Point other = point(node);
        int cone = cone(other.x() - point.x(), other.y() - point.y());
        // Near neighbours are all joined, so that the chain along a border is never broken.
        boolean wanted = tries[cone]++ < TRIES_A_CONE || point.distanceTo(other) < spacing / 2.5;
        if (wanted && space.isFree(point, other)) {
          double cost = leaving ? rules.cost(point, other) : rules.cost(other, point);
          if (Double.isFinite(cost)) {
            link.accept(node, cost);
            tries[cone] += cost > 0 ? TRIES_A_CONE : 0;
          }
        }
      }
    }
  }

  private static boolean anyOpen(int[] tries) {
    return Arrays.stream(tries).anyMatch(count -> count < TRIES_A_CONE);
  }

  /** The nodes that lie from one distance to just under another from a point. */
  private int[] nearestFirst(Point point, double least, double limit) {
    Neighbours near = new Neighbours();
    nodes.within(point.x(), point.y(), limit + 1e-6, near);
    long[] byDistance = new long[near.size()];
    int count = 0;
    for (int i = 0; i < near.size(); i++) {
      double distance = near.distance(i);
      if (distance >= least && distance < limit) {
        byDistance[count++] = (long) Float.floatToIntBits((float) distance) << 32 | near.point(i);
      }
    }
    Arrays.sort(byDistance, 0, count);
    int[] found = new int[count];
    Arrays.setAll(found, i -> (int) byDistance[i]);
    return found;
  }

  /** Cones of nearly equal angle, found without an arc tangent. */
  private static int cone(double dx, double dy) {
    double turn = dy / Math.max(1e-300, Math.abs(dx) + Math.abs(dy));
    return (int) ((dx < 0 ? 2 - turn : turn + 4) * (CONES / 4.0) + 0.5) % CONES;
  }

  private void add(FreeSpace space, Point point, double apart) {
    if (space.isFree(point) && nodes.nearest(point.x(), point.y(), apart) < 0) {
      nodes.add(point.x(), point.y());
    }
  }

  /** Adds the node straight across a one-way zone from each node so far, and gives the pairs. */
  private IntArrayList addCrossings(FreeSpace space, Rules rules, Budget budget) {
    IntArrayList pairs = new IntArrayList();
    for (int node = nodes.size() - 1; node >= 0; node--) {
      budget.check();
      for (Point exit : rules.squareExits(point(node))) {
        if (space.isFree(point(node), exit)) {
          add(space, exit, 1e-9);
          pairs.add(node, nodes.nearest(exit.x(), exit.y(), 2e-9));
        }
      }
    }
    return pairs;
  }

  private void addCorners(FreeSpace space, Budget budget) {
    Terrain terrain = space.terrain();
    double distance = CORNER_EXCESS * space.radius() + 1e-3;
    for (int y = 1; y < terrain.height(); y++) {
      budget.check();
      for (int x = 1; x < terrain.width(); x++) {
        int blocked = 0;
        int awayX = 0;
        int awayY = 0;
        for (int cell = 0; cell < 4; cell++) {
          if (terrain.isBlocked(x - cell % 2, y - cell / 2)) {
            blocked++;
            awayX = 2 * (cell % 2) - 1;
            awayY = 2 * (cell / 2) - 1;
          }
        }
        for (int twelfths = 1; blocked == 1 && twelfths < 6; twelfths += 2) {
          double angle = twelfths * Math.PI / 12;
          add(
              space,
              new Point(
                  x + awayX * distance * StrictMath.cos(angle),
                  y + awayY * distance * StrictMath.sin(angle)),
              Math.max(0.01, distance / 4));
        }
      }
    }
  }

  /**
   * One node in each square: its middle, or where the disc does not fit there, its roomiest cell.
   */
  private void addLattice(FreeSpace space, DistanceField distances) {
    for (double bottom = 0; bottom < distances.height(); bottom += spacing) {
      for (double left = 0; left < distances.width(); left += spacing) {
        Point best = new Point(left + spacing / 2, bottom + spacing / 2);
        double most = space.isFree(best) ? Double.POSITIVE_INFINITY : 0;
        for (int y = (int) bottom;
            y < Math.min(distances.height(), bottom + spacing) && most < Double.POSITIVE_INFINITY;
            y++) {
          for (int x = (int) left; x < Math.min(distances.width(), left + spacing); x++) {
            if (distances.at(x, y) > most) {
              most = distances.at(x, y);
              best = new Point(x + 0.5, y + 0.5);
            }
          }
        }
        add(space, best, spacing / 4);
      }
    }
  }

  @Override
  public long bytes() {
    return nodes.bytes() + edges.bytes() + bounds.bytes();
  }
}
