package dev.narrows.web.body;

import dev.narrows.geometry.Pose;
import dev.narrows.planning.Warning;
import dev.narrows.store.MapSummary;
import io.swagger.v3.oas.annotations.media.Schema;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What the map routes say of one map. */
@Schema(
    name = "MapSummary",
    requiredProperties = {
      "id",
      "names",
      "width",
      "height",
      "resolution",
      "origin",
      "cells",
      "warnings"
    })
public record MapReply(
    @Schema(description = "The SHA-256 of the decoded content, the same in every file format.")
        String id,
    List<String> names,
    @Schema(description = "Cells.") int width,
    @Schema(description = "Cells.") int height,
    @Schema(description = "Metres a cell.") double resolution,
    PoseBody origin,
    CellCounts cells,
    List<Warning> warnings) {
  /** How many cells are in each state. */
  @Schema(requiredProperties = {"free", "occupied", "unknown"})
  public record CellCounts(long free, long occupied, long unknown) {}

  /** One page of the stored maps. */
  @Schema(
      name = "MapPage",
      requiredProperties = {"maps", "total", "offset", "limit"})
  public record Page(
      List<MapReply> maps,
      long total,
      long offset,
      int limit,
      @Schema(description = "The path of the next page; absent on the last.")
          @Nullable String next) {}

  public static MapReply of(MapSummary map) {
    return of(map, map.warnings());
  }

  public static MapReply of(MapSummary map, List<Warning> warnings) {
    Pose origin = map.origin();
    return new MapReply(
        map.id(),
        map.names(),
        map.width(),
        map.height(),
        map.resolution(),
        new PoseBody(origin.x(), origin.y(), origin.theta()),
        new CellCounts(map.free(), map.occupied(), map.unknown()),
        warnings);
  }
}
