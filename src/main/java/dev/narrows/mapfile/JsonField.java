package dev.narrows.mapfile;

import dev.narrows.planning.Failure;
import dev.narrows.planning.FailureCode;
import dev.narrows.planning.Wording;
import java.util.Arrays;
import java.util.Base64;
import java.util.List;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.BinaryNode;

/** A place in a JSON map, whose refusals name the path to it. Null counts as absent. */
record JsonField(String path, JsonNode node) {
  boolean isPresent() {
    return !node.isMissingNode() && !node.isNull();
  }

  boolean has(String name) {
    return node.hasNonNull(name);
  }

  JsonField get(String name) {
    if (isPresent() && !node.isObject()) {
      throw expected("an object");
    }
    return new JsonField(path.isEmpty() ? name : path + "." + name, node.path(name));
  }

  /** Refuses any other name, since a misspelt one would silently leave a default in force. */
  JsonField allowing(String... names) {
    List<String> valid = List.of(names);
    for (String name : node.propertyNames()) {
      if (!valid.contains(name) && has(name)) {
        throw new Failure(
                FailureCode.INVALID_REQUEST,
                label()
                    + " has no field "
                    + Wording.quote(name)
                    + " in this form. "
                    + Wording.suggestion(name, valid))
            .at(name.length() > 80 ? path : get(name).path());
      }
    }
    return this;
  }

  int size() {
    if (!node.isArray()) {
      throw expected("an array");
    }
    return node.size();
  }

  JsonField item(int index) {
    return new JsonField(path + "[" + index + "]", node.path(index));
  }

  double number() {
    if (!node.isNumber()) {
      throw expected("a number");
    }
    try {
      return Reading.coordinate(label(), node.doubleValue());
    } catch (Failure refusal) {
      throw refusal.at(path);
    }
  }

  double numberOr(double fallback) {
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
  boolean flag() {
    if (isPresent() && !node.isBoolean()) {
      throw expected("true or false");
    }
    return isPresent() && node.booleanValue();
  }

  String text() {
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

  Failure invalid(String problem) {
    Failure refusal = Refusals.invalid(label() + " " + problem);
    return path.isEmpty() ? refusal : refusal.at(path);
  }

  private Failure expected(String kind) {
    return invalid(isPresent() ? "must be " + kind + "." : "is missing; it must be " + kind + ".");
  }

  private String label() {
    return path.isEmpty() ? "The map" : "'" + path + "'";
  }
}
