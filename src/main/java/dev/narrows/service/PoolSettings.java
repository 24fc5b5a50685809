package dev.narrows.service;

import org.springframework.boot.context.properties.ConfigurationProperties;
import org.springframework.boot.context.properties.bind.DefaultValue;

/**
 * How much runs at once.
 *
 * @param threads requests that compute at once; 0 for two a core
 * @param queue requests that may wait for their turn; as many again may wait for a build
 */
@ConfigurationProperties("narrows.pool")
public record PoolSettings(@DefaultValue("0") int threads, @DefaultValue("128") int queue) {
  public PoolSettings {
    if (threads < 0 || queue < 0) {
      throw new IllegalArgumentException(
          "narrows.pool.threads and narrows.pool.queue cannot be negative.");
    }
    threads = threads == 0 ? 2 * Runtime.getRuntime().availableProcessors() : threads;
  }

  /** How many requests may wait for a build. */
  int buildWaiters() {
    return Math.max(threads, queue);
  }

  /** The most requests that the pool holds, computing or waiting. */
  public int capacity() {
    return threads + queue + buildWaiters();
  }
}
