package dev.narrows.grid;

import dev.narrows.geometry.Angles;
import dev.narrows.geometry.Point;
import dev.narrows.geometry.Pose;
import dev.narrows.geometry.Shape;

/** The one conversion between the world (metres, the ROS map frame) and a raster's cells. */
public final class MapFrame {
  private static final double SNAP_METERS = 5e-8;

  private final double resolution;
  private final Pose origin;
  private final double cos;
  private final double sin;
  private final int offsetX;
  private final int offsetY;
  private final double quantum;

  /** A frame whose cell (0, 0) is the map's cell (offsetX, offsetY). */
  MapFrame(double resolution, Pose origin, int offsetX, int offsetY) {
    this.resolution = resolution;
    this.origin = origin;
    this.offsetX = offsetX;
    this.offsetY = offsetY;
    cos = StrictMath.cos(origin.theta());
    sin = StrictMath.sin(origin.theta());
    quantum = Math.scalb(1.0, Math.min(-20, Math.getExponent(SNAP_METERS / resolution)));
  }

  /** Metres a cell. */
  public double resolution() {
    return resolution;
  }

  public double toCells(double meters) {
    return meters / resolution;
  }

  /**
   * A world point in cells, snapped by under 4e-8 m to a binary fraction. That removes the rounding
   * noise of the conversion: a cell's corner or centre comes out exact wherever the origin lies.
   */
  public Point toCells(Point world) {
    double dx = world.x() - origin.x();
    double dy = world.y() - origin.y();
    return new Point(
        snap((dx * cos + dy * sin) / resolution) - offsetX,
        snap((dy * cos - dx * sin) / resolution) - offsetY);
  }

  public Pose toCells(Pose world) {
    Point point = toCells(world.point());
    return new Pose(point.x(), point.y(), Angles.wrap(world.theta() - origin.theta()));
  }

  public Shape toCells(Shape world) {
    return world.transformed(this::toCells, 1 / resolution);
  }

  public double toMeters(double cells) {
    return cells * resolution;
  }

  public Point toWorld(double x, double y) {
    double along = (x + offsetX) * resolution;
    double across = (y + offsetY) * resolution;
    return new Point(
        origin.x() + along * cos - across * sin, origin.y() + along * sin + across * cos);
  }

  public Point toWorld(Point cells) {
    return toWorld(cells.x(), cells.y());
  }

  public double toWorldHeading(double theta) {
    return Angles.wrap(theta + origin.theta());
  }

  /** The map's column that is this frame's column 0. */
  public int offsetX() {
    return offsetX;
  }

  /** The map's row that is this frame's row 0. */
  public int offsetY() {
    return offsetY;
  }

  private double snap(double cells) {
    return Math.rint(cells / quantum) * quantum;
  }
}
