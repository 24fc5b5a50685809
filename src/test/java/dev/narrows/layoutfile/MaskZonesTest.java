package dev.narrows.layoutfile;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import dev.narrows.geometry.Box;
import dev.narrows.geometry.Point;
import dev.narrows.geometry.Polygon;
import dev.narrows.layout.Zone;
import dev.narrows.mapfile.MapFile;
import dev.narrows.testing.Mutants;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

class MaskZonesTest {
  private static List<LayoutReader.Part> raster(String part, String yaml, String image) {
    return List.of(
        SiteFiles.part(part, "a.yaml", "image: a.pgm\n" + yaml),
        SiteFiles.part(part, "a.pgm", image));
  }

  @Test
  void zonesAreValidPolygonsThatCoverExactlyTheirCells() {
    Random random = new Random(3);
    for (int run = 0; run < 60; run++) {
      int[] values =
          random.ints(144, 0, 2 + run % 7).map(i -> i == 0 ? 0 : i == 4 ? 25 : 60).toArray();
      String image =
          "P2 12 12 255 "
              + Arrays.stream(values).mapToObj(Integer::toString).collect(Collectors.joining(" "));
      List<Zone> zones =
          SiteFiles.READER
              .read(raster("speed", "mode: raw\nresolution: 0.5\norigin: [-3, 2, 0]", image))
              .layout()
              .zones();
      for (int i = 0; i < values.length; i++) {
        int row = i / 12;
        Point centre = new Point(-3 + (i % 12 + 0.5) / 2, 2 + (11.5 - row) / 2);
        assertThat(
                zones.stream()
                    .filter(zone -> ((Polygon) zone.shape()).contains(centre.x(), centre.y()))
                    .map(Zone::value)
                    .toList())
            .as(image)
            .isEqualTo(values[i] == 0 ? List.of() : List.of((100 - values[i]) / 100.0));
      }
      assertThat(zones)
          .allSatisfy(
              zone -> assertThat(((Polygon) zone.shape()).points()).doesNotHaveDuplicates());
    }
  }

  @Test
  void speedMaskHasNoLimitForZeroAHundredOrUnknown() {
    assertThat(
            SiteFiles.READER
                .read(raster("speed", "mode: raw\nresolution: 1", "P2 4 1 255 0 100 101 99"))
                .layout()
                .zones())
        .extracting(Zone::id, Zone::value)
        .containsExactly(tuple("speed-3-0", 0.01));
  }

  @Test
  void keepOutLeavesOutWallsOfAMapWithAnotherResolution() {
    List<LayoutReader.Part> parts =
        Extension.both(
            raster(
                "map",
                "resolution: 0.5\norigin: [0, 0, 0]",
                "P2 8 2 9  9 9 0 0 9 9 0 9  9 9 0 0 9 9 0 0"),
            raster("keepout", "resolution: 1\norigin: [1, 0, 0]", "P2 3 1 9  0 9 0"));
    assertThat(SiteFiles.READER.read(parts).layout().zones())
        .extracting(zone -> zone.shape().bounds())
        .containsExactly(new Box(3, 0, 4, 1));
  }

  @Test
  void mutantsAreReadOrRefused() {
    LayoutReader.Part yaml =
        SiteFiles.part("speed", "", "mode: scale\nresolution: 1\norigin: [0, 0, 1]");
    Mutants.check(
        500,
        List.of(SiteFiles.bytes("P5 3 3 255\naaaa~aaaO")),
        image ->
            SiteFiles.READER.read(
                List.of(yaml, new LayoutReader.Part("speed", new MapFile("", image)))));
  }
}
