package dev.narrows.store;

import com.zaxxer.hikari.HikariDataSource;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.sqlite.SQLiteConfig;

/** Connection pools set up so that a commit is on disk and a dead database is noticed soon. */
final class DataSources {
  private static final int POOL_SIZE = 8;
  private static final int CONNECT_MILLIS = 2000;
  private static final int VALIDATE_MILLIS = 1000;
  private static final int SILENCE_SECONDS = 10;

  private DataSources() {}

  /** The URL of the embedded database in this folder, which is created if need be. */
  static String embeddedUrl(Path folder) {
    try {
      return "jdbc:sqlite:" + Files.createDirectories(folder).resolve("narrows.db").toUri();
    } catch (IOException e) {
      throw new UncheckedIOException(
          "Cannot create "
              + folder.toAbsolutePath()
              + ". Set narrows.data-dir to a writable folder.",
          e);
    }
  }

  /** A pool that connects on first use. Options in the URL override those set here. */
  static HikariDataSource pool(String url, @Nullable String user, @Nullable String password) {
    HikariDataSource pool = new HikariDataSource();
    pool.setPoolName("store");
    pool.setJdbcUrl(url);
    pool.setUsername(user);
    pool.setPassword(password);
    pool.setMaximumPoolSize(POOL_SIZE);
    pool.setMinimumIdle(2);
    pool.setConnectionTimeout(CONNECT_MILLIS);
    pool.setValidationTimeout(VALIDATE_MILLIS);
    if (url.startsWith("jdbc:sqlite:")) {
      SQLiteConfig sqlite = new SQLiteConfig();
      sqlite.setJournalMode(SQLiteConfig.JournalMode.WAL);
      sqlite.setSynchronous(SQLiteConfig.SynchronousMode.FULL);
      sqlite.enforceForeignKeys(true);
      sqlite.setBusyTimeout(1000 * SILENCE_SECONDS);
      pool.setDataSourceProperties(sqlite.toProperties());
    } else if (url.startsWith("jdbc:postgresql:")) {
      pool.addDataSourceProperty("ApplicationName", "narrows");
      pool.addDataSourceProperty("socketTimeout", String.valueOf(SILENCE_SECONDS));
      pool.addDataSourceProperty("tcpKeepAlive", "true");
      // A replica that vanishes in the middle of a write must not keep the others' writes waiting.
      pool.setConnectionInitSql(
          "SET idle_in_transaction_session_timeout = '" + SILENCE_SECONDS + "s'");
    } else {
      throw new IllegalArgumentException(
          "spring.datasource.url must start with jdbc:postgresql: or jdbc:sqlite:.");
    }
    return pool;
  }
}
