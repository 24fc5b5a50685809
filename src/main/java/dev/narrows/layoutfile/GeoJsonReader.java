package dev.narrows.layoutfile;

import dev.narrows.geometry.Point;
import dev.narrows.layout.Layout.Lane;
import dev.narrows.layout.Layout.Node;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;

/** Reads the route graph of Nav2's route server: points are nodes, and lines are one-way edges. */
final class GeoJsonReader {
  /** A drawn line whose ends are this near its nodes belongs to them. */
  private static final double FARTHEST_END_METERS = 0.25;

  private final SiteParts site;
  private final Notes notes;

  /** By the file's ids, which differ from the layout's where an export had to make up numbers. */
  private final Map<String, Node> nodes = new HashMap<>();

  /** The edge that leaves each node at which an export cut a bent lane. */
  private final Map<String, SiteField> onward = new HashMap<>();

  private GeoJsonReader(SiteParts site) {
    this.site = site;
    notes = site.notes;
  }

  static void read(SiteField file, SiteParts site) {
    new GeoJsonReader(site).graph(file);
  }

  private void graph(SiteField file) {
    notes.unusedBesides(file, "type", "name", "crs", "date_generated", "features", Extension.NAME);
    List<SiteField> edges = new ArrayList<>();
    Set<String> bends = new HashSet<>();
    for (SiteField feature : file.get("features").items()) {
      String type = feature.get("geometry").get("type").text("no geometry");
      switch (type.toLowerCase(Locale.ROOT)) {
        case "point" -> node(feature, bends);
        case "linestring", "multilinestring" -> edges.add(feature);
        default -> {
          if (feature.get("properties").get("startid").present()) {
            edges.add(feature);
          } else {
            notes.unused("feature with " + type);
          }
        }
      }
    }
    if (nodes.isEmpty() && !file.get(Extension.NAME).present()) {
      throw file.get("features").invalid("has no Point, so this is not a Nav2 route graph");
    }
    List<SiteField> firsts = new ArrayList<>();
    for (SiteField edge : edges) {
      SiteField start = edge.get("properties").get("startid");
      if (!bends.contains(start.text())) {
        firsts.add(edge);
        site.reserveLaneId(id(edge));
      } else if (onward.put(start.text(), edge) != null) {
        throw start.invalid("branches from a lane's bend. Remove that node's 'narrows' member");
      }
    }
    firsts.forEach(edge -> edge(edge, bends));
    if (!onward.isEmpty()) {
      throw onward
          .values()
          .iterator()
          .next()
          .invalid(
              "leaves a lane's bend that no edge reaches. Remove that node's 'narrows' member");
    }
  }

  private static SiteField idField(SiteField feature) {
    SiteField id = feature.get("properties").get("id");
    return id.present() || !feature.get("id").present() ? id : feature.get("id");
  }

  private static SiteField ours(SiteField feature) {
    return feature.get("properties").get(Extension.NAME);
  }

  private static String id(SiteField feature) {
    return ours(feature).get("id").text(idField(feature).text());
  }

  private void node(SiteField feature, Set<String> bends) {
    SiteField properties = feature.get("properties");
    notes.unusedBesides(properties, "id", "frame", Extension.NAME);
    String frame = properties.get("frame").text(GeoJsonWriter.MAP_FRAME);
    String floor = frame.equals(GeoJsonWriter.MAP_FRAME) ? LayoutJson.DEFAULT_FLOOR : frame;
    Node node =
        new Node(
            id(feature),
            ours(feature).get("floor").text(floor),
            feature.get("geometry").get("coordinates").point());
    Node before = nodes.put(idField(feature).text(), node);
    if (before != null && !before.equals(node)) {
      throw idField(feature)
          .invalid("is also the id of another node, so its edges could mean either");
    }
    site.addFloor(node.floor());
    if (ours(feature).get("bend").flag()) {
      bends.add(idField(feature).text());
    } else {
      site.add(node, idField(feature));
    }
  }

  private Node end(SiteField id) {
    Node node = nodes.get(id.text());
    if (node == null) {
      throw id.wrong("the id of a node");
    }
    return node;
  }

  private void edge(SiteField edge, Set<String> bends) {
    SiteField properties = edge.get("properties");
    notes.unusedBesides(properties, "id", "startid", "endid", "metadata", Extension.NAME);
    Node from = end(properties.get("startid"));
    SiteField last = properties.get("endid");
    List<Point> points = new ArrayList<>(drawnBends(edge.get("geometry"), from, end(last)));
    double maxSpeed = speed(properties.get("metadata"));
    while (bends.contains(last.text())) {
      points.add(end(last).point());
      SiteField next = onward.remove(last.text());
      if (next == null) {
        throw last.invalid(
            "is a lane's bend with no edge onward. Remove that node's 'narrows' member");
      }
      maxSpeed = Math.min(maxSpeed, speed(next.get("properties").get("metadata")));
      last = next.get("properties").get("endid");
    }
    Node to = end(last);
    if (!from.floor().equals(to.floor())) {
      throw edge.invalid(
          "joins nodes in different frames, and the file does not say how those lie");
    }
    String reverseOf = ours(edge).get("reverseOf").text("");
    if (reverseOf.isEmpty() && site.hasLane(id(edge))) {
      site.noteRepeat(idField(edge));
    }
    List<String> types =
        ours(edge).get("robotTypes").items().stream().map(SiteField::text).toList();
    site.addOrPair(
        new Lane(id(edge), from.id(), to.id(), false, List.copyOf(points), maxSpeed, types),
        reverseOf,
        edge);
  }

  /** The ids decide an edge's ends and direction, as in Nav2. The line adds only its bends. */
  private List<Point> drawnBends(SiteField geometry, Node from, Node to) {
    List<Point> line = new ArrayList<>();
    for (SiteField item : geometry.get("coordinates").items()) {
      // Real files nest a LineString as deeply as a MultiLineString.
      for (SiteField each : item.json().path(0).isArray() ? item.items() : List.of(item)) {
        if (line.isEmpty() || !line.get(line.size() - 1).equals(each.point())) {
          line.add(each.point());
        }
      }
    }
    if (line.size() <= 2) {
      return List.of();
    }
    for (List<Point> way : List.of(line, SiteParts.reversed(line))) {
      if (way.get(0).distanceTo(from.point()) <= FARTHEST_END_METERS
          && way.get(way.size() - 1).distanceTo(to.point()) <= FARTHEST_END_METERS) {
        notes.add(
            "READ_AS", "A lane follows the bends of its line, where Nav2 goes straight.", geometry);
        return way.subList(1, way.size() - 1);
      }
    }
    notes.add(
        "NOT_USED",
        "A bent line does not join its edge's nodes, so the lane runs straight.",
        geometry);
    return List.of();
  }

  private double speed(SiteField metadata) {
    notes.unusedBesides(metadata, "speed_limit", "abs_speed_limit");
    double absolute = metadata.get("abs_speed_limit").speedLimit();
    SiteField relative = metadata.get("speed_limit");
    double percent = relative.speedLimit();
    if (percent >= 100 || percent == 1) {
      return absolute;
    }
    if (Double.isFinite(absolute)) {
      notes.unused("speed_limit beside abs_speed_limit");
      return absolute;
    }
    notes.add(
        "READ_AS",
        "speed_limit is a share of top speed (a percentage, or below 1 a fraction), but a lane's limit is absolute, so it is taken of 1 m/s. Give abs_speed_limit to be exact.",
        relative);
    return percent < 1 ? percent : percent / 100;
  }
}
