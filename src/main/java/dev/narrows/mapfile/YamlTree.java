package dev.narrows.mapfile;

import dev.narrows.planning.Wording;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.yaml.snakeyaml.nodes.MappingNode;
import org.yaml.snakeyaml.nodes.Node;
import org.yaml.snakeyaml.nodes.NodeTuple;
import org.yaml.snakeyaml.nodes.ScalarNode;
import org.yaml.snakeyaml.nodes.SequenceNode;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ArrayNode;
import tools.jackson.databind.node.JsonNodeFactory;
import tools.jackson.databind.node.ObjectNode;

/** Makes of YAML nodes the tree that {@link JsonTree} would build, with names in lower case. */
final class YamlTree {
  private static final JsonNodeFactory NODES = JsonNodeFactory.instance;

  private final @Nullable JsonNode cells;
  private final Set<Node> seen = Collections.newSetFromMap(new IdentityHashMap<>());

  YamlTree(@Nullable JsonNode cells) {
    this.cells = cells;
  }

  JsonNode object(List<NodeTuple> entries) {
    ObjectNode object = NODES.objectNode();
    for (NodeTuple entry : entries) {
      String name =
          entry.getKeyNode() instanceof ScalarNode key
              ? key.getValue().toLowerCase(Locale.ROOT)
              : "";
      if (object.has(name)) {
        throw Refusals.invalid("The yaml gives " + Wording.quote(name) + " twice.");
      }
      JsonNode value = value(entry.getValueNode());
      object.set(
          name,
          cells != null && name.equals("data") && value.isArray() && value.isEmpty()
              ? cells
              : value);
    }
    return object;
  }

  private JsonNode value(Node node) {
    if (node instanceof ScalarNode scalar) {
      return scalar.isPlain() ? plain(scalar.getValue()) : NODES.stringNode(scalar.getValue());
    }
    // Through aliases a short text could stand for an endless tree.
    if (!seen.add(node)) {
      throw Refusals.invalid("The yaml repeats a part through an alias (*name). Write it out.");
    }
    if (node instanceof MappingNode mapping) {
      return object(mapping.getValue());
    }
    ArrayNode array = NODES.arrayNode();
    ((SequenceNode) node).getValue().forEach(item -> array.add(value(item)));
    return array;
  }

  private static JsonNode plain(String text) {
    return switch (text.toLowerCase(Locale.ROOT)) {
      case "", "~", "null" -> NODES.nullNode();
      case "true" -> NODES.booleanNode(true);
      case "false" -> NODES.booleanNode(false);
      default -> {
        double number = YamlFields.number(text);
        yield Double.isNaN(number) ? NODES.stringNode(text) : NODES.numberNode(number);
      }
    };
  }
}
