package dev.narrows.planner.region;

import dev.narrows.collect.Sized;
import java.util.List;

/** A room of the navigable graph. Immutable. */
final class Region implements Sized {
  private final Skeleton skeleton;
  private final int[] junctions;
  private final List<LocalPath> paths;

  Region(Skeleton skeleton, int[] junctions, List<LocalPath> paths) {
    this.skeleton = skeleton;
    this.junctions = junctions;
    this.paths = paths;
  }

  /** Where the path between two positions of {@link #junctions} is kept. */
  static int pair(int a, int b) {
    return Math.max(a, b) * (Math.max(a, b) - 1) / 2 + Math.min(a, b);
  }

  Skeleton skeleton() {
    return skeleton;
  }

  CellSet cells() {
    return skeleton.cells();
  }

  /** The numbers of its junctions in rising order, to read only. */
  int[] junctions() {
    return junctions;
  }

  /**
   * The path between each two junctions, by {@link #pair}, from the earlier to the later. Empty for
   * a region that a request's obstacles have changed, and for one with very many junctions.
   */
  List<LocalPath> paths() {
    return paths;
  }

  @Override
  public long bytes() {
    return 64
        + skeleton.bytes()
        + cells().bytes()
        + 4L * junctions.length
        + paths.stream().mapToLong(path -> 28 + ConfigurationSpace.bytesOf(path.points())).sum();
  }
}
