package dev.narrows.web;

import dev.narrows.engine.Itinerary;
import dev.narrows.geometry.Shape;
import dev.narrows.layout.Layout;
import dev.narrows.planning.Site;
import dev.narrows.planning.Wording;
import dev.narrows.render.LayoutDrawing;
import dev.narrows.render.Picture;
import dev.narrows.render.PlanDrawing;
import dev.narrows.render.Sheet;
import dev.narrows.render.TripDrawing;
import dev.narrows.service.Layouts;
import dev.narrows.service.Limits;
import dev.narrows.service.Maps;
import dev.narrows.service.Planned;
import dev.narrows.web.body.PlanBody;
import io.swagger.v3.oas.annotations.Hidden;
import io.swagger.v3.oas.models.media.BinarySchema;
import io.swagger.v3.oas.models.media.Content;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.springdoc.core.customizers.OpenApiCustomizer;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.http.MediaType;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RestController;

/** Answers a plan request with a picture when its Accept header prefers one to JSON. */
@Hidden
@RestController
class PlanPictureController {
  private static final String PATH = "/v1/plans";
  private static final String SVG = "image/svg+xml";

  private final Plans plans;
  private final Layouts layouts;
  private final Maps maps;
  private final Limits limits;

  PlanPictureController(Plans plans, Layouts layouts, Maps maps, Limits limits) {
    this.plans = plans;
    this.layouts = layouts;
    this.maps = maps;
    this.limits = limits;
  }

  @PostMapping(path = PATH, produces = MediaType.IMAGE_PNG_VALUE)
  byte[] png(@RequestBody PlanBody body) {
    return plans.plan(body, (planned, warnings) -> draw(body, planned).png());
  }

  @PostMapping(path = PATH, produces = SVG)
  byte[] svg(@RequestBody PlanBody body) {
    return plans.plan(
        body,
        (planned, warnings) ->
            draw(body, planned).svg(title(planned)).getBytes(StandardCharsets.UTF_8));
  }

  private Sheet draw(PlanBody body, Planned planned) {
    Site site = planned.site();
    Itinerary itinerary = planned.plan().itinerary();
    if (itinerary == null) {
      Picture picture = new Picture(site, PlanDrawing.view(site.map(), planned.plan()));
      PlanDrawing.draw(picture, planned.request(), planned.plan());
      return new Sheet(List.of(picture));
    }
    Layout layout = layouts.read(itinerary.layoutId(), itinerary.revision()).layout();
    List<Shape> obstacles = body.describe(limits).build().obstacles();
    List<@Nullable String> floors = body.toTerms().obstacleFloors();
    return TripDrawing.draw(
        layout,
        planned.request(),
        planned.plan(),
        floor ->
            new Site(
                LayoutDrawing.mapUnder(layout, floor, maps::get),
                false,
                site.host(),
                site.budget()),
        floor ->
            IntStream.range(0, obstacles.size())
                .filter(i -> floors.get(i) == null || floor.equals(floors.get(i)))
                .mapToObj(obstacles::get)
                .toList());
  }

  private static String title(Planned planned) {
    return "A path of "
        + Wording.number(Math.rint(100 * planned.plan().length()) / 100)
        + " m by "
        + planned.planner().name();
  }

  /**
   * OpenAPI has one operation for a route, so the pictures are listed as further forms of its
   * reply.
   */
  @Configuration(proxyBeanMethods = false)
  static class Documentation {
    @Bean
    OpenApiCustomizer planPictures() {
      return api -> {
        Content forms =
            Objects.requireNonNull(
                    Objects.requireNonNull(api.getPaths().get(PATH))
                        .getPost()
                        .getResponses()
                        .get("200"))
                .getContent();
        for (String type : List.of(MediaType.IMAGE_PNG_VALUE, SVG)) {
          forms.addMediaType(
              type, new io.swagger.v3.oas.models.media.MediaType().schema(new BinarySchema()));
        }
      };
    }
  }
}
