package dev.narrows.grid;

import dev.narrows.geometry.Box;
import dev.narrows.geometry.Point;
import java.util.stream.IntStream;
import org.apiguardian.api.API;

/**
 * Where the centre of one disc may be: a terrain, a request's obstacles and a radius, in cells.
 * This is the one collision test, and it is exact. Cheap to make, immutable, safe to share.
 *
 * <p>A disc of radius 0 may touch the map's cells, but never enters them, follows the seam between
 * two, or slips between two that touch diagonally. It may not touch an obstacle, so that a zone
 * drawn from wall to wall closes the way.
 */
public final class FreeSpace {
  /** Just inside the contract's 1e-6 m, which leaves room for the rounding of coordinates. */
  private static final double TOLERANCE_METERS = 9e-7;

  /** A point keeps this far from obstacles, which is more than {@link MapFrame} moves it. */
  private static final double POINT_MARGIN_METERS = 5e-8;

  private final Terrain terrain;
  private final Obstacles obstacles;
  private final double radius;
  private final double needed;

  /** How far, in cells, rounding may have moved the points that are tested. */
  private final double rounding;

  public FreeSpace(Terrain terrain, Obstacles obstacles, double radius) {
    this(terrain, obstacles, radius, 0);
  }

  private FreeSpace(Terrain terrain, Obstacles obstacles, double radius, double rounding) {
    this.terrain = terrain;
    this.obstacles = obstacles;
    this.rounding = rounding;
    double least = radius - terrain.frame().toCells(TOLERANCE_METERS);
    this.radius = least > SegmentScan.GRAZE ? radius : 0;
    double margin = terrain.frame().toCells(POINT_MARGIN_METERS) - rounding;
    needed = this.radius > 0 ? least : Math.max(margin, SegmentScan.GRAZE);
  }

  public FreeSpace(Terrain terrain, double radius) {
    this(terrain, Obstacles.NONE, radius);
  }

  public Terrain terrain() {
    return terrain;
  }

  public Obstacles obstacles() {
    return obstacles;
  }

  /** The disc's radius in cells; 0 if it is within the tolerance of 0. */
  public double radius() {
    return radius;
  }

  public FreeSpace withRadius(double otherRadius) {
    return new FreeSpace(terrain, obstacles, otherRadius, rounding);
  }

  public FreeSpace withoutObstacles() {
    return new FreeSpace(terrain, Obstacles.NONE, radius, rounding);
  }

  /**
   * The same space for points that rounding may have moved by so many metres. A disc can make up
   * for that with a smaller radius, but a point has none to give.
   */
  @API(status = API.Status.INTERNAL)
  public FreeSpace forRoundedPoints(double meters) {
    return new FreeSpace(terrain, obstacles, radius, terrain.frame().toCells(meters));
  }

  /** How deep a point may cut into a cell and still count as touching it. */
  double graze() {
    return SegmentScan.GRAZE + rounding;
  }

  /** Whether a disc with this much clearance fits, given the tolerance. Never true of 0. */
  public boolean fits(double clearance) {
    return clearance >= needed;
  }

  public boolean isFree(double x, double y) {
    return isFree(x, y, x, y);
  }

  public boolean isFree(Point point) {
    return isFree(point.x(), point.y());
  }

  public boolean isFree(Point a, Point b) {
    return isFree(a.x(), a.y(), b.x(), b.y());
  }

  /** Whether the disc can slide along the whole segment from a to b. */
  public boolean isFree(double ax, double ay, double bx, double by) {
    boolean clearOfCells =
        radius == 0
            ? SegmentScan.admitsPoint(terrain, ax, ay, bx, by, graze())
            : SegmentScan.clearance(terrain, ax, ay, bx, by, needed, needed) >= needed;
    return clearOfCells && avoidsObstacles(ax, ay, bx, by);
  }

  /**
   * The part of {@link #isFree} that remains for a segment known to be clear of the map's cells.
   */
  public boolean avoidsObstacles(double ax, double ay, double bx, double by) {
    return obstacles.clearance(ax, ay, bx, by, needed) >= needed;
  }

  /** The indices of all obstacles that the disc hits on its way from a to b. */
  public IntStream obstaclesHit(Point a, Point b) {
    return obstacles.nearSegment(a.x(), a.y(), b.x(), b.y(), needed);
  }

  /** The exact distance from a point to blocked space, whatever the radius. */
  public double clearance(double x, double y) {
    return clearance(x, y, Double.POSITIVE_INFINITY);
  }

  /** The distance from a point to blocked space, or the limit if that is less (which is faster). */
  public double clearance(double x, double y, double limit) {
    return obstacles.clearance(x, y, x, y, terrain.clearance(x, y, limit));
  }

  /** The distance from a segment to blocked space, or the limit if that is less. */
  public double clearance(double ax, double ay, double bx, double by, double limit) {
    double reach = Double.isInfinite(limit) ? terrain.clearance(ax, ay, limit) : limit;
    return obstacles.clearance(
        ax, ay, bx, by, SegmentScan.clearance(terrain, ax, ay, bx, by, reach, 0));
  }

  /** The nearest point of blocked space, which is the given point if that is blocked. */
  public Point nearestBlocked(double x, double y) {
    Point here = new Point(x, y);
    Point[] nearest = {terrain.nearestBlocked(x, y)};
    obstacles.forEachMeeting(
        new Box(x, y, x, y).grown(nearest[0].distanceTo(here)),
        index -> {
          Point point = obstacles.shapes().get(index).nearestTo(x, y);
          nearest[0] = point.distanceTo(here) < nearest[0].distanceTo(here) ? point : nearest[0];
        });
    return nearest[0];
  }
}
