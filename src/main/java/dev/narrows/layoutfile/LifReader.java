package dev.narrows.layoutfile;

import dev.narrows.geometry.Angles;
import dev.narrows.geometry.Point;
import dev.narrows.geometry.Pose;
import dev.narrows.layout.Layout.Lane;
import dev.narrows.layout.Layout.Lift;
import dev.narrows.layout.Layout.LiftStop;
import dev.narrows.layout.Layout.Node;
import dev.narrows.layout.Layout.Station;
import dev.narrows.planning.Wording;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Reads a file in VDMA's Layout Interchange Format. */
final class LifReader {
  /** A curve whose end is further than this from its node is not that edge's curve. */
  private static final double FARTHEST_END_METERS = 0.25;

  private static final double SAME_END_METERS = 0.005;

  /** How some vehicle types drive an edge. */
  private record Way(double maxSpeed, List<Point> points) {}

  private final SiteParts site;
  private final Notes notes;
  private final Map<String, List<SiteField>> nodeProperties = new HashMap<>();
  private final Set<Set<String>> liftEnds = new HashSet<>();
  private final Map<List<String>, SiteField> rides = new LinkedHashMap<>();
  private boolean degrees;

  private LifReader(SiteParts site) {
    this.site = site;
    notes = site.notes;
  }

  static void read(SiteField file, SiteParts site) {
    new LifReader(site).layouts(file);
  }

  private void layouts(SiteField file) {
    List<SiteField> layouts = file.get("layouts").items();
    if (layouts.isEmpty()) {
      throw file.get("layouts").invalid("has no layout");
    }
    notes.unusedBesides(file, "metaInformation", "layouts", Extension.NAME);
    site.limits.checkNodes(
        "nodes",
        layouts.stream()
            .mapToLong(layout -> Extension.originals(layout.get("nodes")).size())
            .sum());
    Map<String, Set<String>> levelsOfMap = new HashMap<>();
    for (SiteField layout : layouts) {
      for (String map : maps(layout)) {
        levelsOfMap
            .computeIfAbsent(map, key -> new HashSet<>())
            .add(layout.get("layoutLevelId").text(""));
      }
    }
    for (SiteField layout : layouts) {
      notes.unusedBesides(
          layout,
          "layoutId",
          "layoutVersion",
          "layoutLevelId",
          "nodes",
          "edges",
          "stations",
          file.get(Extension.NAME).present() ? "layoutDescription" : "");
      List<String> maps = maps(layout);
      String id = layout.get("layoutId").text();
      if (maps.isEmpty()) {
        site.addFloor(id);
      }
      for (SiteField node : Extension.originals(layout.get("nodes"))) {
        String map = node.get("mapId").text(maps.size() == 1 ? maps.get(0) : id);
        boolean shared =
            levelsOfMap.getOrDefault(map, Set.of()).stream()
                    .filter(level -> !level.isEmpty())
                    .count()
                > 1;
        node(node, shared ? id : map);
      }
    }
    List<SiteField> edges =
        layouts.stream()
            .flatMap(layout -> Extension.originals(layout.get("edges")).stream())
            .toList();
    edges.forEach(edge -> site.reserveLaneId(edge.get("edgeId").text()));
    edges.forEach(this::edge);
    rides.forEach(
        (ends, edge) -> {
          if (!rides.containsKey(List.of(ends.get(1), ends.get(0)))) {
            notes.add(
                "READ_AS",
                "An edge between floors has no edge back, but the lift made of it runs both ways.",
                edge);
          }
        });
    layouts.forEach(layout -> Extension.originals(layout.get("stations")).forEach(this::station));
  }

  private static List<String> maps(SiteField layout) {
    return layout.get("nodes").items().stream()
        .map(node -> node.get("mapId").text(""))
        .filter(map -> !map.isEmpty())
        .distinct()
        .toList();
  }

  private void node(SiteField node, String floor) {
    notes.unusedBesides(node, "nodeId", "mapId", "nodePosition", "vehicleTypeNodeProperties");
    site.addFloor(floor);
    site.add(
        new Node(node.get("nodeId").text(), floor, node.get("nodePosition").point()),
        node.get("nodeId"));
    List<SiteField> properties = node.get("vehicleTypeNodeProperties").items();
    nodeProperties.put(node.get("nodeId").text(), properties);
    for (SiteField each : properties) {
      notes.unusedBesides(each, "vehicleTypeId", "theta");
      if (each.get("theta").present()) {
        notes.add(
            "NOT_USED", "A node's theta is used only as the heading of a station there.", each);
      }
      if (SiteParts.isInDegrees(each.get("theta").number(0))) {
        degrees = true;
        notes.add(
            "READ_AS",
            "A heading is beyond a full turn in radians, so all are read as degrees.",
            each);
      }
    }
  }

