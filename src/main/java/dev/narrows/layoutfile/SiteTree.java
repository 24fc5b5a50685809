package dev.narrows.layoutfile;

import dev.narrows.layout.LayoutLimits;
import dev.narrows.layoutfile.ListCounts.Place;
import dev.narrows.mapfile.MapLimits;
import dev.narrows.mapfile.Text;
import dev.narrows.planning.Failure;
import dev.narrows.planning.Wording;
import java.io.StringReader;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.Iterator;
import java.util.Map;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.yaml.snakeyaml.LoaderOptions;
import org.yaml.snakeyaml.Yaml;
import org.yaml.snakeyaml.error.MarkedYAMLException;
import org.yaml.snakeyaml.error.YAMLException;
import org.yaml.snakeyaml.events.AliasEvent;
import org.yaml.snakeyaml.events.Event;
import org.yaml.snakeyaml.events.NodeEvent;
import org.yaml.snakeyaml.events.ScalarEvent;
import tools.jackson.core.JacksonException;
import tools.jackson.core.JsonParser;
import tools.jackson.core.JsonToken;
import tools.jackson.core.StreamReadConstraints;
import tools.jackson.core.StreamReadFeature;
import tools.jackson.core.TokenStreamLocation;
import tools.jackson.core.exc.StreamConstraintsException;
import tools.jackson.core.json.JsonFactory;
import tools.jackson.core.json.JsonReadFeature;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.databind.node.ArrayNode;
import tools.jackson.databind.node.JsonNodeFactory;
import tools.jackson.databind.node.ObjectNode;

/** Parses the text of a site's file, JSON or YAML, and stops at the first limit that it passes. */
final class SiteTree {
  static final int MOST_ALIASES = 1000;
  static final int MOST_VALUES = 20_000_000;

  private static final JsonNodeFactory NODES = JsonNodeFactory.instance;
  private static final int HEAP_PER_BYTE = 12;
  private static final Pattern JSON_START = Pattern.compile("\\s*+[\\[{/]");

  private record Anchored(JsonNode value, long size) {}

  private final Iterator<Event> events;
  private final int maxNesting;
  private final Map<String, Anchored> anchors = new HashMap<>();
  private int aliases;
  private long values;

  private SiteTree(String yaml, int maxNesting) {
    LoaderOptions options = new LoaderOptions();
    options.setCodePointLimit(Integer.MAX_VALUE);
    events = new Yaml(options).parse(new StringReader(yaml)).iterator();
    this.maxNesting = maxNesting;
  }

  /** The file's tree. YAML's scalars stay text, so that a name such as 007 is kept. */
  static JsonNode parse(byte[] bytes, MapLimits limits, LayoutLimits counts) {
    limits.reserveBytes().accept((long) HEAP_PER_BYTE * bytes.length);
    String text = decode(Text.toUtf8(bytes, limits)).replace('\u001A', ' ');
    if (text.isBlank()) {
      throw SiteField.refusal("The file is empty.");
    }
    return JSON_START.matcher(text).lookingAt()
        ? json(text, limits.maxNesting(), ListCounts.start(counts))
        : yaml(text, limits.maxNesting(), ListCounts.start(counts));
  }

  private static String decode(byte[] bytes) {
    try {
      return StandardCharsets.UTF_8.newDecoder().decode(ByteBuffer.wrap(bytes)).toString();
    } catch (CharacterCodingException e) {
      throw SiteField.refusal(
          "The file is not UTF-8 text. Save it as UTF-8; send an image as a part named map,"
              + " keepout or speed.");
    }
  }

  private static JsonNode json(String text, int maxNesting, Place top) {
    JsonFactory factory =
        JsonFactory.builder()
            .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
            .enable(JsonReadFeature.ALLOW_JAVA_COMMENTS, JsonReadFeature.ALLOW_TRAILING_COMMA)
            .streamReadConstraints(
                StreamReadConstraints.builder()
                    .maxNestingDepth(maxNesting)
                    .maxTokenCount(MOST_VALUES)
                    .build())
            .build();
    JsonMapper mapper = new JsonMapper(factory);
    try (JsonParser parser = mapper.createParser(text)) {
      parser.nextToken();
      countItems(parser, top);
      return mapper.readTree(text);
    } catch (StreamConstraintsException e) {
      throw SiteField.overLimit(
          "The JSON is nested deeper than "
              + maxNesting
              + " levels (narrows.limits.max-nesting), has more than "
              + MOST_VALUES
              + " values, or has an overlong one.");
    } catch (JacksonException e) {
      TokenStreamLocation at = e.getLocation();
      // Past its first clause, Jackson's message speaks of its own classes and features.
      String cause = String.valueOf(e.getOriginalMessage()).split("[:`]| \\(", 2)[0];
      throw SiteField.refusal(
          "The JSON is broken"
              + (at == null ? "" : " at line " + at.getLineNr() + ", column " + at.getColumnNr())
              + ": "
              + Wording.quote(cause)
              + ".");
    }
  }

