package dev.narrows.service;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import com.github.benmanes.caffeine.cache.Policy;
import dev.narrows.collect.Sized;
import io.micrometer.core.instrument.Counter;
import io.micrometer.core.instrument.Gauge;
import io.micrometer.core.instrument.MeterRegistry;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/**
 * Built artifacts, bounded by bytes. One that is evicted, or was too large to keep, is still found
 * for as long as some request uses it, so that it is never in memory twice.
 */
@Component
final class ArtifactCache {
  /** Caffeine's weights are ints, so they count kibibytes. */
  private static final int UNIT = 1024;

  private final long maxBytes;
  private final Cache<ArtifactKey, Sized> kept;
  private final Cache<ArtifactKey, Sized> inUse =
      Caffeine.newBuilder().weakValues().executor(Runnable::run).build();
  private final Policy.Eviction<ArtifactKey, Sized> eviction;
  private final Counter hits;
  private final Counter misses;
  private final Counter evictions;

  ArtifactCache(CacheSettings settings, MeterRegistry registry) {
    maxBytes = settings.maxBytes();
    kept =
        Caffeine.newBuilder()
            .maximumWeight(maxBytes / UNIT)
            .weigher((ArtifactKey key, Sized artifact) -> weight(artifact))
            .executor(Runnable::run)
            .build();
    eviction = kept.policy().eviction().orElseThrow();
    hits = registry.counter("narrows.cache.requests", "result", "hit");
    misses = registry.counter("narrows.cache.requests", "result", "miss");
    evictions = registry.counter("narrows.cache.evictions");
    Gauge.builder("narrows.cache.size", this::bytes).baseUnit("bytes").register(registry);
    Gauge.builder("narrows.cache.budget", () -> maxBytes).baseUnit("bytes").register(registry);
    Gauge.builder("narrows.cache.entries", kept::estimatedSize).register(registry);
  }

  /** Looks up an artifact and counts the hit or miss. */
  @Nullable Sized find(ArtifactKey key) {
    Sized artifact = peek(key);
    (artifact == null ? misses : hits).increment();
    return artifact;
  }

  @Nullable Sized peek(ArtifactKey key) {
    Sized artifact = kept.getIfPresent(key);
    return artifact != null ? artifact : inUse.getIfPresent(key);
  }

  synchronized void put(ArtifactKey key, Sized artifact) {
    inUse.put(key, artifact);
    long size = (long) weight(artifact) * UNIT;
    if (size <= maxBytes) {
      // Left to itself Caffeine may turn away the newcomer, which the next request would build
      // again.
      shrinkTo(maxBytes - size);
      kept.put(key, artifact);
    }
  }

  /** Evicts the coldest artifacts until the rest take no more than this. */
  synchronized void shrinkTo(long limit) {
    long excess = bytes() - Math.max(0, limit);
    if (excess <= 0) {
      return;
    }
    List<ArtifactKey> victims =
        eviction.coldest(
            entries -> {
              List<ArtifactKey> keys = new ArrayList<>();
              var coldest = entries.iterator();
              for (long freed = 0; freed < excess && coldest.hasNext(); ) {
                var entry = coldest.next();
                keys.add(entry.getKey());
                freed += (long) entry.weight() * UNIT;
              }
              return keys;
            });
    kept.invalidateAll(victims);
    evictions.increment(victims.size());
  }

  synchronized void dropMap(String mapId) {
    kept.asMap().keySet().removeIf(key -> key.mapId().equals(mapId));
    inUse.asMap().keySet().removeIf(key -> key.mapId().equals(mapId));
  }

  long bytes() {
    kept.cleanUp();
    return eviction.weightedSize().orElseThrow() * UNIT;
  }

  /** Rounded up, with one unit for the key and the entry. */
  private static int weight(Sized artifact) {
    return (int) Math.min(Integer.MAX_VALUE, artifact.bytes() / UNIT + 2);
  }
}
