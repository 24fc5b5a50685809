package dev.narrows.web.http;

import dev.narrows.mapfile.MapLimits;
import dev.narrows.mapfile.MapReader;
import dev.narrows.planning.Failure;
import dev.narrows.planning.FailureCode;
import dev.narrows.service.Limits;
import java.util.List;
import tools.jackson.core.JsonParser;
import tools.jackson.databind.BeanDescription;
import tools.jackson.databind.DeserializationConfig;
import tools.jackson.databind.DeserializationContext;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.PropertyName;
import tools.jackson.databind.ValueDeserializer;
import tools.jackson.databind.deser.BeanDeserializerBuilder;
import tools.jackson.databind.deser.SettableBeanProperty;
import tools.jackson.databind.deser.ValueDeserializerModifier;
import tools.jackson.databind.deser.bean.BeanDeserializerBase;
import tools.jackson.databind.type.CollectionType;

/**
 * Gives every request body, present or future, the ROS notations and the limits that hold while it
 * is read. Types are told by their shape, so a body declares nothing.
 */
final class BodyReaders extends ValueDeserializerModifier {
  private static final long serialVersionUID = 1;

  private final transient Limits limits;

  BodyReaders(Limits limits) {
    this.limits = limits;
  }

  @Override
  public ValueDeserializer<?> modifyDeserializer(
      DeserializationConfig config, BeanDescription.Supplier bean, ValueDeserializer<?> standard) {
    return standard instanceof BeanDeserializerBase && PoseReader.reads(bean.getBeanClass())
        ? new PoseReader(standard)
        : standard;
  }

  @Override
  public ValueDeserializer<?> modifyCollectionDeserializer(
      DeserializationConfig config,
      CollectionType type,
      BeanDescription.Supplier bean,
      ValueDeserializer<?> standard) {
    return type.isTypeOrSubTypeOf(List.class) && !type.getContentType().isJavaLangObject()
        ? new ListReader(type, limits)
        : standard;
  }

  @Override
  public BeanDeserializerBuilder updateBuilder(
      DeserializationConfig config,
      BeanDescription.Supplier bean,
      BeanDeserializerBuilder builder) {
    SettableBeanProperty map = builder.findProperty(PropertyName.construct("map"));
    if (map != null
        && map.getType().hasRawClass(JsonNode.class)
        && !bean.getBeanClass().isRecord()) {
      builder.addOrReplaceProperty(map.withValueDeserializer(new InlineMap(limits)), true);
    }
    return builder;
  }

  /**
   * Holds an inline map to the limits on cells and shapes. The body's stream reserves its memory.
   */
  private static final class InlineMap extends ValueDeserializer<JsonNode> {
    private final MapReader reader;

    InlineMap(Limits limits) {
      reader =
          new MapReader(
              new MapLimits(
                  limits.maxCells(), limits.maxShapes(), limits.maxNesting(), bytes -> {}));
    }

    @Override
    public JsonNode deserialize(JsonParser parser, DeserializationContext context) {
      String field = Fields.current(parser);
      try {
        return reader.tree(parser);
      } catch (Failure failure) {
        // The others come from the body's stream, and concern no field.
        if (failure.field() == null && failure.code() != FailureCode.INVALID_MAP) {
          throw failure;
        }
        throw failure.at(failure.field() == null ? field : field + "." + failure.field());
      }
    }
  }
}
