package dev.narrows.planning;

import dev.narrows.collect.Sized;

/**
 * How to build one artifact of a map. Implement it as a record whose components are every setting
 * that shapes the artifact: the record itself is the cache key, beside the map's id and {@code
 * allowUnknown}. It holds nothing else, and above all nothing of the request that asked first.
 */
public interface Recipe<T extends Sized> {
  /** A constant that names this kind of artifact in metrics, such as {@code roadmap}. */
  String kind();

  /** Builds the artifact. The site is the build's own, with a budget that outlives any request. */
  T build(Site site);
}
