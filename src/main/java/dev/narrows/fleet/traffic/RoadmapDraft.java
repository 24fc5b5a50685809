package dev.narrows.fleet.traffic;

import com.carrotsearch.hppc.IntArrayList;
import dev.narrows.geometry.Point;
import dev.narrows.grid.FreeSpace;
import dev.narrows.grid.Terrain;
import dev.narrows.planning.Budget;
import java.util.ArrayList;
import java.util.List;

/** The nodes and edges of a roadmap while it is put together. */
final class RoadmapDraft {
  /** Points this near to each other, in cells, are one node. */
  static final double SAME = 1e-9;

  final List<Point> points = new ArrayList<>();

  /** For each edge its two nodes, and how many of the fleet's sizes fit along it. */
  final IntArrayList edges = new IntArrayList();

  private final BucketGrid buckets;
  private final IntArrayList found = new IntArrayList();

  /** The nodes below this number have their edges to each other. */
  private int joined;

  RoadmapDraft(Terrain terrain, double step) {
    buckets = new BucketGrid(terrain, step);
  }

  /** Fills the list with the nodes within a margin of a segment, and some more. */
  void near(Point a, Point b, double margin, IntArrayList nodes) {
    nodes.elementsCount = 0;
    for (IntArrayList square : buckets.near(a, b, margin)) {
      nodes.add(square.buffer, 0, square.size());
    }
  }

  /** The node at a point, which is added unless it is there. */
  int add(Point point) {
    int known = within(point, SAME);
    return known >= 0 ? known : addNew(point);
  }

  /** A node of its own, even if another lies at the same point. */
  int addNew(Point point) {
    buckets.near(point, point, 0).get(0).add(points.size());
    points.add(point);
    return points.size() - 1;
  }

  /** Some node within a distance of a point; -1 if there is none. */
  int within(Point point, double distance) {
    near(point, point, distance, found);
    for (int i = 0; i < found.size(); i++) {
      if (points.get(found.get(i)).distanceTo(point) <= distance) {
        return found.get(i);
      }
    }
    return -1;
  }

  /** Adds an edge if any of the sizes fits along it, and says whether one does. */
  boolean link(int from, int to, List<FreeSpace> spaces) {
    int fitting = 0;
    int most = spaces.size();
    // Most edges lie in the open, so the largest size is tried first.
    for (int tried = most; fitting < most; tried = (fitting + most + 1) / 2) {
      if (spaces.get(tried - 1).isFree(points.get(from), points.get(to))) {
        fitting = tried;
      } else {
        most = tried - 1;
      }
    }
    if (fitting > 0) {
      edges.add(from, to, fitting);
    }
    return fitting > 0;
  }

  /** Declares that the nodes so far have all their edges. */
  void markJoined() {
    joined = points.size();
  }

  /** Links each node that is new to all within reach. */
  void joinNew(double reach, List<FreeSpace> spaces, Budget budget) {
    for (; joined < points.size(); joined++) {
      budget.check();
      Point point = points.get(joined);
      near(point, point, reach, found);
      for (int i = 0; i < found.size(); i++) {
        int other = found.get(i);
        if (other < joined && point.distanceTo(points.get(other)) <= reach) {
          link(other, joined, spaces);
        }
      }
    }
  }
}
