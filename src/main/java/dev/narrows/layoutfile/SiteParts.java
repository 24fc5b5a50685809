package dev.narrows.layoutfile;

import dev.narrows.geometry.Point;
import dev.narrows.geometry.Polygon;
import dev.narrows.grid.OccupancyGrid;
import dev.narrows.layout.Layout;
import dev.narrows.layout.Layout.Floor;
import dev.narrows.layout.Layout.Lane;
import dev.narrows.layout.Layout.Lift;
import dev.narrows.layout.Layout.Node;
import dev.narrows.layout.Layout.Station;
import dev.narrows.layout.LayoutLimits;
import dev.narrows.layout.Zone;
import dev.narrows.planning.Warning;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Collects a layout as a file is read, and stops at the first part that is over a limit. */
final class SiteParts {
  /** A ride in a lift whose file gives no time. */
  static final double LIFT_SECONDS = 30;

  final LayoutLimits limits;
  final Notes notes = new Notes();
  final List<Lift> lifts = new ArrayList<>();
  final Map<String, OccupancyGrid> maps = new LinkedHashMap<>();

  private final Set<String> floors = new LinkedHashSet<>();
  private final Map<String, Station> stations = new LinkedHashMap<>();
  private final Map<String, Zone> zones = new LinkedHashMap<>();
  private final Map<String, Node> nodes = new LinkedHashMap<>();
  private final Map<String, Lane> lanes = new LinkedHashMap<>();
  private final Set<String> reservedLaneIds = new HashSet<>();
  private final Map<String, Integer> suffixes = new HashMap<>();
  private final List<Warning> warnings = new ArrayList<>();
  private long vertices;

  SiteParts(LayoutLimits limits) {
    this.limits = limits;
  }

  /** Whether an angle that should be in radians is too large for that. */
  static boolean isInDegrees(double angle) {
    return Math.abs(angle) > 2 * Math.PI + 0.01;
  }

  static List<Point> reversed(List<Point> points) {
    return IntStream.range(0, points.size())
        .mapToObj(i -> points.get(points.size() - 1 - i))
        .toList();
  }

  void addFloor(String id) {
    floors.add(id);
    limits.checkFloors(floors.size());
  }

  int floorCount() {
    return floors.size();
  }

  void setMap(String floor, OccupancyGrid map) {
    maps.put(floor, map);
  }

  void add(Node node, SiteField place) {
    Node before = nodes.put(node.id(), node);
    if (before != null && !before.equals(node)) {
      throw place.invalid("is also the id of another node, so its edges could mean either");
    }
    limits.checkNodes("nodes", nodes.size());
  }

  Node node(SiteField id) {
    Node node = nodes.get(id.text());
    if (node == null) {
      throw id.wrong("the id of a node");
    }
    return node;
  }

  void add(Station station, SiteField place) {
    Station before = stations.put(station.id(), station);
    if (before != null && !before.equals(station)) {
      throw place.invalid("is also the id of another station");
    }
    limits.checkNodes("stations", stations.size());
  }

  void add(Zone zone) {
    zones.put(zone.id(), zone);
    limits.checkZones(zones.size());
    vertices += zone.shape() instanceof Polygon outline ? outline.points().size() : 0;
    limits.checkVertices("zones", vertices);
  }

  String freeZoneId(String id) {
    return zones.containsKey(id) ? suffixed(id, zones::containsKey) : id;
  }

  /** Keeps an id that comes later in the file from being made up for a repeated one. */
  void reserveLaneId(String id) {
    reservedLaneIds.add(id);
  }

  boolean hasLane(String id) {
    return lanes.containsKey(id);
  }

  /** Adds a lane, with a suffix on its id if that is taken. */
  void addLane(Lane lane, SiteField place) {
    if (lane.from().equals(lane.to()) && lane.points().isEmpty()) {
      notes.add("NOT_USED", "An edge ends at the node where it starts.", place);
      return;
    }
    String id =
        hasLane(lane.id())
            ? suffixed(lane.id(), next -> hasLane(next) || reservedLaneIds.contains(next))
            : lane.id();
    lanes.put(id, copy(lane, id, lane.bothWays()));
    limits.checkLanes(lanes.size());
    vertices += lane.points().size();
    limits.checkVertices("lanes", vertices);
  }

  /** Adds a lane, unless an export made it as the way back of another and it still is just that. */
  void addOrPair(Lane lane, String reverseOf, SiteField place) {
    Lane other = lanes.get(reverseOf);
    if (other != null && copy(reverse(other), lane.id(), false).equals(lane)) {
      lanes.put(reverseOf, copy(other, reverseOf, true));
    } else {
      addLane(lane, place);
    }
  }

  static Lane reverse(Lane lane) {
    return new Lane(
        lane.id(),
        lane.to(),
        lane.from(),
        lane.bothWays(),
        reversed(lane.points()),
        lane.maxSpeed(),
        lane.robotTypes());
  }

  private static Lane copy(Lane lane, String id, boolean bothWays) {
    return new Lane(
        id, lane.from(), lane.to(), bothWays, lane.points(), lane.maxSpeed(), lane.robotTypes());
  }

  private String suffixed(String id, Predicate<String> taken) {
    String free;
    do {
      free = id + "~" + (suffixes.merge(id, 1, Integer::sum) + 1);
    } while (taken.test(free));
    return free;
  }

  void noteRepeat(SiteField id) {
    notes.add("ID_REPEATED", "An id is used again, and has ~2, ~3 after it from then on.", id);
  }

  void warn(String code, String message) {
    warnings.add(new Warning(code, message));
  }

  List<Warning> warnings() {
    return Stream.concat(warnings.stream(), notes.warnings().stream()).toList();
  }

  Layout layout() {
    return new Layout(
        floors.stream()
            .map(
                id ->
                    new Floor(
                        id, Optional.ofNullable(maps.get(id)).map(OccupancyGrid::id).orElse(null)))
            .toList(),
        List.copyOf(stations.values()),
        List.copyOf(zones.values()),
        List.copyOf(nodes.values()),
        List.copyOf(lanes.values()),
        List.copyOf(lifts));
  }
}
