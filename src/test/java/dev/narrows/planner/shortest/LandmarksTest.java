package dev.narrows.planner.shortest;

import static org.assertj.core.api.Assertions.assertThat;

import dev.narrows.planning.Site;
import dev.narrows.testing.TestHost;
import dev.narrows.testing.TestMaps;
import java.util.List;
import org.junit.jupiter.api.Test;

class LandmarksTest {
  /** A* is exact only if no estimate falls along an edge by more than the edge's length. */
  @Test
  void distancesChangeAlongAnEdgeByAtMostItsLength() {
    for (int seed = 0; seed < 10; seed++) {
      Site site = new TestHost().site(TestMaps.blocks(seed, 60, 50, 130, 1 + seed % 4, 1));
      double radius = List.of(0.0, 0.5, 1.0, 1.11, 0.02).get(seed % 5);
      // The excess is 0 along a shortest path from a landmark.
      assertThat(greatestExcess(site, radius)).as("seed %d", seed).isBetween(-1e-6, 1e-6);
    }
  }

  /** The most by which a landmark's distances to the ends of an edge differ, less its length. */
  static double greatestExcess(Site site, double radius) {
    Corners corners = site.artifact(new CornerMap.Of(radius, List.of())).corners;
    TangentGraph graph = site.artifact(new TangentGraph.Of(radius));
    Landmarks landmarks = site.artifact(new Landmarks.Of(radius));
    double most = Double.NEGATIVE_INFINITY;
    for (int from = 0; from < corners.count(); from++) {
      for (int edge = graph.starts[2 * from]; edge < graph.starts[2 * from + 2]; edge++) {
        int to = graph.target(edge);
        for (int i = 0; i < landmarks.count(); i++) {
          double change = Math.abs(landmarks.distance(i, from) - landmarks.distance(i, to));
          most = Math.max(most, change - corners.distance(from, to));
        }
      }
    }
    return most;
  }
}
