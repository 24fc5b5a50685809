package dev.narrows.service;

import static org.assertj.core.api.Assertions.assertThat;

import dev.narrows.geometry.Pose;
import dev.narrows.grid.OccupancyGrid;
import dev.narrows.planning.FailureCode;
import dev.narrows.store.CachedMaps;
import dev.narrows.store.MapStore;
import java.nio.file.Path;
import java.util.List;
import javax.sql.DataSource;
import org.flywaydb.core.Flyway;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.springframework.boot.context.properties.bind.Binder;
import org.springframework.jdbc.datasource.DriverManagerDataSource;

class MapsTest {
  @AutoClose private final Rig rig = new Rig(1, 0);

  @Test
  void loadingAStoredMapReservesItsMemoryFirst(@TempDir Path folder) {
    DataSource database = new DriverManagerDataSource("jdbc:sqlite:" + folder.resolve("maps.db"));
    Flyway.configure().dataSource(database).load().migrate();
    MapStore store = new MapStore(database);
    OccupancyGrid fourMegabytes =
        new OccupancyGrid.Builder(4096, 4096).build(0.05, new Pose(0, 0, 0));
    store.save(fourMegabytes, List.of(), "floor");
    CachedMaps cached = new CachedMaps(store, 10 * Rig.MB);
    Limits limits = new Binder(List.of()).bindOrCreate("narrows.limits", Limits.class);
    Maps maps = new Maps(cached, store, rig.host, rig.pool, rig.heap, limits);

    Rig.assertFails(
        FailureCode.LIMIT_EXCEEDED,
        () ->
            rig.request(
                site -> {
                  site.host().requireMemory(98 * Rig.MB, "other work");
                  return maps.get("floor");
                }));
    assertThat(cached.bytes()).isZero();
    assertThat(maps.get("floor").id()).isEqualTo(fourMegabytes.id());
  }
}
