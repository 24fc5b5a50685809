package dev.narrows.store;

import com.zaxxer.hikari.HikariDataSource;
import java.nio.file.Path;
import java.time.Duration;
import javax.sql.DataSource;
import org.springframework.boot.context.properties.ConfigurationProperties;
import org.springframework.boot.context.properties.bind.Binder;
import org.springframework.boot.health.contributor.Health;
import org.springframework.boot.health.contributor.HealthIndicator;
import org.springframework.boot.jdbc.autoconfigure.DataSourceProperties;
import org.springframework.boot.sql.init.dependency.DependsOnDatabaseInitialization;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.core.env.Environment;
import org.springframework.util.unit.DataSize;

/** Builds the store from the settings. Spring Boot runs the migrations before it is used. */
@Configuration(proxyBeanMethods = false)
class StoreConfiguration {
  private static final int HEAP_PER_CACHE = 8;
  private static final int HEAP_PER_LAYOUT_CACHE = 16;

  @Bean
  @ConfigurationProperties("spring.datasource.hikari")
  HikariDataSource dataSource(DataSourceProperties database, Environment settings) {
    String url = database.getUrl();
    if (url == null || url.isBlank()) {
      url = DataSources.embeddedUrl(Path.of(settings.getProperty("narrows.data-dir", "data")));
    }
    return DataSources.pool(url, database.getUsername(), database.getPassword());
  }

  @Bean
  @DependsOnDatabaseInitialization
  MapStore mapStore(DataSource source) {
    return new MapStore(source);
  }

  @Bean
  CachedMaps cachedMaps(MapStore store, Environment settings) {
    return new CachedMaps(store, bytes(settings, "narrows.store.cache-size", HEAP_PER_CACHE));
  }

  @Bean
  LayoutStore layoutStore(MapStore maps) {
    return new LayoutStore(maps);
  }

  @Bean
  CachedLayouts cachedLayouts(LayoutStore store, Environment settings) {
    return new CachedLayouts(
        store, bytes(settings, "narrows.store.layout-cache-size", HEAP_PER_LAYOUT_CACHE));
  }

  /** A cache's size from the settings, or else the heap divided by a number. */
  private static long bytes(Environment settings, String name, long divisor) {
    return Binder.get(settings)
        .bind(name, DataSize.class)
        .map(DataSize::toBytes)
        .orElseGet(() -> Runtime.getRuntime().maxMemory() / divisor);
  }

  @Bean
  StoreWatch storeWatch(
      MapStore store, CachedMaps maps, CachedLayouts layouts, Environment settings) {
    return new StoreWatch(
        store,
        () -> {
          maps.refresh();
          layouts.refresh();
        },
        Binder.get(settings)
            .bind("narrows.store.refresh-interval", Duration.class)
            .orElseGet(() -> Duration.ofSeconds(1)));
  }

  /** An outage is not DOWN: the replica still plans, and must stay behind its load balancer. */
  @Bean
  HealthIndicator storeHealthIndicator(MapStore store) {
    return () -> (store.isUp() ? Health.up() : Health.status("DEGRADED")).build();
  }
}
