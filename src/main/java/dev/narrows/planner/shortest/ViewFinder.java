package dev.narrows.planner.shortest;

import com.carrotsearch.hppc.IntArrayList;
import com.carrotsearch.hppc.LongArrayList;
import dev.narrows.planning.Site;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.BooleanSupplier;
import java.util.function.LongSupplier;
import org.jspecify.annotations.Nullable;

/**
 * Builds {@link Views} by following each corner's cones of sight over the tiles. One instance
 * serves one thread.
 */
final class ViewFinder implements ConeSweep.Visitor {
  private static final int CHUNK = 32;

  /** More than the greatest lift. */
  private static final float NO_EDGE = 1.5f;

  private final CornerMap map;
  private final Tiles tiles;

  /** The latest entry of each tile, which the next cone may extend. */
  private final int[] latest;

  private final IntArrayList entryTiles = new IntArrayList();
  private final LongArrayList entries = new LongArrayList();
  private int corner;
  private int side;

  private ViewFinder(CornerMap map, Tiles tiles) {
    this.map = map;
    this.tiles = tiles;
    latest = new int[tiles.count()];
  }

  /** The views, or null if they would take more than the bytes given, which may shrink. */
  static @Nullable Views build(
      Site site, SharedLoops loops, CornerMap map, TangentGraph graph, LongSupplier mostBytes) {
    int count = map.corners.count();
    float[] pocketEnds = new float[2 * count];
    for (int i = 0; i < pocketEnds.length; i++) {
      pocketEnds[i] =
          graph.starts[i] < graph.starts[i + 1]
              ? graph.bearing(graph.starts[i])
              : 2 * (i & 1) + NO_EDGE;
    }
    Tiles tiles = new Tiles(map, site.host().indexBudgetBytes());
    long fixedBytes = 8L * count + 8L * tiles.count() + 1000;
    int[][] chunkTiles = new int[(count + CHUNK - 1) / CHUNK][];
    long[][] chunkEntries = new long[chunkTiles.length][];
    AtomicLong total = new AtomicLong();
    BooleanSupplier tooLarge = () -> fixedBytes + Long.BYTES * total.get() > mostBytes.getAsLong();
    Map<Workspace, ViewFinder> finders = new ConcurrentHashMap<>();
    loops.forEach(
        chunkTiles.length,
        chunk -> {
          site.budget().check();
          if (tooLarge.getAsBoolean()) {
            return;
          }
          try (Workspace workspace = map.workspace()) {
            ViewFinder finder =
                finders.computeIfAbsent(workspace, unused -> new ViewFinder(map, tiles));
            int first = chunk * CHUNK;
            finder.follow(workspace.sweep, pocketEnds, first, Math.min(count, first + CHUNK));
            chunkTiles[chunk] = finder.entryTiles.toArray();
            chunkEntries[chunk] = finder.entries.toArray();
            site.host().requireMemory(20 * total.addAndGet(finder.entries.size()), "the views");
          }
        });
    if (tooLarge.getAsBoolean()) {
      return null;
    }
    int[] starts = new int[tiles.count() + 1];
    for (int[] some : chunkTiles) {
      for (int tile : some) {
        starts[tile + 1]++;
      }
    }
    PrefixSums.accumulate(starts);
    int[] next = starts.clone();
    long[] packed = new long[total.intValue()];
    for (int chunk = 0; chunk < chunkTiles.length; chunk++) {
      for (int i = 0; i < chunkTiles[chunk].length; i++) {
        packed[next[chunkTiles[chunk][i]]++] = chunkEntries[chunk][i];
      }
    }
    return new Views(tiles, starts, packed, pocketEnds);
  }

  private void follow(ConeSweep sweep, float[] pocketEnds, int first, int end) {
    entryTiles.elementsCount = 0;
    entries.elementsCount = 0;
    for (corner = first; corner < end; corner++) {
      for (side = 0; side < 2; side++) {
        // Worth listing: from where an edge of the other side leads on, and from its own pocket.
        double greatest =
            Math.max(
                Corners.onwardLimit(pocketEnds[2 * corner + 1 - side]),
                pocketEnds[2 * corner + side]);
        sweep.trace(corner, side, Math.min(1, greatest - 2 * side + 1e-4), this);
      }
    }
  }

  @Override
  public void visit(int rectangle, double lowX, double lowY, double highX, double highY) {
    Corners corners = map.corners;
    Rectangles rectangles = map.mesh.rectangles;
    int one = (int) ((2 * side + corners.lift(corner, side, lowX, lowY)) * Views.STEPS_PER_BEARING);
    int other =
        (int) ((2 * side + corners.lift(corner, side, highX, highY)) * Views.STEPS_PER_BEARING);
    int least = Math.max(0, Math.min(one, other) - 1);
    int greatest = Math.max(one, other) + 1;
    double margin = 4 * corners.tolerance();
    double up = lowY + highY > 0 ? 1 : -1;
    double right = lowX + highX > 0 ? 1 : -1;
    for (int row = 0, rows = tiles.across(rectangles, rectangle, 1); row < rows; row++) {
      double bottom =
          up * (rectangles.side(rectangle, 1) + (row << tiles.shift) - corners.y(corner));
      double top = bottom + up * (1 << tiles.shift);
      double far = Math.max(bottom, top) + margin;
      double near = Math.max(0, Math.min(bottom, top) - margin);
      // Where the cone's high edge enters the row, and where its low edge leaves it.
      double enters = corners.x(corner) + near * highX / Math.abs(highY) - right * margin;
      double leaves = corners.x(corner) + right * (far * Math.abs(lowX) / Math.abs(lowY) + margin);
      double left = right > 0 ? enters : leaves;
      double rightmost = right > 0 ? leaves : enters;
      if (far > 0
          && left <= rectangles.side(rectangle, 2)
          && rightmost >= rectangles.side(rectangle, 0)) {
        for (int column = tiles.line(rectangles, rectangle, 0, left),
                last = tiles.line(rectangles, rectangle, 0, rightmost);
            column <= last;
            column++) {
          add(tiles.at(rectangles, rectangle, column, row), least, greatest);
        }
      }
    }
  }

  private void add(int tile, int least, int greatest) {
    int index = latest[tile];
    long known = index < entries.size() && entryTiles.get(index) == tile ? entries.get(index) : -1;
    if (known >> 32 == corner && least <= (char) known && greatest >= (char) (known >> 16)) {
      entries.set(
          index, entry(Math.min(least, (char) (known >> 16)), Math.max(greatest, (char) known)));
    } else {
      latest[tile] = entries.size();
      entryTiles.add(tile);
      entries.add(entry(least, greatest));
    }
  }

  private long entry(int least, int greatest) {
    return (long) corner << 32 | (long) least << 16 | greatest;
  }
}
