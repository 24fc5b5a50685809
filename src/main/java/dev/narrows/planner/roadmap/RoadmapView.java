package dev.narrows.planner.roadmap;

import dev.narrows.geometry.Point;
import dev.narrows.graph.Digraph;
import dev.narrows.grid.MapFrame;
import dev.narrows.planning.Scene;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * A roadmap for users, in metres and world coordinates.
 *
 * @param samples the samples that were spread over the whole map, before any growth
 * @param components the number of parts that no edge joins
 */
public record RoadmapView(
    int samples,
    double safeDistance,
    int components,
    List<RoadmapNode> nodes,
    List<RoadmapEdge> edges) {
  /**
   * A place where the robot fits.
   *
   * @param moved whether it was sampled inside an obstacle and marched into a channel
   * @param component equal for nodes that edges join, numbered from 0
   */
  public record RoadmapNode(double x, double y, boolean moved, int component) {}

  /** A straight way, open in both directions, between two indices into the nodes. */
  public record RoadmapEdge(int from, int to, double length) {}

  static RoadmapView of(Roadmap roadmap, Scene scene) {
    scene
        .site()
        .host()
        .requireMemory(
            48L * roadmap.size() + 32L * roadmap.edgeCount(), "the roadmap's description");
    MapFrame frame = scene.frame();
    Digraph graph = roadmap.graph();
    Map<Integer, Integer> numbers = new HashMap<>();
    List<RoadmapNode> nodes = new ArrayList<>(roadmap.size());
    List<RoadmapEdge> edges = new ArrayList<>(roadmap.edgeCount());
    for (int node = 0; node < roadmap.size(); node++) {
      Point world = frame.toWorld(roadmap.point(node));
      numbers.putIfAbsent(roadmap.component(node), numbers.size());
      nodes.add(
          new RoadmapNode(
              world.x(),
              world.y(),
              roadmap.isMoved(node),
              numbers.getOrDefault(roadmap.component(node), 0)));
      for (int edge = graph.firstEdge(node); edge < graph.firstEdge(node + 1); edge++) {
        int other = graph.head(edge);
        if (other > node) {
          edges.add(
              new RoadmapEdge(
                  node,
                  other,
                  frame.toMeters(roadmap.point(node).distanceTo(roadmap.point(other)))));
        }
      }
    }
    return new RoadmapView(
        roadmap.samples(),
        scene.parameters().get(RoadmapParameters.SAFE_DISTANCE),
        numbers.size(),
        nodes,
        edges);
  }
}
