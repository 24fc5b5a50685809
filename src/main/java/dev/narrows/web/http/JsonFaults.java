package dev.narrows.web.http;

import dev.narrows.planning.Failure;
import dev.narrows.planning.FailureCode;
import dev.narrows.planning.Wording;
import dev.narrows.service.Limits;
import dev.narrows.web.body.FiniteNumber;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.util.ClassUtils;
import tools.jackson.core.JacksonException;
import tools.jackson.core.TokenStreamLocation;
import tools.jackson.core.exc.StreamConstraintsException;
import tools.jackson.core.exc.UnexpectedEndOfInputException;
import tools.jackson.databind.exc.InvalidFormatException;
import tools.jackson.databind.exc.MismatchedInputException;
import tools.jackson.databind.exc.UnrecognizedPropertyException;

/**
 * Puts Jackson's complaints into a user's terms: the field, the place and what was expected, but no
 * class names.
 */
final class JsonFaults {
  private JsonFaults() {}

  static Failure describe(JacksonException fault, Limits limits) {
    String field = field(fault);
    String message = String.valueOf(fault.getOriginalMessage());
    if (fault instanceof UnrecognizedPropertyException unknown) {
      Collection<Object> known = unknown.getKnownPropertyIds();
      List<String> names =
          known == null ? List.of() : known.stream().map(String::valueOf).sorted().toList();
      return Failure.invalid(
          field,
          "There is no field "
              + Wording.quote(field)
              + ". "
              + Wording.suggestion(unknown.getPropertyName(), names));
    }
    if (fault instanceof StreamConstraintsException) {
      return message.contains("nesting depth")
          ? limits.nestingExceeded()
          : new Failure(
              FailureCode.INVALID_REQUEST, "The JSON holds a name or number that is far too long.");
    }
    if (message.startsWith("Trailing token")) {
      return malformed("more follows after its end", fault);
    }
    if (fault instanceof MismatchedInputException mismatch) {
      if (field.isEmpty()) {
        return new Failure(
            FailureCode.INVALID_REQUEST, "The request needs a JSON object as its body.");
      }
      String given =
          fault instanceof InvalidFormatException format && format.getValue() != null
              ? ", not " + Wording.quote(String.valueOf(format.getValue()))
              : "";
      return Failure.invalid(
          field, field + " must be " + expected(mismatch.getTargetType()) + given + ".");
    }
    if (message.startsWith("Duplicate")) {
      String name =
          message.substring(
              message.indexOf('"') + 1,
              Math.max(message.indexOf('"') + 1, message.lastIndexOf('"')));
      return malformed("the field " + Wording.quote(name) + " is given twice", fault)
          .at(field.isEmpty() ? name : field + "." + name);
    }
    if (fault instanceof UnexpectedEndOfInputException
        || message.startsWith("Unexpected end-of-input")) {
      return malformed("it ends too early", fault);
    }
    // What follows these marks is Jackson's advice to programmers.
    return malformed(
        message.split(" \\(for | \\(not recognized|: enable |`|\\R", 2)[0].strip(), fault);
  }

  static String expected(@Nullable Class<?> type) {
    Class<?> boxed = type == null ? Object.class : ClassUtils.resolvePrimitiveIfNecessary(type);
    if (boxed == Double.class) {
      return "a finite number of at most " + Wording.number(FiniteNumber.LARGEST) + " either way";
    }
    if (Number.class.isAssignableFrom(boxed)) {
      return "a whole number of " + (boxed == Long.class ? 64 : 32) + " bits";
    }
    if (boxed == Boolean.class) {
      return "true or false";
    }
    if (boxed == String.class) {
      return "a string";
    }
    if (boxed.isEnum()) {
      return "one of " + Arrays.toString(boxed.getEnumConstants());
    }
    return boxed.isArray() || Collection.class.isAssignableFrom(boxed) ? "an array" : "an object";
  }

  private static Failure malformed(String cause, JacksonException fault) {
    TokenStreamLocation place = fault.getLocation();
    String where =
        place == null || place.getLineNr() < 1
            ? ""
            : " at line " + place.getLineNr() + ", column " + place.getColumnNr();
    String shown = cause.length() > 200 ? cause.substring(0, 200) + "..." : cause;
    return new Failure(
        FailureCode.INVALID_REQUEST, "The body is not valid JSON" + where + ": " + shown + ".");
  }

  private static String field(JacksonException fault) {
    StringBuilder field = new StringBuilder();
    for (JacksonException.Reference step : fault.getPath()) {
      if (step.getPropertyName() != null) {
        field.append(field.isEmpty() ? "" : ".").append(step.getPropertyName());
      } else if (step.getIndex() >= 0) {
        field.append('[').append(step.getIndex()).append(']');
      }
    }
    return field.toString();
  }
}
