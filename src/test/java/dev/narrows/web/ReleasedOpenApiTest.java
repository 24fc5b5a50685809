package dev.narrows.web;

import static org.assertj.core.api.Assertions.assertThat;

import dev.narrows.testing.Api;
import dev.narrows.testing.RunningService;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.yaml.snakeyaml.Yaml;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.databind.node.ObjectNode;

/** A client that was generated from the document of release 0.1 still works. */
@ExtendWith(RunningService.Shared.class)
class ReleasedOpenApiTest {
  private static final Path RELEASED = Path.of("src/test/resources/release/openapi-0.1.yaml");

  private static JsonNode parse(String yaml) {
    return JsonMapper.shared().valueToTree(new Yaml().load(yaml));
  }

  @Test
  void theReleasedDocumentIsASubsetOfTheServedOne(Api api) throws IOException {
    JsonNode served = parse(api.get("/v3/api-docs.yaml").text());

    assertThat(OpenApiBreaks.between(parse(Files.readString(RELEASED)), served)).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          /paths                                   | /v1/orders |                  | post /v1/orders is gone
          /paths/~1v1~1maps/post/responses         | 201        |                  | 201 is gone
          /paths/~1v1~1maps/get/parameters/0       | name       | skip             | query:offset is gone
          /paths/~1v1~1maps/get/parameters/0       | required   | true             | query:offset is now required
          /components/schemas/Robot/properties     | maxSpeed   |                  | robot.maxSpeed is gone
          /components/schemas/Pose/properties/x    | type       | string           | goal.x changed its type
          /components/schemas/Shape/properties/type| enum       | [circle]         | lost the value polygon
          /components/schemas/Robot                | required   | [radius]         | robot now requires radius
          /components/schemas/Plan                 | required   | [path]           | no longer promises length
          /components/schemas                      | Way        |                  | Way is gone
          """)
  void eachKindOfBreakIsFound(String parent, String key, String value, String complaint)
      throws IOException {
    JsonNode released = parse(Files.readString(RELEASED));
    JsonNode changed = released.deepCopy();
    if (value == null) {
      ((ObjectNode) changed.at(parent)).remove(key);
    } else {
      ((ObjectNode) changed.at(parent)).set(key, parse(value));
    }

    assertThat(OpenApiBreaks.between(released, changed)).anyMatch(line -> line.endsWith(complaint));
  }

  @Test
  void aSchemaMayBeRegrouped() throws IOException {
    JsonNode released = parse(Files.readString(RELEASED));
    JsonNode changed = released.deepCopy();
    ((ObjectNode) changed.at("/components/schemas"))
        .set(
            "Pose",
            parse(
                """
                allOf:
                - $ref: '#/components/schemas/Point'
                - properties: {theta: {type: number, format: double}}
                """));

    assertThat(OpenApiBreaks.between(released, changed)).isEmpty();
  }
}
