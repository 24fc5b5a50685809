package dev.narrows.web;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.JsonNodeFactory;
import tools.jackson.databind.node.ObjectNode;

/**
 * The changes between two OpenAPI documents that would break a client of the older one. Schemas are
 * compared by structure, through {@code $ref} and {@code allOf}, so they may be regrouped.
 */
final class OpenApiBreaks {
  /** Who writes a value, which decides whether a member may become required, or optional. */
  private enum Use {
    REQUEST,
    REPLY,
    NAME_ONLY
  }

  private final JsonNode released;
  private final JsonNode current;
  private final List<String> breaks = new ArrayList<>();

  private OpenApiBreaks(JsonNode released, JsonNode current) {
    this.released = released;
    this.current = current;
  }

  static List<String> between(JsonNode released, JsonNode current) {
    OpenApiBreaks check = new OpenApiBreaks(released, current);
    released
        .get("paths")
        .forEachEntry(
            (path, item) ->
                item.forEachEntry(
                    (method, old) ->
                        check.operation(
                            method + " " + path,
                            old,
                            current.path("paths").path(path).path(method))));
    // Generated clients name their classes after the schemas.
    JsonNode schemas = current.at("/components/schemas");
    released
        .at("/components/schemas")
        .forEachEntry((name, old) -> check.schema(name, old, schemas.path(name), Use.NAME_ONLY));
    return check.breaks;
  }

  private void operation(String where, JsonNode old, JsonNode now) {
    if (isGone(where, now)) {
      return;
    }
    same(where, "operationId", old, now);
    ObjectNode oldParameters = parameters(old);
    ObjectNode parameters = parameters(now);
    oldParameters.forEachEntry(
        (name, parameter) ->
            schema(
                where + " " + name,
                parameter.path("schema"),
                parameters.path(name).path("schema"),
                Use.REQUEST));
    parameters.forEachEntry(
        (name, parameter) ->
            notNewlyRequired(where + " " + name, oldParameters.path(name), parameter));
    notNewlyRequired(where + " body", old.path("requestBody"), now.path("requestBody"));
    content(where + " body", old.path("requestBody"), now.path("requestBody"), Use.REQUEST);
    old.get("responses")
        .forEachEntry(
            (status, reply) ->
                content(
                    where + " " + status, reply, now.path("responses").path(status), Use.REPLY));
  }

  private static ObjectNode parameters(JsonNode operation) {
    ObjectNode byName = JsonNodeFactory.instance.objectNode();
    for (JsonNode parameter : operation.path("parameters")) {
      byName.set(
          parameter.get("in").asString() + ":" + parameter.get("name").asString(), parameter);
    }
    return byName;
  }

  private void content(String where, JsonNode old, JsonNode now, Use use) {
    if (!old.isMissingNode() && !isGone(where, now)) {
      old.path("content")
          .forEachEntry(
              (type, media) ->
                  schema(
                      where + " " + type,
                      media.path("schema"),
                      now.path("content").path(type).path("schema"),
                      use));
    }
  }

  private void schema(String where, JsonNode oldSchema, JsonNode schema, Use use) {
    if (oldSchema.isMissingNode() || isGone(where, schema)) {
      return;
    }
    JsonNode old = flattened(released, oldSchema);
    JsonNode now = flattened(current, schema);
    for (String keyword : List.of("type", "format", "default")) {
      same(where, keyword, old, now);
    }
    if (now.has("enum")) {
      missing(where + " lost the value ", old.path("enum"), now.get("enum"));
    }
    if (use == Use.REQUEST) {
      missing(where + " now requires ", now.path("required"), old.path("required"));
      if (now.has("enum") && !old.has("enum")) {
        breaks.add(where + " now takes only " + now.get("enum"));
      }
    } else if (use == Use.REPLY) {
      missing(where + " no longer promises ", old.path("required"), now.path("required"));
    }
    schema(where + "[]", old.path("items"), now.path("items"), use);
    old.path("properties")
        .forEachEntry(
            (name, member) ->
                schema(where + "." + name, member, now.path("properties").path(name), use));
  }

  /** The schema with what it refers to, and the parts of its {@code allOf}, merged into it. */
  private static JsonNode flattened(JsonNode document, JsonNode schema) {
    if (schema.has("$ref")) {
      return flattened(document, document.at(schema.get("$ref").asString().substring(1)));
    }
    if (!schema.has("allOf")) {
      return schema;
    }
    ObjectNode merged = (ObjectNode) schema.deepCopy();
    for (JsonNode part : schema.get("allOf")) {
      flattened(document, part)
          .forEachEntry(
              (keyword, value) -> {
                switch (keyword) {
                  case "properties" ->
                      merged.withObjectProperty(keyword).setAll((ObjectNode) value);
                  case "required" -> value.forEach(merged.withArrayProperty(keyword)::add);
                  default -> merged.putIfAbsent(keyword, value);
                }
              });
    }
    return merged;
  }

  private boolean isGone(String where, JsonNode now) {
    if (now.isMissingNode()) {
      breaks.add(where + " is gone");
    }
    return now.isMissingNode();
  }

  private void same(String where, String keyword, JsonNode old, JsonNode now) {
    if (old.has(keyword) && !old.get(keyword).equals(now.path(keyword))) {
      breaks.add(where + " changed its " + keyword);
    }
  }

  private void notNewlyRequired(String where, JsonNode old, JsonNode now) {
    if (now.path("required").asBoolean(false) && !old.path("required").asBoolean(false)) {
      breaks.add(where + " is now required");
    }
  }

  private void missing(String complaint, JsonNode wanted, JsonNode found) {
    Set<JsonNode> present = new HashSet<>(found.values());
    wanted
        .valueStream()
        .filter(value -> !present.contains(value))
        .forEach(value -> breaks.add(complaint + value.asString()));
  }
}
