package dev.narrows.reach;

import com.carrotsearch.hppc.IntArrayList;
import dev.narrows.geometry.Distances;
import dev.narrows.planning.Budget;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.SplittableRandom;

/**
 * The Delaunay triangulation of a terrain's wall points, by insertion and flips with exact
 * predicates. Triangle t has the anticlockwise edges 3t to 3t + 2. Every side of a wall cell is an
 * edge, so a triangle is wholly open or wholly blocked. (JTS does the same at a tenth of the speed
 * and ten times the memory, which a first refusal cannot wait for.)
 */
final class Triangulation {
  private static final int HINT_SHIFT = 5;

  private final WallPoints points;
  private final int[] origins;
  private final int[] twins;
  private final int hintsPerRow;
  private final int[] hints;
  private int edges;

  Triangulation(WallPoints points, Budget budget) {
    this.points = points;
    int last = points.count() - 1;
    origins = new int[3 * (2 * points.count() - 6)];
    twins = new int[origins.length];
    Arrays.fill(twins, -1);
    setTriangle(0, 0, 1, last);
    setTriangle(3, last, last - 1, 0);
    link(2, 5);
    edges = 6;
    IntArrayList pending = new IntArrayList();
    for (long key : insertionOrder(points)) {
      int point = (int) (key & ((1 << 28) - 1));
      if (edges % 6144 == 0) {
        budget.check();
      }
      split(3 * walk(edges / 3 - 1, points.x(point), points.y(point)), point, pending);
    }
    hintsPerRow = (points.x(last) >> HINT_SHIFT) + 1;
    hints = new int[hintsPerRow * ((points.y(last) >> HINT_SHIFT) + 1)];
    for (int i = 0; i < hints.length; i++) {
      double x = Math.min(points.x(last), (i % hintsPerRow + 0.5) * (1 << HINT_SHIFT));
      int row = i / hintsPerRow;
      double y = Math.min(points.y(last), (row + 0.5) * (1 << HINT_SHIFT));
      hints[i] = walk(hints[i < hintsPerRow ? Math.max(0, i - 1) : i - hintsPerRow], x, y);
    }
  }

  /**
   * Rounds of growing size, each along a Z curve: few flips and short walks (Amenta, Choi, Rote).
   */
  private static long[] insertionOrder(WallPoints points) {
    int last = points.count() - 1;
    int shift =
        Math.max(0, 17 - Integer.numberOfLeadingZeros(Math.max(points.x(last), points.y(last))));
    SplittableRandom random = new SplittableRandom(1);
    long[] keys = new long[points.count() - 4];
    for (int point = 2; point < last - 1; point++) {
      long round = 15L - Math.min(15, Integer.numberOfTrailingZeros(random.nextInt()) / 2);
      long place = spread(points.x(point) >> shift) | spread(points.y(point) >> shift) << 1;
      keys[point - 2] = round << 58 | place << 28 | point;
    }
    Arrays.sort(keys);
    return keys;
  }

  private static long spread(int value) {
    long bits = (value | (long) value << 8) & 0x00FF00FF;
    bits = (bits | bits << 4) & 0x0F0F0F0F;
    bits = (bits | bits << 2) & 0x33333333;
    return (bits | bits << 1) & 0x55555555;
  }

  int edgeCount() {
    return origins.length;
  }

  int from(int edge) {
    return origins[edge];
  }

  int to(int edge) {
    return origins[next(edge)];
  }

  /** The same edge in the neighbouring triangle; -1 on the terrain's outline. */
  int twin(int edge) {
    return twins[edge];
  }

  /** The triangle that holds a point of the terrain. */
  int locate(double x, double y) {
    return walk(hints[((int) y >> HINT_SHIFT) * hintsPerRow + ((int) x >> HINT_SHIFT)], x, y);
  }

  long bytes() {
    return 8L * origins.length + 4L * hints.length;
  }

  private int walk(int triangle, double x, double y) {
    int edge = 3 * triangle;
    for (int untested = 3; untested > 0; edge = next(edge)) {
      int a = from(edge);
      int b = to(edge);
      if (twins[edge] >= 0
          && Distances.cross(points.x(a), points.y(a), points.x(b), points.y(b), x, y) < 0) {
        edge = twins[edge];
        untested = 2;
      } else {
        untested--;
      }
    }
    return edge / 3;
  }

  /** A point on an edge leaves a flat triangle, which the first flip removes. */
  private void split(int first, int point, IntArrayList pending) {
    int second = edges;
    int third = edges + 3;
    edges += 6;
    setTriangle(second, origins[first + 1], origins[first + 2], point);
    setTriangle(third, origins[first + 2], origins[first], point);
    origins[first + 2] = point;
    link(second, twins[first + 1]);
    link(third, twins[first + 2]);
    link(first + 1, second + 2);
    link(second + 1, third + 2);
    link(third + 1, first + 2);
    pending.add(first, second);
    pending.add(third);
    while (!pending.isEmpty()) {
      int edge = pending.buffer[--pending.elementsCount];
      int twin = twins[edge];
      if (twin >= 0 && inCircle(from(twin), to(twin), to(next(twin)), point)) {
        flip(edge, twin, point);
        pending.add(edge, next(next(twin)));
      }
    }
  }

  private void flip(int edge, int twin, int apex) {
    int afterEdge = next(edge);
    int afterTwin = next(twin);
    int outerOfEdge = twins[afterEdge];
    origins[afterEdge] = to(afterTwin);
    origins[afterTwin] = apex;
    link(edge, twins[afterTwin]);
    link(twin, outerOfEdge);
    link(afterEdge, afterTwin);
  }

  private boolean inCircle(int a, int b, int c, int point) {
    long ax = points.x(a) - (long) points.x(point);
    long ay = points.y(a) - (long) points.y(point);
    long bx = points.x(b) - (long) points.x(point);
    long by = points.y(b) - (long) points.y(point);
    long cx = points.x(c) - (long) points.x(point);
    long cy = points.y(c) - (long) points.y(point);
    long liftA = ax * ax + ay * ay;
    long liftB = bx * bx + by * by;
    long liftC = cx * cx + cy * cy;
    if ((liftA | liftB | liftC) < 1L << 30) {
      return liftA * (bx * cy - by * cx) + liftB * (cx * ay - cy * ax) + liftC * (ax * by - ay * bx)
          > 0;
    }
    return product(liftA, bx * cy - by * cx)
            .add(product(liftB, cx * ay - cy * ax))
            .add(product(liftC, ax * by - ay * bx))
            .signum()
        > 0;
  }

  private static BigInteger product(long a, long b) {
    return BigInteger.valueOf(a).multiply(BigInteger.valueOf(b));
  }

  private void setTriangle(int edge, int a, int b, int c) {
    origins[edge] = a;
    origins[edge + 1] = b;
    origins[edge + 2] = c;
  }

  private void link(int edge, int twin) {
    twins[edge] = twin;
    if (twin >= 0) {
      twins[twin] = edge;
    }
  }

  private static int next(int edge) {
    return edge % 3 == 2 ? edge - 2 : edge + 1;
  }
}
