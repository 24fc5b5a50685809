package dev.narrows.web.spec;

import dev.narrows.web.body.MapDocument;
import dev.narrows.web.body.PointBody;
import dev.narrows.web.http.Problem;
import io.swagger.v3.core.converter.ModelConverters;
import io.swagger.v3.oas.models.OpenAPI;
import io.swagger.v3.oas.models.Operation;
import io.swagger.v3.oas.models.info.Info;
import io.swagger.v3.oas.models.media.ArraySchema;
import io.swagger.v3.oas.models.media.BinarySchema;
import io.swagger.v3.oas.models.media.Content;
import io.swagger.v3.oas.models.media.MediaType;
import io.swagger.v3.oas.models.media.ObjectSchema;
import io.swagger.v3.oas.models.media.Schema;
import io.swagger.v3.oas.models.parameters.Parameter;
import io.swagger.v3.oas.models.parameters.RequestBody;
import io.swagger.v3.oas.models.responses.ApiResponse;
import io.swagger.v3.oas.models.servers.Server;
import java.util.List;
import java.util.Objects;
import org.springdoc.core.customizers.OpenApiCustomizer;
import org.springdoc.core.customizers.OperationCustomizer;
import org.springframework.beans.factory.annotation.Value;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.web.method.HandlerMethod;
import tools.jackson.databind.json.JsonMapper;

/** Completes what springdoc reads from the controllers. */
@Configuration(proxyBeanMethods = false)
class OpenApiSetup {
  private static final String JSON = "application/json";

  @Bean
  OpenAPI openApi(@Value("${server.servlet.context-path:/}") String root) {
    return new OpenAPI()
        .info(
            new Info()
                .title("Narrows")
                .version("1")
                .description(
                    "Path planning for mobile robots. Units are metres, radians and seconds, in the"
                        + " ROS map frame. The maps example-warehouse and example-office are built"
                        + " in, so every example runs as it is."))
        // Relative, so that the document is the same on every host.
        .addServersItem(new Server().url(root));
  }

  @Bean
  OperationCustomizer operationDefaults() {
    return (operation, method) -> {
      if (method.getMethod().getName().equals("storeMap")) {
        operation.setRequestBody(upload());
      }
      if (method.getMethod().getName().equals("storeLayout")) {
        operation.setRequestBody(layoutUpload());
      }
      addExamples(operation, method);
      for (Parameter parameter :
          Objects.requireNonNullElse(operation.getParameters(), List.<Parameter>of())) {
        if ("path".equals(parameter.getIn()) && "id".equals(parameter.getName())) {
          parameter.description("A map's id or name.").example("example-warehouse");
        }
      }
      operation
          .getResponses()
          .addApiResponse(
              "default",
              new ApiResponse()
                  .description("A problem. Its code tells which.")
                  .content(
                      new Content()
                          .addMediaType(
                              "application/problem+json", media(new Schema<>().$ref("Problem")))));
      return operation;
    };
  }

  @Bean
  OpenApiCustomizer sharedSchemas() {
    return api -> {
      for (Class<?> type : List.of(Problem.class, MapDocument.class)) {
        ModelConverters.getInstance()
            .readAll(type)
            .forEach(api.getComponents().getSchemas()::putIfAbsent);
      }
      OptionalMembers.describe(api);
      // The geometry's Point has the same name and fields, but marks neither as required.
      api.getComponents().getSchemas().putAll(ModelConverters.getInstance().read(PointBody.class));
      ClientFriendly.apply(api);
    };
  }

  /**
   * The upload route reads its own body, so springdoc sees none. Generated clients send the first
   * form.
   */
  private static RequestBody upload() {
    return upload(
        "MapDocument",
        new ObjectSchema()
            .addProperty("file", files("One map file, or a ROS yaml and its image.")));
  }

  private static RequestBody layoutUpload() {
    return upload(
        "Layout",
        new ObjectSchema()
            .addProperty("map", files("One map file, or a ROS yaml and its image."))
            .addProperty("keepout", files("A Nav2 keep-out mask: its yaml and image."))
            .addProperty("speed", files("A Nav2 speed mask: its yaml and image."))
            .addProperty(
                "layout",
                files(
                    "A layout's JSON, a Nav2 route graph, a LIF file, an Open-RMF building or a"
                        + " VDA 5050 zone set.")));
  }

  private static Schema<?> files(String description) {
    return new ArraySchema().items(new BinarySchema()).description(description);
  }

  private static RequestBody upload(String document, Schema<?> parts) {
    return new RequestBody()
        .required(true)
        .content(
            new Content()
                .addMediaType(JSON, media(new Schema<>().$ref(document)))
                .addMediaType("multipart/form-data", media(parts))
                .addMediaType("application/octet-stream", media(new BinarySchema())));
  }

  private static void addExamples(Operation operation, HandlerMethod method) {
    for (Example example : method.getMethod().getAnnotationsByType(Example.class)) {
      Object body = JsonMapper.shared().readValue(example.value(), Object.class);
      Objects.requireNonNull(operation.getRequestBody().getContent().get(JSON))
          .addExamples(example.name(), new io.swagger.v3.oas.models.examples.Example().value(body));
    }
  }

  private static MediaType media(Schema<?> schema) {
    return new MediaType().schema(schema);
  }
}
