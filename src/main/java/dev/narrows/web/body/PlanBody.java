package dev.narrows.web.body;

import io.swagger.v3.oas.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

/** The body of {@code POST /v1/plans}. */
@Schema(
    name = "PlanRequest",
    description = "A query. Only the map, start and goal are required.",
    requiredProperties = {"start", "goal"})
public final class PlanBody extends PlanOptions {
  public @Nullable StartBody start;
  public @Nullable PoseBody goal;

  @Override
  Headings headings() {
    return super.headings().ofEnds("", start, goal);
  }
}
