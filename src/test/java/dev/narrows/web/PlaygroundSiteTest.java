package dev.narrows.web;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.narrows.testing.Api;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import tools.jackson.databind.JsonNode;

/** Uploads and draws sites in the playground, and reads back what the service has stored. */
class PlaygroundSiteTest extends PlaygroundPage {
  private static final String MARKUP = "<img src=x onerror=alert(1)>";

  PlaygroundSiteTest(Api api) {
    super(api);
  }

  @Test
  void anUploadIsPlannedOnAndItsTextStaysText(@TempDir Path folder) throws IOException {
    open("example-office");
    String yaml = "image: " + MARKUP + ".png\nresolution: 0.05\norigin: [4, -2, 0.6]\n";
    browser
        .find("#files")
        .sendKeys(
            Files.writeString(folder.resolve("it's.yaml"), yaml)
                + "\n"
                + Path.of("examples/maps/office.png").toAbsolutePath());
    store(MARKUP);
    assertThat(browser.text("#site-messages")).contains(MARKUP + ".png");
    assertThat(browser.count("aside img")).isZero();
    JsonNode request = assertShowsWhatTheApiAnswers();
    assertThat(api.delete("/v1/maps/" + request.get("mapId").asString()).status()).isEqualTo(204);
  }

  @Test
  void stationsZonesAndLanesAreDrawnAndSaved() {
    open("example-office");
    browser.click("#mode-layout");
    browser.click("#tool-station");
    type("#next-id", MARKUP);
    click(10, 12.1);
    click(22, 12.1);
    click(22, 6.1);
    browser.click("#tool-lane");
    drag(10.1, 12.1, 22.1, 12.1);
    browser.click("#tool-zone");
    browser.click("#zone-type [value=speedLimit]");
    drag(14, 11.5, 16, 13);
    browser.click("#tool-erase");
    click(22, 6.1);
    click(15, 12.1);
    assertThat(browser.text("#draft-facts")).startsWith("2 stations, 1 zone, 0 lanes.");
    browser.click("#undo");
    type("#layout-name", "drawn");
    browser.click("#layout-save");
    browser.eventually(() -> assertThat(browser.text("#draft-facts")).contains("revision 1"));

    JsonNode layout = api.get("/v1/layouts/drawn").ok();
    assertThat(layout.get("stations").findValuesAsString("id"))
        .containsExactly(MARKUP, "station-1");
    assertThat(layout.at("/stations/1/x").asDouble()).isCloseTo(22, within(0.05));
    assertThat(layout.at("/nodes/1/x")).isEqualTo(layout.at("/stations/1/x"));
    assertThat(layout.at("/zones/0/maxSpeed").asDouble()).isEqualTo(0.3);
    assertThat(layout.get("lanes")).hasSize(1);
    assertThat(browser.text("#map")).contains(MARKUP);

    browser.click("#mode-plan");
    browser.click("#start-place [value=station-1]");
    assertThat(assertShowsWhatTheApiAnswers().at("/start/station").asString())
        .isEqualTo("station-1");
    assertThat(browser.count("img[src=x]")).isZero();
    assertASaveDoesNotUndoAnother(layout);
    delete("drawn");
  }

  private void assertASaveDoesNotUndoAnother(JsonNode layout) {
    String theirs = layout.toString().replace("station-1", "theirs");
    api.send("PUT", "/v1/layouts/drawn", theirs.getBytes(StandardCharsets.UTF_8)).ok();
    browser.click("#mode-layout");
    browser.click("#layout-save");
    browser.find("#site-messages .problem");
    assertThat(api.get("/v1/layouts/drawn").text()).contains("theirs");
    // Chromium itself notes every reply with an error status.
    assertThat(browser.errors()).singleElement().asString().contains(" 412 ");
  }

  @Test
  void eachFloorShowsItsOwnPartOfATrip() {
    open("example-site");
    JsonNode request = assertShowsWhatTheApiAnswers();
    assertThat(request.at("/goal/station").asString()).isEqualTo("meeting");
    assertThat(browser.text("#map")).contains("dock").doesNotContain("meeting");
    assertThat(browser.count(".pin.goal")).isZero();
    browser.click("#floors [value=L2]");
    assertThat(browser.text("#map")).contains("meeting").doesNotContain("dock");
    assertThat(browser.count(".pin.start")).isZero();
    browser.drag(".pin.goal", 0, 0, 0, 12);
    assertThat(assertShowsWhatTheApiAnswers().at("/goal/floor").asString()).isEqualTo("L2");
  }

