package dev.narrows.planner.tree;

import dev.narrows.geometry.Box;
import dev.narrows.geometry.Distances;
import dev.narrows.geometry.Point;
import dev.narrows.grid.Terrain;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;

/**
 * Draws the points that guide a tree, from the open cells of a terrain or of a part of it. Each
 * draw leaves its point in {@link #x} and {@link #y}. The same seed gives the same points anywhere.
 */
public final class Sampler {
  /** A set of positions, in cells. */
  @FunctionalInterface
  public interface Area {
    boolean contains(double x, double y);
  }

  /** A draw gives up after this many misses, and leaves a point that only shows a direction. */
  private static final int MAX_TRIES = 64;

  private final Terrain terrain;
  private final Box bounds;
  private final @Nullable Area area;
  private final SplittableRandom random;
  private double x;
  private double y;

  /** A sampler of the whole terrain. */
  public Sampler(Terrain terrain, long seed) {
    this(terrain, terrain.bounds().grown(-1), null, seed);
  }

  /** A sampler of the bounds, or of an area within them. Trees put no new node outside the area. */
  public Sampler(Terrain terrain, Box bounds, @Nullable Area area, long seed) {
    this.terrain = terrain;
    this.bounds = bounds;
    this.area = area;
    random = new SplittableRandom(seed);
  }

  public double x() {
    return x;
  }

  public double y() {
    return y;
  }

  public Box bounds() {
    return bounds;
  }

  /** Whether a position is in an open cell of the area. */
  public boolean admits(double atX, double atY) {
    return !terrain.isBlocked((int) atX, (int) atY) && confines(atX, atY);
  }

  /** True with the given probability. */
  public boolean chance(double probability) {
    return random.nextDouble() < probability;
  }

  /** Draws uniformly from the open cells. */
  public void uniform() {
    uniform(bounds);
  }

  /** Draws uniformly from the open cells within a box. */
  public void uniform(Box box) {
    int tries = 0;
    do {
      anywhere(box);
    } while (!admits(x, y) && ++tries < MAX_TRIES);
  }

  /** Draws from a normal distribution, wherever that falls. */
  public void normal(double meanX, double meanY, double sigma) {
    x = meanX + sigma * random.nextGaussian();
    y = meanY + sigma * random.nextGaussian();
  }

  /** Draws uniformly from the open cells that a way from a to b of the given length could touch. */
  public void informed(Point a, Point b, double length) {
    double gap = a.distanceTo(b);
    double major = length / 2;
    double minor = Math.sqrt(Math.max(0, length * length - gap * gap)) / 2;
    double cos = gap == 0 ? 1 : (b.x() - a.x()) / gap;
    double sin = gap == 0 ? 0 : (b.y() - a.y()) / gap;
    boolean ellipseIsSmaller =
        4 * major * minor < (bounds.maxX() - bounds.minX()) * (bounds.maxY() - bounds.minY());
    for (int tries = 0; tries < MAX_TRIES; tries++) {
      if (ellipseIsSmaller) {
        double along = major * (2 * random.nextDouble() - 1);
        double across = minor * (2 * random.nextDouble() - 1);
        x = (a.x() + b.x()) / 2 + along * cos - across * sin;
        y = (a.y() + b.y()) / 2 + along * sin + across * cos;
      } else {
        anywhere(bounds);
      }
      if (admits(x, y)
          && Distances.between(a.x(), a.y(), x, y) + Distances.between(x, y, b.x(), b.y())
              <= length) {
        return;
      }
    }
  }

  /** Draws within the reach of a point, halved a random number of times below {@code scales}. */
  void around(double centreX, double centreY, double reach, int scales) {
    double half = Math.scalb(reach, -random.nextInt(scales)) * 0.7071;
    x = centreX + half * (2 * random.nextDouble() - 1);
    y = centreY + half * (2 * random.nextDouble() - 1);
  }

  /** Whether a position is in the area, open or not. */
  boolean confines(double atX, double atY) {
    return area == null || area.contains(atX, atY);
  }

  private void anywhere(Box box) {
    x = box.minX() + random.nextDouble() * (box.maxX() - box.minX());
    y = box.minY() + random.nextDouble() * (box.maxY() - box.minY());
  }
}
