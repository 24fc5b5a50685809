package dev.narrows.planner.passage;

import com.carrotsearch.hppc.IntArrayList;
import dev.narrows.collect.Sized;
import dev.narrows.geometry.Box;
import dev.narrows.geometry.Point;
import dev.narrows.geometry.PointIndex;
import dev.narrows.graph.Digraph;
import java.util.Arrays;
import java.util.List;

/**
 * The paths through all passages as one graph of straight, free edges, which a tree takes over
 * without testing them. No edge is long, so a point inside a passage is never far from a vertex.
 */
final class PassageGraph implements Sized {
  private final PointIndex vertices;
  private final Digraph edges;

  /** For each vertex, the broad area that it is an entrance of, or -1. */
  private final int[] areas;

  private final Digraph entrances;

  PassageGraph(
      Box region,
      List<Link> links,
      List<PassageNetwork> networks,
      int areaCount,
      double longestEdge) {
    vertices = new PointIndex(region);
    IntArrayList pairs = new IntArrayList();
    Digraph.Builder ofAreas = Digraph.builder(areaCount);
    for (Link link : links) {
      addPath(link.path(), longestEdge, pairs);
      if (link.branch().firstArea() >= 0) {
        ofAreas.add(link.branch().firstArea(), vertexAt(link.start()), 0);
      }
      if (link.branch().lastArea() >= 0) {
        ofAreas.add(link.branch().lastArea(), vertexAt(link.end()), 0);
      }
    }
    for (PassageNetwork network : networks) {
      network.crossings().forEach(crossing -> addPath(crossing.path(), longestEdge, pairs));
    }
    edges = Digraph.undirected(vertices.size(), pairs);
    entrances = ofAreas.build();
    areas = new int[vertices.size()];
    Arrays.fill(areas, -1);
    for (int edge = 0; edge < entrances.edgeCount(); edge++) {
      areas[entrances.head(edge)] = entrances.tail(edge);
    }
  }

  PointIndex vertices() {
    return vertices;
  }

  Point point(int vertex) {
    return new Point(vertices.x(vertex), vertices.y(vertex));
  }

  Digraph edges() {
    return edges;
  }

  /** The broad area that the vertex is an entrance of, or -1. */
  int area(int vertex) {
    return areas[vertex];
  }

  /** An edge from each broad area's number to each vertex that is an entrance of it. */
  Digraph entrances() {
    return entrances;
  }

  @Override
  public long bytes() {
    return 120 + vertices.bytes() + edges.bytes() + entrances.bytes() + 4L * areas.length;
  }

  private void addPath(List<Point> path, double longestEdge, IntArrayList pairs) {
    int from = vertexAt(path.get(0));
    for (int i = 1; i < path.size(); i++) {
      int pieces = (int) Math.ceil(path.get(i - 1).distanceTo(path.get(i)) / longestEdge);
      for (int piece = 1; piece <= pieces; piece++) {
        int to =
            vertexAt(
                piece == pieces
                    ? path.get(i)
                    : path.get(i - 1).toward(path.get(i), (double) piece / pieces));
        pairs.add(from, to);
        from = to;
      }
    }
  }

  private int vertexAt(Point point) {
    int known = vertices.nearest(point.x(), point.y(), 1e-12);
    return known >= 0 ? known : vertices.add(point.x(), point.y());
  }
}
