package dev.narrows.layoutfile;

import dev.narrows.layout.LayoutLimits;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.LongConsumer;
import org.jspecify.annotations.Nullable;

/**
 * Counts the items of a site's file while it is parsed, and refuses the first that is too many. The
 * format is not known yet, so the lists of all formats are watched. What only a reader can count,
 * such as the bends of a curve, is checked as the layout is made.
 */
final class ListCounts {
  private static final String ANY = "*";

  private final Place root = new Place();

  // What the item that is being read has shown so far.
  private boolean fromExport;
  private boolean isEdge;

  /** A place in a file at which, or within which, something is counted. */
  static final class Place {
    private final Map<String, Place> inner = new HashMap<>();
    private Runnable whenRead = () -> {};

    /** Null if nothing is counted there. */
    @Nullable Place member(String name) {
      return inner.getOrDefault(name.toLowerCase(Locale.ROOT), item());
    }

    @Nullable Place item() {
      return inner.get(ANY);
    }

    /** To be called after each value in this place. */
    void read() {
      whenRead.run();
    }
  }

  private static final class Count implements Runnable {
    private final LongConsumer check;
    private long count;

    Count(LongConsumer check) {
      this.check = check;
    }

    @Override
    public void run() {
      check.accept(++count);
    }
  }

  private ListCounts(LayoutLimits limits) {
    Count floors = new Count(limits::checkFloors);
    Count zones = new Count(limits::checkZones);
    Count nodes = new Count(count -> limits.checkNodes("nodes", count));
    Count stations = new Count(count -> limits.checkNodes("stations", count));
    Count lanes = new Count(limits::checkLanes);
    Count corners = new Count(count -> limits.checkVertices("zones", count));
    // Our own JSON, alone or within an export.
    for (String top : List.of("", Extension.NAME + ".layout.")) {
      on(top + "floors.*", floors);
      on(top + "zones.*", zones);
      on(top + "nodes.*", nodes);
      on(top + "stations.*", stations);
      on(top + "lanes.*", lanes);
      on(top + "lifts.*.stops.*", new Count(count -> limits.checkNodes("lifts", count)));
      on(top + "zones.*.shape.points.*", corners);
      on(top + "lanes.*.points.*", () -> limits.checkVertices("lanes", ++corners.count));
    }
    // Zone sets.
    on("zones.*.vertices.*", corners);
    on("zoneset.zones.*", zones);
    on("zoneset.zones.*.vertices.*", corners);
    // LIF.
    onOriginals("layouts.*.nodes.*", "", nodes);
    onOriginals("layouts.*.stations.*", "", stations);
    onOriginals("layouts.*.edges.*", "", lanes);
    // Route graphs.
    on("features.*.properties.startid", () -> isEdge = true);
    onOriginals("features.*", ".properties", () -> (isEdge ? lanes : nodes).run());
    // RMF, whose vertices are limited on each level.
    on("levels.*", floors);
    on("levels.*.lanes.*", lanes);
    on("levels.*.vertices.*", nodes);
    on("levels.*.vertices", () -> nodes.count = 0);
  }

  /** The top of a file that nothing has been read of. */
  static Place start(LayoutLimits limits) {
    return new ListCounts(limits).root;
  }

  /** An export has more items than its layout, and marks them. Those are left to the reader. */
  private void onOriginals(String item, String holder, Runnable count) {
    on(item + holder + "." + Extension.NAME, () -> fromExport = true);
    on(
        item,
        () -> {
          if (!fromExport) {
            count.run();
          }
          fromExport = false;
          isEdge = false;
        });
  }

  private void on(String path, Runnable action) {
    Place place = root;
    for (String name : path.split("\\.", -1)) {
      place = place.inner.computeIfAbsent(name, absent -> new Place());
    }
    place.whenRead = action;
  }
}
