package dev.narrows.web.body;

import dev.narrows.planning.Route;
import dev.narrows.service.Limits;
import io.swagger.v3.oas.annotations.media.Schema;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The body of {@code POST /v1/path-checks}. */
@Schema(name = "PathCheckRequest", requiredProperties = "path")
public final class PathCheckBody extends JobBody {
  public @Nullable RobotBody robot;

  @Schema(description = "One point or more. A plan's path can be sent back as it came.")
  public @Nullable List<PathPoint> path;

  @Override
  @Nullable RobotBody robotBody() {
    return robot;
  }

  public Route toRoute(Limits limits) {
    return hasMoving()
        ? PathPoint.toTimedRoute("path", path, limits)
        : PathPoint.toRoute("path", path, limits);
  }

  @Override
  boolean takesMoving() {
    return layoutId == null;
  }

  @Override
  Headings headings() {
    return super.headings().ofEach("path", path, PathPoint::theta);
  }
}
