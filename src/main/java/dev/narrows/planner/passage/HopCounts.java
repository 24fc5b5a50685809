package dev.narrows.planner.passage;

import com.carrotsearch.hppc.IntArrayList;

/**
 * How many passages lie between one end of a query and each broad area. It tells the entrances that
 * lead towards that end from those of side rooms and of gaps between furniture, which are seldom
 * worth a local tree.
 */
final class HopCounts {
  private final PassageGraph graph;

  /** Counted from 1; 0 where there is no way. */
  private final int[] ofAreas;

  private final int[] ofVertices;
  private final IntArrayList areas = new IntArrayList();
  private final IntArrayList pending = new IntArrayList();

  /** Counts from an end that is in the given area, or if that is -1 beside the given vertices. */
  HopCounts(PassageMap map, int homeArea, IntArrayList homeVertices) {
    graph = map.graph();
    ofAreas = new int[map.areas().count()];
    ofVertices = new int[graph.vertices().size()];
    if (homeArea >= 0) {
      ofAreas[homeArea] = 1;
      areas.add(homeArea);
    } else {
      for (int i = 0; i < homeVertices.size(); i++) {
        flood(homeVertices.get(i), 1);
      }
    }
    for (int head = 0; head < areas.size(); head++) {
      int area = areas.get(head);
      for (int i = graph.entrances().firstEdge(area);
          i < graph.entrances().firstEdge(area + 1);
          i++) {
        flood(graph.entrances().head(i), ofAreas[area]);
      }
    }
  }

  /** Whether an entrance's passage is on a way to the end through the fewest passages. */
  boolean leadsOn(int entrance) {
    return ofVertices[entrance] < ofAreas[graph.area(entrance)];
  }

  private void flood(int first, int hops) {
    pending.add(first);
    while (!pending.isEmpty()) {
      int vertex = pending.removeLast();
      if (ofVertices[vertex] > 0) {
        continue;
      }
      ofVertices[vertex] = hops;
      int area = graph.area(vertex);
      if (area >= 0 && ofAreas[area] == 0) {
        ofAreas[area] = hops + 1;
        areas.add(area);
      }
      for (int edge = graph.edges().firstEdge(vertex);
          edge < graph.edges().firstEdge(vertex + 1);
          edge++) {
        pending.add(graph.edges().head(edge));
      }
    }
  }
}
