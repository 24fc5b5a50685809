package dev.narrows.layoutfile;

import dev.narrows.geometry.Point;
import dev.narrows.geometry.Polygon;
import dev.narrows.geometry.Pose;
import dev.narrows.grid.OccupancyGrid;
import dev.narrows.layout.Layout.Lane;
import dev.narrows.layout.Layout.Lift;
import dev.narrows.layout.Layout.LiftStop;
import dev.narrows.layout.Layout.Node;
import dev.narrows.layout.Layout.Station;
import dev.narrows.mapfile.MapLimits;
import dev.narrows.planning.Wording;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;

/** Reads the {@code building.yaml} of Open-RMF's traffic editor. */
final class RmfReader {
  private static final int MOST_LIFTS = 200;

  private final SiteParts site;
  private final Notes notes;
  private final Map<String, RmfLevel> levels = new LinkedHashMap<>();
  private final Map<String, Integer> nameCounts = new HashMap<>();
  private final Map<String, List<Node>> nodesOfLevel = new HashMap<>();
  private final Set<String> graphs = new HashSet<>();

  private RmfReader(SiteParts site) {
    this.site = site;
    notes = site.notes;
  }

  static void read(SiteField file, SiteParts site, MapLimits limits) {
    new RmfReader(site).building(file, limits);
  }

  private void building(SiteField file, MapLimits limits) {
    notes.unusedBesides(
        file,
        "name",
        "building_name",
        "coordinate_system",
        "reference_level_name",
        "levels",
        "lifts");
    RmfLevel reference = placeLevels(file);
    List<RmfCabin> cabins = new ArrayList<>();
    file.get("lifts")
        .members()
        .forEach(
            (name, lift) ->
                cabins.add(
                    RmfCabin.of(name, lift, level(lift.get("reference_floor_name"), reference))));
    if (cabins.size() > MOST_LIFTS) {
      throw SiteField.overLimit("The building has more than " + MOST_LIFTS + " lifts.");
    }
    for (RmfLevel level : levels.values()) {
      level.vertices().forEach(vertex -> nameCounts.merge(vertex.get(3).text(""), 1, Integer::sum));
      level.source.get("lanes").items().forEach(lane -> graphs.add(graph(lane)));
    }
    long cellsLeft = limits.maxCells();
    for (RmfLevel level : levels.values()) {
      notes.unusedBesides(
          level.source,
          "vertices",
          "lanes",
          "walls",
          "floors",
          "holes",
          "measurements",
          "fiducials",
          "elevation",
          "doors",
          "models",
          "flattened_x_offset",
          "flattened_y_offset");
      level
          .source
          .get("doors")
          .items()
          .forEach(door -> notes.add("READ_AS", "Doors are taken as open.", door));
      level
          .source
          .get("models")
          .items()
          .forEach(
              model ->
                  notes.add(
                      "NOT_USED",
                      "Models, such as furniture, have no outline in the file and are not on the map. Free travel does not avoid them.",
                      model));
      lanesAndStations(level);
      MapLimits left =
          new MapLimits(cellsLeft, limits.maxShapes(), limits.maxNesting(), limits.reserveBytes());
      OccupancyGrid map =
          RmfMap.draw(
                  level,
                  cabins.stream().filter(cabin -> passes(cabin, level)).toList(),
                  left,
                  notes)
              .orElse(null);
      if (map != null) {
        site.setMap(level.name, map);
        cellsLeft -= (long) map.width() * map.height();
      }
    }
    cabins.forEach(this::lift);
  }

  private RmfLevel placeLevels(SiteField file) {
    SiteField system = file.get("coordinate_system");
    boolean pixels = system.text("reference_image").equalsIgnoreCase("reference_image");
    Function<SiteField, Point> upright =
        switch (system.text("reference_image").toLowerCase(Locale.ROOT)) {
          case "reference_image" -> drawn -> new Point(drawn.point().x(), -drawn.point().y());
          case "cartesian_meters" -> SiteField::point;
          case "wgs84" -> projection(file)::project;
          default -> throw system.wrong("reference_image, cartesian_meters or wgs84");
        };
    file.get("levels")
        .members()
        .forEach(
            (name, level) -> {
              site.addFloor(name);
              site.limits.checkNodes("nodes", level.get("vertices").json().size());
              levels.put(name, new RmfLevel(name, level, upright));
            });
    if (levels.isEmpty()) {
      throw file.get("levels").invalid("has no level");
    }
    RmfLevel reference = level(file.get("reference_level_name"), levels.values().iterator().next());
    if (pixels) {
      reference.measure();
      for (RmfLevel level : levels.values()) {
        if (!level.name.equals(reference.name)
            && !level.vertices().isEmpty()
            && !level.alignTo(reference)) {
          level.measure();
          notes.add(
              "READ_AS",
              "A level shares under two fiducials with the reference level, so it has its own scale and is not aligned. Check its lifts.",
              level.source);
        }
      }
    }
    return reference;
  }

  /** The projection that the file names, or else one about its first vertex. */
  private TransverseMercator projection(SiteField file) {
    SiteField crs = RmfLevel.parameter(file.get("parameters"), "generate_crs");
    TransverseMercator named = TransverseMercator.named(crs.text(""));
    if (named != null) {
      notes.add(
          "READ_AS",
          "Places are metres east (x) and north (y) in this projection, with no offset. RMF's navigation graphs swap the two in a UTM zone.",
          crs);
      return named;
    }
    SiteField first =
        file.get("levels").members().values().stream()
            .flatMap(level -> level.get("vertices").items().stream())
            .findFirst()
            .orElseThrow(() -> file.get("levels").invalid("has no vertex"));
    notes.add(
        "READ_AS",
        "generate_crs is neither EPSG:3414 nor a UTM zone, so places are metres east (x) and north (y) of the first vertex. They differ from RMF's.",
        first);
    return new TransverseMercator(first.point(), 1, new Point(0, 0));
  }

