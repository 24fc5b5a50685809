package dev.narrows.web.body;

import io.swagger.v3.oas.annotations.media.Schema;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/** The body of {@code POST /v1/layouts/{name}/prepare}. */
@Schema(
    name = "LayoutPrepareRequest",
    description = "The fields of later plans that shape their artifacts.")
@API(status = API.Status.INTERNAL)
public record LayoutPrepareBody(
    @Nullable RobotBody robot,
    @Schema(allowableValues = {"free", "lanes"}) @Nullable String travel,
    @Nullable Boolean allowUnknown,
    @Schema(description = "How long to wait; the service's longest time-out if absent.")
        @Nullable Long timeoutMs) {

  /** The same fields as a plan on this layout would have them. */
  public JobBody toJob(String layout) {
    MatrixBody job = new MatrixBody();
    job.layoutId = layout;
    job.robot = robot;
    job.travel = travel;
    job.allowUnknown = allowUnknown;
    job.timeoutMs = timeoutMs;
    return job;
  }
}
