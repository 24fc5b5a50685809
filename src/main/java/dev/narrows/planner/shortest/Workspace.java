package dev.narrows.planner.shortest;

import org.jspecify.annotations.Nullable;

/**
 * The scratch arrays of one thread's searches on a {@link CornerMap}, so that a warm query
 * allocates only its path.
 */
final class Workspace implements AutoCloseable {
  static final int BYTES_PER_CORNER = 32;

  final Sweep sweep;
  final Tangents first = new Tangents();
  final Tangents second = new Tangents();
  private final CornerMap map;
  private @Nullable CornerSearch search;
  private @Nullable HubMerge merge;

  Workspace(CornerMap map) {
    this.map = map;
    sweep = new Sweep(map);
  }

  CornerSearch search() {
    if (search == null) {
      search = new CornerSearch(map, map.corners, sweep);
    }
    return search;
  }

  HubMerge merge() {
    if (merge == null) {
      merge = new HubMerge(map);
    }
    return merge;
  }

  @Override
  public void close() {
    map.spare.giveBack(this);
  }
}
