package dev.narrows.store;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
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
