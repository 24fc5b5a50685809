package dev.narrows.store;

import static dev.narrows.store.Stores.assertFails;
import static dev.narrows.store.Stores.noise;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;

import dev.narrows.planning.FailureCode;
import dev.narrows.testing.Postgres;
import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.springframework.jdbc.core.simple.JdbcClient;

class PostgresStoreTest extends StoreContract {
  @Override
  String newDatabase() {
    return Postgres.newDatabase();
  }

  @Test
  void aReadOnlyDatabaseIsNotUpButServesReadsAndRecovers() {
    store.save(noise(1), List.of(), "stored");
    JdbcClient admin = JdbcClient.create(stores.pool(url));
    String name = admin.sql("SELECT current_database()").query(String.class).single();
    admin.sql("ALTER DATABASE " + name + " SET default_transaction_read_only = on").update();
    stores.close();
    // As after a failover to a standby, every connection is a new one.
    MapStore standby = new MapStore(stores.pool(url));
    CachedMaps maps = new CachedMaps(standby, 1 << 20);
    try (StoreWatch watch = new StoreWatch(standby, maps, Duration.ofMillis(50))) {
      await().atMost(Duration.ofMinutes(1)).until(() -> !standby.isUp());
      assertThat(maps.get("stored").id()).isEqualTo(noise(1).id());
      assertThatThrownBy(() -> maps.save(noise(2), List.of(), null))
          .hasMessageContaining("read-only");
      assertThat(standby.count()).isOne();
      assertThat(standby.isUp()).as("after a read").isFalse();

      JdbcClient.create(stores.pool(url.replace(name, "postgres")))
          .sql("ALTER DATABASE " + name + " RESET default_transaction_read_only")
          .update();
      await().atMost(Duration.ofMinutes(1)).until(standby::isUp);
      assertThat(maps.save(noise(2), List.of(), null)).isTrue();
    }
  }

  @Test
  void cachedMapsOutliveAnOutageAndTheStoreRecovers() {
    CachedMaps maps = new CachedMaps(store, 1 << 20);
    maps.save(noise(1), List.of(), "cached");
    store.save(noise(4), List.of(), "read");
    maps.get("read");
    store.save(noise(2), List.of(), "uncached");
    String name =
        JdbcClient.create(stores.pool(url))
            .sql("SELECT current_database()")
            .query(String.class)
            .single();
    JdbcClient admin = JdbcClient.create(stores.pool(url.replace(name, "postgres")));

    admin.sql("ALTER DATABASE " + name + " ALLOW_CONNECTIONS false").update();
    admin
        .sql("SELECT pg_terminate_backend(pid, 10000) FROM pg_stat_activity WHERE datname = ?")
        .param(name)
        .query()
        .listOfRows();
    try (StoreWatch watch = new StoreWatch(store, maps, Duration.ofMillis(50))) {
      await().atMost(Duration.ofMinutes(1)).until(() -> !store.isUp());
      assertThat(maps.get("cached")).isSameAs(maps.get(noise(1).id()));
      assertThat(maps.get("read")).isSameAs(maps.get(noise(4).id()));
      assertFails(FailureCode.STORE_UNAVAILABLE, () -> maps.get("uncached"));
      assertFails(FailureCode.STORE_UNAVAILABLE, () -> maps.save(noise(3), List.of(), null));

      admin.sql("ALTER DATABASE " + name + " ALLOW_CONNECTIONS true").update();
      await().atMost(Duration.ofMinutes(1)).until(store::isUp);
      assertThat(maps.get("uncached").id()).isEqualTo(noise(2).id());
    }
  }
}
