package dev.narrows.web;

import dev.narrows.service.Limits;
import dev.narrows.web.body.JobBody;
import dev.narrows.web.body.LayoutPrepareBody;
import dev.narrows.web.spec.Example;
import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.Parameter;
import io.swagger.v3.oas.annotations.media.Schema;
import io.swagger.v3.oas.annotations.tags.Tag;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.http.MediaType;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RestController;

@RestController
@Tag(name = "Layouts")
class LayoutPrepareController {
  private final LayoutJobs layoutJobs;
  private final Limits limits;

  @Schema(
      name = "PreparedLayout",
      requiredProperties = {"layoutId", "revision", "algorithms", "prepareMicros"})
  record Reply(String layoutId, long revision, List<String> algorithms, double prepareMicros) {}

  LayoutPrepareController(LayoutJobs layoutJobs, Limits limits) {
    this.layoutJobs = layoutJobs;
    this.limits = limits;
  }

  @Operation(
      summary = "Compile a layout for a robot now",
      description = "Answers when what plans for this robot need is cached for every floor.")
  @Example("{\"robot\": {\"radius\": 0.25}}")
  @PostMapping(path = "/v1/layouts/{name}/prepare", produces = MediaType.APPLICATION_JSON_VALUE)
  Reply prepareLayout(
      @Parameter(example = "example-site") @PathVariable String name,
      @RequestBody(required = false) @Nullable LayoutPrepareBody given) {
    JobBody body =
        (given == null ? new LayoutPrepareBody(null, null, null, null) : given).toJob(name);
    return layoutJobs.run(
        body,
        body.describe(limits).build(),
        limits.maxTimeout(),
        (stages, warnings) -> {
          long start = System.nanoTime();
          stages.premises().anchor().budget().keepBuilds();
          List<String> algorithms = stages.prepare();
          return new Reply(
              name,
              stages.premises().stored().revision(),
              algorithms,
              (System.nanoTime() - start) / 1e3);
        });
  }
}
