package dev.narrows.layoutfile;

import static org.assertj.core.api.Assertions.assertThat;

import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.SpecificationVersion;
import dev.narrows.geometry.Point;
import dev.narrows.grid.OccupancyGrid;
import dev.narrows.layout.Layout.Lane;
import dev.narrows.layout.Layout.Node;
import dev.narrows.layout.Zone;
import dev.narrows.testing.SharedData;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.json.JsonMapper;

/** The files that Nav2, VDMA and Open-RMF publish, as they are. */
class PublicSitesTest {
  @Test
  void everyFileLoadsAndExportsToValidLifThatReadsBack() throws IOException {
    Path sites = SharedData.sites();
    var schema =
        SchemaRegistry.withDefaultDialect(SpecificationVersion.DRAFT_7)
            .getSchema(Files.readString(sites.resolve("lif/LIF.schema")));
    List<Path> files;
    try (Stream<Path> all = Files.walk(sites)) {
      files = all.filter(file -> file.toString().matches(".*\\.(json|geojson|yaml)")).toList();
    }
    assertThat(files).isNotEmpty();
    for (Path file : files) {
      LayoutReader.Loaded loaded = SiteFiles.READER.read(Files.readAllBytes(file));
      assertThat(loaded.layout().lanes()).as(file.toString()).isNotEmpty();
      assertThat(
              schema.validate(
                  new JsonMapper()
                      .readTree(LifWriter.write(loaded.layout(), "site", 1, Instant.EPOCH))))
          .isEmpty();
      SiteFiles.assertExportsReadBack(loaded);
    }
  }

  @Test
  void everyLaneOfTheHotelIsOnFreeCells() throws IOException {
    LayoutReader.Loaded hotel =
        SiteFiles.READER.read(
            Files.readAllBytes(SharedData.sites().resolve("rmf/hotel.building.yaml")));
    Map<String, Node> nodes =
        hotel.layout().nodes().stream().collect(Collectors.toMap(Node::id, node -> node));
    for (Lane lane : hotel.layout().lanes()) {
      Node from = Objects.requireNonNull(nodes.get(lane.from()));
      Point to = Objects.requireNonNull(nodes.get(lane.to())).point();
      String mapId =
          hotel.layout().floors().get(List.of("L1", "L2", "L3").indexOf(from.floor())).mapId();
      OccupancyGrid map =
          hotel.maps().stream().filter(each -> each.id().equals(mapId)).findAny().orElseThrow();
      assertThat(
              IntStream.rangeClosed(0, 1000)
                  .mapToObj(i -> map.frame().toCells(from.point().toward(to, i / 1000.0)))
                  .noneMatch(cell -> map.occupied().get((int) cell.x(), (int) cell.y())))
          .as(lane.id())
          .isTrue();
    }
  }

  @Test
  void depotMasksGiveTheirPaintedAreasWithoutTheWalls() throws IOException {
    List<Zone> zones = SiteFiles.depot().layout().zones();
    assertThat(zones).filteredOn(zone -> zone.type() == Zone.Type.KEEP_OUT).hasSize(5);
    assertThat(zones).extracting(Zone::value).contains(0.5, 0.75).hasSizeLessThan(40);
  }
}
