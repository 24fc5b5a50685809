package dev.narrows.fleet.traffic;

import com.carrotsearch.hppc.IntArrayList;
import dev.narrows.geometry.Point;
import dev.narrows.graph.Digraph;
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

  final Digraph arcs;

  /** For each arc, how many of the fleet's sizes fit along it, from the smallest up. */
  private final int[] sizes;

  /** The arcs' weights again, as the floats that the searches compute with. */
  private final float[] lengths;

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
    IntArrayList sizesByEdge = new IntArrayList();
    arcs = connect(fleet, sizesByEdge);
    sizes = new int[arcs.edgeCount()];
    lengths = new float[sizes.length];
    for (int arc = 0; arc < sizes.length; arc++) {
      sizes[arc] = sizesByEdge.get(arcs.ordinal(arc) / 2);
      lengths[arc] = (float) arcs.weight(arc);
    }
  }

  int places() {
    return points.length + arcs.edgeCount() / 2;
  }

  /** The place of the arc's edge, which the opposite arc shares. */
  int place(int arc) {
    return points.length + (arcs.ordinal(arc) >> 1);
  }

  float length(int arc) {
    return lengths[arc];
  }

  boolean fits(int arc, Agent agent) {
    return sizes[arc] > agent.size();
  }

  /** The straight distance between two nodes, to float precision. */
  float straight(int from, int to) {
    float dx = coordinates[2 * from] - coordinates[2 * to];
    float dy = coordinates[2 * from + 1] - coordinates[2 * to + 1];
    return (float) Math.sqrt(dx * dx + dy * dy);
  }

  /** The place of the edge between two neighbours. */
  int placeBetween(int from, int to) {
    int arc = arcs.firstEdge(from);
    while (arcs.head(arc) != to) {
      arc++;
    }
    return place(arc);
  }

  /** When a move ends, rounded up so that exact arithmetic never makes a robot later. */
  static float after(float departure, float length, Agent agent) {
    return Math.nextUp((float) (departure + length * (1 + 2e-7) / agent.speed()));
  }

  private Digraph connect(Fleet fleet, IntArrayList sizesByEdge) {
    Digraph.Builder graph = Digraph.builder(points.length);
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
            graph.addBothWays(from, to, a.distanceTo(points[to]));
            sizesByEdge.add(fitting);
          }
        }
      }
    }
    return graph.build();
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
