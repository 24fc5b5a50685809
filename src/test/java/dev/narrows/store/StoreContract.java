package dev.narrows.store;

import static dev.narrows.store.Stores.assertFails;
import static dev.narrows.store.Stores.noise;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.narrows.grid.Cell;
import dev.narrows.grid.OccupancyGrid;
import dev.narrows.planning.FailureCode;
import dev.narrows.planning.Warning;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.springframework.jdbc.core.simple.JdbcClient;

/** What the store does on every database. */
abstract class StoreContract {
  private static final long ROOMY = 1 << 20;
  private static final OccupancyGrid FIRST = noise(1);
  private static final OccupancyGrid SECOND = noise(2);

  final Stores stores = new Stores();
  String url;
  MapStore store;

  abstract String newDatabase();

  @BeforeEach
  void open() {
    url = newDatabase();
    store = stores.open(url);
  }

  @AfterEach
  void close() {
    stores.close();
  }

  @Test
  void aMapComesBackWholeAfterARestart() {
    List<Warning> warnings = List.of(new Warning("ODD", "quote ' \" nul \0 \u00e9"));
    assertThat(store.save(FIRST, warnings, "b")).isTrue();
    assertThat(store.save(FIRST, List.of(), "a'), DROP TABLE maps")).isFalse();
    stores.close();

    MapStore reopened = stores.open(url);
    assertThat(reopened.load(FIRST.id())).usingRecursiveComparison().isEqualTo(FIRST);
    MapSummary summary = reopened.describe(FIRST.id());
    assertThat(summary)
        .isEqualTo(
            new MapSummary(
                FIRST.id(),
                List.of("a'), DROP TABLE maps", "b"),
                70,
                9,
                0.05,
                FIRST.origin(),
                FIRST.count(Cell.FREE),
                FIRST.count(Cell.OCCUPIED),
                FIRST.count(Cell.UNKNOWN),
                warnings,
                summary.storedAt()));
  }

  @Test
  void namesMoveAndGoWithTheirMap() {
    store.save(FIRST, List.of(), "floor");
    store.save(SECOND, List.of(), "floor");
    assertThat(store.resolve("floor")).isEqualTo(SECOND.id());
    assertThat(store.describe(FIRST.id()).names()).isEmpty();

    assertThat(store.delete(SECOND.id())).isTrue();
    assertThat(store.delete(SECOND.id())).isFalse();
    assertThat(store.resolve("floor")).isNull();
    assertThat(store.load(SECOND.id())).isNull();
    assertThat(store.resolve(FIRST.id())).isEqualTo(FIRST.id());
  }

  @Test
  void textThatCannotBeANameIsRefusedAndFindsNothing() {
    for (String text :
        List.of("", "a/b", "a\0", "..", " a", "\ud800", "x".repeat(129), SECOND.id())) {
      assertFails(FailureCode.INVALID_REQUEST, () -> store.save(FIRST, List.of(), text));
      assertThat(store.resolve(text)).isNull();
    }
    assertThat(store.count()).isZero();
  }

  @Test
  void concurrentWritersOnTwoReplicasStoreEachMapOnce() {
    List<MapStore> replicas = List.of(store, stores.open(url));
    ExecutorService threads = Executors.newFixedThreadPool(8);
    List<CompletableFuture<Boolean>> saves =
        IntStream.range(0, 40)
            .mapToObj(
                i ->
                    CompletableFuture.supplyAsync(
                        () -> replicas.get(i % 2).save(noise(i / 4), List.of(), "name-" + i),
                        threads))
            .toList();
    threads.shutdown();
    assertThat(saves.stream().filter(CompletableFuture::join)).hasSize(10);

    List<MapSummary> pages = new ArrayList<>(store.list(0, 7));
    pages.addAll(store.list(7, 7));
    assertThat(store.count()).isEqualTo(10);
    assertThat(pages).hasSize(10).doesNotHaveDuplicates().allMatch(map -> map.names().size() == 4);
  }

  @Test
  void aMapWhoseNameCannotBeWrittenIsNotStoredEither() {
    JdbcClient.create(stores.pool(url)).sql("DROP TABLE map_names").update();
    assertFails(FailureCode.STORE_UNAVAILABLE, () -> store.save(FIRST, List.of(), "floor"));
    assertThat(store.count()).isZero();
  }

  @Test
  void theCostOfLoadingIsKnownBeforehand() {
    assertThat(store.bytesToLoad(FIRST.id())).isZero();
    store.save(FIRST, List.of(), null);
    assertThat(store.bytesToLoad(FIRST.id())).isBetween(FIRST.bytes(), 5 * FIRST.bytes());
  }

  @Test
  void aDamagedMapIsNeverHandedOut() {
    store.save(FIRST, List.of(), null);
    JdbcClient.create(stores.pool(url))
        .sql("UPDATE maps SET content = ?")
        .param(MapBlob.encode(SECOND))
        .update();
    assertThatThrownBy(() -> store.load(FIRST.id())).hasMessageContaining("damaged");
  }

  @Test
  void anotherReplicasWritesShowAtTheNextRefresh() {
    CachedMaps here = new CachedMaps(store, ROOMY);
    CachedMaps there = new CachedMaps(stores.open(url), ROOMY);
    assertFails(FailureCode.MAP_NOT_FOUND, () -> here.get("floor"));
    there.save(FIRST, List.of(), "floor");
    assertThat(here.get("floor").id()).isEqualTo(FIRST.id());
    here.refresh();

    there.save(SECOND, List.of(), "floor");
    assertThat(there.get("floor").id()).isEqualTo(SECOND.id());
    here.refresh();
    assertThat(here.get("floor")).isSameAs(here.get(SECOND.id()));

    assertThat(there.delete("floor")).isTrue();
    here.refresh();
    for (CachedMaps replica : List.of(here, there)) {
      assertFails(FailureCode.MAP_NOT_FOUND, () -> replica.get("floor"));
      assertFails(FailureCode.MAP_NOT_FOUND, () -> replica.get(SECOND.id()));
    }
  }

  @Test
  void theCacheKeepsToItsBytesAndReloadsWhatItDropped() {
    CachedMaps maps = new CachedMaps(store, 3 * FIRST.bytes());
    IntStream.range(0, 10).forEach(i -> maps.save(noise(i), List.of(), "map-" + i));
    for (int i = 0; i < 10; i++) {
      assertThat(maps.get("map-" + i).id()).isEqualTo(noise(i).id());
      assertThat(maps.bytes()).isBetween(1L, 3 * FIRST.bytes());
    }
  }
}
