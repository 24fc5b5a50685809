package dev.narrows.web.body;

import dev.narrows.fleet.Matrix;
import dev.narrows.planning.Warning;
import io.swagger.v3.oas.annotations.media.Schema;
import java.util.List;
import tools.jackson.core.JsonGenerator;
import tools.jackson.databind.SerializationContext;
import tools.jackson.databind.ValueSerializer;
import tools.jackson.databind.annotation.JsonSerialize;

/** A matrix as it is sent. */
@Schema(
    name = "Matrix",
    requiredProperties = {"mapId", "lengths", "problems", "warnings"})
public record MatrixReply(
    String mapId,
    @Schema(
            description =
                "Metres: a row for each source, a column for each target, and null where there is"
                    + " no path.")
        @JsonSerialize(contentUsing = RowWriter.class)
        List<double[]> lengths,
    List<PointProblem> problems,
    List<Warning> warnings) {

  /** A source or target that is blocked, outside the map or cut off. */
  @Schema(requiredProperties = {"field", "code", "detail"})
  public record PointProblem(String field, String code, String detail) {}

  public static MatrixReply of(String mapId, Matrix matrix, List<Warning> warnings) {
    List<PointProblem> problems =
        matrix.problems().stream()
            .map(
                failure ->
                    new PointProblem(
                        String.valueOf(failure.field()), failure.code().name(), failure.detail()))
            .toList();
    return new MatrixReply(mapId, matrix.lengths(), problems, warnings);
  }

  /** Writes infinity as null, without boxing a million numbers. */
  static final class RowWriter extends ValueSerializer<double[]> {
    @Override
    public void serialize(double[] row, JsonGenerator out, SerializationContext context) {
      out.writeStartArray();
      for (double length : row) {
        if (Double.isFinite(length)) {
          out.writeNumber(length);
        } else {
          out.writeNull();
        }
      }
      out.writeEndArray();
    }
  }
}
