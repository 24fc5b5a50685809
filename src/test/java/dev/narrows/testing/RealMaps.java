package dev.narrows.testing;

import dev.narrows.grid.OccupancyGrid;
import dev.narrows.mapfile.LoadedMap;
import dev.narrows.mapfile.MapFile;
import dev.narrows.mapfile.MapLimits;
import dev.narrows.mapfile.MapReader;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Maps from the folder of reference data, read as the service reads them. */
public final class RealMaps {
  private static final Pattern IMAGE = Pattern.compile("(?m)^image:\\s*[\"']?(?:.*/)?([^\\s\"']+)");

  private RealMaps() {}

  /**
   * A ROS yaml with the image beside it, a MovingAI map, or an image at 1 m a cell. Skips the test
   * without the folder.
   */
  public static OccupancyGrid load(String relativePath) {
    return read(SharedData.maps().resolve(relativePath), null).grid();
  }

  /** A file that has no resolution of its own, at so many metres a cell. */
  public static OccupancyGrid load(String relativePath, double resolution) {
    return read(SharedData.maps().resolve(relativePath), resolution).grid();
  }

  /** A map file anywhere, with its warnings. */
  public static LoadedMap read(Path file, @Nullable Double resolution) {
    return new MapReader(MapLimits.DEFAULT).read(files(file), resolution);
  }

  /**
   * What a user would upload: the file, and for a yaml the image that it names if that lies beside
   * it.
   */
  public static List<MapFile> files(Path file) {
    MapFile first = file(file);
    if (first.name().endsWith(".yaml")) {
      Matcher image = IMAGE.matcher(new String(first.bytes(), StandardCharsets.UTF_8));
      if (image.find() && Files.exists(file.resolveSibling(image.group(1)))) {
        return List.of(first, file(file.resolveSibling(image.group(1))));
      }
    }
    return List.of(first);
  }

  private static MapFile file(Path path) {
    try {
      return new MapFile(path.getFileName().toString(), Files.readAllBytes(path));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
