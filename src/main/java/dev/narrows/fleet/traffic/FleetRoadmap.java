package dev.narrows.fleet.traffic;

import com.carrotsearch.hppc.IntArrayList;
import dev.narrows.geometry.Point;
import dev.narrows.grid.FreeSpace;
import java.util.List;

/**
 * The one graph on which robots of all sizes move. Nodes within reach of each other are joined, and
 * each edge knows how many of the fleet's sizes fit along it. An arc is an edge with a direction. A
 * place is what a robot can hold: a node, or an edge, numbered after the nodes.
 */
final class FleetRoadmap {
  final Spacing spacing;
  final RoadmapNodes nodes;
  final Point[] points;

  /** The arcs that leave node n are {@code firstArc[n]} up to {@code firstArc[n + 1]}. */
  final int[] firstArc;

  final int[] target;
  final int[] place;
  final int[] sizes;
  final float[] length;

  /** The points again, x and y in turn, where a search finds them without a pointer. */
  private final float[] coordinates;

  /** Joins the nodes as they are now. */
  FleetRoadmap(Fleet fleet, Spacing spacing, RoadmapNodes nodes) {
    this.spacing = spacing;
    this.nodes = nodes;
    points = nodes.points().toArray(Point[]::new);
    coordinates = new float[2 * points.length];
    for (int node = 0; node < points.length; node++) {
      coordinates[2 * node] = (float) points[node].x();
      coordinates[2 * node + 1] = (float) points[node].y();
    }
    firstArc = new int[points.length + 1];
    IntArrayList edges = findEdges(fleet);
    for (int i = 0; i < edges.size(); i += 3) {
      firstArc[edges.get(i) + 1]++;
      firstArc[edges.get(i + 1) + 1]++;
    }
    for (int node = 0; node < points.length; node++) {
      firstArc[node + 1] += firstArc[node];
    }
    target = new int[firstArc[points.length]];
    place = new int[target.length];
    sizes = new int[target.length];
    length = new float[target.length];
    int[] next = firstArc.clone();
    for (int i = 0; i < edges.size(); i += 3) {
      for (int end = 0; end < 2; end++) {
        int from = edges.get(i + end);
        int arc = next[from]++;
        target[arc] = edges.get(i + 1 - end);
        place[arc] = points.length + i / 3;
        sizes[arc] = edges.get(i + 2);
        length[arc] = (float) points[from].distanceTo(points[target[arc]]);
      }
    }
  }

  int places() {
    return points.length + target.length / 2;
  }

  /** The straight distance between two nodes, to float precision. */
  float straight(int from, int to) {
    float dx = coordinates[2 * from] - coordinates[2 * to];
    float dy = coordinates[2 * from + 1] - coordinates[2 * to + 1];
    return (float) Math.sqrt(dx * dx + dy * dy);
  }

  /** The place of the edge between two neighbours. */
  int placeBetween(int from, int to) {
    int arc = firstArc[from];
    while (target[arc] != to) {
      arc++;
    }
    return place[arc];
  }

  /** When a move ends, rounded up so that exact arithmetic never makes a robot later. */
  static float after(float departure, float length, Agent agent) {
    return Math.nextUp((float) (departure + length * (1 + 2e-7) / agent.speed()));
  }

  /** Two nodes and a number of sizes for each edge. */
  private IntArrayList findEdges(Fleet fleet) {
    IntArrayList edges = new IntArrayList();
    IntArrayList near = new IntArrayList();
    for (int from = 0; from < points.length; from++) {
      fleet.site().budget().check();
      Point a = points[from];
      nodes.near(a, a, spacing.reach(), near);
      for (int i = 0; i < near.size(); i++) {
        int to = near.get(i);
        if (to > from && a.distanceTo(points[to]) <= spacing.reach()) {
          int fitting = sizesAlong(fleet.spaces(), a, points[to]);
          if (fitting > 0) {
            edges.add(from, to, fitting);
          }
        }
      }
    }
    return edges;
  }

  private static int sizesAlong(List<FreeSpace> spaces, Point a, Point b) {
    int fitting = 0;
    int most = spaces.size();
    // Most edges lie in the open, so the largest size is tried first.
    for (int tried = most; fitting < most; tried = (fitting + most + 1) / 2) {
      if (spaces.get(tried - 1).isFree(a, b)) {
        fitting = tried;
      } else {
        most = tried - 1;
      }
    }
    return fitting;
  }
}
