package dev.narrows.layoutfile;

import dev.narrows.grid.OccupancyGrid;
import dev.narrows.layout.Layout;
import dev.narrows.layout.Layout.Floor;
import dev.narrows.layout.Zone;
import dev.narrows.mapfile.FilterMask;
import dev.narrows.mapfile.LoadedMap;
import dev.narrows.mapfile.MapFile;
import dev.narrows.mapfile.MapReader;
import dev.narrows.planning.Failure;
import dev.narrows.planning.Warning;
import dev.narrows.planning.Wording;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Puts an upload's maps and masks on a layout's floors. With several floors, a file's name says
 * which it is for: {@code L2.yaml} or {@code L2_keepout.yaml}.
 */
final class MapParts {
  private final MapReader reader;
  private final Layout layout;
  private final List<Floor> floors;
  private final Map<String, OccupancyGrid> maps;
  private final List<Warning> warnings;

  MapParts(
      MapReader reader, Layout layout, Map<String, OccupancyGrid> maps, List<Warning> warnings) {
    this.reader = reader;
    this.layout = layout;
    this.floors = new ArrayList<>(layout.floors());
    this.maps = maps;
    this.warnings = warnings;
  }

  void addMaps(List<MapFile> files) {
    List<List<MapFile>> groups = groups(files);
    if (floors.isEmpty() && groups.size() > 1) {
      groups.forEach(group -> floors.add(new Floor(stem(group.get(0)), null)));
    } else if (floors.isEmpty()) {
      floors.add(new Floor(LayoutJson.DEFAULT_FLOOR, null));
    }
    Set<Integer> served = new HashSet<>();
    for (List<MapFile> group : groups) {
      int index = floorOf("map", group);
      Floor floor = floors.get(index);
      if (!served.add(index)) {
        throw SiteField.refusal(
                "Two maps were sent for the floor " + Wording.quote(floor.id()) + ".")
            .at("map");
      }
      LoadedMap map = inPart("map", () -> reader.read(group, null));
      pass("map", map.warnings());
      if (floor.mapId() != null && !floor.mapId().equals(map.grid().id())) {
        warnings.add(
            new Warning(
                "NOT_USED",
                "The floor "
                    + Wording.quote(floor.id())
                    + " takes the map that was sent, not the one that its layout file gives."));
      }
      maps.put(map.grid().id(), map.grid());
      floors.set(index, new Floor(floor.id(), map.grid().id()));
    }
  }

  /** The layout with its maps and with the zones of these masks, collected in an empty site. */
  Layout withMasks(
      List<MapFile> keepOut,
      List<MapFile> speed,
      SiteParts site,
      Function<String, Optional<OccupancyGrid>> storedMaps) {
    floors.forEach(floor -> site.addFloor(floor.id()));
    for (String part : List.of("keepout", "speed")) {
      for (List<MapFile> group : groups(part.equals("speed") ? speed : keepOut)) {
        Floor floor = floors.get(floorOf(part, group));
        FilterMask mask = inPart(part, () -> reader.readMask(group));
        pass(part, mask.warnings());
        OccupancyGrid map =
            Optional.ofNullable(floor.mapId())
                .flatMap(id -> Optional.ofNullable(maps.get(id)).or(() -> storedMaps.apply(id)))
                .orElse(null);
        MaskZones zones = new MaskZones(mask, map, site);
        if (part.equals("speed")) {
          zones.addSpeed(floor.id());
        } else {
          zones.addKeepOut(floor.id());
        }
      }
    }
    warnings.addAll(site.warnings());
    // A layout that was made from these masks before has their zones already.
    Set<Zone> given = new HashSet<>(layout.zones());
    List<Zone> added =
        site.layout().zones().stream().filter(zone -> !given.contains(zone)).toList();
    return new Layout(
        List.copyOf(floors),
        layout.stations(),
        Extension.both(layout.zones(), added),
        layout.nodes(),
        layout.lanes(),
        layout.lifts());
  }

  private void pass(String part, List<Warning> found) {
    found.forEach(each -> warnings.add(new Warning(each.code(), part + ": " + each.message())));
  }

  private static <T> T inPart(String part, Supplier<T> step) {
    try {
      return step.get();
    } catch (Failure refusal) {
      throw refusal.concerning("The part " + part).at(part);
    }
  }

  /** The files of each map: pairs that share a name, or else all of them. */
  private static List<List<MapFile>> groups(List<MapFile> files) {
    Map<String, List<MapFile>> byStem =
        files.stream()
            .collect(
                Collectors.groupingBy(MapParts::stem, LinkedHashMap::new, Collectors.toList()));
    return byStem.values().stream().allMatch(group -> group.size() == 2)
        ? List.copyOf(byStem.values())
        : List.of(files);
  }

  private static String stem(MapFile file) {
    String name =
        file.name()
            .substring(Math.max(file.name().lastIndexOf('/'), file.name().lastIndexOf('\\')) + 1);
    return name.contains(".") ? name.substring(0, name.lastIndexOf('.')) : name;
  }

  private int floorOf(String part, List<MapFile> group) {
    if (floors.size() == 1) {
      return 0;
    }
    return IntStream.range(0, floors.size())
        .filter(
            i ->
                group.stream()
                    .map(MapParts::stem)
                    .anyMatch(
                        stem ->
                            stem.equals(floors.get(i).id())
                                || stem.equals(floors.get(i).id() + "_" + part)))
        .findFirst()
        .orElseThrow(
            () ->
                SiteField.refusal(
                        "The layout has the floors "
                            + LayoutMerger.names(floors.stream().map(Floor::id).toList())
                            + ". Name the files of the part "
                            + part
                            + " after theirs: FLOOR.yaml or FLOOR_"
                            + part
                            + ".yaml.")
                    .at(part));
  }
}
