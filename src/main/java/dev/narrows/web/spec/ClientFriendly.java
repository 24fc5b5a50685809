package dev.narrows.web.spec;

import io.swagger.v3.oas.models.OpenAPI;
import io.swagger.v3.oas.models.media.ArraySchema;
import io.swagger.v3.oas.models.media.NumberSchema;
import io.swagger.v3.oas.models.media.ObjectSchema;
import io.swagger.v3.oas.models.media.Schema;
import java.util.List;
import java.util.Objects;

/** Corrects the schemas where what swagger-core infers would make a generated client fail. */
final class ClientFriendly {
  private ClientFriendly() {}

  static void apply(OpenAPI api) {
    for (Schema<?> schema : api.getComponents().getSchemas().values()) {
      if (schema.getProperties() != null) {
        schema.getProperties().values().forEach(ClientFriendly::property);
      }
    }
    // A request's pose may name a station in place of x and y, but a map's origin always has them.
    Schema<?> origin = new ObjectSchema().required(List.of("x", "y"));
    List.of("x", "y", "theta")
        .forEach(name -> origin.addProperty(name, new NumberSchema().format("double")));
    api.getComponents().getSchemas().put("Origin", origin);
    named(api, "MapSummary").addProperty("origin", new Schema<>().$ref("Origin"));
    // Generated clients know the one point of a path under three names.
    alias(api, "FleetPoint", "FleetPath", "ReservedRobot");
    alias(api, "OrderPathPoint", "OrderRequest");
    // It takes a plan's fields with their being required, but a result may be an error alone.
    named(api, "BatchResult").setRequired(null);
    // Clients send an empty list or map for an unset field unless it may be null, and that would
    // mix a map's forms.
    for (String field : List.of("rows", "info", "data", "msg", "obstacles")) {
      Objects.requireNonNull(named(api, "MapDocument").getProperties().get(field))
          .setNullable(true);
    }
    Schema<?> matrix = named(api, "Matrix");
    // No annotation can say that the items of a list of lists may be null.
    for (String table : List.of("lengths", "costs")) {
      Objects.requireNonNull(matrix.getProperties().get(table))
          .setItems(new ArraySchema().items(new NumberSchema().format("double").nullable(true)));
    }
  }

  private static void alias(OpenAPI api, String name, String... owners) {
    api.getComponents().getSchemas().put(name, named(api, "PathPoint"));
    for (String owner : owners) {
      Objects.requireNonNull(named(api, owner).getProperties().get("path"))
          .setItems(new Schema<>().$ref(name));
    }
  }

  private static Schema<?> named(OpenAPI api, String name) {
    return Objects.requireNonNull(api.getComponents().getSchemas().get(name), name);
  }

  private static void property(Schema<?> property) {
    // A Java Object is any JSON value, not a JSON object.
    if (property.getAdditionalProperties() instanceof Schema<?> values && isBareObject(values)) {
      property.setAdditionalProperties(true);
    } else if (isBareObject(property)) {
      property.setType(null);
      property.setTypes(null);
    }
    // A list's description is copied to its items, where it is wrong.
    for (Schema<?> items = property.getItems(); items != null; items = items.getItems()) {
      items.setDescription(null);
    }
  }

  private static boolean isBareObject(Schema<?> schema) {
    return "object".equals(schema.getType())
        && schema.getProperties() == null
        && schema.getAdditionalProperties() == null;
  }
}