  private RmfLevel level(SiteField name, RmfLevel fallback) {
    RmfLevel level = name.isEmpty() ? fallback : levels.get(name.text());
    if (level == null) {
      throw name.wrong("the name of a level");
    }
    return level;
  }

  /** Whether the lift's shaft goes through the level. */
  private boolean passes(RmfCabin cabin, RmfLevel level) {
    return cabin.serves(level)
        || (elevation(level(cabin.source().get("lowest_floor"), level)) <= elevation(level)
            && elevation(level) <= elevation(level(cabin.source().get("highest_floor"), level)));
  }

  private static double elevation(RmfLevel level) {
    return level.source.get("elevation").number(0);
  }

  private static String graph(SiteField lane) {
    return RmfLevel.parameter(lane.get(2), "graph_idx").text("0");
  }

  private void lanesAndStations(RmfLevel level) {
    Map<Integer, String> nodeIds = new HashMap<>();
    List<SiteField> lanes = level.source.get("lanes").items();
    for (int i = 0; i < lanes.size(); i++) {
      SiteField lane = lanes.get(i);
      SiteField parameters = lane.get(2);
      unusedParameters(parameters, Set.of("bidirectional", "graph_idx", "speed_limit"));
      if (graphs.size() > 1) {
        notes.add(
            "READ_AS", "Each graph is a fleet's, so a lane's graph_idx is its robot type.", lane);
      }
      site.addLane(
          new Lane(
              level.name + "-lane-" + i,
              nodeIds.computeIfAbsent(level.index(lane.get(0)), index -> node(level, index)),
              nodeIds.computeIfAbsent(level.index(lane.get(1)), index -> node(level, index)),
              RmfLevel.parameter(parameters, "bidirectional").flag(),
              List.of(),
              RmfLevel.parameter(parameters, "speed_limit").speedLimit(),
              graphs.size() > 1 ? List.of(graph(lane)) : List.of()),
          lane);
    }
    for (int index = 0; index < level.vertices().size(); index++) {
      SiteField vertex = level.vertices().get(index);
      unusedParameters(vertex.get(4), Set.of());
      String name = vertex.get(3).text("");
      if (!name.isEmpty()) {
        String id = id(level, index);
        if (!id.equals(name)) {
          notes.add(
              "ID_REPEATED",
              "Vertices share a name, so each has its level and index after it.",
              vertex);
        }
        Point place = level.place(vertex);
        site.add(new Station(id, level.name, Pose.at(place.x(), place.y())), vertex);
      }
    }
  }

  private void unusedParameters(SiteField parameters, Set<String> used) {
    for (String name : parameters.members().keySet()) {
      if (!used.contains(name.toLowerCase(Locale.ROOT))
          && !RmfLevel.parameter(parameters, name).isEmpty()) {
        notes.unused(name);
      }
    }
  }

  private String id(RmfLevel level, int index) {
    String name = level.vertices().get(index).get(3).text("");
    String place = level.name + "-" + index;
    return name.isEmpty()
        ? place
        : nameCounts.getOrDefault(name, 0) == 1 ? name : name + "-" + place;
  }

  private String node(RmfLevel level, int index) {
    SiteField vertex = level.vertices().get(index);
    Node node = new Node(id(level, index), level.name, level.place(vertex));
    site.add(node, vertex);
    nodesOfLevel.computeIfAbsent(level.name, name -> new ArrayList<>()).add(node);
    return node.id();
  }

  private void lift(RmfCabin cabin) {
    cabin
        .source()
        .get("level_doors")
        .members()
        .forEach(
            (name, doors) -> {
              if (!levels.containsKey(name)) {
                notes.add("NOT_USED", "A lift has doors on a level that the file lacks.", doors);
              }
            });
    List<LiftStop> stops =
        levels.values().stream()
            .filter(cabin::serves)
            .map(level -> new LiftStop(level.name, stop(cabin, level)))
            .toList();
    if (stops.size() < 2) {
      notes.add("NOT_USED", "A lift has doors on fewer than two levels.", cabin.source());
      return;
    }
    notes.add(
        "READ_AS",
        "The file gives no time for a lift's ride, so it is taken as "
            + Wording.number(SiteParts.LIFT_SECONDS)
            + " s.",
        cabin.source());
    site.lifts.add(new Lift(cabin.name(), SiteParts.LIFT_SECONDS, stops));
  }

  /**
   * The node nearest the cabin's centre. RMF rides from any node inside, so others get a lane to
   * it.
   */
  private Point stop(RmfCabin cabin, RmfLevel level) {
    Polygon shaft = cabin.shaft();
    List<Node> inside =
        nodesOfLevel.getOrDefault(level.name, List.of()).stream()
            .filter(node -> shaft.contains(node.point().x(), node.point().y()))
            .sorted(Comparator.comparingDouble(node -> node.point().distanceTo(cabin.centre())))
            .toList();
    if (inside.isEmpty()) {
      return cabin.centre();
    }
    for (Node other : inside.subList(1, inside.size())) {
      site.addLane(
          new Lane(
              cabin.name() + "-" + other.id(),
              other.id(),
              inside.get(0).id(),
              true,
              List.of(),
              Double.POSITIVE_INFINITY,
              List.of()),
          cabin.source());
    }
    return inside.get(0).point();
  }
}
