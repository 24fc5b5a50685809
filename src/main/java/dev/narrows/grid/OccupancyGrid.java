package dev.narrows.grid;

import dev.narrows.collect.Sized;
import dev.narrows.geometry.Pose;

/** A map: free, occupied and unknown cells, placed in the world. Row 0 is the bottom. Immutable. */
public final class OccupancyGrid implements Sized {
  private final BitGrid occupied;
  private final BitGrid unknown;
  private final double resolution;
  private final Pose origin;
  private final String id;

  /**
   * Takes over two rasters of one size that share no set cell. The caller stops writing to them.
   *
   * @param resolution metres a cell
   * @param origin the world pose of the outer bottom-left corner of the bottom-left cell
   */
  public OccupancyGrid(BitGrid occupied, BitGrid unknown, double resolution, Pose origin) {
    if (occupied.width() != unknown.width() || occupied.height() != unknown.height()) {
      throw new IllegalArgumentException("The occupied and unknown rasters differ in size.");
    }
    if (!(resolution > 0)
        || !Double.isFinite(resolution + origin.x() + origin.y() + origin.theta())) {
      throw new IllegalArgumentException("The resolution must be positive and the origin finite.");
    }
    this.occupied = occupied;
    this.unknown = unknown;
    this.resolution = MapIdentity.canonicalResolution(resolution);
    this.origin = MapIdentity.canonicalOrigin(origin);
    id = MapIdentity.hash(occupied, unknown, this.resolution, this.origin);
  }

  /** The SHA-256 of the decoded content in hex, so the same in every file format. */
  public String id() {
    return id;
  }

  public int width() {
    return occupied.width();
  }

  public int height() {
    return occupied.height();
  }

  /** Metres a cell. */
  public double resolution() {
    return resolution;
  }

  public Pose origin() {
    return origin;
  }

  public Cell cell(int x, int y) {
    return occupied.get(x, y) ? Cell.OCCUPIED : unknown.get(x, y) ? Cell.UNKNOWN : Cell.FREE;
  }

  public long count(Cell state) {
    return switch (state) {
      case OCCUPIED -> occupied.count();
      case UNKNOWN -> unknown.count();
      case FREE -> (long) width() * height() - occupied.count() - unknown.count();
    };
  }

  /** The occupied cells, to read only. */
  public BitGrid occupied() {
    return occupied;
  }

  /** The unknown cells, to read only. */
  public BitGrid unknown() {
    return unknown;
  }

  /** Converts between the world and this map's cells. Planners use {@link Terrain#frame}. */
  public MapFrame frame() {
    return new MapFrame(resolution, origin, 0, 0);
  }

  @Override
  public long bytes() {
    return 200 + occupied.bytes() + unknown.bytes();
  }

  /** Collects cells, all free at first, for one grid. */
  public static final class Builder {
    private final BitGrid occupied;
    private final BitGrid unknown;

    public Builder(int width, int height) {
      occupied = new BitGrid(width, height);
      unknown = new BitGrid(width, height);
    }

    /** Sets a cell; y counts from the bottom. */
    public void set(int x, int y, Cell state) {
      occupied.clear(x, y);
      unknown.clear(x, y);
      if (state != Cell.FREE) {
        (state == Cell.OCCUPIED ? occupied : unknown).set(x, y);
      }
    }

    /** Hands the cells over to a grid. The builder must not be used again. */
    public OccupancyGrid build(double resolution, Pose origin) {
      return new OccupancyGrid(occupied, unknown, resolution, origin);
    }
  }
}
