package dev.narrows.web;

import dev.narrows.engine.Scenes;
import dev.narrows.grid.OccupancyGrid;
import dev.narrows.planning.Budget;
import dev.narrows.planning.Failure;
import dev.narrows.planning.Inspectable;
import dev.narrows.planning.Parameters;
import dev.narrows.planning.Robot;
import dev.narrows.planning.Scene;
import dev.narrows.planning.Site;
import dev.narrows.planning.Wording;
import dev.narrows.render.ArtifactDrawing;
import dev.narrows.render.Picture;
import dev.narrows.render.Viewport;
import dev.narrows.service.Jobs;
import dev.narrows.service.Limits;
import dev.narrows.service.Maps;
import dev.narrows.service.PlannerCatalog;
import dev.narrows.web.body.Checks;
import dev.narrows.web.body.JobBody;
import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.Parameter;
import io.swagger.v3.oas.annotations.media.Content;
import io.swagger.v3.oas.annotations.media.Schema;
import io.swagger.v3.oas.annotations.responses.ApiResponse;
import io.swagger.v3.oas.annotations.tags.Tag;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.http.MediaType;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;

@RestController
@Tag(name = "Maps")
class PictureController {
  private static final int LARGEST_SIZE = 8192;
  private static final String CLEARANCE = "clearance";

  /** From the bottom up. */
  private static final List<String> LAYERS = List.of(CLEARANCE, "regions", "roadmap", "passages");

  private static final Map<String, String> BUILDERS =
      Map.of("regions", "hierarchical-sirrt-star", "roadmap", "apf-prm", "passages", "mis-birrt");

  private final PlannerCatalog catalog;
  private final Maps maps;
  private final Jobs jobs;
  private final Limits limits;

  PictureController(PlannerCatalog catalog, Maps maps, Jobs jobs, Limits limits) {
    this.catalog = catalog;
    this.maps = maps;
    this.jobs = jobs;
    this.limits = limits;
  }

  @Operation(
      summary = "Draw a map",
      description =
          "The whole map along its own rows and columns, top row first, whatever the yaw of its"
              + " origin.")
  @ApiResponse(
      responseCode = "200",
      description = "The picture.",
      content =
          @Content(
              mediaType = MediaType.IMAGE_PNG_VALUE,
              schema = @Schema(type = "string", format = "binary")))
  @GetMapping(path = "/v1/maps/{id}/image", produces = MediaType.IMAGE_PNG_VALUE)
  ResponseEntity<byte[]> drawMap(
      @PathVariable String id,
      @Parameter(
              description = "Any of passages, regions, roadmap and clearance, separated by commas.")
          @RequestParam(required = false)
          @Nullable String layers,
      @Parameter(description = "The radius of the robot that the layers are for, in metres.")
          @RequestParam(defaultValue = "0")
          double radius,
      @Parameter(description = "Whether unknown cells count as free in the layers.")
          @RequestParam(defaultValue = "false")
          boolean allowUnknown,
      @Parameter(
              description =
                  "Pixels along the longer side, up to 8192. If absent, a whole number of pixels a"
                      + " cell, and at most 4096 in all.")
          @RequestParam(required = false)
          @Nullable Integer size,
      @Parameter(description = "How long to wait for the layers; 60000 if absent.")
          @RequestParam(required = false)
          @Nullable Long timeoutMs) {
    List<String> chosen = layers(layers);
    Robot robot = Robot.disc(Checks.nonNegative("radius", radius));
    if (size != null) {
      Checks.between("size", size, 1, LARGEST_SIZE);
    }
    Budget budget = JobBody.budget(timeoutMs, MapJobs.LARGE_JOB_TIMEOUT, limits);
    OccupancyGrid map = maps.get(id);
    Viewport view = size == null ? Viewport.whole(map) : Viewport.whole(map, size);
    return ResponseEntity.ok()
        .contentType(MediaType.IMAGE_PNG)
        .body(jobs.run(map, allowUnknown, budget, site -> draw(site, view, chosen, robot)));
  }

  private byte[] draw(Site site, Viewport view, List<String> layers, Robot robot) {
    Picture picture = new Picture(site, view);
    for (String layer : layers) {
      if (layer.equals(CLEARANCE)) {
        picture.shadeClearance(site, robot.radius());
      } else {
        Inspectable<?> planner =
            (Inspectable<?>) catalog.get(Objects.requireNonNull(BUILDERS.get(layer)));
        ArtifactDrawing.draw(
            picture,
            planner.inspect(
                Scenes.of(
                    site, planner, robot, List.of(), Parameters.DEFAULTS, Scene.DEFAULT_SEED)));
      }
    }
    return picture.png();
  }

  private static List<String> layers(@Nullable String text) {
    List<String> names =
        Stream.ofNullable(text)
            .flatMap(list -> Arrays.stream(list.split(",")))
            .map(String::strip)
            .filter(name -> !name.isEmpty())
            .toList();
    for (String name : names) {
      if (!LAYERS.contains(name)) {
        throw Failure.invalid(
            "layers",
            "There is no layer " + Wording.quote(name) + ". " + Wording.suggestion(name, LAYERS));
      }
    }
    return LAYERS.stream().filter(names::contains).toList();
  }
}
