package dev.narrows.web.body;

import dev.narrows.fleet.Matrix;
import dev.narrows.planning.Failure;
import dev.narrows.planning.Warning;
import io.swagger.v3.oas.annotations.media.ArraySchema;
import io.swagger.v3.oas.annotations.media.Schema;
import java.util.List;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JsonGenerator;
import tools.jackson.databind.SerializationContext;
import tools.jackson.databind.ValueSerializer;
import tools.jackson.databind.annotation.JsonSerialize;
import tools.jackson.databind.util.RawValue;

/** A matrix as it is sent. Its lengths are {@link Row}s that are encoded already. */
@Schema(
    name = "Matrix",
    requiredProperties = {"mapId", "lengths", "problems", "warnings"})
public record MatrixReply(
    String mapId,
    @ArraySchema(
            arraySchema =
                @Schema(
                    description =
                        "Metres: a row for each source, a column for each target, and null where"
                            + " there is no path."),
            schema = @Schema(implementation = Double.class))
        List<RawValue> lengths,
    List<PointProblem> problems,
    List<Warning> warnings,
    @ArraySchema(
            arraySchema =
                @Schema(
                    description =
                        "On a layout: each route's cost in seconds, laid out as lengths."),
            schema = @Schema(implementation = Double.class))
        @Nullable List<RawValue> costs) {

  /** A matrix on a bare map. */
  public MatrixReply(
      String mapId, List<RawValue> lengths, List<PointProblem> problems, List<Warning> warnings) {
    this(mapId, lengths, problems, warnings, null);
  }

  /** A source or target that is blocked, outside the map or cut off. */
  @Schema(requiredProperties = {"field", "code", "detail"})
  public record PointProblem(String field, String code, String detail) {
    public static PointProblem of(Failure failure) {
      return new PointProblem(
          String.valueOf(failure.field()), failure.code().name(), failure.detail());
    }
  }

  /** One row of a matrix. */
  @JsonSerialize(using = RowWriter.class)
  public record Row(Matrix matrix, int source) {}

  /** Writes infinity as null, without boxing a million numbers. */
  static final class RowWriter extends ValueSerializer<Row> {
    @Override
    public void serialize(Row row, JsonGenerator out, SerializationContext context) {
      out.writeStartArray();
      for (double length : row.matrix().lengths().get(row.source())) {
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
