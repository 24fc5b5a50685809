package dev.narrows.web.body;

import dev.narrows.planning.Warning;
import io.swagger.v3.oas.annotations.media.Schema;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The body of {@code POST /v1/plans/batch}. */
@Schema(
    name = "BatchRequest",
    description = "Many queries that share a map and all options.",
    requiredProperties = "queries")
public final class BatchBody extends PlanOptions {
  public @Nullable List<Ends> queries;

  /** One query. */
  @Schema(
      name = "BatchQuery",
      requiredProperties = {"start", "goal"})
  public record Ends(@Nullable StartBody start, @Nullable PoseBody goal) {
    /** What is odd about the query that has this name. */
    public List<Warning> warnings(String field) {
      return new Headings().ofEnds(field + ".", start, goal).warnings();
    }
  }
}
