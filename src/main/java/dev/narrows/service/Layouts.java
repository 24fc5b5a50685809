package dev.narrows.service;

import dev.narrows.layout.Layout;
import dev.narrows.layout.StoredLayout;
import dev.narrows.layoutfile.LayoutReader;
import dev.narrows.planning.Budget;
import dev.narrows.planning.Failure;
import dev.narrows.planning.FailureCode;
import dev.narrows.planning.Warning;
import dev.narrows.planning.Wording;
import dev.narrows.store.CachedLayouts;
import dev.narrows.store.CachedMaps;
import dev.narrows.store.LayoutStore;
import dev.narrows.store.LayoutStore.Precondition;
import dev.narrows.store.LayoutSummary;
import dev.narrows.store.MapKeys;
import dev.narrows.store.MapStore;
import java.util.ArrayList;
import java.util.List;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Service;

/** Layouts as requests see them: stored under a name, found by it, and deleted. */
@Service
@API(status = API.Status.INTERNAL)
public final class Layouts {
  private final CachedLayouts cached;
  private final LayoutStore store;
  private final CachedMaps cachedMaps;
  private final MapStore mapStore;
  private final LayoutDrafts drafts;
  private final Heap heap;
  private final ExampleLayouts examples = new ExampleLayouts();

  Layouts(
      CachedLayouts cached,
      LayoutStore store,
      CachedMaps cachedMaps,
      MapStore mapStore,
      LayoutDrafts drafts,
      Heap heap) {
    this.cached = cached;
    this.store = store;
    this.cachedMaps = cachedMaps;
    this.mapStore = mapStore;
    this.drafts = drafts;
    this.heap = heap;
    // This comes after Maps, which the drafts need, and so replaces its count of the maps alone.
    heap.countMaps(() -> cachedMaps.bytes() + cached.bytes());
  }

  /**
   * The current revision, or else throws {@code LAYOUT_NOT_FOUND}. When warm it is one look-up in
   * memory, and follows another replica's write within the refresh interval.
   */
  public StoredLayout get(String name) {
    StoredLayout layout =
        examples.has(name) ? examples.get(name) : cached.find(name, key -> load(key, null));
    if (layout == null) {
      throw notFound(name);
    }
    return layout;
  }

  /**
   * A revision as the database has it now, or the cached one while the database is away.
   *
   * @param revision null for the current one
   */
  public StoredLayout read(String name, @Nullable Long revision) {
    cached.revalidate(name);
    StoredLayout current = get(name);
    if (revision == null || revision == current.revision()) {
      return current;
    }
    StoredLayout earlier = examples.has(name) ? null : load(name, revision);
    if (earlier == null) {
      throw new Failure(
              FailureCode.LAYOUT_NOT_FOUND,
              "The layout "
                  + Wording.quote(name)
                  + " has no revision "
                  + revision
                  + ". Its latest is "
                  + current.revision()
                  + ".")
          .at("revision");
    }
    return withLostMaps(earlier);
  }

  public List<LayoutSummary> list(long offset, int limit) {
    return store.list(offset, limit);
  }

  public long count() {
    return store.count();
  }

  /** Throws {@code INVALID_REQUEST} unless an upload may take this name. */
  public void checkName(String name) {
    MapKeys.requireName(name, "layout");
    if (examples.has(name)) {
      throw Failure.invalid(
          "name",
          "The name " + Wording.quote(name) + " belongs to a built-in layout. Choose another.");
    }
  }

  /** Reads an upload, and returns when it is on disk as the name's next revision. */
  public StoredLayout save(String name, List<LayoutReader.Part> parts, Precondition precondition) {
    checkName(name);
    LayoutStore.Draft draft = drafts.read(parts);
    StoredLayout saved = cached.save(name, draft, precondition);
    draft.maps().forEach(map -> cachedMaps.remember(map.grid()));
    return saved;
  }

  /** Removes a layout with all its revisions. Its maps stay, and so does a built-in layout. */
  public void delete(String name, Precondition precondition) {
    if (examples.has(name)) {
      precondition.check(examples.get(name).tag());
    } else if (!cached.delete(name, precondition)) {
      throw notFound(name);
    }
  }

  private @Nullable StoredLayout load(String name, @Nullable Long revision) {
    try (Heap.Scope scope = heap.open(Budget.unlimited())) {
      return store.load(name, revision, bytes -> scope.add(bytes, "loading the layout"));
    }
  }

  /** Only a current revision keeps its maps from being deleted. */
  private StoredLayout withLostMaps(StoredLayout old) {
    List<Warning> warnings = new ArrayList<>(old.warnings());
    for (Layout.Floor floor : old.layout().floors()) {
      if (floor.mapId() != null && mapStore.resolve(floor.mapId()) == null) {
        warnings.add(
            new Warning(
                "MAP_DELETED",
                "The map of floor "
                    + Wording.quote(floor.id())
                    + " has been deleted. Upload it again before you restore this revision."));
      }
    }
    return new StoredLayout(old.name(), old.revision(), old.contentHash(), old.layout(), warnings);
  }

  private static Failure notFound(String name) {
    return new Failure(
        FailureCode.LAYOUT_NOT_FOUND,
        "No layout has the name "
            + Wording.quote(name)
            + ". GET /v1/layouts lists the layouts, and PUT /v1/layouts/{name} stores one.");
  }
}
