package dev.narrows.planner.sipp;

import com.carrotsearch.hppc.IntArrayList;
import com.carrotsearch.hppc.IntObjectHashMap;
import dev.narrows.geometry.Point;
import dev.narrows.graph.BestFirstSearch;
import dev.narrows.grid.FreeSpace;
import java.util.ArrayList;
import java.util.List;

/**
 * The graph of one request: the lattice, and after its nodes a chain of stations along a path from
 * the start to the goal. The chain passes doors that are too tight for the lattice, so the robot
 * has a way wherever it fits. Distances to the goal come from a backward A* that is resumed as they
 * are asked for (Silver, 2005).
 */
final class SearchGraph {
  private final Lattice lattice;
  private final FreeSpace space;
  private final List<Point> stations = new ArrayList<>();
  private final IntObjectHashMap<IntArrayList> links = new IntObjectHashMap<>();
  private final BestFirstSearch backward;
  private final IntArrayList around = new IntArrayList();

  SearchGraph(Lattice lattice, FreeSpace space, List<Point> path, Runnable poll) {
    this.lattice = lattice;
    this.space = space;
    stations.add(path.get(0));
    for (int i = 1; i < path.size(); i++) {
      double pieces = Math.ceil(path.get(i - 1).distanceTo(path.get(i)) / lattice.spacing);
      for (int piece = 1; piece <= pieces; piece++) {
        stations.add(
            piece == pieces ? path.get(i) : path.get(i - 1).toward(path.get(i), piece / pieces));
      }
    }
    for (int node = start(); node < size(); node++) {
      poll.run();
      if (node > start()) {
        link(node - 1, node);
      }
      linkToLattice(node, node == start() || node == size() - 1 ? Lattice.LONGEST : 1.5);
    }
    backward = new BestFirstSearch(size(), poll);
    backward.start(size() - 1, 0, 0);
  }

  private void linkToLattice(int station, double spacings) {
    Point at = point(station);
    int column = (int) (at.x() / lattice.spacing);
    int row = (int) (at.y() / lattice.spacing);
    for (int y = Math.max(0, row - 2); y <= Math.min(lattice.rows - 1, row + 2); y++) {
      for (int x = Math.max(0, column - 2); x <= Math.min(lattice.columns - 1, column + 2); x++) {
        int node = y * lattice.columns + x;
        double distance = at.distanceTo(point(node));
        if (distance > 0
            && distance <= spacings * lattice.spacing
            && space.isFree(at, point(node))) {
          link(station, node);
        }
      }
    }
  }

  private void link(int one, int other) {
    for (int node : new int[] {one, other}) {
      if (!links.containsKey(node)) {
        links.put(node, new IntArrayList());
      }
      links.get(node).add(node == one ? other : one);
    }
  }

  int size() {
    return lattice.size() + stations.size();
  }

  int start() {
    return lattice.size();
  }

  double longestMove() {
    return Lattice.LONGEST * lattice.spacing;
  }

  Point point(int node) {
    return node < start() ? lattice.point(node) : stations.get(node - start());
  }

  /** Replaces a list's contents by the nodes that one straight move leads to. */
  void neighbours(int node, IntArrayList out) {
    out.elementsCount = 0;
    for (int moves = node < start() ? lattice.moves(node) : 0; moves != 0; moves &= moves - 1) {
      int next = lattice.neighbour(node, Integer.numberOfTrailingZeros(moves));
      if (space.obstacles().isEmpty() || avoidsShapes(point(node), point(next))) {
        out.add(next);
      }
    }
    IntArrayList linked = links.get(node);
    if (linked != null) {
      out.add(linked.buffer, 0, linked.size());
    }
  }

  private boolean avoidsShapes(Point from, Point to) {
    return space.avoidsObstacles(from.x(), from.y(), to.x(), to.y());
  }

  /** The length of the shortest way from a node to the goal, whatever moves. */
  double distanceToGoal(int target) {
    Point start = stations.get(0);
    for (int node; !backward.isClosed(target) && (node = backward.next()) >= 0; ) {
      Point at = point(node);
      neighbours(node, around);
      for (int i = 0; i < around.size(); i++) {
        int next = around.get(i);
        if (!backward.isClosed(next)) {
          Point to = point(next);
          double cost = backward.cost(node) + at.distanceTo(to);
          if (backward.improves(next, cost)) {
            backward.relax(next, cost, to.distanceTo(start));
          }
        }
      }
    }
    return backward.cost(target);
  }
}
