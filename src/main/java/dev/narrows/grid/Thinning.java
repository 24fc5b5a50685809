package dev.narrows.grid;

import com.carrotsearch.hppc.IntArrayList;
import com.carrotsearch.hppc.LongArrayList;

/**
 * Thins the set cells of a raster to a skeleton one cell wide, by the two alternating passes of Guo
 * and Hall (Parallel thinning with two-subiteration algorithms, 1989). Every 8-connected part and
 * every hole survives, and so do the ends of lines.
 *
 * <p>The rule is evaluated for 64 cells at once, and only in words beside a recent change, so the
 * cost follows the area removed and not the number of passes times the raster.
 */
public final class Thinning {
  private final BitGrid cells;
  private final int stride;

  /** For each word, how many more passes must look at it. */
  private final byte[] due;

  private IntArrayList active = new IntArrayList();

  private Thinning(BitGrid shape) {
    cells = shape.copy();
    stride = cells.wordsPerRow();
    due = new byte[stride * cells.height()];
  }

  /** The skeleton, as a new raster. {@code poll} runs once a pass, and may throw to stop. */
  public static BitGrid skeleton(BitGrid shape, Runnable poll) {
    return new Thinning(shape).run(poll);
  }

  /** How many of a cell's eight neighbours are set: on a skeleton, 1 at the end of a line. */
  public static int neighbours(BitGrid cells, int x, int y) {
    return Long.bitCount(cells.window(x - 1, y - 1) & 7)
        + Long.bitCount(cells.window(x - 1, y) & 5)
        + Long.bitCount(cells.window(x - 1, y + 1) & 7);
  }

  private BitGrid run(Runnable poll) {
    for (int word = 0; word < due.length; word++) {
      wake(word % stride, word / stride);
    }
    IntArrayList spare = new IntArrayList();
    IntArrayList changed = new IntArrayList();
    LongArrayList removals = new LongArrayList();
    for (boolean odd = false; !active.isEmpty(); odd = !odd) {
      poll.run();
      IntArrayList pass = active;
      active = spare;
      for (int i = 0; i < pass.size(); i++) {
        int word = pass.get(i);
        long removable = removable(word % stride, word / stride, odd);
        if (removable != 0) {
          changed.add(word);
          removals.add(removable);
        }
        if (--due[word] > 0) {
          active.add(word);
        }
      }
      for (int i = 0; i < changed.size(); i++) {
        remove(changed.get(i) % stride, changed.get(i) / stride, removals.get(i));
      }
      changed.clear();
      removals.clear();
      pass.clear();
      spare = pass;
    }
    return cells;
  }

  private void remove(int index, int y, long bits) {
    cells.setWord(index, y, cells.word(index, y) & ~bits);
    int first = Math.max(0, index - (int) (bits & 1));
    int last = Math.min(stride - 1, index + (int) (bits >>> 63));
    for (int row = Math.max(0, y - 1); row <= Math.min(cells.height() - 1, y + 1); row++) {
      for (int column = first; column <= last; column++) {
        wake(column, row);
      }
    }
  }

  private void wake(int index, int y) {
    if (cells.word(index, y) != 0) {
      int word = y * stride + index;
      if (due[word] == 0) {
        active.add(word);
      }
      due[word] = 2;
    }
  }

  private long removable(int index, int y, boolean odd) {
    long here = cells.word(index, y);
    long n = wordAt(index, y + 1);
    long s = wordAt(index, y - 1);
    long ne = n >>> 1 | wordAt(index + 1, y + 1) << 63;
    long e = here >>> 1 | wordAt(index + 1, y) << 63;
    long se = s >>> 1 | wordAt(index + 1, y - 1) << 63;
    long sw = s << 1 | wordAt(index - 1, y - 1) >>> 63;
    long w = here << 1 | wordAt(index - 1, y) >>> 63;
    long nw = n << 1 | wordAt(index - 1, y + 1) >>> 63;
    long a = ~n & (ne | e);
    long b = ~e & (se | s);
    long c = ~s & (sw | w);
    long d = ~w & (nw | n);
    long joinsNothing = (a | b | c | d) & ~atLeastTwo(a, b, c, d);
    long notAnEnd =
        atLeastTwo(nw | n, ne | e, se | s, sw | w) & atLeastTwo(n | ne, e | se, s | sw, w | nw);
    long enclosed =
        (nw | n) & (ne | e) & (se | s) & (sw | w) & (n | ne) & (e | se) & (s | sw) & (w | nw);
    long otherSide = odd ? (n | ne | ~se) & e : (s | sw | ~nw) & w;
    return here & joinsNothing & notAnEnd & ~enclosed & ~otherSide;
  }

  private long wordAt(int index, int y) {
    return index >= 0 && index < stride && y >= 0 && y < cells.height() ? cells.word(index, y) : 0;
  }

  private static long atLeastTwo(long a, long b, long c, long d) {
    return (a & b) | (c & d) | ((a | b) & (c | d));
  }
}
