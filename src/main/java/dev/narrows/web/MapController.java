package dev.narrows.web;

import dev.narrows.service.Maps;
import dev.narrows.web.body.Checks;
import dev.narrows.web.body.MapReply;
import dev.narrows.web.http.QueryString;
import dev.narrows.web.http.Uploads;
import dev.narrows.web.spec.Example;
import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.Parameter;
import io.swagger.v3.oas.annotations.enums.ParameterIn;
import io.swagger.v3.oas.annotations.media.Schema;
import io.swagger.v3.oas.annotations.responses.ApiResponse;
import io.swagger.v3.oas.annotations.tags.Tag;
import jakarta.servlet.http.HttpServletRequest;
import java.io.IOException;
import java.net.URI;
import java.util.List;
import java.util.Map;
import org.springframework.http.HttpStatus;
import org.springframework.http.MediaType;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.DeleteMapping;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestController;

@RestController
@Tag(name = "Maps")
class MapController {
  private static final int LONGEST_PAGE = 1000;

  private final Maps maps;
  private final Uploads uploads;

  MapController(Maps maps, Uploads uploads) {
    this.maps = maps;
    this.uploads = uploads;
  }

  @Operation(
      summary = "Store a map",
      description =
          "Takes JSON, one file as the body, or multipart parts named file. The format is told from"
              + " the bytes. The reply comes when the map is on disk.")
  @Parameter(
      name = "name",
      in = ParameterIn.QUERY,
      description = "A name to point at the map. One that is in use moves.",
      schema = @Schema(type = "string"))
  @Parameter(
      name = "resolution",
      in = ParameterIn.QUERY,
      description = "Metres a cell, for a file that does not say.",
      schema = @Schema(type = "number", format = "double"))
  @Parameter(
      name = "costmap",
      in = ParameterIn.QUERY,
      description =
          "Whether an OccupancyGrid holds an inflated costmap. Only its lethal cells are then occupied.",
      schema = @Schema(type = "boolean"))
  @ApiResponse(responseCode = "201", description = "The map is new.")
  @ApiResponse(responseCode = "200", description = "The map was stored already.")
  @Example(
      name = "rows",
      value =
          """
          {"rows": ["......", "..##..", "..##..", "....??"], "resolution": 0.5}
          """)
  @Example(
      name = "shapes",
      value =
          """
          {"size": {"x": 10, "y": 6}, "resolution": 0.05,
           "obstacles": [{"type": "circle", "x": 5, "y": 3, "radius": 1}]}
          """)
  @PostMapping(path = "/v1/maps", produces = MediaType.APPLICATION_JSON_VALUE)
  ResponseEntity<MapReply> storeMap(HttpServletRequest request) throws IOException {
    Map<String, String> query = QueryString.parse(request);
    String name = query.get("name");
    if (name != null) {
      maps.checkName(name);
    }
    Double resolution =
        Checks.positive("resolution", QueryString.number("resolution", query.get("resolution")));
    boolean costmap = QueryString.flag("costmap", query.get("costmap"));
    Maps.Saved saved = maps.save(uploads.files(request), resolution, costmap, name);
    return ResponseEntity.status(saved.isNew() ? HttpStatus.CREATED : HttpStatus.OK)
        .location(URI.create(request.getContextPath() + "/v1/maps/" + saved.map().id()))
        .body(MapReply.of(saved.map(), saved.warnings()));
  }

  @Operation(summary = "List the stored maps, oldest first")
  @GetMapping(path = "/v1/maps", produces = MediaType.APPLICATION_JSON_VALUE)
  MapReply.Page listMaps(
      @Parameter(description = "How many maps to skip.") @RequestParam(defaultValue = "0")
          long offset,
      @Parameter(description = "The most maps on the page, up to 1000.")
          @RequestParam(defaultValue = "100")
          int limit,
      HttpServletRequest request) {
    Checks.between("offset", (double) offset, 0, Checks.LARGEST);
    Checks.between("limit", limit, 1, LONGEST_PAGE);
    List<MapReply> page = maps.list(offset, limit).stream().map(MapReply::of).toList();
    long total = maps.count();
    String next =
        offset + limit < total
            ? request.getContextPath() + "/v1/maps?offset=" + (offset + limit) + "&limit=" + limit
            : null;
    return new MapReply.Page(page, total, offset, limit, next);
  }

  @Operation(summary = "Describe a map")
  @GetMapping(path = "/v1/maps/{id}", produces = MediaType.APPLICATION_JSON_VALUE)
  MapReply describeMap(@PathVariable String id) {
    return MapReply.of(maps.describe(id));
  }

  @Operation(
      summary = "Delete a map",
      description =
          "Removes the map, all its names and its artifacts. A built-in example map loses only its"
              + " artifacts.")
  @DeleteMapping("/v1/maps/{id}")
  @ResponseStatus(HttpStatus.NO_CONTENT)
  void deleteMap(@PathVariable String id) {
    maps.delete(id);
  }
}
