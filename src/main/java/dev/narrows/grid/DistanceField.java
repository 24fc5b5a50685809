package dev.narrows.grid;

import dev.narrows.collect.Sized;
import dev.narrows.geometry.Distances;

/**
 * The distance from the centre of every cell of a terrain to the nearest blocked square, exact to
 * float precision and never too large. It knows nothing of a request's obstacles. Built in linear
 * time by lower envelopes of parabolas (Felzenszwalb and Huttenlocher); four bytes a cell.
 */
public final class DistanceField implements Sized {
  private final int width;
  private final int height;
  private final float[] distances;

  /** Builds the field. {@code poll} runs once a row, and may throw to stop the build. */
  public DistanceField(Terrain terrain, Runnable poll) {
    width = terrain.width();
    height = terrain.height();
    distances = new float[Math.multiplyExact(width, height)];
    BitGrid blocked = terrain.blocked();
    fillVertical(blocked);
    double[] heights = new double[width];
    int[] lines = new int[width];
    double[] starts = new double[width];
    for (int y = 1; y < height - 1; y++) {
      poll.run();
      // No wall beyond a blocked cell is nearer than it, so each open run stands alone.
      int last = width - 1;
      for (int x = blocked.nextClear(y, 0, last); x <= last; x = blocked.nextClear(y, x, last)) {
        int from = x;
        x = blocked.nextSet(y, from, last);
        spreadAlongRun(y * width, from, x, heights, lines, starts);
      }
    }
  }

  private void fillVertical(BitGrid blocked) {
    for (int y = 1; y < height - 1; y++) {
      sweep(blocked, y, true);
    }
    for (int y = height - 2; y >= 1; y--) {
      sweep(blocked, y, false);
    }
  }

  /** Carries the vertical distances to a row's open cells from the row below, or else above. */
  private void sweep(BitGrid blocked, int y, boolean fromBelow) {
    int last = width - 1;
    for (int x = blocked.nextClear(y, 0, last); x <= last; x = blocked.nextClear(y, x, last)) {
      int i = y * width + x;
      x = blocked.nextSet(y, x, last);
      for (int end = y * width + x; i < end; i++) {
        float way = step(distances[fromBelow ? i - width : i + width]);
        distances[i] = fromBelow || way < distances[i] ? way : distances[i];
      }
    }
  }

  private static float step(float neighbour) {
    return neighbour == 0 ? 0.5f : neighbour + 1;
  }

  /** Each line between two columns carries a parabola, as high as the nearer of their walls. */
  private void spreadAlongRun(
      int row, int from, int end, double[] heights, int[] lines, double[] starts) {
    int top = -1;
    for (int line = from; line <= end; line++) {
      double vertical = Math.min(distances[row + line - 1], distances[row + line]);
      heights[line] = vertical * vertical + (double) line * line;
      double start = Double.NEGATIVE_INFINITY;
      while (top >= 0) {
        start = (heights[line] - heights[lines[top]]) / (2.0 * (line - lines[top]));
        if (start > starts[top]) {
          break;
        }
        top--;
      }
      lines[++top] = line;
      starts[top] = start;
    }
    for (int x = from, k = 0; x < end; x++) {
      double centre = x + 0.5;
      while (k < top && starts[k + 1] < centre) {
        k++;
      }
      double exact = Math.sqrt(heights[lines[k]] + centre * (centre - 2.0 * lines[k]));
      float rounded = (float) exact;
      distances[row + x] =
          Math.min(distances[row + x], rounded > exact ? Math.nextDown(rounded) : rounded);
    }
  }

  public int width() {
    return width;
  }

  public int height() {
    return height;
  }

  /** The clearance of a cell's centre; 0 for a blocked cell. */
  public float at(int x, int y) {
    return distances[y * width + x];
  }

  /** The clearance of the centre of the cell with index {@code y * width + x}. */
  public float at(int cell) {
    return distances[cell];
  }

  /** At most the clearance of any point, and within 1.42 cells of it. May be negative. */
  public double lowerBound(double x, double y) {
    if (!(x >= 0 && y >= 0 && x < width && y < height)) {
      return 0;
    }
    return at((int) x, (int) y) - Distances.between(x, y, (int) x + 0.5, (int) y + 0.5);
  }

  /** The mean clearance of the open cells: the map's own scale. A sixth of a square room's side. */
  public double meanClearance() {
    double sum = 0;
    long open = 0;
    for (float distance : distances) {
      sum += distance;
      open += distance > 0 ? 1 : 0;
    }
    return sum / Math.max(1, open);
  }

  @Override
  public long bytes() {
    return 40 + 4L * distances.length;
  }
}
