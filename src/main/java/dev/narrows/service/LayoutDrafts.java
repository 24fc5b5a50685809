package dev.narrows.service;

import dev.narrows.audit.LayoutAudit;
import dev.narrows.grid.OccupancyGrid;
import dev.narrows.layout.Layout;
import dev.narrows.layout.LayoutLimits;
import dev.narrows.layout.LayoutRules;
import dev.narrows.layoutfile.LayoutReader;
import dev.narrows.mapfile.LoadedMap;
import dev.narrows.mapfile.MapLimits;
import dev.narrows.planning.Budget;
import dev.narrows.planning.Failure;
import dev.narrows.planning.FailureCode;
import dev.narrows.planning.Site;
import dev.narrows.planning.Warning;
import dev.narrows.planning.Wording;
import dev.narrows.store.LayoutStore.Draft;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.springframework.stereotype.Service;

/** Turns an upload into what the store takes: read within the limits, checked, and tied to maps. */
@Service
final class LayoutDrafts {
  private static final Duration AUDIT_TIME = Duration.ofSeconds(10);

  private final Maps maps;
  private final Pool pool;
  private final Heap heap;
  private final CachingHost host;
  private final Limits limits;
  private final LayoutLimits layoutLimits;

  LayoutDrafts(
      Maps maps, Pool pool, Heap heap, CachingHost host, Limits limits, LayoutSettings settings) {
    this.maps = maps;
    this.pool = pool;
    this.heap = heap;
    this.host = host;
    this.limits = limits;
    layoutLimits = settings.limits();
  }

  /** Works in the pool, and stores nothing. */
  Draft read(List<LayoutReader.Part> parts) {
    Budget budget = Budget.of(limits.maxTimeout());
    Draft draft =
        pool.run(
            budget,
            () -> {
              try (Heap.Scope scope = heap.open(budget)) {
                MapLimits mapLimits =
                    limits.forMaps(bytes -> scope.add(bytes, "reading the layout"));
                LayoutReader.Loaded read =
                    new LayoutReader(mapLimits, layoutLimits, this::find).read(parts);
                List<LoadedMap> sent =
                    read.maps().stream()
                        .map(grid -> new LoadedMap(grid, List.<Warning>of()))
                        .toList();
                return draft(read.layout(), sent, read.warnings());
              }
            });
    heap.require(
        draft.maps().stream().mapToLong(map -> map.grid().bytes()).sum(),
        "storing the layout's maps");
    return draft;
  }

  private Draft draft(Layout given, List<LoadedMap> uploaded, List<Warning> warnings) {
    Map<String, LoadedMap> toStore = new LinkedHashMap<>();
    uploaded.forEach(map -> toStore.put(map.grid().id(), map));
    List<Layout.Floor> floors = new ArrayList<>();
    Map<String, OccupancyGrid> gridOfFloor = new HashMap<>();
    for (Layout.Floor floor : given.floors()) {
      String key = floor.mapId();
      if (key == null) {
        floors.add(floor);
        continue;
      }
      LoadedMap sent = toStore.get(key);
      OccupancyGrid grid = sent != null ? sent.grid() : grid(key, floors.size());
      if (maps.isBuiltIn(key)) {
        // A copy in the store answers to its id, and outlasts a release that changes the example.
        toStore.putIfAbsent(grid.id(), new LoadedMap(grid, List.of()));
      }
      floors.add(new Layout.Floor(floor.id(), grid.id()));
      gridOfFloor.put(floor.id(), grid);
    }
    if (gridOfFloor.isEmpty()
        && given.nodes().isEmpty()
        && given.stations().isEmpty()
        && given.zones().isEmpty()) {
      throw LayoutRules.invalid("floors", "gives no map, and the layout has no nodes either.");
    }
    Layout layout =
        new Layout(
            List.copyOf(floors),
            List.copyOf(given.stations()),
            List.copyOf(given.zones()),
            List.copyOf(given.nodes()),
            List.copyOf(given.lanes()),
            List.copyOf(given.lifts()));
    return new Draft(
        layout,
        List.copyOf(toStore.values()),
        Stream.concat(warnings.stream(), audit(layout, gridOfFloor.values()).stream()).toList());
  }

  /** A layout that is too large to check is stored all the same. */
  private List<Warning> audit(Layout layout, Collection<OccupancyGrid> grids) {
    Budget budget = Budget.of(AUDIT_TIME);
    Map<String, Site> sites = new HashMap<>();
    grids.forEach(grid -> sites.put(grid.id(), new Site(grid, false, host, budget)));
    try {
      return LayoutAudit.of(layout, id -> Objects.requireNonNull(sites.get(id)), budget);
    } catch (Failure failure) {
      if (failure.code() != FailureCode.LIMIT_EXCEEDED && failure.code() != FailureCode.TIMEOUT) {
        throw failure;
      }
      return List.of(
          new Warning(
              "LAYOUT_NOT_CHECKED",
              "There was too little time or memory to check the layout against its maps."));
    }
  }

  private OccupancyGrid grid(String idOrName, int floor) {
    return find(idOrName)
        .orElseThrow(
            () ->
                LayoutRules.invalid(
                    "floors[" + floor + "].mapId",
                    "is "
                        + Wording.quote(idOrName)
                        + ", and no map has that id or name. POST /v1/maps stores one."));
  }

  /** Asks the store what a name stands for, since another replica may just have moved it. */
  private Optional<OccupancyGrid> find(String idOrName) {
    try {
      return Optional.of(
          maps.get(maps.isBuiltIn(idOrName) ? idOrName : maps.describe(idOrName).id()));
    } catch (Failure failure) {
      if (failure.code() != FailureCode.MAP_NOT_FOUND) {
        throw failure;
      }
      return Optional.empty();
    }
  }
}
