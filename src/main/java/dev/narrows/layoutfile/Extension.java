package dev.narrows.layoutfile;

import dev.narrows.layout.Layout;
import dev.narrows.layout.Layout.Floor;
import dev.narrows.layout.Layout.Station;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Stream;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.databind.node.ObjectNode;

/**
 * The members named {@code narrows} in an exported file. The one at the top says what the format
 * cannot hold and holds it, as a layout in our own JSON. Other programs pass over them.
 */
final class Extension {
  static final String NAME = "narrows";

  /** Marks what was added for other programs, and stands for something in the top member. */
  static final String STAND_IN = "standIn";

  private static final JsonMapper MAPPER = new JsonMapper();

  private Extension() {}

  /** The items of a list, without those that an export added. */
  static List<SiteField> originals(SiteField list) {
    return list.items().stream().filter(item -> !item.get(NAME).get(STAND_IN).flag()).toList();
  }

  /** Writes a file, with the floors, zones and lifts of its layout and the given stations. */
  static byte[] finish(ObjectNode file, String note, Layout layout, List<Station> stations) {
    Layout rest =
        new Layout(layout.floors(), stations, layout.zones(), List.of(), List.of(), layout.lifts());
    file.putObject(NAME).put("note", note).set("layout", MAPPER.readTree(LayoutJson.write(rest)));
    return MAPPER.writeValueAsBytes(file);
  }

  /** What the top member adds to the part of a layout that the format itself held. */
  static Layout restore(SiteField file, SiteParts site, Predicate<String> mapIsStored) {
    SiteField member = file.get(NAME).get("layout");
    Layout read = site.layout();
    if (!member.present()) {
      return read;
    }
    Layout rest = LayoutJson.read(member.json(), site.limits);
    Map<String, Floor> floors = new LinkedHashMap<>();
    for (Floor floor : rest.floors()) {
      boolean lost = floor.mapId() != null && !mapIsStored.test(floor.mapId());
      if (lost) {
        site.notes.add(
            "NOT_USED",
            "A floor's map is not stored here, so the floor has lanes only. Upload the map first.",
            member.get("floors"));
      }
      floors.put(floor.id(), lost ? new Floor(floor.id(), null) : floor);
    }
    read.floors().forEach(floor -> floors.putIfAbsent(floor.id(), floor));
    return new Layout(
        List.copyOf(floors.values()),
        both(read.stations(), rest.stations()),
        rest.zones(),
        both(read.nodes(), rest.nodes()),
        both(read.lanes(), rest.lanes()),
        both(read.lifts(), rest.lifts()));
  }

  static <T> List<T> both(List<T> first, List<T> second) {
    return Stream.concat(first.stream(), second.stream()).toList();
  }
}
