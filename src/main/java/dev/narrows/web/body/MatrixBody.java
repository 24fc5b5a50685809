package dev.narrows.web.body;

import io.swagger.v3.oas.annotations.media.Schema;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The body of {@code POST /v1/matrices}. */
@Schema(
    name = "MatrixRequest",
    description = "Headings count only for a vehicle.",
    requiredProperties = {"sources", "targets"})
public final class MatrixBody extends JobBody {
  public @Nullable RobotBody robot;
  public @Nullable List<PoseBody> sources;
  public @Nullable List<PoseBody> targets;

  @Override
  @Nullable RobotBody robotBody() {
    return robot;
  }

  @Override
  Headings headings() {
    return super.headings()
        .ofEach("sources", sources, PoseBody::theta)
        .ofEach("targets", targets, PoseBody::theta);
  }
}
