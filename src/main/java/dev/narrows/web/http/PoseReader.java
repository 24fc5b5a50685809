package dev.narrows.web.http;

import dev.narrows.geometry.Point;
import dev.narrows.planning.Failure;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JacksonException;
import tools.jackson.core.JsonParser;
import tools.jackson.core.JsonToken;
import tools.jackson.databind.DeserializationContext;
import tools.jackson.databind.ValueDeserializer;
import tools.jackson.databind.deser.SettableBeanProperty;
import tools.jackson.databind.deser.bean.BeanDeserializerBase;
import tools.jackson.databind.deser.std.DelegatingDeserializer;
import tools.jackson.databind.exc.UnrecognizedPropertyException;
import tools.jackson.databind.util.ClassUtil;

/**
 * Reads any record that has an {@code x} and a {@code y}, in our notation or in ROS's. It fills the
 * record's components in one pass, as Jackson would, and only a name that the record lacks is tried
 * as a ROS member. So an ordinary pose costs nothing extra, and a record may gain any component.
 */
final class PoseReader extends DelegatingDeserializer {
  private final Map<String, SettableBeanProperty> components = new HashMap<>();

  /** The components when none is given: null, or a primitive's zero. */
  private @Nullable Object[] absent = {};

  PoseReader(ValueDeserializer<?> standard) {
    super(standard);
  }

  static boolean reads(Class<?> type) {
    return type.isRecord()
        && type.getEnclosingClass() != RosPose.class
        && Arrays.stream(type.getRecordComponents())
                .filter(
                    part ->
                        part.getType() == Double.class && Set.of("x", "y").contains(part.getName()))
                .count()
            == 2;
  }

  @Override
  protected ValueDeserializer<?> newDelegatingInstance(ValueDeserializer<?> standard) {
    PoseReader reader = new PoseReader(standard);
    reader.findComponents();
    return reader;
  }

  @Override
  public void resolve(DeserializationContext context) {
    super.resolve(context);
    findComponents();
  }

  private BeanDeserializerBase standard() {
    return (BeanDeserializerBase) getDelegatee();
  }

  private void findComponents() {
    standard().creatorProperties().forEachRemaining(part -> components.put(part.getName(), part));
    absent = new Object[components.size()];
    for (SettableBeanProperty part : components.values()) {
      Class<?> type = part.getType().getRawClass();
      absent[part.getCreatorIndex()] = type.isPrimitive() ? ClassUtil.defaultValue(type) : null;
    }
  }

  @Override
  public Object deserialize(JsonParser parser, DeserializationContext context) {
    if (parser.isExpectedStartArrayToken() && components.size() == 2) {
      return pair(parser, context);
    }
    // A record that wraps this one hands over the parser at the first name.
    boolean begun = parser.hasToken(JsonToken.PROPERTY_NAME);
    if (!begun && !parser.isExpectedStartObjectToken()) {
      return super.deserialize(parser, context);
    }
    @Nullable Object[] values = absent.clone();
    RosPose ros = null;
    for (String name = begun ? parser.currentName() : parser.nextName();
        name != null;
        name = parser.nextName()) {
      parser.nextToken();
      SettableBeanProperty component = components.get(name);
      try {
        if (component != null) {
          values[component.getCreatorIndex()] = component.deserialize(parser, context);
        } else if (RosPose.MEMBERS.contains(name)
            && (!name.equals("yaw") || components.containsKey("theta"))) {
          ros = ros == null ? new RosPose() : ros;
          ros.read(name, parser, context);
        } else {
          throw new UnrecognizedPropertyException(
              parser,
              "Unknown field",
              parser.currentLocation(),
              handledType(),
              name,
              List.copyOf(components.keySet()));
        }
      } catch (JacksonException e) {
        throw e.prependPath(handledType(), name);
      }
    }
    if (ros != null) {
      merge(ros, values, parser);
    }
    return standard().getValueInstantiator().createFromObjectWith(context, values);
  }

  private void merge(RosPose ros, @Nullable Object[] values, JsonParser parser) {
    if (ros.lacksPosition()) {
      throw Fields.invalid(parser, ".position", "is required beside an orientation.");
    }
    Point position = ros.position();
    if (position != null) {
      set("x", position.x(), values, parser);
      set("y", position.y(), values, parser);
    }
    set("theta", ros.heading(), values, parser);
  }

  private void set(
      String name, @Nullable Double value, @Nullable Object[] values, JsonParser parser) {
    SettableBeanProperty component = components.get(name);
    if (component == null || value == null) {
      return;
    }
    if (values[component.getCreatorIndex()] != null) {
      throw Fields.invalid(parser, "." + name, "is also given in ROS notation. Leave one out.");
    }
    values[component.getCreatorIndex()] = value;
  }

  private Object pair(JsonParser parser, DeserializationContext context) {
    String field = Fields.current(parser);
    @Nullable Object[] values = new Object[2];
    for (String name : List.of("x", "y")) {
      if (!parser.nextToken().isNumeric()) {
        throw notAPair(field);
      }
      set(name, RosPose.coordinate(parser, "", parser.getDoubleValue()), values, parser);
    }
    if (parser.nextToken() != JsonToken.END_ARRAY) {
      throw notAPair(field);
    }
    return standard().getValueInstantiator().createFromObjectWith(context, values);
  }

  private static Failure notAPair(String field) {
    return Failure.invalid(field, field + " must be an object with x and y, or a pair of numbers.");
  }
}
