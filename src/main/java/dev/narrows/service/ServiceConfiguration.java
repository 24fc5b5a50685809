package dev.narrows.service;

import org.apiguardian.api.API;
import org.springframework.boot.context.properties.EnableConfigurationProperties;
import org.springframework.context.annotation.Configuration;
import org.springframework.context.annotation.Import;

/** The caches, the pool and their settings. */
@Configuration(proxyBeanMethods = false)
@EnableConfigurationProperties({
  CacheSettings.class,
  LayoutSettings.class,
  Limits.class,
  PoolSettings.class
})
@Import({
  ArtifactCache.class,
  CachingHost.class,
  Cores.class,
  Heap.class,
  Jobs.class,
  LayoutDrafts.class,
  Layouts.class,
  Maps.class,
  Metrics.class,
  PlannerCatalog.class,
  Pool.class,
  TrafficMetrics.class
})
@API(status = API.Status.INTERNAL)
public class ServiceConfiguration {}
