package dev.narrows.mapfile;

import dev.narrows.planning.Failure;
import dev.narrows.planning.FailureCode;
import dev.narrows.planning.Wording;
import java.util.Arrays;
import java.util.Base64;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.apiguardian.api.API;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.BinaryNode;

/** A place in a JSON document, whose refusals name the path to it. Null counts as absent. */
@API(status = API.Status.INTERNAL)
public record JsonField(Document document, String path, JsonNode node) {
  /** What the JSON holds, which decides how refusals are coded and worded. */
  @API(status = API.Status.INTERNAL)
  public enum Document {
    MAP("The map", "'", FailureCode.INVALID_MAP, FailureCode.INVALID_REQUEST),
    LAYOUT("A layout", "", FailureCode.INVALID_LAYOUT, FailureCode.INVALID_LAYOUT);

    private final String noun;
    private final String quote;
    private final FailureCode badValue;
    private final FailureCode badName;

    Document(String noun, String quote, FailureCode badValue, FailureCode badName) {
      this.noun = noun;
      this.quote = quote;
      this.badValue = badValue;
      this.badName = badName;
    }

    public JsonField root(JsonNode tree) {
      return new JsonField(this, "", tree);
    }
  }

  public boolean isPresent() {
    return !node.isMissingNode() && !node.isNull();
  }

  boolean has(String name) {
    return node.hasNonNull(name);
  }

  public JsonField get(String name) {
    if (isPresent() && !node.isObject()) {
      throw expected("an object");
    }
    return new JsonField(document, path.isEmpty() ? name : path + "." + name, node.path(name));
  }

  /** Refuses any other name, since a misspelt one would silently leave a default in force. */
  JsonField allowing(String... names) {
    List<String> valid = List.of(names);
    for (String name : node.propertyNames()) {
      if (!valid.contains(name) && has(name)) {
        throw new Failure(
                document.badName,
                label()
                    + " has no field "
                    + Wording.quote(name)
                    + (document == Document.MAP ? " in this form. " : ". ")
                    + Wording.suggestion(name, valid))
            .at(name.length() > 80 ? path : get(name).path());
      }
    }
    return this;
  }

  /** An object that has no other names. */
  public JsonField object(String... names) {
    if (!node.isObject()) {
      throw expected("an object");
    }
    return allowing(names);
  }

  int size() {
    if (!node.isArray()) {
      throw expected("an array");
    }
    return node.size();
  }

  public int sizeOrZero() {
    return isPresent() ? size() : 0;
  }

  /** Reads each item of an array, which may be absent. */
  public <T> List<T> list(Function<JsonField, T> reader) {
    return IntStream.range(0, sizeOrZero()).mapToObj(this::item).map(reader).toList();
  }

  JsonField item(int index) {
    return new JsonField(document, path + "[" + index + "]", node.path(index));
  }

  public double number() {
    if (!node.isNumber()) {
      throw expected("a number");
    }
    if (document == Document.LAYOUT) {
      double value = node.numberValue().doubleValue();
      if (!Double.isFinite(value)) {
        throw invalid("is too large a number.");
      }
      return value;
    }
    try {
      return Reading.coordinate(label(), node.doubleValue());
    } catch (Failure refusal) {
      throw refusal.at(path);
    }
  }

  public double numberOr(double fallback) {
    return isPresent() ? number() : fallback;
  }

  double positive() {
    if (!(number() > 0)) {
      throw expected("above 0");
    }
    return number();
  }

  long count() {
    if (!node.isNumber()
        || node.doubleValue() < 1
        || node.doubleValue() != Math.rint(node.doubleValue())) {
      throw expected("a whole number from 1 up");
    }
    return (long) node.doubleValue();
  }

  /** False if absent. */
  public boolean flag() {
    if (isPresent() && !node.isBoolean()) {
      throw expected("true or false");
    }
    return isPresent() && node.booleanValue();
  }

  public String text() {
    if (!node.isString()) {
      throw expected("a string");
    }
    return node.stringValue();
  }

  /** Base64 in either alphabet, with or without line breaks or a data URL's prefix. */
  byte[] bytes(MapLimits limits) {
    if (node instanceof BinaryNode binary) {
      return binary.binaryValue();
    }
    String text = text();
    limits.reserve(3L * text.length());
    byte[] digits = new byte[text.length()];
    int count = 0;
    for (int i = text.startsWith("data:") ? text.indexOf(',') + 1 : 0; i < text.length(); i++) {
      char digit = text.charAt(i);
      if (digit > ' ') {
        digits[count++] = (byte) (digit == '-' ? '+' : digit == '_' ? '/' : Math.min(digit, 127));
      }
    }
    try {
      return Base64.getDecoder()
          .decode(count == digits.length ? digits : Arrays.copyOf(digits, count));
    } catch (IllegalArgumentException e) {
      throw invalid("is not base64. It holds the content of the file, not its name.");
    }
  }

  public Failure invalid(String problem) {
    Failure refusal = new Failure(document.badValue, label() + " " + problem);
    return path.isEmpty() ? refusal : refusal.at(path);
  }

  private Failure expected(String kind) {
    return invalid(isPresent() ? "must be " + kind + "." : "is missing; it must be " + kind + ".");
  }

  private String label() {
    return path.isEmpty() ? document.noun : document.quote + path + document.quote;
  }
}
