package dev.narrows.planner.shortest;

import dev.narrows.collect.Sized;
import dev.narrows.planning.Failure;
import dev.narrows.planning.FailureCode;
import dev.narrows.planning.Recipe;
import dev.narrows.planning.Site;
import java.util.List;

/** The fastest artifact of a radius, or the record that it does not fit the byte budget. */
sealed interface HubIndex extends Sized {
  /** Where to start from any point, and how far it is from there. */
  record Built(Views views, HubLabels labels) implements HubIndex {
    @Override
    public long bytes() {
      return views.bytes() + labels.bytes();
    }
  }

  /** Cached, so that the build is not tried again. */
  record TooLarge() implements HubIndex {
    @Override
    public long bytes() {
      return 16;
    }
  }

  record Of(double radius) implements Recipe<HubIndex> {
    @Override
    public String kind() {
      return "hub-labels";
    }

    @Override
    public HubIndex build(Site site) {
      try {
        CornerMap map = site.artifact(new CornerMap.Of(radius, List.of()));
        TangentGraph graph = site.artifact(new TangentGraph.Of(radius));
        long room = site.host().indexBudgetBytes() - map.bytes() - graph.bytes();
        HubLabels labels =
            graph.exists() ? HubLabelling.build(site, map.corners, graph, room * 3 / 4) : null;
        Views views =
            labels == null ? null : ViewFinder.build(site, map, graph, room - labels.bytes());
        return labels == null || views == null ? new TooLarge() : new Built(views, labels);
      } catch (Failure failure) {
        if (failure.code() != FailureCode.LIMIT_EXCEEDED) {
          throw failure;
        }
        return new TooLarge();
      }
    }
  }
}
