package dev.narrows.bench;

import dev.narrows.grid.OccupancyGrid;
import dev.narrows.mapfile.MapFile;
import dev.narrows.mapfile.MapLimits;
import dev.narrows.mapfile.MapReader;
import dev.narrows.testing.ExampleMaps;
import dev.narrows.testing.RealMaps;
import dev.narrows.testing.SharedData;
import java.awt.image.BufferedImage;
import java.awt.image.DataBufferByte;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.atomic.LongAdder;
import javax.imageio.ImageIO;

/**
 * The time and memory that reading takes, on published maps and on the example warehouse tiled to
 * 13,500 x 8,450.
 */
public final class MapReadTable {
  private static final int WIDTH = 13_500;
  private static final int HEIGHT = 8_450;

  private MapReadTable() {}

  public static void main(String[] args) throws IOException {
    Table.header("Map", "Cells", "File, MB", "Read, ms", "Reserved, MB", "Allocated, MB");
    for (String name :
        List.of(
            "intel_lab/intel",
            "nav2_warehouse/warehouse",
            "stata_basement_yaw/stata_basement",
            "robotnik_warehouse_4000/rbk_warehouse")) {
      measure(
          name.split("/")[0], RealMaps.files(SharedData.maps().resolve("ros/" + name + ".yaml")));
    }
    for (String format : List.of("png", "pnm", "bmp", "jpeg")) {
      Path file = Files.createTempFile("narrows-map", "." + format);
      try {
        ImageIO.write(tiled(), format, file.toFile());
        measure("tiled, " + format, RealMaps.files(file));
      } finally {
        Files.delete(file);
      }
    }
  }

  private static void measure(String name, List<MapFile> files) {
    com.sun.management.ThreadMXBean threads =
        (com.sun.management.ThreadMXBean) ManagementFactory.getThreadMXBean();
    Samples millis = new Samples();
    LongAdder reserved = new LongAdder();
    MapReader reader =
        new MapReader(
            new MapLimits(
                MapLimits.DEFAULT.maxCells(), 0, MapLimits.DEFAULT.maxNesting(), reserved::add));
    long allocated = 0;
    String cells = "";
    for (int run = 0; run < 3; run++) {
      reserved.reset();
      long before = threads.getCurrentThreadAllocatedBytes();
      double start = Samples.cpuMillis();
      OccupancyGrid map = reader.read(files, null).grid();
      millis.add(Samples.cpuMillis() - start);
      allocated = threads.getCurrentThreadAllocatedBytes() - before;
      cells = map.width() + " x " + map.height();
    }
    Table.row(
        name,
        cells,
        files.get(files.size() - 1).bytes().length / 1e6,
        millis.median(),
        reserved.sum() / 1e6,
        allocated / 1e6);
  }

  private static BufferedImage tiled() {
    OccupancyGrid tile = ExampleMaps.load("warehouse");
    BufferedImage image = new BufferedImage(WIDTH, HEIGHT, BufferedImage.TYPE_BYTE_GRAY);
    byte[] pixels = ((DataBufferByte) image.getRaster().getDataBuffer()).getData();
    for (int y = 0; y < HEIGHT; y++) {
      for (int x = 0; x < WIDTH; x++) {
        pixels[y * WIDTH + x] =
            (byte)
                switch (tile.cell(x % tile.width(), y % tile.height())) {
                  case FREE -> 254;
                  case OCCUPIED -> 0;
                  case UNKNOWN -> 205;
                };
      }
    }
    return image;
  }
}
