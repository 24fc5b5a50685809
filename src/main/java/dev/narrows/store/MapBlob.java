package dev.narrows.store;

import dev.narrows.geometry.Pose;
import dev.narrows.grid.BitGrid;
import dev.narrows.grid.OccupancyGrid;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.util.zip.DeflaterOutputStream;
import java.util.zip.InflaterInputStream;

/**
 * The bytes that a map is stored as. Databases outlive releases, so a layout never changes: a new
 * one takes a new version, and the old ones stay readable.
 *
 * <p>Version 1, big-endian: the tag {@code NRW} and the version byte; width and height (int32);
 * resolution, origin x, y and yaw (float64); then one zlib stream of the occupied and the unknown
 * raster, bottom row first, as int64 words. Each row is XORed with the one below, which turns most
 * of a building into zeros.
 */
final class MapBlob {
  private static final int VERSION_1 = 'N' << 24 | 'R' << 16 | 'W' << 8 | 1;

  /** Deflate shrinks nothing by more than this, which bounds the size that a header may claim. */
  private static final long BEST_COMPRESSION = 1032;

  private MapBlob() {}

  static byte[] encode(OccupancyGrid grid) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (DataOutputStream header = new DataOutputStream(bytes);
        OutputStream rasters = new DeflaterOutputStream(bytes)) {
      header.writeInt(VERSION_1);
      header.writeInt(grid.width());
      header.writeInt(grid.height());
      header.writeDouble(grid.resolution());
      header.writeDouble(grid.origin().x());
      header.writeDouble(grid.origin().y());
      header.writeDouble(grid.origin().theta());
      write(grid.occupied(), rasters);
      write(grid.unknown(), rasters);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return bytes.toByteArray();
  }

  /** Throws {@link IOException} unless the bytes hold exactly the map with this id. */
  static OccupancyGrid decode(String id, byte[] blob) throws IOException {
    DataInputStream header = new DataInputStream(new ByteArrayInputStream(blob));
    if (header.readInt() != VERSION_1) {
      throw new IOException("Its format is unknown to this release.");
    }
    int width = header.readInt();
    int height = header.readInt();

    if (width < 1 || height < 1 || rasterBytes(width, height) > BEST_COMPRESSION * blob.length) {
      throw new IOException("Its size is impossible.");
    }
    double resolution = header.readDouble();
    Pose origin = new Pose(header.readDouble(), header.readDouble(), header.readDouble());
    try (DataInputStream rasters = new DataInputStream(new InflaterInputStream(header))) {
      BitGrid occupied = read(width, height, rasters);
      OccupancyGrid grid =
          new OccupancyGrid(occupied, read(width, height, rasters), resolution, origin);
      if (!grid.id().equals(id)) {
        throw new IOException("Its content does not hash to its id.");
      }
      return grid;
    } catch (IllegalArgumentException e) {
      throw new IOException("Its resolution or origin is impossible.", e);
    }
  }

  /** The size of a map's two rasters once they are decoded. */
  static long rasterBytes(int width, int height) {
    return 16 * ((width + 63L) >> 6) * height;
  }

  private static void write(BitGrid raster, OutputStream out) throws IOException {
    byte[] row = new byte[8 * raster.wordsPerRow()];
    ByteBuffer words = ByteBuffer.wrap(row);
    for (int y = 0; y < raster.height(); y++) {
      for (int index = 0; index < raster.wordsPerRow(); index++) {
        words.putLong(8 * index, raster.word(index, y) ^ below(raster, index, y));
      }
      out.write(row);
    }
  }

  private static BitGrid read(int width, int height, DataInputStream in) throws IOException {
    BitGrid raster = new BitGrid(width, height);
    byte[] row = new byte[8 * raster.wordsPerRow()];
    ByteBuffer words = ByteBuffer.wrap(row);
    for (int y = 0; y < height; y++) {
      in.readFully(row);
      for (int index = 0; index < raster.wordsPerRow(); index++) {
        raster.setWord(index, y, words.getLong(8 * index) ^ below(raster, index, y));
      }
    }
    return raster;
  }

  private static long below(BitGrid raster, int index, int y) {
    return y == 0 ? 0 : raster.word(index, y - 1);
  }
}
