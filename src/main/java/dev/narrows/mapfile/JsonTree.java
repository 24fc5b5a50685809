package dev.narrows.mapfile;

import dev.narrows.planning.Wording;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JacksonException;
import tools.jackson.core.JsonParser;
import tools.jackson.core.JsonToken;
import tools.jackson.core.ObjectReadContext;
import tools.jackson.core.StreamReadConstraints;
import tools.jackson.core.TokenStreamLocation;
import tools.jackson.core.json.JsonFactory;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ArrayNode;
import tools.jackson.databind.node.JsonNodeFactory;
import tools.jackson.databind.node.ObjectNode;

/**
 * Builds the tree of a JSON map within the limits. Names are put in lower case, and an
 * OccupancyGrid's {@code data} becomes one binary node: a byte a cell instead of an object.
 */
final class JsonTree {
  private static final JsonNodeFactory NODES = JsonNodeFactory.instance;
  private static final JsonFactory FACTORY =
      JsonFactory.builder()
          .streamReadConstraints(
              StreamReadConstraints.builder().maxStringLength(Integer.MAX_VALUE).build())
          .build();
  private static final int NODE_BYTES = 128;
  private static final int NODES_PER_RESERVATION = 1 << 14;

  private final JsonParser parser;
  private final MapLimits limits;
  private long nodes;

  /** Set for text, whose strings are copied out of it. */
  private final byte @Nullable [] source;

  private boolean stringsReserved;

  private JsonTree(JsonParser parser, MapLimits limits, byte @Nullable [] source) {
    this.parser = parser;
    this.limits = limits;
    this.source = source;
  }

  static JsonNode parse(byte[] utf8, MapLimits limits) {
    try (JsonParser parser = FACTORY.createParser(ObjectReadContext.empty(), utf8)) {
      JsonNode tree = new JsonTree(parser, limits, utf8).value(parser.nextToken(), "", 1);
      if (parser.nextToken() != null) {
        throw Refusals.invalid(
            "The JSON goes on after the map's closing brace"
                + place(parser.currentTokenLocation())
                + ".");
      }
      return tree;
    } catch (JacksonException e) {
      // Past its first clause, Jackson's message speaks of its own classes and features.
      String cause = String.valueOf(e.getOriginalMessage()).split("[:`]| \\(", 2)[0];
      throw Refusals.invalid(
          "The JSON is broken" + place(e.getLocation()) + ": " + Wording.quote(cause) + ".");
    }
  }

  /** The value at which a parser stands, inside a larger document. */
  static JsonNode read(JsonParser parser, MapLimits limits) {
    return new JsonTree(parser, limits, null).value(parser.currentToken(), "", 1);
  }

  static JsonNode copy(JsonNode json, MapLimits limits) {
    try (JsonParser parser = json.traverse(ObjectReadContext.empty())) {
      return new JsonTree(parser, limits, null).value(parser.nextToken(), "", 1);
    } catch (JacksonException e) {
      throw Refusals.invalid("The map holds a number that is out of range.");
    }
  }

  private static String place(@Nullable TokenStreamLocation location) {
    return location == null || location.getLineNr() < 1
        ? ""
        : " at line " + location.getLineNr() + ", column " + location.getColumnNr();
  }

  private JsonNode value(@Nullable JsonToken token, String name, int depth) {
    if (token == null) {
      throw Refusals.invalid("The JSON is empty.");
    }
    if (++nodes % NODES_PER_RESERVATION == 0) {
      limits.reserve((long) NODE_BYTES * NODES_PER_RESERVATION);
    }
    if (token.isStructStart()) {
      limits.checkNesting("JSON", depth);
    }
    return switch (token) {
      case START_OBJECT -> object(depth);
      case START_ARRAY -> name.equals("data") ? cells() : array(name, depth);
      case VALUE_STRING -> string(name);
      case VALUE_NUMBER_INT, VALUE_NUMBER_FLOAT ->
          NODES.numberNode(parser.getNumberValue().doubleValue());
      case VALUE_TRUE, VALUE_FALSE -> NODES.booleanNode(token == JsonToken.VALUE_TRUE);
      case VALUE_EMBEDDED_OBJECT ->
          parser.getEmbeddedObject() instanceof byte[] cells
              ? NODES.binaryNode(cells)
              : NODES.nullNode();
      default -> NODES.nullNode();
    };
  }

  private JsonNode string(String name) {
    if (source != null && !stringsReserved) {
      // Jackson holds a long string twice while it builds it, at two bytes a character.
      long start = parser.currentTokenLocation().getByteOffset();
      long end = start + 1;
      while (end < source.length && (source[(int) end] != '"' || source[(int) end - 1] == '\\')) {
        end++;
      }
      if (name.equals("rows") || end - start > NODE_BYTES) {
        // Rows are many and alike, so the first one stands for the rest of the text.
        stringsReserved = name.equals("rows");
        limits.reserve((stringsReserved ? source.length : end) - start + 4 * (end - start));
      }
    }
    return NODES.stringNode(parser.getString());
  }

  private JsonNode object(int depth) {
    ObjectNode object = NODES.objectNode();
    while (parser.nextToken() == JsonToken.PROPERTY_NAME) {
      String name = parser.currentName().toLowerCase(Locale.ROOT);
      if (object.has(name)) {
        throw Refusals.invalid(
            "The JSON gives "
                + Wording.quote(name)
                + " twice"
                + place(parser.currentTokenLocation())
                + ".");
      }
      object.set(name, value(parser.nextToken(), name, depth + 1));
    }
    return object;
  }

  private JsonNode array(String name, int depth) {
    ArrayNode array = NODES.arrayNode();
    for (JsonToken token = parser.nextToken();
        token != JsonToken.END_ARRAY;
        token = parser.nextToken()) {
      if (name.equals("obstacles") && array.size() == limits.maxShapes()) {
        throw Refusals.overLimit("The map has too many shapes", limits.maxShapes(), "max-shapes")
            .at("obstacles");
      }
      array.add(value(token, name, depth + 1));
    }
    return array;
  }

  private JsonNode cells() {
    CellValues cells = new CellValues(limits);
    for (JsonToken token = parser.nextToken();
        token != JsonToken.END_ARRAY;
        token = parser.nextToken()) {
      double value = token != null && token.isNumeric() ? parser.getDoubleValue() : Double.NaN;
      if (!CellValues.isValid(value)) {
        throw cells.refusal(String.valueOf(parser.getString()));
      }
      cells.add((int) value);
    }
    return cells.toNode();
  }
}
