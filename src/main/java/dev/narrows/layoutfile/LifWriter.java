package dev.narrows.layoutfile;

import dev.narrows.geometry.Angles;
import dev.narrows.geometry.Point;
import dev.narrows.layout.Layout;
import dev.narrows.layout.Layout.Floor;
import dev.narrows.layout.Layout.Lane;
import dev.narrows.layout.Layout.Lift;
import dev.narrows.layout.Layout.Node;
import dev.narrows.layout.Layout.Station;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apiguardian.api.API;
import tools.jackson.databind.node.ArrayNode;
import tools.jackson.databind.node.JsonNodeFactory;
import tools.jackson.databind.node.ObjectNode;

/** Writes a layout as a VDMA LIF 1.0 file, with one LIF layout for each floor. */
@API(status = API.Status.INTERNAL)
public final class LifWriter {
  /** LIF must name a vehicle type, so this one stands for all on a lane that names none. */
  static final String ANY_TYPE = "*";

  private static final int MOST_REPEATS = 1_000_000;
  private static final String NOTE =
      "LIF cannot hold maps, zones, lift times or stations off the nodes. They are in the member 'narrows', which only Narrows reads."
          + " The vehicle type * stands for every type.";

  private record Place(String floor, Point point) {}

  private final ObjectNode file = JsonNodeFactory.instance.objectNode();
  private final Map<String, ObjectNode> floors = new HashMap<>();
  private final Map<String, Node> nodes = new HashMap<>();
  private final Map<Place, String> nodeAt = new HashMap<>();
  private final Set<String> ids = new HashSet<>();

  /**
   * Those of all lanes. An edge's types must be allowed on its nodes, so every node has them all.
   */
  private final Set<String> types = new LinkedHashSet<>();

  private LifWriter() {}

  /** The file in UTF-8. */
  public static byte[] write(Layout layout, String name, long revision, Instant exported) {
    return new LifWriter().file(layout, name, revision, exported);
  }

  private byte[] file(Layout layout, String name, long revision, Instant exported) {
    file.putObject("metaInformation")
        .put("projectIdentification", name)
        .put("creator", "Narrows")
        .put("exportTimestamp", exported.truncatedTo(ChronoUnit.MILLIS).toString())
        .put("lifVersion", "1.0.0");
    ArrayNode layouts = file.putArray("layouts");
    for (Floor floor : layout.floors()) {
      ObjectNode each =
          layouts
              .addObject()
              .put("layoutId", floor.id())
              .put("layoutVersion", Long.toString(revision))
              .put("layoutLevelId", floor.id());
      each.put("layoutDescription", NOTE);
      List.of("nodes", "edges", "stations").forEach(each::putArray);
      floors.put(floor.id(), each);
    }
    for (Lane lane : layout.lanes()) {
      ids.add(lane.id());
      types.addAll(lane.robotTypes().isEmpty() ? List.of(ANY_TYPE) : lane.robotTypes());
    }
    if (types.isEmpty()) {
      types.add(ANY_TYPE);
    }
    checkSize(layout);
    layout.nodes().forEach(this::node);
    for (Lane lane : layout.lanes()) {
      edge(lane.id(), lane);
      if (lane.bothWays()) {
        edge(freeId(lane.id() + "-back"), SiteParts.reverse(lane)).put("reverseOf", lane.id());
      }
    }
    // Settled before any node is added, as a stand-in node is not read back.
    Map<Boolean, List<Station>> byNode =
        layout.stations().stream()
            .collect(
                Collectors.partitioningBy(
                    each -> nodeAt.containsKey(new Place(each.floor(), each.pose().point()))));
    List<Station> offNodes = byNode.getOrDefault(false, List.of());
    byNode.getOrDefault(true, List.of()).forEach(this::station);
    offNodes.forEach(station -> station(station).put(Extension.STAND_IN, true));
    layout.lifts().forEach(this::lift);
    return Extension.finish(file, NOTE, layout, offNodes);
  }

  /** LIF repeats itself for each vehicle type, so a small layout could make a vast file. */
  private void checkSize(Layout layout) {
    long parts =
        (long) layout.nodes().size()
            + layout.stations().size()
            + layout.lanes().stream().mapToLong(lane -> 2L + 2L * lane.points().size()).sum()
            + layout.lifts().stream().mapToLong(lift -> 3L * lift.stops().size()).sum();
    if (parts * (types.size() - 1) > MOST_REPEATS) {
      throw SiteField.overLimit(
          "LIF would repeat this layout's nodes, edges and bends for "
              + types.size()
              + " robot types, over "
              + MOST_REPEATS
              + " times in all. Export it as geojson.");
    }
  }

