package dev.narrows.web.http;

import com.fasterxml.jackson.annotation.JsonValue;
import dev.narrows.service.Limits;
import dev.narrows.web.body.PointBody;
import dev.narrows.web.body.ShapeBody;
import java.lang.reflect.RecordComponent;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JacksonException;
import tools.jackson.core.JsonParser;
import tools.jackson.core.JsonToken;
import tools.jackson.databind.BeanProperty;
import tools.jackson.databind.DeserializationContext;
import tools.jackson.databind.JavaType;
import tools.jackson.databind.ValueDeserializer;
import tools.jackson.databind.exc.MismatchedInputException;

/**
 * Reads every typed list of a request, and stops at its {@link ListLimit}. A list of poses may also
 * be a {@code nav_msgs/Path} or a PoseArray, and a list of bare points Nav2's footprint string.
 */
final class ListReader extends ValueDeserializer<List<@Nullable Object>> {
  private final JavaType type;
  private final Limits limits;
  private final Class<?> item;
  private final ListLimit limit;
  private final @Nullable ValueDeserializer<Object> items;

  ListReader(JavaType type, Limits limits) {
    this(type, limits, "", null);
  }

  private ListReader(
      JavaType type, Limits limits, String name, @Nullable ValueDeserializer<Object> items) {
    this.type = type;
    this.limits = limits;
    this.items = items;
    item = onTheWire(type.getContentType().getRawClass());
    limit = ListLimit.of(name, item, limits);
  }

  /** Sees through a record that only gives a pose another name. */
  private static Class<?> onTheWire(Class<?> type) {
    RecordComponent[] parts = type.getRecordComponents();
    return parts != null
            && parts.length == 1
            && parts[0].getAccessor().isAnnotationPresent(JsonValue.class)
        ? parts[0].getType()
        : type;
  }

  @Override
  public ValueDeserializer<?> createContextual(
      DeserializationContext context, @Nullable BeanProperty property) {
    return new ListReader(
        type,
        limits,
        property == null ? "" : property.getName(),
        context.findContextualValueDeserializer(type.getContentType(), property));
  }

  @Override
  public List<@Nullable Object> deserialize(JsonParser parser, DeserializationContext context) {
    ListLimit.Counter counter = limit.counter(parser, context);
    if (parser.isExpectedStartArrayToken()) {
      return array(parser, context, counter);
    }
    if (parser.isExpectedStartObjectToken() && PoseReader.reads(item) && item != ShapeBody.class) {
      return rosPath(parser, context, counter);
    }
    if (parser.hasToken(JsonToken.VALUE_STRING) && item == PointBody.class) {
      List<@Nullable Object> corners = new ArrayList<>();
      FootprintText.read(
          Fields.current(parser),
          parser.getString(),
          corner -> {
            counter.add();
            corners.add(new PointBody(corner.x(), corner.y()));
          });
      return corners;
    }
    throw notAnArray(parser);
  }

  private List<@Nullable Object> array(
      JsonParser parser, DeserializationContext context, ListLimit.Counter counter) {
    ValueDeserializer<Object> reader = Objects.requireNonNull(items);
    List<@Nullable Object> list = new ArrayList<>();
    try {
      while (parser.nextToken() != JsonToken.END_ARRAY) {
        counter.add();
        list.add(
            parser.hasToken(JsonToken.VALUE_NULL)
                ? reader.getNullValue(context)
                : reader.deserialize(parser, context));
      }
    } catch (JacksonException e) {
      throw e.prependPath(list, list.size());
    }
    return list;
  }

  private List<@Nullable Object> rosPath(
      JsonParser parser, DeserializationContext context, ListLimit.Counter counter) {
    List<@Nullable Object> poses = null;
    boolean begun = false;
    for (String name = parser.nextName(); name != null; name = parser.nextName(), begun = true) {
      parser.nextToken();
      if (!name.equals("header") && !name.equals("poses")) {
        throw begun
            ? Fields.invalid(
                parser, "", "is no field of a nav_msgs/Path, which has header and poses.")
            : notAnArray(parser);
      }
      try {
        if (name.equals("poses")) {
          if (!parser.isExpectedStartArrayToken()) {
            throw notAnArray(parser);
          }
          poses = array(parser, context, counter);
        } else if (!parser.hasToken(JsonToken.VALUE_NULL)) {
          RosPose.readHeader(parser, context);
        }
      } catch (JacksonException e) {
        throw e.prependPath(List.class, name);
      }
    }
    if (poses == null) {
      throw begun ? Fields.invalid(parser, ".poses", "is required.") : notAnArray(parser);
    }
    return poses;
  }

  private static MismatchedInputException notAnArray(JsonParser parser) {
    return MismatchedInputException.from(parser, List.class, "Not an array");
  }
}