  @Test
  void aDroppedNav2FolderBecomesALayout(@TempDir Path folder) throws IOException {
    writeMap(folder, "attic", 0);
    writeMap(folder, "yard", 0);
    writeMap(folder, "yard_keepout", 10);
    Files.writeString(
        Files.createDirectory(folder.resolve("graphs")).resolve("yard_graph.geojson"),
        """
        {"type": "FeatureCollection", "features": [
          {"type": "Feature", "properties": {"id": 1}, "geometry": {"type": "Point", "coordinates": [1, 1]}},
          {"type": "Feature", "properties": {"id": 2}, "geometry": {"type": "Point", "coordinates": [5, 1]}},
          {"type": "Feature", "properties": {"id": 3, "startid": 1, "endid": 2},
           "geometry": {"type": "LineString", "coordinates": [[1, 1], [5, 1]]}}]}
        """);
    open("example-office");
    browser.drop(folder);
    browser.click("#upload-form:not([hidden]) [value=yard]");
    assertThat(browser.text("#upload-parts")).containsPattern("not used: .*attic.yaml");
    store("my yard");
    JsonNode layout = api.get("/v1/layouts/my%20yard").ok();
    assertThat(layout.get("zones").findValuesAsString("type")).contains("keepOut");
    assertThat(layout.get("lanes")).hasSize(1);
    assertThat(browser.count("path.zone.keepOut, path.lanes")).isEqualTo(2);
    assertThat(assertShowsWhatTheApiAnswers().get("layoutId").asString()).isEqualTo("my yard");
    delete("my%20yard");
  }

  @Test
  void aDroppedLifFileIsPlannedOnWithoutAMap(@TempDir Path folder) throws IOException {
    String node =
        """
        {"nodeId": "%s", "mapId": "hall", "nodePosition": {"x": %d, "y": 0},
         "vehicleTypeNodeProperties": [{"vehicleTypeId": "cart"}]}""";
    String edge =
        """
        {"edgeId": "%1$s%2$s", "startNodeId": "%1$s", "endNodeId": "%2$s",
         "vehicleTypeEdgeProperties": [{"vehicleTypeId": "cart", "rotationAllowed": true}]}""";
    String lif =
        """
        {"metaInformation": {"lifVersion": "1.0.0"},
         "layouts": [{"layoutId": "hall", "nodes": [%s, %s], "edges": [%s, %s], "stations": []}]}"""
            .formatted(
                node.formatted("a", 0),
                node.formatted("b", 12),
                edge.formatted("a", "b"),
                edge.formatted("b", "a"));
    open("example-office");
    browser.drop(Files.writeString(folder.resolve("hall.json"), lif));
    store("hall");
    assertThat(assertShowsWhatTheApiAnswers().findValuesAsString("node"))
        .containsExactlyInAnyOrder("a", "b");
    assertThat(browser.text(".figure b")).isEqualTo("12.00 m");
    assertThat(browser.find("#algorithm").isDisplayed()).isFalse();
    delete("hall");
  }

  private static void store(String name) {
    browser.find("#upload-form:not([hidden])");
    type("#upload-name", name);
    browser.click("#upload-store");
    browser.eventually(() -> assertThat(browser.text("#sites option:checked")).isEqualTo(name));
  }

  private void delete(String layout) {
    List<String> maps = api.get("/v1/layouts/" + layout).ok().findValuesAsString("mapId");
    assertThat(api.delete("/v1/layouts/" + layout).status()).isEqualTo(204);
    maps.forEach(map -> api.delete("/v1/maps/" + map));
  }

  /** A white square of 6 m, with a black one of so many cells in its middle. */
  private static void writeMap(Path folder, String name, int black) throws IOException {
    BufferedImage image = new BufferedImage(60, 60, BufferedImage.TYPE_INT_RGB);
    for (int i = 0; i < 60 * 60; i++) {
      boolean isBlack = Math.max(Math.abs(i % 60 - 30), Math.abs(i / 60 - 30)) < black / 2;
      image.setRGB(i % 60, i / 60, isBlack ? 0 : 0xffffff);
    }
    ImageIO.write(image, "png", folder.resolve(name + ".png").toFile());
    Files.writeString(
        folder.resolve(name + ".yaml"),
        "image: " + name + ".png\nresolution: 0.1\norigin: [0, 0, 0]\n");
  }
}
