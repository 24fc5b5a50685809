package dev.narrows.store;

import static dev.narrows.store.LayoutStore.Precondition.NONE;
import static dev.narrows.store.Stores.assertFails;
import static dev.narrows.store.Stores.noise;
import static org.assertj.core.api.Assertions.assertThat;

import com.zaxxer.hikari.HikariDataSource;
import dev.narrows.grid.OccupancyGrid;
import dev.narrows.layout.Layout;
import dev.narrows.layout.StoredLayout;
import dev.narrows.mapfile.LoadedMap;
import dev.narrows.planning.Failure;
import dev.narrows.planning.FailureCode;
import dev.narrows.planning.Warning;
import dev.narrows.testing.Postgres;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.jdbc.core.simple.JdbcClient;

class LayoutStoreTest {
  private static final OccupancyGrid MAP = noise(1);
  private static final List<Warning> WARNINGS = List.of(new Warning("ODD", "' \" \0 é"));

  private final Stores stores = new Stores();
  @TempDir Path folder;

  /** One service's view of a database. */
  private record Replica(MapStore maps, LayoutStore store, CachedLayouts cache) {
    static Replica of(MapStore maps) {
      LayoutStore store = new LayoutStore(maps);
      return new Replica(maps, store, new CachedLayouts(store, 1 << 20));
    }

    StoredLayout find(String name) {
      return cache.find(name, key -> store.load(key, null, bytes -> {}));
    }
  }

  @AfterEach
  void close() {
    stores.close();
  }

  private String url(String kind) {
    return kind.equals("sqlite") ? DataSources.embeddedUrl(folder) : Postgres.newDatabase();
  }

  private static LayoutStore.Draft draft(String floor, String mapId, OccupancyGrid... sent) {
    return new LayoutStore.Draft(
        new Layout(
            List.of(new Layout.Floor(floor, mapId)),
            List.of(),
            List.of(),
            List.of(),
            List.of(),
            List.of()),
        List.of(sent).stream().map(grid -> new LoadedMap(grid, List.of())).toList(),
        WARNINGS);
  }

  @ParameterizedTest
  @ValueSource(strings = {"sqlite", "postgres"})
  void revisionsComeBackWholeAndAnotherReplicaFollowsThem(String kind) {
    String url = url(kind);
    String name = "a'), DROP TABLE layouts --";
    Replica one = Replica.of(stores.open(url));
    Replica other = Replica.of(new MapStore(stores.pool(url)));
    StoredLayout first = one.store().save(name, draft("L1", MAP.id(), MAP), NONE);
    StoredLayout seen = other.find(name);
    assertThat(seen).isEqualTo(first);
    other.cache().refresh();
    assertThat(other.find(name)).isSameAs(seen);

    StoredLayout second = one.cache().save(name, draft("L2", MAP.id()), NONE);
    assertThat(one.find(name)).isSameAs(second);
    other.cache().refresh();
    assertThat(other.find(name)).isEqualTo(second);
    assertThat(other.store().load(name, 1L, bytes -> {})).isEqualTo(first);

    // The same name and revision number, with another content.
    one.cache().delete(name, NONE);
    one.cache().save(name, draft("L3", null), NONE);
    StoredLayout reborn = one.cache().save(name, draft("L4", null), NONE);
    other.cache().revalidate(name);
    assertThat(other.find(name)).isEqualTo(reborn);
    assertThat(other.store().list(0, 9))
        .extracting(LayoutSummary::tag)
        .containsExactly(reborn.tag());

    one.cache().delete(name, NONE);
    other.cache().refresh();
    assertThat(other.find(name)).isNull();
    assertThat(other.find("nul \0")).isNull();
  }

