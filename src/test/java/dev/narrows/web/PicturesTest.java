package dev.narrows.web;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.narrows.grid.OccupancyGrid;
import dev.narrows.mapfile.MapFile;
import dev.narrows.mapfile.MapLimits;
import dev.narrows.mapfile.MapReader;
import dev.narrows.testing.Api;
import dev.narrows.testing.ExampleMaps;
import dev.narrows.testing.RealMaps;
import dev.narrows.testing.RunningService;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;

@ExtendWith(RunningService.Shared.class)
class PicturesTest {
  /** A quarter turn, so that the world's y runs along the picture's x. Each cell is 400 pixels. */
  private static final String TURNED_PLAN =
      """
      {"map": {"rows": ["...#", "...."], "origin": {"x": 10, "y": 0, "theta": 1.5707963267948966}},
       "start": {"x": 9.5, "y": 0.5}, "goal": {"x": 9.5, "y": 3.5}, "robot": {"radius": 0.2},
       "obstacles": [{"type": "circle", "x": 8.5, "y": 1.5, "radius": 0.3}]}
      """;

  private final Api api;

  PicturesTest(Api api) {
    this.api = api;
  }

  @Test
  void aMapsPictureReadsBackAsTheSameCells() {
    OccupancyGrid office = ExampleMaps.load("office");
    byte[] png = api.get("/v1/maps/example-office/image?size=" + office.width()).bytes();
    List<MapFile> files =
        List.of(RealMaps.files(ExampleMaps.yaml("office")).get(0), new MapFile("", png));
    assertThat(new MapReader(MapLimits.DEFAULT).read(files, null).grid().id())
        .isEqualTo(office.id());
  }

  @Test
  void aThinWallSurvivesShrinking() throws IOException {
    List<String> rows =
        new ArrayList<>(Collections.nCopies(100, ".".repeat(37) + "#" + ".".repeat(62)));
    rows.set(13, "#".repeat(100));
    String id = api.post("/v1/maps", Map.of("rows", rows)).ok().get("id").asString();
    BufferedImage image = png(api.get("/v1/maps/" + id + "/image?size=10"));
    assertThat(List.of(rgb(image, 3, 7), rgb(image, 8, 1), rgb(image, 4, 7), rgb(image, 8, 2)))
        .containsExactly(0x222B38, 0x222B38, 0xFFFFFF, 0xFFFFFF);
    api.delete("/v1/maps/" + id);
  }

  @ParameterizedTest
  @ValueSource(strings = {"clearance", "roadmap", "passages", "regions"})
  void aLayerChangesThePicture(String layer) throws IOException {
    String path = "/v1/maps/example-office/image?size=320&radius=0.25";
    BufferedImage plain = png(api.get(path));
    BufferedImage layered = png(api.get(path + "&layers=" + layer));
    assertThat(
            IntStream.range(0, 320 * 200)
                .filter(i -> rgb(plain, i % 320, i / 320) != rgb(layered, i % 320, i / 320))
                .count())
        .isGreaterThan(1000);
  }

  @Test
  void badPictureRequestsGetProblems() {
    String path = "/v1/maps/example-office/image?";
    assertThat(
            api.get(path + "layers=passage")
                .problem(400, "INVALID_REQUEST")
                .get("detail")
                .asString())
        .contains("'passages'");
    for (String query : List.of("size=0", "size=100000", "radius=NaN", "radius=-1")) {
      api.get(path + query, "Accept", "image/png").problem(400, "INVALID_REQUEST");
    }
    api.get("/v1/maps/nowhere/image").problem(404, "MAP_NOT_FOUND");
    api.post("/v1/plans", TURNED_PLAN.replace("0.2}", "0.6}"), "Accept", "image/svg+xml")
        .problem(422, "START_OCCUPIED");
  }

  @Test
  void aPlanLiesOnItsMapInPng() throws IOException {
    BufferedImage image = png(api.post("/v1/plans", TURNED_PLAN, "Accept", "image/png"));
    assertThat(rgb(image, 1400, 200)).as("the wall").isEqualTo(0x222B38);
    assertThat(rgb(image, 200, 600)).as("the start").isEqualTo(0x009E73);
    assertThat(rgb(image, 1400, 600)).as("the goal").isEqualTo(0xD55E00);
    assertThat(rgb(image, 800, 600)).as("the path").isEqualTo(0x0072B2);
    assertThat(List.of(rgb(image, 800, 675), rgb(image, 600, 200)))
        .as("the body and the obstacle")
        .doesNotContain(0xFFFFFF);
    assertThat(rgb(image, 800, 685)).as("beside the body").isEqualTo(0xFFFFFF);
  }

  @Test
  void aPlanInSvgIsWellFormedAndNeedsNoFont() throws Exception {
    Api.Reply reply = api.post("/v1/plans", TURNED_PLAN, "Accept", "image/svg+xml");
    assertThat(reply.header("Content-Type")).startsWith("image/svg+xml");
    NodeList paths =
        DocumentBuilderFactory.newInstance()
            .newDocumentBuilder()
            .parse(new ByteArrayInputStream(reply.bytes()))
            .getElementsByTagName("path");
    Map<String, Element> byClass =
        IntStream.range(0, paths.getLength())
            .mapToObj(i -> (Element) paths.item(i))
            .collect(Collectors.toMap(path -> path.getAttribute("class"), path -> path));
    assertThat(byClass).containsOnlyKeys("obstacle", "body", "path", "start", "goal");
    assertThat(byClass.get("path").getAttribute("d")).isEqualTo("M200.0 600.0L1400.0 600.0");
    assertThat(byClass.get("body").getAttribute("stroke-width")).isEqualTo("160.0");
    assertThat(reply.text()).doesNotContain("<text", "<script");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "*/*",
        "application/json, image/png",
        "image/png;q=0.5, application/json",
        "text/html, image/gif, image/jpeg, */*;q=0.2"
      })
  void jsonIsTheAnswerUnlessAPictureIsPreferred(String accept) {
    assertThat(api.post("/v1/plans", TURNED_PLAN, "Accept", accept).ok().get("length").asDouble())
        .isCloseTo(3, within(1e-6));
  }

  private static BufferedImage png(Api.Reply reply) throws IOException {
    assertThat(reply.header("Content-Type")).as(reply::text).isEqualTo("image/png");
    return ImageIO.read(new ByteArrayInputStream(reply.bytes()));
  }

  private static int rgb(BufferedImage image, int x, int y) {
    return image.getRGB(x, y) & 0xFFFFFF;
  }
}
