package dev.narrows.store;

import org.flywaydb.core.Flyway;
import org.springframework.boot.autoconfigure.preinitialize.BackgroundPreinitializer;

/** Loads Flyway and its plugins on a spare core while Spring starts. It opens no database. */
final class FlywayWarmUp implements BackgroundPreinitializer {
  @Override
  public void preinitialize() {
    Flyway.configure().load();
  }
}
