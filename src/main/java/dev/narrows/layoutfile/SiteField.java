package dev.narrows.layoutfile;

import dev.narrows.geometry.Point;
import dev.narrows.planning.Failure;
import dev.narrows.planning.FailureCode;
import dev.narrows.planning.Wording;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import tools.jackson.databind.JsonNode;

/** A value in a site's file, which knows its place so that a refusal can name it. */
record SiteField(String path, JsonNode json) {
  private static final double FARTHEST = 1e8;
  private static final int LONGEST_PATH = 300;
  private static final Pattern NUMBER =
      Pattern.compile("[-+]?(\\d++\\.?\\d*+|\\.\\d++)([eE][-+]?\\d++)?");

  static Failure refusal(String detail) {
    return new Failure(FailureCode.INVALID_LAYOUT, detail);
  }

  static Failure overLimit(String detail) {
    return new Failure(FailureCode.LIMIT_EXCEEDED, detail);
  }

  Failure invalid(String problem) {
    String place = path.length() > LONGEST_PATH ? path.substring(0, LONGEST_PATH) : path;
    return refusal(place + " " + problem + ".").at(place);
  }

  boolean present() {
    return !json.isMissingNode() && !json.isNull();
  }

  /** A member, in any letter case. It need not be present. */
  SiteField get(String name) {
    if (present() && !json.isObject()) {
      throw wrong("an object");
    }
    JsonNode value = json.path(name);
    if (value.isMissingNode()) {
      for (Map.Entry<String, JsonNode> member : json.properties()) {
        value = member.getKey().equalsIgnoreCase(name) ? member.getValue() : value;
      }
    }
    return child(name, value);
  }

  private SiteField child(String name, JsonNode value) {
    return new SiteField(path.isEmpty() ? name : path + "." + name, value);
  }

  /** An item of a list. It need not be present. */
  SiteField get(int index) {
    if (!json.isArray()) {
      throw wrong("a list");
    }
    return new SiteField(path + "[" + index + "]", json.path(index));
  }

  /** The items of a list; none if it is left out. */
  List<SiteField> items() {
    if (!json.isArray() && !isEmpty()) {
      throw wrong("a list");
    }
    return IntStream.range(0, json.size()).mapToObj(this::get).toList();
  }

  /** The members of an object, in the file's order; none if it is left out. */
  Map<String, SiteField> members() {
    if (!json.isObject() && !isEmpty()) {
      throw wrong("an object");
    }
    Map<String, SiteField> members = new LinkedHashMap<>();
    json.properties()
        .forEach(each -> members.put(each.getKey(), child(each.getKey(), each.getValue())));
    return members;
  }

  /** Whether it is left out, or is an empty text, list or object. */
  boolean isEmpty() {
    return !present()
        || (json.isContainer() ? json.isEmpty() : json.isString() && json.asString().isEmpty());
  }

  /** Text, or a number as text. GIS tools write the id 3 as 3.0. */
  String text() {
    if (isEmpty() || json.isContainer()) {
      throw wrong("a name or a number");
    }
    return json.isFloatingPointNumber()
            && Math.abs(json.doubleValue()) < 1e15
            && json.doubleValue() % 1 == 0
        ? Long.toString((long) json.doubleValue())
        : json.asString();
  }

  String text(String fallback) {
    return isEmpty() ? fallback : text();
  }

  /** A number, in quotes or not. */
  double number() {
    String text =
        json.isNumber() || json.isString() ? json.asString().strip().replace('\u2212', '-') : "";
    double value = NUMBER.matcher(text).matches() ? Double.parseDouble(text) : Double.NaN;
    if (!(Math.abs(value) <= FARTHEST)) {
      throw wrong("a number within 1e8 of zero");
    }
    return value + 0.0; // No negative zero, so that equal places compare as equal.
  }

  double number(double fallback) {
    return isEmpty() ? fallback : number();
  }

  double positive() {
    if (number() <= 0) {
      throw wrong("above 0");
    }
    return number();
  }

  /** A speed limit. Editors write 0 for none, which is infinity here. */
  double speedLimit() {
    return number(0) == 0 ? Double.POSITIVE_INFINITY : positive();
  }

  /** False if it is left out. */
  boolean flag() {
    return switch (text("false").toLowerCase(Locale.ROOT)) {
      case "true", "yes", "on", "1" -> true;
      case "false", "no", "off", "0" -> false;
      default -> throw wrong("true or false");
    };
  }

  /** A point given as {@code [x, y]} or {@code {x, y}}. */
  Point point() {
    return json.isArray()
        ? new Point(get(0).number(), get(1).number())
        : new Point(get("x").number(), get("y").number());
  }

  Failure wrong(String wanted) {
    String found =
        !present()
            ? "missing"
            : json.isArray()
                ? "a list"
                : json.isObject() ? "an object" : Wording.quote(json.asString());
    return invalid("is " + found + "; it must be " + wanted);
  }
}