  @ParameterizedTest
  @ValueSource(strings = {"sqlite", "postgres"})
  void racingReplicasNeitherLoseAMapNorAnUpdate(String kind) {
    String url = url(kind);
    Replica one = Replica.of(stores.open(url));
    Replica other = Replica.of(new MapStore(stores.pool(url)));
    for (int round = 0; round < 10; round++) {
      one.maps().save(MAP, List.of(), null);
      assertThat(
              race(
                  () -> one.store().save("site", draft("L1", MAP.id()), NONE),
                  () -> other.maps().delete(MAP.id())))
          .isIn(List.of("ok", "MAP_IN_USE"), List.of("INVALID_LAYOUT", "ok"));
      one.store().delete("site", NONE);

      LayoutStore.Precondition absent =
          tag -> {
            if (tag != null) {
              throw new Failure(FailureCode.PRECONDITION_FAILED, "Taken.");
            }
          };
      assertThat(
              race(
                  () -> one.store().save("site", draft("A", null), absent),
                  () -> other.store().save("site", draft("B", null), absent)))
          .containsExactlyInAnyOrder("ok", "PRECONDITION_FAILED");
      one.store().delete("site", NONE);
    }
  }

  private static List<String> race(Runnable first, Runnable second) {
    CompletableFuture<String> ahead =
        CompletableFuture.supplyAsync(() -> outcome(first), task -> new Thread(task).start());
    String behind = outcome(second);
    return List.of(ahead.join(), behind);
  }

  private static String outcome(Runnable write) {
    try {
      write.run();
      return "ok";
    } catch (Failure failure) {
      return failure.code().name();
    }
  }

  @Test
  void aWriteThatFailsLeavesNoneOfItsMaps() {
    Replica replica = Replica.of(stores.open(url("sqlite")));
    assertFails(
        FailureCode.INVALID_LAYOUT,
        () -> replica.store().save("site", draft("L1", noise(2).id(), MAP), NONE));
    assertThat(replica.maps().count()).isZero();
    assertThat(replica.store().count()).isZero();
  }

  @Test
  void aCachedLayoutOutlivesTheDatabase() {
    String url = url("sqlite");
    stores.open(url);
    HikariDataSource pool = stores.pool(url);
    Replica replica = Replica.of(new MapStore(pool));
    StoredLayout saved = replica.cache().save("cached", draft("L1", null), NONE);
    replica.store().save("uncached", draft("L1", null), NONE);
    pool.close();

    assertFails(FailureCode.STORE_UNAVAILABLE, replica.cache()::refresh);
    replica.cache().revalidate("cached");
    assertFails(
        FailureCode.STORE_UNAVAILABLE,
        () -> replica.cache().save("cached", draft("L2", null), NONE));
    assertThat(replica.find("cached")).isSameAs(saved);
    assertFails(FailureCode.STORE_UNAVAILABLE, () -> replica.find("uncached"));
  }

  @Test
  void aDamagedRevisionIsRefusedAndCanBeReplaced() {
    String url = url("sqlite");
    Replica replica = Replica.of(stores.open(url));
    replica.store().save("site", draft("L1", null), NONE);
    for (byte[] damage : List.of(new byte[3], LayoutBlob.of(draft("L2", null).layout()).packed())) {
      JdbcClient.create(stores.pool(url))
          .sql("UPDATE layout_revisions SET content = ?")
          .param(damage)
          .update();
      assertFails(FailureCode.STORE_UNAVAILABLE, () -> replica.find("site"));
    }
    replica.store().save("site", draft("L1", null), NONE);
    assertThat(replica.find("site").revision()).isEqualTo(2);
  }

  @Test
  void aDatabaseOfTheFirstReleaseTakesALayoutOnItsMap() throws IOException {
    try (InputStream fixture = getClass().getResourceAsStream("/store/release-0.1.db")) {
      Files.copy(fixture, folder.resolve("narrows.db"));
    }
    Replica replica = Replica.of(stores.open(url("sqlite")));
    replica.store().save("site", draft("L1", replica.maps().resolve("floor-1")), NONE);
    assertFails(FailureCode.MAP_IN_USE, () -> replica.maps().delete(MAP.id()));
    assertThat(replica.maps().resolve("floor-1")).isEqualTo(MAP.id());
  }
}
