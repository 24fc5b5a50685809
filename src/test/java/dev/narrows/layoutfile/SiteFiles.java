package dev.narrows.layoutfile;

import static org.assertj.core.api.Assertions.assertThat;

import dev.narrows.layout.Layout;
import dev.narrows.layout.LayoutLimits;
import dev.narrows.mapfile.MapFile;
import dev.narrows.mapfile.MapLimits;
import dev.narrows.testing.SharedData;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Small files of each format, and short ways to read them. */
public final class SiteFiles {
  public static final LayoutReader READER =
      new LayoutReader(
          new MapLimits(1 << 23, 50, 16, bytes -> {}),
          LayoutLimits.DEFAULT,
          id -> Optional.empty());

  static final String GEOJSON =
      """
      {"type": "FeatureCollection", "features": [
       {"properties": {"id": 1}, "geometry": {"type": "Point", "coordinates": [0, 0]}},
       {"properties": {"id": 2.0}, "geometry": {"type": "Point", "coordinates": ["4.5", 0]}},
       {"properties": {"id": 7, "startid": 1, "endid": 2, "cost": 3, "metadata": {"abs_speed_limit": 0.4}},
        "geometry": {"type": "MultiLineString", "coordinates": [[[0, 0], [2, 1]], [[2, 1], [4.5, 0]]]}},
       {"properties": {"id": 7, "startid": 2, "endid": 1, "cost": 3, "metadata": {"speed_limit": 85}},
        "geometry": {"type": "LineString", "coordinates": [[0, 0], [4.5, 0]]}}]}
      """;

  /** The edge is a quarter of a circle of radius 5 round the origin. */
  static final String LIF =
      """
      {"layouts": [{"layoutId": "ground",
        "nodes": [{"nodeId": "a", "nodePosition": {"x": 5, "y": 0}},
                  {"nodeId": "b", "nodePosition": {"x": 0, "y": 5},
                   "vehicleTypeNodeProperties": [{"vehicleTypeId": "tug", "theta": 90}]}],
        "edges": [{"edgeId": "arc", "startNodeId": "a", "endNodeId": "b", "vehicleTypeEdgeProperties": [
                    {"vehicleTypeId": "fork"},
                    {"vehicleTypeId": "tug", "maxSpeed": 0.5, "trajectory": {"degree": 2, "knotVector": [0, 0, 0, 1, 1, 1],
                     "controlPoints": [{"x": 5, "y": 0}, {"x": 5, "y": 5, "weight": 0.70710678}, {"x": 0, "y": 5}]}}]},
                  {"edgeId": "up", "startNodeId": "b", "endNodeId": "c"}],
        "stations": [{"stationId": "dock", "interactionNodeIds": ["b"]}]},
       {"layoutId": "upper", "nodes": [{"nodeId": "c", "nodePosition": {"x": 1, "y": 5}}]}]}
      """;

  static final String ZONE_SET =
      """
      {"zoneSet": {"mapId": "upper", "zoneSetId": "s", "zones": [
       {"zoneId": "pit", "zoneType": "BLOCKED", "vertices": [{"x": 0, "y": 0}, {"x": 1, "y": 0}, {"x": 0, "y": 1}]},
       {"zoneId": "busy", "zoneType": "PENALTY", "penaltyFactor": 0.75, "vertices": [{"x": 0, "y": 0}, {"x": 2, "y": 0}, {"x": 0, "y": 2}]},
       {"zoneId": "horn", "zoneType": "ACTION", "vertices": []}]}}
      """;

  /** A room of 6 by 4 m, with a door in a wall across it. L2 is drawn half as large, and turned. */
  static final String RMF =
      """
      name: house
      levels:
        L1:
          vertices:
            - [0, 0, 0, ""]
            - [60, 0, 0, ""]
            - [60, 40, 0, ""]
            - [0, 40, 0, ""]
            - [30, 0, 0, ""]
            - [30, 20, 0, ""]
            - [10, 30, 0, "007", {is_charger: [4, true]}]
            - [51, 11, 0, ""]
          measurements: [[0, 1, {distance: [3, 6]}]]
          fiducials: [[0, 0, p], [60, 0, q]]
          floors: [{vertices: [0, 1, 2, 3]}]
          walls: [[4, 5, {}]]
          lanes: [[6, 7, {bidirectional: [4, true], speed_limit: [3, 0.5]}]]
        L2:
          vertices: [[85, 5, 0, desk]]
          fiducials: [[100, 0, p], [100, 30, q]]
      lifts:
        east:
          x: 50
          y: 10
          width: 1.5
          depth: 1.5
          doors: {front: {x: 0, y: -0.75, width: 1}}
          level_doors: {L1: &both [front], L2: *both}
      """;

  private SiteFiles() {}

  /** Nav2's depot with both masks, from the reference maps. */
  public static LayoutReader.Loaded depot() throws IOException {
    List<LayoutReader.Part> parts = new ArrayList<>();
    for (String part : List.of("map", "keepout", "speed")) {
      for (String extension : List.of(".yaml", ".pgm")) {
        String name = "depot" + (part.equals("map") ? "" : "_" + part) + extension;
        parts.add(
            new LayoutReader.Part(
                part,
                new MapFile(
                    name,
                    Files.readAllBytes(SharedData.maps().resolve("ros/nav2_depot/" + name)))));
      }
    }
    return READER.read(parts);
  }

  static byte[] bytes(String text) {
    return text.getBytes(StandardCharsets.UTF_8);
  }

  static LayoutReader.Part part(String name, String file, String text) {
    return new LayoutReader.Part(name, new MapFile(file, bytes(text)));
  }

  static LayoutReader.Loaded read(String... files) {
    return READER.read(Arrays.stream(files).map(text -> part("layout", "", text)).toList());
  }

  /** Checks that both exports read back as the layout. Only the order in a list may change. */
  static void assertExportsReadBack(LayoutReader.Loaded loaded) {
    Layout layout = loaded.layout();
    LayoutReader reader =
        new LayoutReader(
            MapLimits.DEFAULT,
            LayoutLimits.DEFAULT,
            id -> loaded.maps().stream().filter(map -> map.id().equals(id)).findAny());
    for (byte[] file :
        List.of(
            LifWriter.write(layout, "site", 1, Instant.EPOCH),
            GeoJsonWriter.write(layout, "site"))) {
      LayoutReader.Loaded back = reader.read(file);
      assertThat(back.warnings()).isEmpty();
      assertThat(back.layout().floors()).isEqualTo(layout.floors());
      assertThat(Set.copyOf(back.layout().stations())).isEqualTo(Set.copyOf(layout.stations()));
      assertThat(Set.copyOf(back.layout().nodes())).isEqualTo(Set.copyOf(layout.nodes()));
      assertThat(Set.copyOf(back.layout().lanes())).isEqualTo(Set.copyOf(layout.lanes()));
      assertThat(back.layout().zones()).isEqualTo(layout.zones());
      assertThat(back.layout().lifts()).isEqualTo(layout.lifts());
    }
  }
}
