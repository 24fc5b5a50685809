package dev.narrows.mapfile;

import dev.narrows.grid.OccupancyGrid;
import dev.narrows.planning.Warning;
import java.util.List;

/** A decoded map, and what its owner should know about the way that it was read. */
public record LoadedMap(OccupancyGrid grid, List<Warning> warnings) {
  public LoadedMap {
    warnings = List.copyOf(warnings);
  }
}
