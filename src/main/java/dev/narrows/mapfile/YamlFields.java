package dev.narrows.mapfile;

import dev.narrows.planning.Failure;
import dev.narrows.planning.FailureCode;
import dev.narrows.planning.Wording;
import java.io.StringReader;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.yaml.snakeyaml.LoaderOptions;
import org.yaml.snakeyaml.Yaml;
import org.yaml.snakeyaml.error.MarkedYAMLException;
import org.yaml.snakeyaml.error.YAMLException;
import org.yaml.snakeyaml.events.CollectionEndEvent;
import org.yaml.snakeyaml.events.CollectionStartEvent;
import org.yaml.snakeyaml.events.Event;
import org.yaml.snakeyaml.nodes.MappingNode;
import org.yaml.snakeyaml.nodes.Node;
import org.yaml.snakeyaml.nodes.NodeTuple;
import org.yaml.snakeyaml.nodes.ScalarNode;
import org.yaml.snakeyaml.nodes.SequenceNode;
import tools.jackson.databind.JsonNode;

/**
 * The top-level keys of a YAML file, in any letter case, with their values as they were typed.
 * Nothing is constructed from tags and no alias is expanded.
 */
final class YamlFields {
  private static final int LONGEST_BYTES = 1 << 18;
  private static final Pattern NUMBER =
      Pattern.compile("[-+]?(\\d++\\.?\\d*+|\\.\\d++)([eE][-+]?\\d++)?");

  /** A scalar's text, or the items of a list with the text between its brackets. */
  record Field(String key, int line, String text, List<String> items) {
    Failure invalid(String problem) {
      return Refusals.invalid("Line " + line + " of the yaml: '" + key + "' " + problem);
    }
  }

  private final String source;
  private final List<NodeTuple> entries;

  YamlFields(byte[] utf8, MapLimits limits) {
    checkLength(utf8.length);
    limits.reserve(400L * utf8.length);
    // Tabs, a Windows path in double quotes and OpenCV's first line are not YAML, but their meaning
    // is plain.
    source =
        new String(utf8, StandardCharsets.UTF_8)
            .replace('\t', ' ')
            .replace('\u00A0', ' ')
            .replace('\\', '/')
            .replace("%YAML:", "#YAML:")
            .replaceAll("[\\x00\\x1A\\x7F-\\x9F]", " ");
    if (!(parse(limits) instanceof MappingNode mapping)) {
      throw Refusals.invalid(
          "The yaml is not a list of 'key: value' lines. Each colon needs a space after it.");
    }
    entries = mapping.getValue();
  }

  static void checkLength(int bytes) {
    if (bytes > LONGEST_BYTES) {
      throw new Failure(
          FailureCode.LIMIT_EXCEEDED,
          "The yaml has " + bytes + " bytes; the fixed limit is " + LONGEST_BYTES + ".");
    }
  }

  /** The value of a decimal number, or NaN for any other text. */
  static double number(String text) {
    return NUMBER.matcher(text).matches() ? Double.parseDouble(text) : Double.NaN;
  }

  /**
   * The whole file as a tree.
   *
   * @param cells stands for the empty list under {@code data}
   */
  JsonNode toTree(@Nullable JsonNode cells) {
    return new YamlTree(cells).object(entries);
  }

  private @Nullable Node parse(MapLimits limits) {
    LoaderOptions options = new LoaderOptions();
    options.setNestingDepthLimit(limits.maxNesting() + 1);
    options.setTagInspector(tag -> true);
    try {
      int depth = 0;
      for (Event event : new Yaml(options).parse(new StringReader(source))) {
        depth +=
            event instanceof CollectionStartEvent
                ? 1
                : event instanceof CollectionEndEvent ? -1 : 0;
        limits.checkNesting("yaml", depth);
      }
      Node only = null;
      for (Node document : new Yaml(options).composeAll(new StringReader(source))) {
        if (document instanceof ScalarNode scalar && scalar.getValue().isEmpty()) {
          continue;
        }
        if (only != null) {
          throw Refusals.invalid(
              "The yaml has a second document at line "
                  + line(document)
                  + ". Send one map at a time.");
        }
        only = document;
      }
      return only;
    } catch (MarkedYAMLException e) {
      String place =
          e.getProblemMark() == null
              ? ""
              : " at line "
                  + (e.getProblemMark().getLine() + 1)
                  + ", column "
                  + (e.getProblemMark().getColumn() + 1);
      throw Refusals.invalid(
          "The yaml is broken"
              + place
              + ": "
              + Wording.quote(String.valueOf(e.getProblem()))
              + ".");
    } catch (YAMLException | IllegalArgumentException e) {
      throw Refusals.invalid(
          "The yaml is broken: " + Wording.quote(String.valueOf(e.getMessage())) + ".");
    }
  }

  /** The value of a key, or null if the key is absent. */
  @Nullable Field find(String key) {
    Field found = null;
    for (NodeTuple entry : entries) {
      if (entry.getKeyNode() instanceof ScalarNode name && name.getValue().equalsIgnoreCase(key)) {
        Field field = field(key, line(name), entry.getValueNode());
        if (found != null && !found.text().equals(field.text())) {
          throw field.invalid("has another value on line " + found.line() + ". Keep one.");
        }
        found = field;
      }
    }
    return found;
  }

  private Field field(String key, int line, Node value) {
    if (value instanceof ScalarNode scalar) {
      return new Field(key, line, scalar.getValue().strip(), List.of());
    }
    List<String> items =
        value instanceof SequenceNode list
            ? list.getValue().stream()
                .map(
                    item -> item instanceof ScalarNode scalar ? scalar.getValue().strip() : "[...]")
                .toList()
            : List.of();
    int start = source.offsetByCodePoints(0, value.getStartMark().getIndex());
    int end = source.offsetByCodePoints(0, value.getEndMark().getIndex());
    return new Field(key, line, source.substring(start, end).strip(), items);
  }

  private static int line(Node node) {
    return node.getStartMark().getLine() + 1;
  }
}
