package dev.narrows.planner.shortest;

import dev.narrows.collect.Sized;
import dev.narrows.planning.Recipe;
import dev.narrows.planning.Site;
import java.util.List;

/** What shortens the search for a radius whose {@link HubIndex} is too large. */
sealed interface LandmarkIndex extends Sized {
  record Built(Views views, GraphLandmarks landmarks) implements LandmarkIndex {
    @Override
    public long bytes() {
      return views.bytes() + landmarks.bytes();
    }
  }

  /** Cached, so that the build is not tried again. */
  record TooLarge() implements LandmarkIndex {
    @Override
    public long bytes() {
      return 16;
    }
  }

  /** The views and the landmarks may each take half of the budget that the graph leaves. */
  record Of(double radius) implements Recipe<LandmarkIndex> {
    @Override
    public String kind() {
      return "graph-landmarks";
    }

    @Override
    public LandmarkIndex build(Site site) {
      CornerMap map = site.artifact(new CornerMap.Of(radius, List.of()));
      TangentGraph graph = site.artifact(new TangentGraph.Of(radius));
      long half = (site.host().indexBudgetBytes() - map.bytes() - graph.bytes()) / 2;
      long count = Math.min(GraphLandmarks.MOST, half / GraphLandmarks.bytesEach(map.corners));
      Views views =
          graph.edgeCount() > 0 && count >= GraphLandmarks.ACTIVE
              ? ViewFinder.build(site, new SharedLoops(site.host(), null), map, graph, () -> half)
              : null;
      return views == null
          ? new TooLarge()
          : new Built(views, new GraphLandmarks(site, map.corners, graph, (int) count));
    }
  }
}
