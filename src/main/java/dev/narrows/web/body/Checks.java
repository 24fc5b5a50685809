package dev.narrows.web.body;

import dev.narrows.planning.Failure;
import dev.narrows.planning.Wording;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;

/** Checks on the values of a request. Each throws {@code INVALID_REQUEST} and names the field. */
public final class Checks {
  /**
   * Further than any map reaches, in metres, yet near enough for a double to resolve a micrometre.
   */
  public static final double LARGEST = 1e9;

  private Checks() {}

  public static <T> T required(String field, @Nullable T value) {
    if (value == null) {
      throw Failure.invalid(field, field + " is required.");
    }
    return value;
  }

  /** A required list with at least one item. */
  public static <T> List<T> notEmpty(String field, @Nullable List<T> list) {
    List<T> items = required(field, list);
    if (items.isEmpty()) {
      throw Failure.invalid(field, field + " must not be empty.");
    }
    return items;
  }

  /**
   * Converts each item of a list, which may be absent, given its name such as {@code via[2]}. No
   * item may be null.
   */
  public static <T, R> List<R> each(
      String field, @Nullable List<T> list, BiFunction<T, String, R> convert) {
    if (list == null) {
      return List.of();
    }
    List<R> converted = new ArrayList<>(list.size());
    for (T item : list) {
      String name = field + "[" + converted.size() + "]";
      if (item == null) {
        throw Failure.invalid(name, name + " must not be null.");
      }
      converted.add(convert.apply(item, name));
    }
    return converted;
  }

  /** A required number of either sign, as a member of an object such as {@code start}. */
  public static double coordinate(String object, String member, @Nullable Double value) {
    if (value != null && Math.abs(value) <= LARGEST) {
      return value;
    }
    String field = object + "." + member;
    return between(field, required(field, value), -LARGEST, LARGEST);
  }

  /** A number that is at least 0, and 0 if it is absent. */
  public static double nonNegative(String field, @Nullable Double value) {
    return value == null ? 0 : between(field, value, 0, 1e6);
  }

  /** A number above 0, or null if it is absent. */
  public static @Nullable Double positive(String field, @Nullable Double value) {
    if (value == null) {
      return null;
    }
    if (!(value > 0)) {
      throw Failure.invalid(field, field + " must be above 0, not " + Wording.number(value) + ".");
    }
    return between(field, value, 1e-6, 1e6);
  }

  public static double between(String field, double value, double least, double most) {
    if (!(value >= least && value <= most)) {
      throw Failure.invalid(field, field + " " + Wording.outOfRange(value, least, most));
    }
    return value;
  }
}
