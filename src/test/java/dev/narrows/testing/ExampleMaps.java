package dev.narrows.testing;

import dev.narrows.grid.OccupancyGrid;
import java.nio.file.Path;

/** The maps in {@code examples/maps}: "warehouse" and "office". */
public final class ExampleMaps {
  private ExampleMaps() {}

  public static Path yaml(String name) {
    return Path.of("examples", "maps", name + ".yaml");
  }

  public static OccupancyGrid load(String name) {
    return RealMaps.read(yaml(name), null).grid();
  }
}