  private String freeId(String wanted) {
    // Room for a suffix within the longest id that a layout may have.
    String stem =
        wanted.codePointCount(0, wanted.length()) > 120
            ? wanted.substring(0, wanted.offsetByCodePoints(0, 120))
            : wanted;
    String id = stem;
    while (!ids.add(id)) {
      id = stem + "~" + ids.size() + (id.equals(stem) ? "" : id.substring(stem.length()));
    }
    return id;
  }

  private ObjectNode add(String floor, String list) {
    return ((ArrayNode) Objects.requireNonNull(floors.get(floor)).get(list)).addObject();
  }

  private ObjectNode node(Node node) {
    ids.add(node.id());
    nodes.put(node.id(), node);
    nodeAt.putIfAbsent(new Place(node.floor(), node.point()), node.id());
    ObjectNode json =
        add(node.floor(), "nodes").put("nodeId", node.id()).put("mapId", node.floor());
    position(json.putObject("nodePosition"), node.point());
    ArrayNode properties = json.putArray("vehicleTypeNodeProperties");
    types.forEach(type -> properties.addObject().put("vehicleTypeId", type));
    return json;
  }

  private String nodeFor(String owner, String floor, Point point) {
    String id = nodeAt.get(new Place(floor, point));
    if (id == null) {
      id = freeId(owner + "-" + floor);
      node(new Node(id, floor, point)).putObject(Extension.NAME).put(Extension.STAND_IN, true);
    }
    return id;
  }

  private static ObjectNode position(ObjectNode json, Point point) {
    return json.put("x", point.x()).put("y", point.y());
  }

  /** Returns the edge's extension. */
  private ObjectNode edge(String id, Lane lane) {
    Node from = Objects.requireNonNull(nodes.get(lane.from()));
    Node to = Objects.requireNonNull(nodes.get(lane.to()));
    ObjectNode json =
        add(from.floor(), "edges")
            .put("edgeId", id)
            .put("startNodeId", from.id())
            .put("endNodeId", to.id());
    ObjectNode way = json.objectNode().put("rotationAllowed", true);
    if (Double.isFinite(lane.maxSpeed())) {
      way.put("maxSpeed", lane.maxSpeed());
    }
    if (!lane.points().isEmpty()) {
      polyline(
          way.putObject("trajectory"),
          Stream.of(List.of(from.point()), lane.points(), List.of(to.point()))
              .flatMap(List::stream)
              .toList());
    }
    ArrayNode properties = json.putArray("vehicleTypeEdgeProperties");
    for (String type :
        lane.robotTypes().isEmpty() ? types : new LinkedHashSet<>(lane.robotTypes())) {
      properties.addObject().put("vehicleTypeId", type).setAll(way);
    }
    return json.putObject(Extension.NAME);
  }

  /** A NURBS of degree 1 is the polyline through its control points. */
  private static void polyline(ObjectNode trajectory, List<Point> points) {
    ArrayNode knots = trajectory.put("degree", 1).putArray("knotVector").add(0.0);
    ArrayNode control = trajectory.putArray("controlPoints");
    for (int i = 0; i < points.size(); i++) {
      knots.add((double) i / (points.size() - 1));
      position(control.addObject(), points.get(i));
    }
    knots.add(1.0);
  }

  /** Returns the station's extension. A theta on its node would turn every vehicle that passes. */
  private ObjectNode station(Station station) {
    Point point = station.pose().point();
    ObjectNode json = add(station.floor(), "stations").put("stationId", station.id());
    json.putArray("interactionNodeIds").add(nodeFor(station.id(), station.floor(), point));
    ObjectNode position = position(json.putObject("stationPosition"), point);
    ObjectNode extension = json.putObject(Extension.NAME);
    if (station.pose().hasHeading()) {
      position.put("theta", Angles.wrap(station.pose().theta()));
      extension.put("theta", station.pose().theta());
    }
    return extension;
  }

  /** An edge each way between each stop and the next. */
  private void lift(Lift lift) {
    List<String> stops =
        lift.stops().stream().map(stop -> nodeFor(lift.id(), stop.floor(), stop.point())).toList();
    for (int i = 1; i < stops.size(); i++) {
      Lane up =
          new Lane(
              lift.id(),
              stops.get(i - 1),
              stops.get(i),
              false,
              List.of(),
              Double.POSITIVE_INFINITY,
              List.of());
      for (Lane ride : List.of(up, SiteParts.reverse(up))) {
        edge(freeId(lift.id()), ride).put(Extension.STAND_IN, true);
      }
    }
  }
}
