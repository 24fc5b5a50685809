package dev.narrows.service;

import org.jspecify.annotations.Nullable;
import org.springframework.boot.context.properties.ConfigurationProperties;
import org.springframework.util.unit.DataSize;

/**
 * The byte budgets of artifacts.
 *
 * @param maxSize all cached artifacts together; by default two fifths of the heap
 * @param indexSize one optional index; by default half the cache, and at most 256 MB
 */
@ConfigurationProperties("narrows.cache")
record CacheSettings(@Nullable DataSize maxSize, @Nullable DataSize indexSize) {
  CacheSettings {
    if ((maxSize != null && maxSize.isNegative())
        || (indexSize != null && indexSize.isNegative())) {
      throw new IllegalArgumentException("The sizes under narrows.cache cannot be negative.");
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
