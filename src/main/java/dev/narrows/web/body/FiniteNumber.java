package dev.narrows.web.body;

import org.apiguardian.api.API;
import tools.jackson.core.JsonParser;
import tools.jackson.databind.DeserializationContext;
import tools.jackson.databind.ValueDeserializer;
import tools.jackson.databind.exc.InvalidFormatException;

/** Reads a JSON number, and refuses one that is not finite or is absurd. */
@API(status = API.Status.INTERNAL)
public class FiniteNumber extends ValueDeserializer<Double> {
  /** No length, speed or time is larger. Fields have tighter ranges of their own. */
  public static final double LARGEST = 1e12;

  /** Or Jackson would take a global lock each time that a reader asks for one number. */
  @Override
  public boolean isCachable() {
    return true;
  }

  @Override
  public Double deserialize(JsonParser parser, DeserializationContext context) {
    double value = parser.currentToken().isNumeric() ? parser.getDoubleValue() : Double.NaN;
    if (!(Math.abs(value) <= LARGEST)) {
      throw refusal(parser, Double.class);
    }
    return value;
  }

  /** Says that the parser's current value is not a number of this type. */
  public static InvalidFormatException refusal(JsonParser parser, Class<?> type) {
    String text = parser.currentToken().isScalarValue() ? parser.getString() : null;
    return InvalidFormatException.from(parser, "Not a valid number", text, type);
  }
}
