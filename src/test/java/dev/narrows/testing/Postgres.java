package dev.narrows.testing;

import io.zonky.test.db.postgres.embedded.EmbeddedPostgres;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.Duration;
import java.util.UUID;
import java.util.concurrent.atomic.AtomicInteger;
import org.testcontainers.DockerClientFactory;
import org.testcontainers.postgresql.PostgreSQLContainer;

/** One real PostgreSQL server for all tests: a container if Docker answers, or else zonky's. */
public final class Postgres {
  private static final AtomicInteger DATABASES = new AtomicInteger();
  private static final String USER = "postgres";
  private static final String PASSWORD = UUID.randomUUID().toString();
  private static final String ADDRESS = start();

  private Postgres() {}

  /** Creates an empty database, and returns a JDBC URL that includes the login. */
  public static String newDatabase() {
    String name = "narrows_" + DATABASES.incrementAndGet();
    try (Connection connection = DriverManager.getConnection(url("postgres"));
        Statement statement = connection.createStatement()) {
      statement.execute("CREATE DATABASE " + name);
    } catch (SQLException e) {
      throw new IllegalStateException(e);
    }
    return url(name);
  }

  private static String url(String database) {
    return "jdbc:postgresql://%s/%s?user=%s&password=%s"
        .formatted(ADDRESS, database, USER, PASSWORD);
  }

  /** Both libraries stop their server when the JVM ends. */
  private static String start() {
    if (DockerClientFactory.instance().isDockerAvailable()) {
      PostgreSQLContainer container =
          new PostgreSQLContainer("postgres:17-alpine").withUsername(USER).withPassword(PASSWORD);
      container.start();
      return container.getHost() + ":" + container.getFirstMappedPort();
    }
    try {
      return "127.0.0.1:"
          + EmbeddedPostgres.builder().setPGStartupWait(Duration.ofMinutes(1)).start().getPort();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
