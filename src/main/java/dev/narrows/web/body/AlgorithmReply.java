package dev.narrows.web.body;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonProperty;
import dev.narrows.planning.Capability;
import dev.narrows.planning.Parameter;
import dev.narrows.planning.Planner;
import io.swagger.v3.oas.annotations.media.Schema;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One entry of {@code GET /v1/algorithms}. */
@Schema(
    name = "Algorithm",
    requiredProperties = {"name", "summary", "parameters"})
public record AlgorithmReply(
    String name,
    String summary,
    List<Setting> parameters,
    @Schema(
            description =
                "The request fields that it honours, of those that not every algorithm does.")
        List<String> supports) {

  /** An algorithm for discs. */
  public AlgorithmReply(String name, String summary, List<Setting> parameters) {
    this(name, summary, parameters, List.of());
  }

  /** One parameter of an algorithm. */
  @Schema(
      name = "AlgorithmParameter",
      requiredProperties = {"name", "type", "description"})
  @JsonInclude(JsonInclude.Include.ALWAYS)
  public record Setting(
      String name,
      @Schema(allowableValues = {"number", "integer", "boolean", "string"}) String type,
      @JsonProperty("default")
          @Schema(description = "Null if it follows from the map and the robot.", nullable = true)
          @Nullable Object defaultValue,
      @Schema(nullable = true) @Nullable Number minimum,
      @Schema(nullable = true) @Nullable Number maximum,
      @JsonInclude(JsonInclude.Include.NON_EMPTY)
          @Schema(description = "The values that a string may take.")
          List<String> choices,
      String description) {}

  public static AlgorithmReply of(Planner planner) {
    List<Setting> settings = new ArrayList<>();
    for (Parameter<?> parameter : planner.parameters()) {
      settings.add(
          new Setting(
              parameter.name(),
              parameter.typeName(),
              parameter.defaultValue(),
              (Number) parameter.minimum(),
              (Number) parameter.maximum(),
              parameter.choices(),
              parameter.description()));
    }
    return new AlgorithmReply(
        planner.name(),
        planner.summary(),
        settings,
        planner.supports().stream().sorted().map(Capability::field).toList());
  }
}
