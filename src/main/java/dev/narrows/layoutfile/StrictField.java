package dev.narrows.layoutfile;

import dev.narrows.layout.LayoutRules;
import dev.narrows.planning.Failure;
import dev.narrows.planning.FailureCode;
import dev.narrows.planning.Wording;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import tools.jackson.databind.JsonNode;

/** A place in a layout's own JSON, whose refusals name the path to it. Null counts as absent. */
record StrictField(String path, JsonNode node) {
  boolean isPresent() {
    return !node.isMissingNode() && !node.isNull();
  }

  StrictField get(String name) {
    return new StrictField(path.isEmpty() ? name : path + "." + name, node.path(name));
  }

  /** An object with no other names, since a misspelt one would silently drop a rule. */
  StrictField object(String... names) {
    if (!node.isObject()) {
      throw expected("an object");
    }
    List<String> valid = List.of(names);
    for (String name : node.propertyNames()) {
      if (!valid.contains(name) && node.hasNonNull(name)) {
        throw new Failure(
                FailureCode.INVALID_LAYOUT,
                (path.isEmpty() ? "A layout" : path)
                    + " has no field "
                    + Wording.quote(name)
                    + ". "
                    + Wording.suggestion(name, valid))
            .at(get(name.substring(0, Math.min(name.length(), 80))).path());
      }
    }
    return this;
  }

  /** The length of an array; 0 if it is absent. */
  int size() {
    if (isPresent() && !node.isArray()) {
      throw expected("an array");
    }
    return node.size();
  }

  <T> List<T> list(Function<StrictField, T> reader) {
    List<T> items = new ArrayList<>(size());
    for (int i = 0; i < node.size(); i++) {
      items.add(reader.apply(new StrictField(path + "[" + i + "]", node.path(i))));
    }
    return List.copyOf(items);
  }

  double number() {
    if (!node.isNumber()) {
      throw expected("a number");
    }
    double value = node.numberValue().doubleValue();
    if (!Double.isFinite(value)) {
      throw invalid("is too large a number.");
    }
    return value;
  }

  double numberOr(double fallback) {
    return isPresent() ? number() : fallback;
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

  String oneOf(List<String> valid) {
    if (!valid.contains(text())) {
      throw invalid(
          "must be one of " + String.join(", ", valid) + ", not " + Wording.quote(text()) + ".");
    }
    return text();
  }

  Failure invalid(String problem) {
    return path.isEmpty()
        ? new Failure(FailureCode.INVALID_LAYOUT, "A layout " + problem)
        : LayoutRules.invalid(path, problem);
  }

  private Failure expected(String kind) {
    return invalid(isPresent() ? "must be " + kind + "." : "is missing; it must be " + kind + ".");
  }
}
