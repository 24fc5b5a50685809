package dev.narrows.testing;

import java.io.IOException;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.sql.Statement;
import org.jspecify.annotations.Nullable;

/** One PostgreSQL server for all tests, which stops when the JVM ends. */
public final class Postgres {
  private static @Nullable PostgresServer server;
  private static int databases;

  private Postgres() {}

  /**
   * Creates an empty database, and returns a JDBC URL that includes the login. Skips the test where
   * PostgreSQL is not installed.
   */
  public static synchronized String newDatabase() {
    String name = "narrows_" + ++databases;
    try {
      if (server == null) {
        server = new PostgresServer();
        Runtime.getRuntime().addShutdownHook(new Thread(server::close));
      }
      try (Connection connection = DriverManager.getConnection(server.url("postgres"));
          Statement statement = connection.createStatement()) {
        statement.execute("CREATE DATABASE " + name);
      }
    } catch (IOException | SQLException e) {
      throw new IllegalStateException(e);
    }
    return server.url(name);
  }
}
