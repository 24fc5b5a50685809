package dev.narrows.planner.passage;

import com.carrotsearch.hppc.IntArrayList;
import dev.narrows.collect.Sized;
import dev.narrows.geometry.Box;
import dev.narrows.geometry.Point;
import dev.narrows.geometry.PointIndex;
import java.util.Arrays;
import java.util.List;

/**
 * The paths through all passages as one graph of straight, free edges, which a tree takes over
 * without testing them. No edge is long, so a point inside a passage is never far from a vertex.
 */
final class PassageGraph implements Sized {
  private final PointIndex vertices;
  private final int[] firstEdges;
  private final int[] targets;

  /** For each vertex, the broad area that it is an entrance of, or -1. */
  private final int[] areas;

  private final int[] firstEntrances;
  private final int[] entrances;

  PassageGraph(
      Box region,
      List<Link> links,
      List<PassageNetwork> networks,
      int areaCount,
      double longestEdge) {
    vertices = new PointIndex(region);
    IntArrayList edges = new IntArrayList();
    IntArrayList areaAndEntrance = new IntArrayList();
    for (Link link : links) {
      addPath(link.path(), longestEdge, edges);
      if (link.branch().firstArea() >= 0) {
        areaAndEntrance.add(link.branch().firstArea(), vertexAt(link.start()));
      }
      if (link.branch().lastArea() >= 0) {
        areaAndEntrance.add(link.branch().lastArea(), vertexAt(link.end()));
      }
    }
    for (PassageNetwork network : networks) {
      network.crossings().forEach(crossing -> addPath(crossing.path(), longestEdge, edges));
    }
    firstEdges = new int[vertices.size() + 1];
    targets = group(edges, firstEdges);
    firstEntrances = new int[areaCount + 1];
    entrances = group(areaAndEntrance, firstEntrances);
    areas = new int[vertices.size()];
    Arrays.fill(areas, -1);
    for (int i = 0; i < areaAndEntrance.size(); i += 2) {
      areas[areaAndEntrance.get(i + 1)] = areaAndEntrance.get(i);
    }
  }

  PointIndex vertices() {
    return vertices;
  }

  Point point(int vertex) {
    return new Point(vertices.x(vertex), vertices.y(vertex));
  }

  /** A vertex's edges run from here to the first of the next vertex. */
  int firstEdge(int vertex) {
    return firstEdges[vertex];
  }

  int target(int edge) {
    return targets[edge];
  }

  /** The broad area that the vertex is an entrance of, or -1. */
  int area(int vertex) {
    return areas[vertex];
  }

  /** An area's entrances run from here to the first of the next area. */
  int firstEntrance(int area) {
    return firstEntrances[area];
  }

  int entrance(int i) {
    return entrances[i];
  }

  @Override
  public long bytes() {
    return 120
        + vertices.bytes()
        + 4L
            * (firstEdges.length
                + targets.length
                + areas.length
                + firstEntrances.length
                + entrances.length);
  }

  private void addPath(List<Point> path, double longestEdge, IntArrayList edges) {
    int from = vertexAt(path.get(0));
    for (int i = 1; i < path.size(); i++) {
      int pieces = (int) Math.ceil(path.get(i - 1).distanceTo(path.get(i)) / longestEdge);
      for (int piece = 1; piece <= pieces; piece++) {
        int to =
            vertexAt(
                piece == pieces
                    ? path.get(i)
                    : path.get(i - 1).toward(path.get(i), (double) piece / pieces));
        edges.add(from, to, to, from);
        from = to;
      }
    }
  }

  private int vertexAt(Point point) {
    int known = vertices.nearest(point.x(), point.y(), 1e-12);
    return known >= 0 ? known : vertices.add(point.x(), point.y());
  }

  /**
   * Sorts pairs of key and value by key: fills in where each key starts, and returns the values.
   */
  private static int[] group(IntArrayList pairs, int[] firsts) {
    for (int i = 0; i < pairs.size(); i += 2) {
      firsts[pairs.get(i)]++;
    }
    for (int key = 1; key < firsts.length; key++) {
      firsts[key] += firsts[key - 1];
    }
    int[] values = new int[pairs.size() / 2];
    for (int i = 0; i < pairs.size(); i += 2) {
      values[--firsts[pairs.get(i)]] = pairs.get(i + 1);
    }
    return values;
  }
}
