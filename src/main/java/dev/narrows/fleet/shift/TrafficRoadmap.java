package dev.narrows.fleet.shift;

import com.carrotsearch.hppc.IntObjectHashMap;
import dev.narrows.collect.Sized;
import dev.narrows.engine.Scenes;
import dev.narrows.geometry.Angles;
import dev.narrows.geometry.Box;
import dev.narrows.geometry.Point;
import dev.narrows.geometry.PointIndex;
import dev.narrows.geometry.Shape;
import dev.narrows.graph.BestFirstSearch;
import dev.narrows.graph.Digraph;
import dev.narrows.grid.FreeSpace;
import dev.narrows.grid.MapFrame;
import dev.narrows.planning.Budget;
import dev.narrows.planning.Robot;
import dev.narrows.planning.Rules;
import dev.narrows.planning.Site;
import dev.narrows.routing.DirectedLane;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The graph on which robots of one size are routed on one floor, in the world. Weights are metres
 * at top speed. Distances from a few landmarks give A* a lower bound that knows the walls (ALT).
 */
final class TrafficRoadmap implements Sized {
  private static final int LANDMARKS = 8;
  private static final double MOST_NODES = 120_000;
  private static final int BYTES_PER_NODE = 900;

  /** Robots on neighbouring rows of the lattice pass each other, also on a diagonal. */
  private static final double STEP_IN_RADII = 2.86;

  final double step;
  final Point[] points;
  final PointIndex index;
  final Digraph graph;
  final Digraph reversed;

  /**
   * By an edge's ordinal: its direction in eighths of a turn, and whether it is too narrow to pass
   * on.
   */
  final byte[] directions;

  final BitSet narrow = new BitSet();

  /** The nodes all of whose edges are narrow. */
  final BitSet confined = new BitSet();

  final IntObjectHashMap<String> nodeIds;

  /** By an edge's ordinal, its lane; empty in free travel. */
  final List<String> laneIds;

  private final float[] landmarks;

  /**
   * The robot is a disc, and the keep-out zones are in the world. Tracks are null for free travel.
   */
  TrafficRoadmap(
      Site site,
      Robot robot,
      List<Shape> keepOuts,
      Rules rules,
      @Nullable List<DirectedLane> tracks) {
    MapFrame frame = site.terrain().frame();
    FreeSpace space = Scenes.space(site, robot.radius(), keepOuts);
    double cells =
        tracks == null
            ? step(space)
            : Math.max(
                STEP_IN_RADII * space.radius(),
                tracks.stream().mapToDouble(DirectedLane::length).sum() / MOST_NODES
                    + frame.toCells(0.05));
    step = frame.toMeters(cells);
    RoadmapSketch sketch = new RoadmapSketch(site, space, rules, cells);
    site.host()
        .requireMemory(
            (long) (BYTES_PER_NODE * Math.min(MOST_NODES, openCells(space) / (cells * cells))),
            "the traffic roadmap");
    if (tracks == null) {
      sketch.coverFloor();
    } else {
      sketch.followLanes(tracks);
    }
    nodeIds = sketch.nodeIds;
    laneIds = sketch.laneIds;
    points = new Point[sketch.nodes.size()];
    Arrays.setAll(points, node -> frame.toWorld(sketch.point(node)));
    Point corner = frame.toWorld(0, 0);
    index =
        new PointIndex(
            Box.of(corner, frame.toWorld(site.terrain().width(), site.terrain().height())));
    Arrays.stream(points).forEach(point -> index.add(point.x(), point.y()));
    Digraph.Builder builder = Digraph.builder(points.length);
    Digraph.Builder bothWays = Digraph.builder(points.length);
    directions = new byte[sketch.tails.size()];
    confined.set(0, points.length);
    for (int edge = 0; edge < directions.length; edge++) {
      int tail = sketch.tails.get(edge);
      int head = sketch.heads.get(edge);
      builder.add(tail, head, frame.toMeters(sketch.costs.get(edge)));
      bothWays.addBothWays(tail, head, frame.toMeters(sketch.costs.get(edge)));
      directions[edge] =
          (byte)
              (Math.round(
                      Angles.of(
                              points[head].x() - points[tail].x(),
                              points[head].y() - points[tail].y())
                          * 4
                          / Math.PI)
                  & 7);
      narrow.set(edge, sketch.isNarrow(edge));
      confined.set(tail, confined.get(tail) && narrow.get(edge));
    }
    graph = builder.build();
    reversed = graph.reversed();
    landmarks = landmarks(bothWays.build(), site.budget());
  }

  /** On a grid whose cells hold one robot each, the cells themselves; else what suits the robot. */
  private static double step(FreeSpace space) {
    double least = Math.sqrt(openCells(space) / MOST_NODES);
    return space.radius() <= 0.5 && least <= 1
        ? 1
        : Math.max(least, STEP_IN_RADII * space.radius());
  }

  private static double openCells(FreeSpace space) {
    return (double) space.terrain().width() * space.terrain().height()
        - space.terrain().blocked().count();
  }

  /**
   * Each landmark is the node that is furthest from those before, in the part that has the middle
   * node.
   */
  private static float[] landmarks(Digraph graph, Budget budget) {
    int count = graph.nodeCount();
    float[] distances = new float[LANDMARKS * count];
    double[] nearest = new double[count];
    Arrays.fill(nearest, Double.POSITIVE_INFINITY);
    BestFirstSearch search = new BestFirstSearch(count, budget::check);
    int landmark = count / 2;
    for (int k = -1; k < LANDMARKS && count > 0; k++) {
      search.run(graph, landmark);
      double furthest = 0;
      for (int node = 0; node < count; node++) {
        double distance = Double.isFinite(search.cost(node)) ? search.cost(node) : 0;
        distances[LANDMARKS * node + Math.max(0, k)] = (float) distance;
        nearest[node] = k <= 0 ? distance : Math.min(nearest[node], distance);
        landmark = nearest[node] > furthest ? node : landmark;
        furthest = Math.max(furthest, nearest[node]);
      }
    }
    return distances;
  }

  /** At most the cost between two nodes that are connected. */
  double lowerBound(int from, int to) {
    float bound = 0;
    for (int k = 0; k < LANDMARKS; k++) {
      float gap = Math.abs(landmarks[LANDMARKS * from + k] - landmarks[LANDMARKS * to + k]);
      bound = gap > bound ? gap : bound;
    }
    double straight = points[from].distanceTo(points[to]);
    return bound > straight ? bound : straight;
  }

  boolean isLanes() {
    return !laneIds.isEmpty();
  }

  @Override
  public long bytes() {
    return index.bytes()
        + graph.bytes()
        + reversed.bytes()
        + 70L * points.length
        + 8L * directions.length;
  }
}
