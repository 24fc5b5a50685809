package dev.narrows.store;

import static dev.narrows.store.Stores.noise;
import static org.assertj.core.api.Assertions.assertThat;

import dev.narrows.geometry.Pose;
import dev.narrows.grid.OccupancyGrid;
import dev.narrows.planning.Warning;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class StoredFormatTest {
  private static final String ID =
      "8244618ee92c9f7118169a868b1d7ca1408bf70031831b6d6ff57c539553243f";

  /** The fixture is never written again: a release that changes the schema adds one beside it. */
  @Test
  void aDatabaseOfTheFirstReleaseOpensWhole(@TempDir Path folder) throws IOException {
    try (InputStream fixture = getClass().getResourceAsStream("/store/release-0.1.db");
        Stores stores = new Stores()) {
      Files.copy(fixture, folder.resolve("narrows.db"));
      MapStore store = stores.open(DataSources.embeddedUrl(folder));
      assertThat(store.resolve("floor-1")).isEqualTo(ID);
      assertThat(store.load(ID)).usingRecursiveComparison().isEqualTo(noise(1));
      assertThat(store.describe(ID).warnings()).containsExactly(new Warning("KEPT", "Still here."));
    }
  }

  @Test
  void damageAnywhereIsRefusedOrHarmless() {
    OccupancyGrid grid = noise(1);
    byte[] blob = MapBlob.encode(grid);
    int refused = 0;
    for (int i = 0; i < blob.length; i++) {
      byte[] flipped = blob.clone();
      flipped[i] ^= 0x41;
      for (byte[] damaged : List.of(flipped, Arrays.copyOf(blob, i))) {
        try {
          assertThat(MapBlob.decode(grid.id(), damaged)).usingRecursiveComparison().isEqualTo(grid);
        } catch (IOException e) {
          refused++;
        }
      }
    }
    assertThat(refused).isGreaterThan(blob.length);
  }

  @Test
  void aBlankMapAtDeflatesBestRatioStillLoads() throws IOException {
    OccupancyGrid blank =
        new OccupancyGrid.Builder(8000, 4000).build(0.05, new Pose(0, 0, Math.PI));
    byte[] blob = MapBlob.encode(blank);
    assertThat(blob.length).isLessThan(10_000);
    assertThat(MapBlob.decode(blank.id(), blob).id()).isEqualTo(blank.id());
  }
}
