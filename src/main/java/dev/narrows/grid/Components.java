package dev.narrows.grid;

import com.carrotsearch.hppc.IntArrayList;
import dev.narrows.collect.Sized;
import dev.narrows.collect.UnionFind;
import dev.narrows.geometry.Box;
import java.util.Arrays;

/** The connected parts of a raster's set cells, numbered from 0 and stored as runs along rows. */
public final class Components implements Sized {
  /** For each row, its first run. */
  private final int[] rows;

  private final int[] starts;
  private final int[] ends;
  private final int[] labels;

  /** For each part: min x, min y, max x and max y of its squares. */
  private final int[] bounds;

  /** Labels the cells. With {@code diagonals}, cells that touch at a corner are connected. */
  public Components(BitGrid cells, boolean diagonals) {
    int last = cells.width() - 1;
    rows = new int[cells.height() + 1];
    IntArrayList from = new IntArrayList();
    IntArrayList to = new IntArrayList();
    for (int y = 0; y < cells.height(); y++) {
      for (int x = cells.nextSet(y, 0, last); x <= last; x = cells.nextSet(y, x, last)) {
        from.add(x);
        x = cells.nextClear(y, x, last);
        to.add(x);
      }
      rows[y + 1] = from.size();
    }
    starts = from.toArray();
    ends = to.toArray();
    labels = new int[starts.length];
    bounds = label(join(diagonals ? 1 : 0));
  }

  public int count() {
    return bounds.length / 4;
  }

  /** The part that a cell belongs to, or -1 if it is clear or outside the raster. */
  public int at(int x, int y) {
    if (y < 0 || y >= rows.length - 1) {
      return -1;
    }
    int found = Arrays.binarySearch(starts, rows[y], rows[y + 1], x);
    int run = found >= 0 ? found : -found - 2;
    return run >= rows[y] && x < ends[run] ? labels[run] : -1;
  }

  public Box bounds(int part) {
    return new Box(
        bounds[4 * part], bounds[4 * part + 1], bounds[4 * part + 2], bounds[4 * part + 3]);
  }

  @Override
  public long bytes() {
    return 120 + 4L * (rows.length + bounds.length) + 12L * labels.length;
  }

  private UnionFind join(int reach) {
    UnionFind sets = new UnionFind(starts.length);
    for (int y = 1; y < rows.length - 1; y++) {
      int below = rows[y - 1];
      for (int run = rows[y]; run < rows[y + 1]; run++) {
        while (below < rows[y] && ends[below] + reach <= starts[run]) {
          below++;
        }
        for (int other = below; other < rows[y] && starts[other] < ends[run] + reach; other++) {
          sets.union(run, other);
        }
      }
    }
    return sets;
  }

  private int[] label(UnionFind sets) {
    Arrays.fill(labels, -1);
    IntArrayList boxes = new IntArrayList();
    for (int y = 0; y < rows.length - 1; y++) {
      for (int run = rows[y]; run < rows[y + 1]; run++) {
        int root = sets.find(run);
        if (labels[root] < 0) {
          labels[root] = boxes.size() / 4;
          boxes.add(starts[run], y, ends[run], y + 1);
        }
        labels[run] = labels[root];
        int at = 4 * labels[run];
        boxes.set(at, Math.min(boxes.get(at), starts[run]));
        boxes.set(at + 2, Math.max(boxes.get(at + 2), ends[run]));
        boxes.set(at + 3, y + 1);
      }
    }
    return boxes.toArray();
  }
}
