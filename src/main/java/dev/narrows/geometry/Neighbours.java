package dev.narrows.geometry;

import java.util.Arrays;

/** What a search of a {@link PointIndex} found. Make one, and reuse it for every search. */
public final class Neighbours {
  private int[] points = new int[32];
  private double[] squares = new double[32];
  private int size;

  /** How many to keep in order of distance, or -1 to keep all as they come. */
  private int most;

  private double squaredLimit;

  public int size() {
    return size;
  }

  /** The number that the i-th neighbour has in the index. */
  public int point(int i) {
    return points[i];
  }

  public double distance(int i) {
    return Math.sqrt(squares[i]);
  }

  void startRanked(int count, double squaredRadius) {
    size = 0;
    most = count;
    squaredLimit = Math.nextUp(squaredRadius);
  }

  void startUnranked(double squaredRadius) {
    startRanked(-1, squaredRadius);
  }

  boolean wants(double squared) {
    return squared < squaredLimit;
  }

  void offer(int point, double squared) {
    if (!wants(squared)) {
      return;
    }
    if (size == points.length) {
      points = Arrays.copyOf(points, 2 * size);
      squares = Arrays.copyOf(squares, 2 * size);
    }
    int hole = size == most ? size - 1 : size++;
    for (; most > 0 && hole > 0 && squares[hole - 1] > squared; hole--) {
      points[hole] = points[hole - 1];
      squares[hole] = squares[hole - 1];
    }
    points[hole] = point;
    squares[hole] = squared;
    if (size == most) {
      squaredLimit = squares[size - 1];
    }
  }
}
