package dev.narrows.store;

import static org.assertj.core.api.Assertions.assertThat;

import dev.narrows.planning.FailureCode;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.springframework.jdbc.core.simple.JdbcClient;

class SqliteStoreTest extends StoreContract {
  @TempDir Path folder;

  @Override
  String newDatabase() {
    return DataSources.embeddedUrl(folder.resolve("new #1 100%"));
  }

  @Test
  void aReadOnlyFileIsNotUpButServesReads() {
    store.save(Stores.noise(1), List.of(), "stored");
    store.checkWritable();
    assertThat(store.isUp()).isTrue();
    MapStore readOnly = new MapStore(stores.pool(url + "?mode=ro"));
    Stores.assertFails(FailureCode.STORE_UNAVAILABLE, readOnly::checkWritable);
    assertThat(readOnly.resolve("stored")).isEqualTo(Stores.noise(1).id());
    assertThat(readOnly.isUp()).isFalse();
  }

  @Test
  void everyCommitIsSyncedToAFileInTheFolder() {
    int full = 2;
    assertThat(
            JdbcClient.create(stores.pool(url))
                .sql("PRAGMA synchronous")
                .query(Integer.class)
                .single())
        .isEqualTo(full);
    assertThat(folder.resolve("new #1 100%/narrows.db")).isNotEmptyFile();
  }
}
