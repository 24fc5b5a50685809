package dev.narrows.web;

import dev.narrows.geometry.Shape;
import dev.narrows.grid.OccupancyGrid;
import dev.narrows.lanes.DrawnLanes;
import dev.narrows.layout.Layout;
import dev.narrows.layoutfile.LayoutJson;
import dev.narrows.mapfile.LoadedMap;
import dev.narrows.mapfile.MapArchive;
import dev.narrows.mapfile.MapEdits;
import dev.narrows.planning.Budget;
import dev.narrows.planning.Failure;
import dev.narrows.planning.Wording;
import dev.narrows.service.Jobs;
import dev.narrows.service.Limits;
import dev.narrows.service.Maps;
import dev.narrows.web.body.Checks;
import dev.narrows.web.body.JobBody;
import dev.narrows.web.body.LayoutDocument;
import dev.narrows.web.body.MapEditBody;
import dev.narrows.web.body.MapReply;
import dev.narrows.web.http.RequestWarnings;
import dev.narrows.web.spec.Example;
import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.Parameter;
import io.swagger.v3.oas.annotations.media.Content;
import io.swagger.v3.oas.annotations.media.Schema;
import io.swagger.v3.oas.annotations.responses.ApiResponse;
import io.swagger.v3.oas.annotations.tags.Tag;
import jakarta.servlet.http.HttpServletRequest;
import java.net.URI;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpStatus;
import org.springframework.http.MediaType;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;

/** What can be made from a stored map: lanes, a changed map, and files for Nav2. */
@RestController
@Tag(name = "Maps")
class MapToolsController {
  private static final String ZIP = "application/zip";
  private static final int ID_DIGITS_IN_FILE_NAME = 12;

  private final Maps maps;
  private final Jobs jobs;
  private final Limits limits;

  MapToolsController(Maps maps, Jobs jobs, Limits limits) {
    this.maps = maps;
    this.jobs = jobs;
    this.limits = limits;
  }

  @Operation(
      summary = "Draw lanes on a map",
      description =
          "A layout, ready to PUT, whose two-way lanes join every place that a disc can reach.")
  @ApiResponse(
      responseCode = "200",
      description = "The layout.",
      content = @Content(schema = @Schema(implementation = LayoutDocument.class)))
  @GetMapping(path = "/v1/maps/{id}/lanes", produces = MediaType.APPLICATION_JSON_VALUE)
  byte[] drawLanes(
      @PathVariable String id,
      @Parameter(description = "The robot's radius, in metres.", example = "0.3") @RequestParam
          double radius,
      @Parameter(description = "How long to wait; 60000 if absent. Drawing goes on after it.")
          @RequestParam(required = false)
          @Nullable Long timeoutMs) {
    Checks.nonNegative("radius", radius);
    Budget budget = JobBody.budget(timeoutMs, MapJobs.LARGE_JOB_TIMEOUT, limits);
    budget.keepBuilds();
    OccupancyGrid map = maps.get(id);
    // A built-in map answers to its name only; any other name may move to another map.
    String mapId = maps.isBuiltIn(id) ? id : map.id();
    Layout layout =
        jobs.run(map, false, budget, site -> DrawnLanes.of(site, radius).toLayout(mapId));
    if (layout.lanes().isEmpty()) {
      throw Failure.invalid(
          "radius",
          "A robot with a radius of "
              + Wording.number(radius)
              + " m has no room to move on this map.");
    }
    return LayoutJson.write(layout);
  }

  @Operation(
      summary = "Store a changed copy of a map",
      description = "The copy has its own id, and the original stays.")
  @ApiResponse(responseCode = "201", description = "The map is new.")
  @ApiResponse(responseCode = "200", description = "The map was stored already.")
  @Example(
      """
      {"block": [{"type": "circle", "x": 15.3, "y": 10, "radius": 0.5}]}
      """)
  @PostMapping(path = "/v1/maps/{id}/edits", produces = MediaType.APPLICATION_JSON_VALUE)
  ResponseEntity<MapReply> editMap(
      @PathVariable String id,
      @Parameter(description = "A name to point at the copy. One that is in use moves.")
          @RequestParam(required = false)
          @Nullable String name,
      @RequestBody MapEditBody body,
      HttpServletRequest request) {
    if (name != null) {
      maps.checkName(name);
    }
    List<Shape> block = MapEditBody.shapes("block", body.block());
    List<Shape> clear = MapEditBody.shapes("clear", body.clear());
    if (block.isEmpty() && clear.isEmpty()) {
      throw Failure.invalid("block", "Give at least one shape, in block or in clear.");
    }
    // The store is asked what a name stands for, since another replica may just have moved it.
    OccupancyGrid map = maps.get(maps.isBuiltIn(id) ? id : maps.describe(id).id());
    LoadedMap edited =
        jobs.run(
            map, false, Budget.of(limits.maxTimeout()), site -> MapEdits.apply(site, block, clear));
    Maps.Saved saved = maps.save(new LoadedMap(edited.grid(), List.of()), name);
    return ResponseEntity.status(saved.isNew() ? HttpStatus.CREATED : HttpStatus.OK)
        .location(URI.create(request.getContextPath() + "/v1/maps/" + saved.map().id()))
        .body(MapReply.of(saved.map(), RequestWarnings.after(edited.warnings())));
  }

  @Operation(
      summary = "Export a map",
      description =
          "A zip of map.yaml and map.pgm, which Nav2 loads and which uploads again to the same id.")
  @ApiResponse(
      responseCode = "200",
      description = "The zip.",
      content = @Content(mediaType = ZIP, schema = @Schema(type = "string", format = "binary")))
  @GetMapping(path = "/v1/maps/{id}/export", produces = ZIP)
  ResponseEntity<byte[]> exportMap(@PathVariable String id) {
    OccupancyGrid map = maps.get(id);
    byte[] zip =
        jobs.run(
            map,
            false,
            Budget.of(limits.maxTimeout()),
            site -> {
              site.host().requireMemory(3 * map.bytes(), "exporting the map");
              return MapArchive.write(map, site.budget());
            });
    String file = "map-" + map.id().substring(0, ID_DIGITS_IN_FILE_NAME) + ".zip";
    return ResponseEntity.ok()
        .header(HttpHeaders.CONTENT_DISPOSITION, "attachment; filename=\"" + file + "\"")
        .body(zip);
  }
}