  /** Passes over the value at which the parser stands, and builds nothing. */
  private static void countItems(JsonParser parser, @Nullable Place place) {
    if (place == null) {
      parser.skipChildren();
      return;
    }
    if (parser.isExpectedStartArrayToken()) {
      while (parser.nextToken() != JsonToken.END_ARRAY) {
        countItems(parser, place.item());
      }
    } else if (parser.isExpectedStartObjectToken()) {
      for (String name; (name = parser.nextName()) != null; ) {
        parser.nextToken();
        countItems(parser, place.member(name));
      }
    }
    place.read();
  }

  private static JsonNode yaml(String text, int maxNesting, Place top) {
    try {
      return new SiteTree(text, maxNesting).document(top);
    } catch (MarkedYAMLException e) {
      throw SiteField.refusal(
          "The YAML is broken"
              + (e.getProblemMark() == null ? "" : " at line " + (e.getProblemMark().getLine() + 1))
              + ": "
              + Wording.quote(String.valueOf(e.getProblem()))
              + ".");
    } catch (YAMLException | IllegalArgumentException e) {
      throw SiteField.refusal(
          "The file is neither JSON nor YAML: it has characters or escapes that both forbid.");
    }
  }

  private JsonNode document(Place top) {
    JsonNode only = NODES.nullNode();
    while (events.hasNext()) {
      Event event = events.next();
      if (event instanceof NodeEvent) {
        JsonNode next = value(event, 1, top);
        if (!only.isNull() && !next.isNull()) {
          throw broken(event, "starts a second document. Send each as a part of its own");
        }
        only = next.isNull() ? only : next;
      }
    }
    return only;
  }

  private JsonNode value(Event event, int depth, @Nullable Place place) {
    JsonNode value = uncounted(event, depth, place);
    if (place != null) {
      place.read();
    }
    return value;
  }

  private JsonNode uncounted(Event event, int depth, @Nullable Place place) {
    if (event instanceof AliasEvent alias) {
      Anchored target = anchors.get(alias.getAnchor());
      if (target == null) {
        throw broken(event, "has an alias of nothing");
      }
      if (++aliases > MOST_ALIASES) {
        throw SiteField.overLimit("The YAML has more than " + MOST_ALIASES + " aliases.");
      }
      count(target.size());
      return target.value();
    }
    long before = values;
    count(1);
    JsonNode value;
    if (event instanceof ScalarEvent scalar) {
      String text = scalar.getValue();
      boolean absent =
          scalar.isPlain() && (text.isEmpty() || text.equals("~") || text.equals("null"));
      value = absent ? NODES.nullNode() : NODES.stringNode(text);
    } else if (depth > maxNesting) {
      throw SiteField.overLimit(
          "The YAML is nested deeper than " + maxNesting + " levels (narrows.limits.max-nesting).");
    } else {
      value = event.is(Event.ID.MappingStart) ? mapping(depth, place) : sequence(depth, place);
    }
    String anchor = ((NodeEvent) event).getAnchor();
    if (anchor != null) {
      anchors.put(anchor, new Anchored(value, values - before));
    }
    return value;
  }

  private void count(long more) {
    values += more;
    if (values > MOST_VALUES) {
      throw SiteField.overLimit(
          "The YAML has more than "
              + MOST_VALUES
              + " values, counting what its aliases stand for.");
    }
  }

  private JsonNode sequence(int depth, @Nullable Place place) {
    ArrayNode array = NODES.arrayNode();
    for (Event item = events.next(); !item.is(Event.ID.SequenceEnd); item = events.next()) {
      array.add(value(item, depth + 1, place == null ? null : place.item()));
    }
    return array;
  }

  private JsonNode mapping(int depth, @Nullable Place place) {
    ObjectNode object = NODES.objectNode();
    for (Event key = events.next(); !key.is(Event.ID.MappingEnd); key = events.next()) {
      if (!(key instanceof ScalarEvent name) || name.getValue().equals("<<")) {
        throw broken(key, "has a key that is not a plain name. Write it out");
      }
      Place member = place == null ? null : place.member(name.getValue());
      if (object.replace(name.getValue(), value(events.next(), depth + 1, member)) != null) {
        throw broken(key, "gives " + Wording.quote(name.getValue()) + " twice");
      }
    }
    return object;
  }

  private static Failure broken(Event event, String problem) {
    return SiteField.refusal(
        "Line " + (event.getStartMark().getLine() + 1) + " of the YAML " + problem + ".");
  }
}
