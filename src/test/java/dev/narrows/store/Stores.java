package dev.narrows.store;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.zaxxer.hikari.HikariDataSource;
import dev.narrows.geometry.Pose;
import dev.narrows.grid.Cell;
import dev.narrows.grid.OccupancyGrid;
import dev.narrows.planning.Failure;
import dev.narrows.planning.FailureCode;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.flywaydb.core.Flyway;

/** Opens stores as the service does, and closes them after a test. */
final class Stores implements AutoCloseable {
  private final List<HikariDataSource> pools = new ArrayList<>();

  HikariDataSource pool(String url) {
    HikariDataSource pool = DataSources.pool(url, null, null);
    pools.add(pool);
    return pool;
  }

  MapStore open(String url) {
    HikariDataSource pool = pool(url);
    Flyway.configure().dataSource(pool).load().migrate();
    return new MapStore(pool);
  }

  /** Noise of all three states, in rows that end inside a word. */
  static OccupancyGrid noise(long seed) {
    Random random = new Random(seed);
    OccupancyGrid.Builder cells = new OccupancyGrid.Builder(70, 9);
    for (int i = 0; i < 70 * 9; i++) {
      cells.set(i % 70, i / 70, Cell.values()[random.nextInt(3)]);
    }
    return cells.build(0.05, new Pose(-12.3, 4.56, 0.789));
  }

  static void assertFails(FailureCode code, Runnable call) {
    assertThatThrownBy(call::run)
        .isInstanceOfSatisfying(
            Failure.class, failure -> assertThat(failure.code()).isEqualTo(code));
  }

  @Override
  public void close() {
    pools.forEach(HikariDataSource::close);
  }
}
