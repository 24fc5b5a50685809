package dev.narrows.planner.shortest;

import com.carrotsearch.hppc.IntArrayList;
import dev.narrows.collect.Sized;
import dev.narrows.geometry.Distances;
import dev.narrows.planning.Recipe;
import dev.narrows.planning.Site;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;

/**
 * Every segment that is tangent to a corner at both ends and passes through no other. A corner's
 * edges are sorted by bearing, so those that keep a path taut are the first few of one side.
 */
final class TangentGraph implements Sized {
  /** What stands in for a graph that would exceed the byte budget. */
  private static final TangentGraph TOO_LARGE = new TangentGraph(new int[0], new long[0]);

  private static final int CHUNK = 64;
  private static final int BYTES_PER_EDGE = 8;

  /** Where the edges of each side of each corner start. */
  final int[] starts;

  /** An edge's bearing, as the bits of a float, above its target. One read fetches both. */
  private final long[] edges;

  private TangentGraph(int[] starts, long[] edges) {
    this.starts = starts;
    this.edges = edges;
  }

  int edgeCount() {
    return edges.length;
  }

  int target(int edge) {
    return (int) edges[edge];
  }

  float bearing(int edge) {
    return Float.intBitsToFloat((int) (edges[edge] >> 32));
  }

  /** Whether an edge leads on tautly from a corner, for a path that comes from a point. */
  boolean leadsOn(Corners corners, int corner, double fromX, double fromY) {
    double back = corners.bearing(corner, fromX, fromY);
    int side = 2 * corner + Corners.onwardSide(back);
    return starts[side] < starts[side + 1] && bearing(starts[side]) <= Corners.onwardLimit(back);
  }

  /** The edges from whose far ends none leads on. */
  BitSet deadEnds(Corners corners) {
    BitSet deadEnds = new BitSet(edges.length);
    for (int corner = 0; corner < corners.count(); corner++) {
      for (int edge = starts[2 * corner]; edge < starts[2 * corner + 2]; edge++) {
        deadEnds.set(edge, !leadsOn(corners, target(edge), corners.x(corner), corners.y(corner)));
      }
    }
    return deadEnds;
  }

  boolean exists() {
    return starts.length > 0;
  }

  @Override
  public long bytes() {
    return 100 + 4L * starts.length + (long) BYTES_PER_EDGE * edges.length;
  }

  private static TangentGraph build(Site site, CornerMap map) {
    int count = map.corners.count();
    int[][] pairs = new int[(count + CHUNK - 1) / CHUNK][];
    long most =
        Math.min(site.host().indexBudgetBytes() / 2 / BYTES_PER_EDGE, Integer.MAX_VALUE - 8);
    AtomicLong edges = new AtomicLong();
    site.host()
        .forEachRun(
            count,
            CHUNK,
            (first, end) -> {
              site.budget().check();
              if (edges.get() <= most) {
                int chunk = first / CHUNK;
                pairs[chunk] = pairs(map, first, end);
                edges.addAndGet(pairs[chunk].length);
              }
            });
    if (edges.get() > most) {
      return TOO_LARGE;
    }
    site.host().requireMemory(BYTES_PER_EDGE * edges.get(), "the tangent graph");
    TangentGraph graph = new TangentGraph(new int[2 * count + 1], new long[edges.intValue()]);
    for (int[] ends : pairs) {
      for (int corner : ends) {
        graph.starts[2 * corner + 2]++;
      }
    }
    PrefixSums.accumulate(graph.starts);
    int[] next = graph.starts.clone();
    for (int[] ends : pairs) {
      for (int i = 0; i < ends.length; i++) {
        graph.edges[next[2 * ends[i]]++] = ends[i ^ 1];
      }
    }
    site.host()
        .forEachRun(
            count,
            CHUNK,
            (first, end) -> {
              for (int corner = first; corner < end; corner++) {
                graph.sortEdges(map.corners, corner);
              }
            });
    return graph;
  }

  /** The two ends of each edge from these corners to later ones. */
  private static int[] pairs(CornerMap map, int first, int end) {
    Corners corners = map.corners;
    IntArrayList pairs = new IntArrayList();
    try (Workspace workspace = map.workspace()) {
      Tangents found = workspace.first;
      for (int corner = first; corner < end; corner++) {
        for (int side = 0; side < 2; side++) {
          workspace.sweep.onward(corners, corner, side, found);
          long[] keys = byBearing(corners, corner, found);
          for (int i = 0; i < keys.length; i++) {
            int other = (int) keys[i];
            if (other > corner
                && !isBehindAnother(corners, corner, keys, i)
                && (map.sweepsExactly()
                    || map.sight.isClear(
                        corners.x(other),
                        corners.y(other),
                        corners.x(corner),
                        corners.y(corner)))) {
              pairs.add(corner, other);
            }
          }
        }
      }
    }
    return pairs.toArray();
  }

  private static long[] byBearing(Corners corners, int corner, Tangents found) {
    long[] keys = new long[found.size];
    int size = 0;
    for (int i = 0; i < found.size; i++) {
      double bearing = corners.bearing(corner, found.corners[i]);
      if (bearing >= 0) {
        keys[size++] = key(bearing, found.corners[i]);
      }
    }
    Arrays.sort(keys, 0, size);
    return Arrays.copyOf(keys, size);
  }

  /**
   * Whether another corner with the same bearing lies on the way. Along a row of racks that leaves
   * one edge of dozens.
   */
  private static boolean isBehindAnother(Corners corners, int corner, long[] keys, int index) {
    int far = (int) keys[index];
    for (int step = -1; step <= 1; step += 2) {
      for (int i = index + step;
          i >= 0 && i < keys.length && Math.abs((keys[i] >> 32) - (keys[index] >> 32)) <= 1;
          i += step) {
        int near = (int) keys[i];
        if (corners.distance(near, far) > 1e-3
            && corners.distance(near, corner) > 1e-3
            && Distances.pointToSegmentSquared(
                    corners.x(near),
                    corners.y(near),
                    corners.x(corner),
                    corners.y(corner),
                    corners.x(far),
                    corners.y(far))
                < 1e-20) {
          return true;
        }
      }
    }
    return false;
  }

  private void sortEdges(Corners corners, int corner) {
    int first = starts[2 * corner];
    int end = starts[2 * corner + 2];
    starts[2 * corner + 1] = first;
    for (int edge = first; edge < end; edge++) {
      edges[edge] = key(corners.bearing(corner, target(edge)), target(edge));
      starts[2 * corner + 1] += bearing(edge) < 2 ? 1 : 0;
    }
    Arrays.sort(edges, first, end);
  }

  private static long key(double bearing, int corner) {
    return (long) Float.floatToIntBits((float) bearing) << 32 | corner;
  }

  record Of(double radius) implements Recipe<TangentGraph> {
    @Override
    public String kind() {
      return "tangent-graph";
    }

    @Override
    public TangentGraph build(Site site) {
      return TangentGraph.build(site, site.artifact(new CornerMap.Of(radius, List.of())));
    }
  }
}