  private void edge(SiteField edge) {
    notes.unusedBesides(
        edge, "edgeId", "startNodeId", "endNodeId", "vehicleTypeEdgeProperties", Extension.NAME);
    Node from = site.node(edge.get("startNodeId"));
    Node to = site.node(edge.get("endNodeId"));
    if (!from.floor().equals(to.floor())) {
      lift(edge, from, to);
      return;
    }
    List<SiteField> listed = edge.get("vehicleTypeEdgeProperties").items();
    List<SiteField> allowed =
        listed.stream().filter(each -> admits(from, each) && admits(to, each)).toList();
    if (allowed.isEmpty()) {
      notes.add(
          "READ_AS",
          "An edge lists no vehicle type that both of its nodes allow, so the nodes' lists are passed over for it.",
          edge);
      allowed = listed;
    }
    Map<Way, Set<String>> ways = new LinkedHashMap<>();
    for (SiteField each : allowed) {
      notes.unusedBesides(
          each,
          "vehicleTypeId",
          "maxSpeed",
          "trajectory",
          edge.get(Extension.NAME).present() ? "rotationAllowed" : "");
      Way way = new Way(each.get("maxSpeed").speedLimit(), bends(each.get("trajectory"), from, to));
      ways.computeIfAbsent(way, key -> new LinkedHashSet<>()).add(each.get("vehicleTypeId").text());
    }
    if (ways.isEmpty()) {
      ways.put(new Way(Double.POSITIVE_INFINITY, List.of()), Set.of());
    }
    String id = edge.get("edgeId").text();
    if (ways.size() > 1) {
      notes.add(
          "READ_AS",
          "An edge whose vehicle types differ in speed or curve is a lane for each, with ~2, ~3 after the id.",
          edge);
    } else if (site.hasLane(id)) {
      site.noteRepeat(edge.get("edgeId"));
    }
    ways.forEach(
        (way, types) -> {
          List<String> named = types.contains(LifWriter.ANY_TYPE) ? List.of() : List.copyOf(types);
          site.addOrPair(
              new Lane(id, from.id(), to.id(), false, way.points(), way.maxSpeed(), named),
              edge.get(Extension.NAME).get("reverseOf").text(""),
              edge);
        });
  }

  private boolean admits(Node node, SiteField edgeProperty) {
    String type = edgeProperty.get("vehicleTypeId").text();
    List<SiteField> properties = nodeProperties.getOrDefault(node.id(), List.of());
    return properties.isEmpty()
        || properties.stream().anyMatch(each -> each.get("vehicleTypeId").text().equals(type));
  }

  private List<Point> bends(SiteField trajectory, Node from, Node to) {
    if (trajectory.get("controlPoints").items().size() <= 2) {
      return List.of();
    }
    List<Point> curve = new Nurbs(trajectory).flatten();
    if (gap(curve, to, from) < gap(curve, from, to)) {
      curve = SiteParts.reversed(curve);
    }
    if (gap(curve, from, to) > FARTHEST_END_METERS) {
      notes.add(
          "NOT_USED",
          "A trajectory does not join its edge's nodes, so the lane runs straight between them.",
          trajectory);
      return List.of();
    }
    int last = curve.size() - 1;
    return List.copyOf(
        curve.subList(
            curve.get(0).distanceTo(from.point()) <= SAME_END_METERS ? 1 : 0,
            curve.get(last).distanceTo(to.point()) <= SAME_END_METERS ? last : last + 1));
  }

  private static double gap(List<Point> curve, Node from, Node to) {
    return Math.max(
        curve.get(0).distanceTo(from.point()), curve.get(curve.size() - 1).distanceTo(to.point()));
  }

  private void lift(SiteField edge, Node from, Node to) {
    rides.put(List.of(from.id(), to.id()), edge);
    if (liftEnds.add(Set.of(from.id(), to.id()))) {
      notes.add(
          "READ_AS",
          "An edge between floors is a lift for every vehicle type, whose ride is taken as "
              + Wording.number(SiteParts.LIFT_SECONDS)
              + " s.",
          edge);
      site.lifts.add(
          new Lift(
              edge.get("edgeId").text(),
              SiteParts.LIFT_SECONDS,
              List.of(
                  new LiftStop(from.floor(), from.point()), new LiftStop(to.floor(), to.point()))));
    }
  }

  private void station(SiteField station) {
    boolean ours = station.get(Extension.NAME).present();
    notes.unusedBesides(
        station, "stationId", "interactionNodeIds", Extension.NAME, ours ? "stationPosition" : "");
    SiteField ids = station.get("interactionNodeIds");
    List<Node> nodes = ids.items().stream().map(site::node).toList();
    if (nodes.isEmpty()) {
      throw ids.invalid("names no node, so it is not clear where a robot should stand");
    }
    if (nodes.size() > 1) {
      notes.add(
          "READ_AS",
          "A station with several interaction nodes stands at the first. The others are reached as nodes.",
          ids);
    }
    Node node = nodes.get(0);
    double theta =
        ours ? station.get(Extension.NAME).get("theta").number(Double.NaN) : heading(node, station);
    site.add(
        new Station(
            station.get("stationId").text(),
            node.floor(),
            new Pose(node.point().x(), node.point().y(), theta)),
        station.get("stationId"));
  }

  private double heading(Node node, SiteField station) {
    List<Double> headings =
        nodeProperties.getOrDefault(node.id(), List.of()).stream()
            .map(each -> each.get("theta").number(Double.NaN))
            .distinct()
            .toList();
    if (headings.size() > 1) {
      notes.add(
          "READ_AS",
          "Vehicle types differ in their heading at a station, so it has none. Give the goal a theta.",
          station);
    }
    if (headings.size() != 1) {
      return Double.NaN;
    }
    return degrees ? Angles.wrap(Math.toRadians(headings.get(0))) : headings.get(0);
  }
}
