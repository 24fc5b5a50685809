package dev.narrows.web.body;

import dev.narrows.geometry.Shape;
import dev.narrows.planning.Failure;
import io.swagger.v3.oas.annotations.media.Schema;
import java.util.List;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/** The body of {@code POST /v1/maps/{id}/edits}. */
@API(status = API.Status.INTERNAL)
@Schema(name = "MapEdit", description = "Shapes to paint on a map. Where both apply, block wins.")
public record MapEditBody(
    @Schema(description = "Every cell that one of these overlaps becomes occupied.")
        @Nullable List<ShapeBody> block,
    @Schema(description = "Every cell that one of these covers whole becomes free.")
        @Nullable List<ShapeBody> clear) {

  public static List<Shape> shapes(String field, @Nullable List<ShapeBody> shapes) {
    return shapes == null ? List.of() : Checks.each(field, shapes, MapEditBody::shape);
  }

  private static Shape shape(ShapeBody shape, String field) {
    if (shape.floor() != null) {
      throw Failure.invalid(field + ".floor", "A map has no floors. Leave floor out.");
    }
    return shape.toShape(field);
  }
}
