package dev.narrows.planning;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One setting of a planner, declared once: validation, the list of algorithms and the playground's
 * form all come from it. Lengths are in metres.
 *
 * @param defaultValue null if the default follows from the map and the robot; the description says
 *     how
 * @param choices the values that a string may take
 */
public record Parameter<T>(
    String name,
    Class<T> type,
    @Nullable T defaultValue,
    @Nullable T minimum,
    @Nullable T maximum,
    List<String> choices,
    String description) {

  public static Parameter<Double> number(
      String name,
      @Nullable Double defaultValue,
      double minimum,
      double maximum,
      String description) {
    return new Parameter<>(
        name, Double.class, defaultValue, minimum, maximum, List.of(), description);
  }

  public static Parameter<Integer> integer(
      String name, @Nullable Integer defaultValue, int minimum, int maximum, String description) {
    return new Parameter<>(
        name, Integer.class, defaultValue, minimum, maximum, List.of(), description);
  }

  public static Parameter<Boolean> flag(String name, boolean defaultValue, String description) {
    return new Parameter<>(name, Boolean.class, defaultValue, null, null, List.of(), description);
  }

  /** A string out of a fixed list, whose first entry is the default. */
  public static Parameter<String> choice(String name, List<String> choices, String description) {
    return new Parameter<>(
        name, String.class, choices.get(0), null, null, List.copyOf(choices), description);
  }

  /** The type as JSON Schema names it. */
  public String typeName() {
    return type == Double.class
        ? "number"
        : type == Integer.class ? "integer" : type == Boolean.class ? "boolean" : "string";
  }

  /** Checks a value from a request: a JSON value, or its text as a query string gives it. */
  T accept(Object value) {
    String text = value.toString();
    if (type == Boolean.class) {
      if (!text.equals("true") && !text.equals("false")) {
        throw refusal("true or false", text, "");
      }
      return type.cast(Boolean.valueOf(text));
    }
    if (type == String.class) {
      if (!choices.contains(text)) {
        throw refusal(
            "one of " + String.join(", ", choices), text, " " + Wording.suggestion(text, choices));
      }
      return type.cast(text);
    }
    double number = parse(text);
    double least = parse(String.valueOf(minimum));
    double most = parse(String.valueOf(maximum));
    boolean whole = type == Integer.class;
    if (!(number >= least && number <= most) || (whole && number != Math.rint(number))) {
      throw refusal(
          (whole ? "a whole number" : "a number")
              + " from "
              + Wording.number(least)
              + " to "
              + Wording.number(most),
          text,
          "");
    }
    return whole ? type.cast((int) number) : type.cast(number);
  }

  private static double parse(String text) {
    try {
      return Double.parseDouble(text);
    } catch (NumberFormatException e) {
      return Double.NaN;
    }
  }

  private Failure refusal(String expected, String given, String hint) {
    return Failure.invalid(
        "parameters." + name,
        name + " must be " + expected + ", not " + Wording.quote(given) + "." + hint);
  }
}
