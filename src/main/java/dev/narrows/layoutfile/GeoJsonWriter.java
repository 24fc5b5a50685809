package dev.narrows.layoutfile;

import dev.narrows.geometry.Point;
import dev.narrows.layout.Layout;
import dev.narrows.layout.Layout.Lane;
import dev.narrows.layout.Layout.Node;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import org.apiguardian.api.API;
import tools.jackson.databind.node.ArrayNode;
import tools.jackson.databind.node.JsonNodeFactory;
import tools.jackson.databind.node.ObjectNode;

/**
 * Writes a layout's lanes as a route graph for Nav2. That takes whole numbers as ids and drives
 * straight from node to node, so other ids are numbered and each bend becomes a node.
 */
@API(status = API.Status.INTERNAL)
public final class GeoJsonWriter {
  static final String MAP_FRAME = "map";

  private static final Pattern WHOLE_NUMBER = Pattern.compile("0|[1-9]\\d{0,8}");
  private static final String NOTE =
      "A Nav2 route graph cannot hold maps, stations, zones, lifts, robot types or ids that are not whole numbers."
          + " They are in the members named 'narrows', which only Narrows reads. With several floors, each is a frame.";

  private record Numbered(long id, Point point) {}

  private final Layout layout;
  private final ObjectNode file = JsonNodeFactory.instance.objectNode();
  private final ArrayNode features = file.arrayNode();
  private final Set<String> taken = new HashSet<>();
  private final Map<String, Numbered> nodes = new HashMap<>();
  private final Map<String, String> floorOfNode = new HashMap<>();
  private long next;

  private GeoJsonWriter(Layout layout) {
    this.layout = layout;
  }

  /** The file in UTF-8. */
  public static byte[] write(Layout layout, String name) {
    return new GeoJsonWriter(layout).file(name);
  }

  private byte[] file(String name) {
    file.put("type", "FeatureCollection").put("name", name).set("features", features);
    layout.nodes().forEach(node -> taken.add(node.id()));
    layout.lanes().forEach(lane -> taken.add(lane.id()));
    for (Node node : layout.nodes()) {
      Numbered numbered = new Numbered(number(node.id()), node.point());
      nodes.put(node.id(), numbered);
      floorOfNode.put(node.id(), node.floor());
      point(numbered, node.floor()).put("id", node.id());
    }
    for (Lane lane : layout.lanes()) {
      edges(nodes.containsKey(lane.id()) ? freeNumber() : number(lane.id()), lane)
          .put("id", lane.id());
      if (lane.bothWays()) {
        edges(freeNumber(), SiteParts.reverse(lane)).put("reverseOf", lane.id());
      }
    }
    return Extension.finish(file, NOTE, layout, layout.stations());
  }

  private long number(String id) {
    return WHOLE_NUMBER.matcher(id).matches() ? Long.parseLong(id) : freeNumber();
  }

  private long freeNumber() {
    while (taken.contains(Long.toString(next))) {
      next++;
    }
    return next++;
  }

  /** Returns the node's extension. */
  private ObjectNode point(Numbered node, String floor) {
    ObjectNode feature = features.addObject().put("type", "Feature");
    ObjectNode properties = feature.putObject("properties").put("id", node.id());
    properties.put("frame", layout.floors().size() == 1 ? MAP_FRAME : floor);
    feature
        .putObject("geometry")
        .put("type", "Point")
        .putArray("coordinates")
        .add(node.point().x())
        .add(node.point().y());
    return properties.putObject(Extension.NAME).put("floor", floor);
  }

  /** Writes one direction of a lane, and returns the extension of its first edge. */
  private ObjectNode edges(long id, Lane lane) {
    List<Numbered> chain = new ArrayList<>();
    chain.add(Objects.requireNonNull(nodes.get(lane.from())));
    for (Point point : lane.points()) {
      Numbered bend = new Numbered(freeNumber(), point);
      point(bend, Objects.requireNonNull(floorOfNode.get(lane.from()))).put("bend", true);
      chain.add(bend);
    }
    chain.add(Objects.requireNonNull(nodes.get(lane.to())));
    ObjectNode extension = edge(id, chain.get(0), chain.get(1), lane).putObject(Extension.NAME);
    for (int i = 2; i < chain.size(); i++) {
      edge(freeNumber(), chain.get(i - 1), chain.get(i), lane);
    }
    if (!lane.robotTypes().isEmpty()) {
      lane.robotTypes().forEach(extension.putArray("robotTypes")::add);
    }
    return extension;
  }

  /** Returns the edge's properties. */
  private ObjectNode edge(long id, Numbered from, Numbered to, Lane lane) {
    ObjectNode feature = features.addObject().put("type", "Feature");
    ObjectNode properties =
        feature
            .putObject("properties")
            .put("id", id)
            .put("startid", from.id())
            .put("endid", to.id());
    if (Double.isFinite(lane.maxSpeed())) {
      properties.putObject("metadata").put("abs_speed_limit", lane.maxSpeed());
    }
    ArrayNode line =
        feature.putObject("geometry").put("type", "LineString").putArray("coordinates");
    line.addArray().add(from.point().x()).add(from.point().y());
    line.addArray().add(to.point().x()).add(to.point().y());
    return properties;
  }
}
