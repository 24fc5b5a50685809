package dev.narrows.web;

import dev.narrows.planning.Wording;
import dev.narrows.render.Picture;
import dev.narrows.render.PlanDrawing;
import dev.narrows.service.Planned;
import dev.narrows.web.body.PlanBody;
import io.swagger.v3.oas.annotations.Hidden;
import io.swagger.v3.oas.models.media.BinarySchema;
import io.swagger.v3.oas.models.media.Content;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Objects;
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

  PlanPictureController(Plans plans) {
    this.plans = plans;
  }

  @PostMapping(path = PATH, produces = MediaType.IMAGE_PNG_VALUE)
  byte[] png(@RequestBody PlanBody body) {
    return plans.plan(body, (planned, warnings) -> draw(planned).png());
  }

  @PostMapping(path = PATH, produces = SVG)
  byte[] svg(@RequestBody PlanBody body) {
    return plans.plan(
        body,
        (planned, warnings) -> draw(planned).svg(title(planned)).getBytes(StandardCharsets.UTF_8));
  }

  private static Picture draw(Planned planned) {
    Picture picture =
        new Picture(planned.site(), PlanDrawing.view(planned.site().map(), planned.plan()));
    PlanDrawing.draw(picture, planned.request(), planned.plan());
    return picture;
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
