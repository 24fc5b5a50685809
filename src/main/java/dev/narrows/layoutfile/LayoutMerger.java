package dev.narrows.layoutfile;

import dev.narrows.layout.Layout;
import dev.narrows.layout.Layout.Floor;
import dev.narrows.layout.Layout.Lane;
import dev.narrows.layout.Layout.Lift;
import dev.narrows.layout.Layout.LiftStop;
import dev.narrows.layout.Layout.Node;
import dev.narrows.layout.Layout.Station;
import dev.narrows.layout.Zone;
import dev.narrows.planning.Warning;
import dev.narrows.planning.Wording;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Makes one layout of several files, whose authors may each have named the floors their own way.
 */
final class LayoutMerger {
  /** The kinds of file, in the order in which their name for a floor is preferred. */
  enum Kind {
    OWN,
    RMF,
    LIF,
    ZONE_SET,
    GEOJSON
  }

  /** What one file holds. */
  record Source(String name, Kind kind, Layout layout) {
    boolean namesFloors() {
      return layout.floors().size() > 1 || !floor().id().equals(LayoutJson.DEFAULT_FLOOR);
    }

    Floor floor() {
      return layout.floors().get(0);
    }
  }

  private final Map<String, Floor> floors = new LinkedHashMap<>();
  private final Map<String, Kind> mapGivenBy = new HashMap<>();
  private final List<Station> stations = new ArrayList<>();
  private final List<Zone> zones = new ArrayList<>();
  private final List<Node> nodes = new ArrayList<>();
  private final List<Lane> lanes = new ArrayList<>();
  private final List<Lift> lifts = new ArrayList<>();
  private final List<Warning> warnings;

  private LayoutMerger(List<Warning> warnings) {
    this.warnings = warnings;
  }

  static Layout merge(List<Source> sources, List<Warning> warnings) {
    return sources.size() == 1 ? sources.get(0).layout() : new LayoutMerger(warnings).all(sources);
  }

  private Layout all(List<Source> unsorted) {
    List<Source> sources =
        unsorted.stream()
            .sorted(
                Comparator.comparing((Source each) -> !each.namesFloors())
                    .thenComparing(Source::kind))
            .toList();
    boolean oneFloor = shareOneFloor(sources);
    for (Source source : sources) {
      Map<String, String> renamed = new HashMap<>();
      for (Floor floor : source.layout().floors()) {
        String id =
            floors.isEmpty()
                ? floor.id()
                : oneFloor ? floors.keySet().iterator().next() : match(source, floor);
        renamed.put(floor.id(), id);
        if (!id.equals(floor.id()) && source.namesFloors()) {
          warnings.add(
              new Warning(
                  "READ_AS",
                  "The floor "
                      + Wording.quote(floor.id())
                      + " of "
                      + Wording.quote(source.name())
                      + " is taken to be "
                      + Wording.quote(id)
                      + "."));
        }
        addFloor(id, floor.mapId(), source);
      }
      add(source.layout(), floor -> renamed.getOrDefault(floor, floor));
    }
    return new Layout(List.copyOf(floors.values()), stations, zones, nodes, lanes, lifts);
  }

  /** Files with one floor each mean the same one, unless two of a kind name different ones. */
  private static boolean shareOneFloor(List<Source> sources) {
    Map<Kind, String> names = new EnumMap<>(Kind.class);
    return sources.stream()
        .allMatch(
            source ->
                source.layout().floors().size() == 1
                    && (!source.namesFloors()
                        || names
                            .computeIfAbsent(source.kind(), kind -> source.floor().id())
                            .equals(source.floor().id())));
  }

  private String match(Source source, Floor floor) {
    if (floors.containsKey(floor.id())) {
      return floor.id();
    }
    List<Floor> onMap =
        floors.values().stream().filter(each -> floor.id().equals(each.mapId())).toList();
    if (onMap.size() == 1) {
      return onMap.get(0).id();
    }
    if (source.namesFloors() && source.kind() != Kind.ZONE_SET) {
      return floor.id();
    }
    if (!uses(source.layout(), floor)) {
      return floors.keySet().iterator().next();
    }
    throw SiteField.refusal(
            Wording.quote(source.name())
                + (source.namesFloors()
                    ? " is for the map " + Wording.quote(floor.id())
                    : " names no floor")
                + ", and the other parts have "
                + names(floors.keySet())
                + ". Name one of those, as floor, mapId or frame.")
        .at("layout");
  }

  static String names(Collection<String> floors) {
    return floors.stream().limit(6).map(Wording::quote).collect(Collectors.joining(", "));
  }

  private static boolean uses(Layout layout, Floor floor) {
    return floor.mapId() != null
        || Stream.of(
                layout.stations().stream().map(Station::floor),
                layout.zones().stream().map(Zone::floor),
                layout.nodes().stream().map(Node::floor),
                layout.lifts().stream().flatMap(lift -> lift.stops().stream()).map(LiftStop::floor))
            .anyMatch(ids -> ids.anyMatch(floor.id()::equals));
  }

  private void addFloor(String id, @Nullable String mapId, Source source) {
    String before = floors.computeIfAbsent(id, key -> new Floor(id, null)).mapId();
    if (mapId == null || mapId.equals(before)) {
      return;
    }
    if (before == null) {
      floors.put(id, new Floor(id, mapId));
      mapGivenBy.put(id, source.kind());
    } else if (mapGivenBy.get(id) == source.kind()) {
      throw SiteField.refusal("Two parts give the floor " + Wording.quote(id) + " different maps.")
          .at("layout");
    } else {
      warnings.add(
          new Warning(
              "NOT_USED",
              "The floor "
                  + Wording.quote(id)
                  + " keeps the map "
                  + Wording.quote(before)
                  + ", not that of "
                  + Wording.quote(source.name())
                  + "."));
    }
  }

  private void add(Layout layout, UnaryOperator<String> floor) {
    append(
        stations,
        layout.stations(),
        each -> new Station(each.id(), floor.apply(each.floor()), each.pose()));
    append(
        zones,
        layout.zones(),
        each ->
            new Zone(
                each.id(), floor.apply(each.floor()), each.type(), each.shape(), each.value()));
    append(
        nodes,
        layout.nodes(),
        each -> new Node(each.id(), floor.apply(each.floor()), each.point()));
    append(lanes, layout.lanes(), each -> each);
    append(
        lifts,
        layout.lifts(),
        each ->
            new Lift(
                each.id(),
                each.seconds(),
                each.stops().stream()
                    .map(stop -> new LiftStop(floor.apply(stop.floor()), stop.point()))
                    .toList()));
  }

  /** What an earlier file has just so is taken once. Any other repeated id is refused later. */
  private static <T> void append(List<T> all, List<T> more, UnaryOperator<T> moved) {
    Set<T> earlier = new HashSet<>(all);
    more.stream().map(moved).filter(each -> !earlier.contains(each)).forEach(all::add);
  }
}
