package dev.narrows.service;

import dev.narrows.grid.Cell;
import dev.narrows.grid.OccupancyGrid;
import dev.narrows.mapfile.MapFile;
import dev.narrows.mapfile.MapLimits;
import dev.narrows.mapfile.MapReader;
import dev.narrows.store.MapSummary;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.springframework.core.io.ClassPathResource;

/**
 * The maps of {@code examples/maps}, built into the jar so that a fresh service has something to
 * plan on. They answer to their reserved names only, and are never in the store or its list.
 */
final class ExampleLibrary {
  private static final Map<String, String> FILES =
      Map.of("example-warehouse", "warehouse", "example-office", "office");

  private final Map<String, OccupancyGrid> loaded = new ConcurrentHashMap<>();

  boolean has(String name) {
    return FILES.containsKey(name);
  }

  OccupancyGrid get(String name) {
    OccupancyGrid grid = loaded.get(name);
    return grid != null ? grid : loaded.computeIfAbsent(name, ExampleLibrary::read);
  }

  MapSummary describe(String name) {
    OccupancyGrid grid = get(name);
    return new MapSummary(
        grid.id(),
        List.of(name),
        grid.width(),
        grid.height(),
        grid.resolution(),
        grid.origin(),
        grid.count(Cell.FREE),
        grid.count(Cell.OCCUPIED),
        grid.count(Cell.UNKNOWN),
        List.of(),
        Instant.EPOCH);
  }

  private static OccupancyGrid read(String name) {
    List<MapFile> files = new ArrayList<>();
    for (String extension : List.of(".yaml", ".png")) {
      String file = FILES.get(name) + extension;
      try {
        files.add(new MapFile(file, new ClassPathResource("maps/" + file).getContentAsByteArray()));
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }
    return new MapReader(MapLimits.DEFAULT).read(files, null).grid();
  }
}
