package dev.narrows.routing;

import dev.narrows.collect.Sized;
import dev.narrows.engine.Itinerary;
import dev.narrows.geometry.Point;
import dev.narrows.geometry.Polylines;
import dev.narrows.geometry.Pose;
import dev.narrows.grid.OccupancyGrid;
import dev.narrows.layout.Layout;
import dev.narrows.layout.StoredLayout;
import dev.narrows.layout.Zone;
import dev.narrows.planning.Budget;
import dev.narrows.planning.Failure;
import dev.narrows.planning.Host;
import dev.narrows.planning.Site;
import dev.narrows.planning.Wording;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/** A layout's parts by id and by floor. */
@API(status = API.Status.INTERNAL)
public final class LayoutIndex implements Sized {
  /** An index belongs to no map, so the cache keeps it under this one. */
  private static final OccupancyGrid NO_MAP =
      new OccupancyGrid.Builder(1, 1).build(1, new Pose(0, 0, 0));

  final Layout layout;
  final Map<String, FloorPlan> floors = new LinkedHashMap<>();
  final Map<String, Layout.Station> stations;
  final Map<String, Layout.Node> nodes;
  final Map<String, Layout.Lane> lanes;
  final Map<String, Zone> zones;
  final Map<String, Layout.Lift> lifts;

  private LayoutIndex(Layout layout) {
    this.layout = layout;
    stations = byId(layout.stations(), Layout.Station::id);
    nodes = byId(layout.nodes(), Layout.Node::id);
    lanes = byId(layout.lanes(), Layout.Lane::id);
    zones = byId(layout.zones(), Zone::id);
    lifts = byId(layout.lifts(), Layout.Lift::id);
    Map<String, List<Zone>> zonesOn =
        layout.zones().stream().collect(Collectors.groupingBy(Zone::floor));
    Map<String, List<Layout.Node>> nodesOn =
        layout.nodes().stream().collect(Collectors.groupingBy(Layout.Node::floor));
    Map<String, List<Layout.Lane>> lanesOn =
        layout.lanes().stream().collect(Collectors.groupingBy(lane -> node(lane.from()).floor()));
    for (Layout.Floor floor : layout.floors()) {
      String id = floor.id();
      List<Point> stationsOn =
          layout.stations().stream()
              .filter(station -> station.floor().equals(id))
              .map(station -> station.pose().point())
              .toList();
      floors.put(
          id,
          FloorPlan.of(
              floor,
              zonesOn.getOrDefault(id, List.of()),
              nodesOn.getOrDefault(id, List.of()),
              lanesOn.getOrDefault(id, List.of()),
              stationsOn));
    }
  }

  /** A site that holds no map, for the artifacts of a layout as a whole. */
  static Site anchor(Host host, Budget budget) {
    return new Site(NO_MAP, false, host, budget);
  }

  static LayoutIndex of(Site anchor, StoredLayout stored) {
    return anchor.artifact(
        new Compiled<>("layout", stored.contentHash(), site -> new LayoutIndex(stored.layout())));
  }

  public Layout.Node node(String id) {
    return Objects.requireNonNull(nodes.get(id));
  }

  public FloorPlan floor(String id) {
    return Objects.requireNonNull(floors.get(id));
  }

  /** A lane's points from node to node, of which no two neighbours are the same. */
  List<Point> line(Layout.Lane lane) {
    List<Point> line = new ArrayList<>(List.of(node(lane.from()).point()));
    lane.points().forEach(point -> Polylines.append(line, point));
    Polylines.append(line, node(lane.to()).point());
    return line;
  }

  /**
   * Refuses a point of a path that names a node at which it does not lie.
   *
   * @throws Failure {@code INVALID_REQUEST}
   */
  public void requireAt(Itinerary.Label label, Point point, String field) {
    Layout.Node node = label.node() == null ? null : find(nodes, label.node(), "node", field);
    if (node != null
        && (!node.floor().equals(label.floor())
            || node.point().distanceTo(point) > LaneMap.NEAR_METERS)) {
      throw Failure.invalid(
          field + ".node",
          field
              + " is not at node "
              + Wording.quote(node.id())
              + ", which lies at "
              + Wording.point(node.point())
              + " on floor "
              + Wording.quote(node.floor())
              + ". The layout may have changed since the path was planned.");
    }
  }

  /**
   * Where an end of a request lies.
   *
   * @throws Failure {@code INVALID_REQUEST} if it names something that the layout lacks
   */
  public Place resolve(End end) {
    Pose pose = end.pose();
    String floor;
    if (end.station() != null) {
      Layout.Station station = find(stations, end.station(), "station", end.field());
      floor = station.floor();
      pose =
          new Pose(
              station.pose().x(),
              station.pose().y(),
              pose.hasHeading() ? pose.theta() : station.pose().theta());
    } else if (end.node() != null) {
      Layout.Node node = find(nodes, end.node(), "node", end.field());
      floor = node.floor();
      pose = new Pose(node.point().x(), node.point().y(), pose.theta());
    } else {
      floor = floorOf(end.floor(), end.field());
    }
    if (end.floor() != null && !end.floor().equals(floor)) {
      throw Failure.invalid(
          end.field() + ".floor",
          end.field()
              + " lies on floor "
              + Wording.quote(floor)
              + ", not "
              + Wording.quote(end.floor())
              + ".");
    }
    return new Place(floor, pose, end.node(), end.field());
  }

  /** The floor that a field's {@code floor} names, which may be left out if there is only one. */
  public String floorOf(@Nullable String given, String field) {
    if (given == null && floors.size() > 1) {
      throw Failure.invalid(
          field + ".floor",
          field + ".floor is required, since the layout has " + floors.size() + " floors.");
    }
    return given == null
        ? floors.keySet().iterator().next()
        : find(floors, given, "floor", field).id();
  }

  private static <T> T find(Map<String, T> parts, String id, String kind, String field) {
    T part = parts.get(id);
    if (part == null) {
      throw Failure.invalid(
          field + "." + kind,
          ("The layout has no "
                  + kind
                  + " "
                  + Wording.quote(id)
                  + ". "
                  + Wording.suggestion(id, parts.keySet().stream().limit(2000).toList()))
              .strip());
    }
    return part;
  }

  private static <T> Map<String, T> byId(List<T> parts, Function<T, String> id) {
    return parts.stream()
        .collect(Collectors.toMap(id, part -> part, (one, other) -> one, LinkedHashMap::new));
  }

  @Override
  public long bytes() {
    return 1000 + 300L * (stations.size() + nodes.size() + lanes.size() + zones.size());
  }
}
