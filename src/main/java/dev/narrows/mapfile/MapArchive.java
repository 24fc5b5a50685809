package dev.narrows.mapfile;

import dev.narrows.geometry.Pose;
import dev.narrows.grid.OccupancyGrid;
import dev.narrows.planning.Budget;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import java.util.zip.ZipOutputStream;
import org.apiguardian.api.API;

/** A map as a zip of the two files that Nav2's map server loads. */
@API(status = API.Status.INTERNAL)
public final class MapArchive {
  private static final byte[] ZIP_START = {'P', 'K', 3, 4};
  private static final int MOST_ENTRIES = 50;
  private static final int CHUNK_BYTES = 1 << 20;

  /** Four samples of 16 bits. */
  private static final int MOST_BYTES_A_CELL = 8;

  private static final long MOST_BYTES = 1L << 30;

  /** A fixed date gives one map the same bytes every time. */
  private static final LocalDateTime DATE = LocalDateTime.of(2000, 1, 1, 0, 0);

  private MapArchive() {}

  /** Writes {@code map.yaml} and {@code map.pgm}, in the shades of Nav2's map saver. */
  public static byte[] write(OccupancyGrid map, Budget budget) {
    ByteArrayOutputStream file = new ByteArrayOutputStream();
    try (ZipOutputStream zip = new ZipOutputStream(file)) {
      begin(zip, "map.yaml", yaml(map));
      begin(zip, "map.pgm", "P5\n" + map.width() + " " + map.height() + "\n255\n");
      byte[] row = new byte[map.width()];
      for (int y = map.height() - 1; y >= 0; y--) {
        budget.check();
        for (int x = 0; x < row.length; x++) {
          row[x] =
              switch (map.cell(x, y)) {
                case FREE -> (byte) 254;
                case UNKNOWN -> (byte) 205;
                case OCCUPIED -> 0;
              };
        }
        zip.write(row);
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return file.toByteArray();
  }

  private static void begin(ZipOutputStream zip, String name, String text) throws IOException {
    ZipEntry entry = new ZipEntry(name);
    entry.setTimeLocal(DATE);
    zip.putNextEntry(entry);
    zip.write(text.getBytes(StandardCharsets.US_ASCII));
  }

  /** The map saver's own free_thresh of 0.25 would read the shade of unknown cells as free. */
  private static String yaml(OccupancyGrid map) {
    Pose origin = map.origin();
    return """
        image: map.pgm
        mode: trinary
        resolution: %s
        origin: [%s, %s, %s]
        negate: 0
        occupied_thresh: 0.65
        free_thresh: 0.196
        """
        .formatted(
            plain(map.resolution()), plain(origin.x()), plain(origin.y()), plain(origin.theta()));
  }

  private static String plain(double value) {
    return BigDecimal.valueOf(value).toPlainString();
  }

  /** The files in a zip, without folders and hidden files; any other file as it is. */
  static List<MapFile> unpack(MapFile file, MapLimits limits) {
    if (!Arrays.equals(Arrays.copyOf(file.bytes(), ZIP_START.length), ZIP_START)) {
      return List.of(file);
    }
    List<MapFile> files = new ArrayList<>();
    long room =
        CHUNK_BYTES
            + MOST_BYTES_A_CELL * Math.min(limits.maxCells(), MOST_BYTES / MOST_BYTES_A_CELL);
    try (ZipInputStream zip =
        new ZipInputStream(new ByteArrayInputStream(file.bytes()), StandardCharsets.ISO_8859_1)) {
      int entries = 0;
      for (ZipEntry entry; (entry = zip.getNextEntry()) != null; ) {
        if (++entries > MOST_ENTRIES) {
          throw Refusals.invalid("The zip has more than " + MOST_ENTRIES + " entries.");
        }
        byte[] bytes = inflate(zip, room, limits);
        room -= bytes.length;
        if (!entry.isDirectory() && !RosYaml.baseName(entry.getName()).startsWith(".")) {
          files.add(new MapFile(entry.getName(), bytes));
        }
      }
    } catch (IOException | IllegalArgumentException e) {
      throw Refusals.invalid("The zip is damaged, cut short or encrypted.");
    }
    if (files.isEmpty()) {
      throw Refusals.invalid("The zip holds no file, or is cut short.");
    }
    return files;
  }

  private static byte[] inflate(ZipInputStream zip, long room, MapLimits limits)
      throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    for (byte[] chunk = zip.readNBytes(CHUNK_BYTES);
        chunk.length > 0;
        chunk = zip.readNBytes(CHUNK_BYTES)) {
      if ((long) bytes.size() + chunk.length > room) {
        throw Refusals.overLimit(
            "The zip unpacks to more bytes than the image of the largest map has",
            limits.maxCells(),
            "max-cells");
      }
      // The buffer doubles as it grows, and is copied at the end.
      limits.reserve(3L * chunk.length);
      bytes.write(chunk);
    }
    return bytes.toByteArray();
  }
}
