package dev.narrows.service;

import java.time.Duration;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.context.properties.ConfigurationProperties;
import org.springframework.boot.context.properties.bind.DefaultValue;
import org.springframework.util.unit.DataSize;

/**
 * The budgets of artifacts.
 *
 * @param maxSize all cached artifacts together; by default two fifths of the heap
 * @param indexSize one optional index; by default half the cache, and at most 256 MB
 * @param buildPatience how long a build goes on after the last request stopped waiting for it
 */
@ConfigurationProperties("narrows.cache")
record CacheSettings(
    @Nullable DataSize maxSize,
    @Nullable DataSize indexSize,
    @DefaultValue("10s") Duration buildPatience) {
  CacheSettings {
    if ((maxSize != null && maxSize.isNegative())
        || (indexSize != null && indexSize.isNegative())
        || buildPatience.isNegative()) {
      throw new IllegalArgumentException("The settings under narrows.cache cannot be negative.");
    }
  }

  long maxBytes() {
    return maxSize == null ? Runtime.getRuntime().maxMemory() / 5 * 2 : maxSize.toBytes();
  }

  long indexBytes() {
    return indexSize == null
        ? Math.min(maxBytes() / 2, 256L << 20)
        : Math.min(maxBytes(), indexSize.toBytes());
  }
}
