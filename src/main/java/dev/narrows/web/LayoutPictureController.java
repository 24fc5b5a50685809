package dev.narrows.web;

import dev.narrows.grid.OccupancyGrid;
import dev.narrows.layout.Layout;
import dev.narrows.planning.Budget;
import dev.narrows.planning.Failure;
import dev.narrows.planning.Wording;
import dev.narrows.render.LayoutDrawing;
import dev.narrows.render.Picture;
import dev.narrows.service.Jobs;
import dev.narrows.service.Layouts;
import dev.narrows.service.Maps;
import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.Parameter;
import io.swagger.v3.oas.annotations.media.Content;
import io.swagger.v3.oas.annotations.media.Schema;
import io.swagger.v3.oas.annotations.responses.ApiResponse;
import io.swagger.v3.oas.annotations.tags.Tag;
import jakarta.servlet.http.HttpServletRequest;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpHeaders;
import org.springframework.http.MediaType;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;

@RestController
@Tag(name = "Layouts")
class LayoutPictureController {
  private static final String PATH = "/v1/layouts/{name}/image";
  private static final MediaType SVG = MediaType.valueOf("image/svg+xml");
  private static final List<String> FORMATS = List.of("png", "svg");

  private final Layouts layouts;
  private final Maps maps;
  private final Jobs jobs;

  LayoutPictureController(Layouts layouts, Maps maps, Jobs jobs) {
    this.layouts = layouts;
    this.maps = maps;
    this.jobs = jobs;
  }

  @Operation(
      summary = "Draw a floor of a layout",
      description = "Its map, zones, lanes, stations and lifts.")
  @ApiResponse(
      responseCode = "200",
      description = "The picture.",
      content = {
        @Content(mediaType = "image/png", schema = @Schema(type = "string", format = "binary")),
        @Content(mediaType = "image/svg+xml", schema = @Schema(type = "string", format = "binary"))
      })
  @GetMapping(PATH)
  ResponseEntity<byte[]> drawLayout(
      @Parameter(example = "example-site") @PathVariable String name,
      @Parameter(description = "The floor's id; the first floor if absent.")
          @RequestParam(required = false)
          @Nullable String floor,
      @Parameter(description = "An earlier revision.") @RequestParam(required = false)
          @Nullable Long revision,
      @Parameter(description = "png or svg. If absent, svg when Accept names it and no PNG.")
          @RequestParam(required = false)
          @Nullable String format,
      HttpServletRequest request) {
    boolean svg = isSvg(format, String.valueOf(request.getHeader(HttpHeaders.ACCEPT)));
    Layout layout = layouts.read(name, revision).layout();
    Layout.Floor shown = floor(layout, floor);
    OccupancyGrid map = LayoutDrawing.mapUnder(layout, shown, maps::get);
    byte[] file =
        jobs.run(
            map,
            false,
            Budget.of(MapJobs.LARGE_JOB_TIMEOUT),
            site -> {
              Picture picture = LayoutDrawing.picture(site, layout, shown.id(), List.of());
              return svg
                  ? picture.svg(name + ", " + shown.id()).getBytes(StandardCharsets.UTF_8)
                  : picture.png();
            });
    return ResponseEntity.ok()
        .contentType(svg ? SVG : MediaType.IMAGE_PNG)
        .varyBy(HttpHeaders.ACCEPT)
        .body(file);
  }

  private static boolean isSvg(@Nullable String format, String accept) {
    if (format == null) {
      return accept.contains(SVG.toString()) && !accept.contains(MediaType.IMAGE_PNG_VALUE);
    }
    if (!FORMATS.contains(format)) {
      throw Failure.invalid(
          "format", "A picture is png or svg, not " + Wording.quote(format) + ".");
    }
    return format.equals("svg");
  }

  private static Layout.Floor floor(Layout layout, @Nullable String id) {
    List<String> ids = layout.floors().stream().map(Layout.Floor::id).toList();
    if (id != null && !ids.contains(id)) {
      throw Failure.invalid(
          "floor",
          "The layout has no floor " + Wording.quote(id) + ". " + Wording.suggestion(id, ids));
    }
    return layout.floors().get(id == null ? 0 : ids.indexOf(id));
  }
}
