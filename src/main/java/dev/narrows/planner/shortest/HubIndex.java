package dev.narrows.planner.shortest;

import dev.narrows.collect.Sized;
import dev.narrows.planning.Failure;
import dev.narrows.planning.FailureCode;
import dev.narrows.planning.Recipe;
import dev.narrows.planning.Site;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import org.jspecify.annotations.Nullable;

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
      CornerMap map = site.artifact(new CornerMap.Of(radius, List.of()));
      TangentGraph graph = site.artifact(new TangentGraph.Of(radius));
      long room = site.host().indexBudgetBytes() - map.bytes() - graph.bytes();
      return graph.exists() ? bothParts(site, map, graph, room) : new TooLarge();
    }

    /**
     * Waits for the index; null if the heap has no room now. That may pass, so it is not cached.
     */
    @Nullable HubIndex awaitIfRoom(Site site) {
      try {
        return site.artifact(this);
      } catch (Failure failure) {
        if (failure.code() != FailureCode.LIMIT_EXCEEDED) {
          throw failure;
        }
        return null;
      }
    }

    /**
     * The parts are built side by side. The labels take many short loops, with serial work between
     * them, and the thread that builds the views fills those gaps.
     */
    private static HubIndex bothParts(Site site, CornerMap map, TangentGraph graph, long room) {
      @Nullable HubLabels[] labels = new HubLabels[1];
      @Nullable Views[] views = new Views[1];
      SharedLoops labelLoops = new SharedLoops(site.host(), null);
      SharedLoops viewLoops = new SharedLoops(site.host(), labelLoops);
      AtomicLong roomForViews = new AtomicLong(room);
      site.host()
          .forEach(
              2,
              part -> {
                if (part == 0) {
                  labels[0] =
                      HubLabelling.build(site, labelLoops, map.corners, graph, room * 3 / 4);
                  roomForViews.set(labels[0] == null ? 0 : room - labels[0].bytes());
                  viewLoops.help();
                } else {
                  views[0] = ViewFinder.build(site, viewLoops, map, graph, roomForViews::get);
                }
              });
      return labels[0] == null || views[0] == null || views[0].bytes() > roomForViews.get()
          ? new TooLarge()
          : new Built(views[0], labels[0]);
    }
  }
}
