package dev.narrows.store;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import dev.narrows.geometry.Polygon;
import dev.narrows.layout.Layout;
import dev.narrows.layout.StoredLayout;
import dev.narrows.layout.Zone;
import dev.narrows.planning.Failure;
import dev.narrows.planning.FailureCode;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Function;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/**
 * The current revisions as plans see them: a warm {@link #find} touches no database.
 *
 * <p>A write through this object is seen at once, and another replica's at the next {@link
 * #refresh}. Nothing expires, so that all that is cached keeps planning through an outage.
 */
@API(status = API.Status.INTERNAL)
public final class CachedLayouts {
  private static final int PART_BYTES = 256;
  private static final int POINT_BYTES = 40;

  /** Compared by identity, since comparing two layouts is slow. */
  private static final class Entry {
    final StoredLayout layout;

    /** It was the current revision no earlier than this revision of the store. */
    volatile long checked;

    Entry(StoredLayout layout, long checked) {
      this.layout = layout;
      this.checked = checked;
    }
  }

  private final LayoutStore store;
  private final Cache<String, Entry> entries;

  /** Counts local writes, to notice those that overlap. */
  private final AtomicLong writes = new AtomicLong();

  private volatile long storeRevision;

  public CachedLayouts(LayoutStore store, long maxBytes) {
    this.store = store;
    // One layout that outweighs the cache must still fit, or every plan on it would read it anew.
    long heaviest = Math.min(Integer.MAX_VALUE, maxBytes);
    entries =
        Caffeine.newBuilder()
            .maximumWeight(maxBytes)
            .weigher((String name, Entry entry) -> (int) Math.min(heaviest, bytes(entry.layout)))
            .executor(Runnable::run)
            .build();
  }

  /**
   * The layout's current revision.
   *
   * @param load the caller's way to read one that is not cached
   */
  public @Nullable StoredLayout find(String name, Function<String, @Nullable StoredLayout> load) {
    Entry entry = entries.getIfPresent(name);
    if (entry == null) {
      Function<String, @Nullable Entry> read =
          key -> {
            long seen = storeRevision;
            StoredLayout layout = load.apply(key);
            return layout == null ? null : new Entry(layout, seen);
          };
      entry = entries.get(name, read);
    }
    return entry == null ? null : entry.layout;
  }

  /** Drops a cached revision that is no longer current, unless the database is away. */
  public void revalidate(String name) {
    Entry entry = entries.getIfPresent(name);
    try {
      if (entry != null && !entry.layout.tag().equals(store.tags(List.of(name)).get(name))) {
        entries.asMap().remove(name, entry);
      }
    } catch (Failure failure) {
      if (failure.code() != FailureCode.STORE_UNAVAILABLE) {
        throw failure;
      }
    }
  }

  /** Stores the next revision with its maps, returns once it is on disk, and leaves it cached. */
  public StoredLayout save(
      String name, LayoutStore.Draft draft, LayoutStore.Precondition precondition) {
    long before = writes.get();
    long seen = storeRevision;
    StoredLayout saved = store.save(name, draft, precondition);
    // Of two writes that overlap, the later to get here need not be the later in the store.
    entries
        .asMap()
        .compute(
            name, (key, old) -> writes.getAndIncrement() == before ? new Entry(saved, seen) : null);
    return saved;
  }

  /** Removes a layout with all its revisions, and tells whether there was one. */
  public boolean delete(String name, LayoutStore.Precondition precondition) {
    boolean deleted = store.delete(name, precondition);
    writes.incrementAndGet();
    entries.invalidate(name);
    return deleted;
  }

  /** Catches up with other replicas' writes. With none, it costs one tiny query. */
  void refresh() {
    long current = store.storeRevision();
    storeRevision = current;
    Map<String, Entry> doubtful = new HashMap<>(entries.asMap());
    doubtful.values().removeIf(entry -> entry.checked == current);
    Map<String, String> tags = store.tags(doubtful.keySet());
    doubtful.forEach(
        (name, entry) -> {
          if (entry.layout.tag().equals(tags.get(name))) {
            entry.checked = current;
          } else {
            entries.asMap().remove(name, entry);
          }
        });
  }

  /** An estimate of the heap that the cached layouts take. */
  public long bytes() {
    return entries.policy().eviction().orElseThrow().weightedSize().orElseThrow();
  }

  private static long bytes(StoredLayout stored) {
    Layout layout = stored.layout();
    long parts =
        4L
            + stored.warnings().size()
            + layout.floors().size()
            + layout.stations().size()
            + layout.zones().size()
            + layout.nodes().size()
            + layout.lanes().size()
            + layout.lifts().stream().mapToLong(lift -> lift.stops().size()).sum();
    long points = layout.lanes().stream().mapToLong(lane -> lane.points().size()).sum();
    for (Zone zone : layout.zones()) {
      points += zone.shape() instanceof Polygon outline ? outline.points().size() : 0;
    }
    return PART_BYTES * parts + POINT_BYTES * points;
  }
}
