package dev.narrows.planning;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The values that a request gives to a planner's parameters, all checked. */
public final class Parameters {
  public static final Parameters DEFAULTS = new Parameters(Map.of());

  private final Map<String, Object> values;

  private Parameters(Map<String, Object> values) {
    this.values = values;
  }

  /**
   * Checks names and ranges, and throws {@code INVALID_REQUEST} at the first fault. Null is not
   * given.
   */
  public static Parameters of(Planner planner, Map<String, ? extends @Nullable Object> given) {
    Map<String, Object> values = new HashMap<>();
    for (String name : given.keySet()) {
      Parameter<?> parameter = declared(planner, name);
      Object value = given.get(name);
      if (value != null) {
        values.put(name, parameter.accept(value));
      }
    }
    return new Parameters(values);
  }

  private static Parameter<?> declared(Planner planner, String name) {
    for (Parameter<?> parameter : planner.parameters()) {
      if (parameter.name().equals(name)) {
        return parameter;
      }
    }
    List<String> names = planner.parameters().stream().map(Parameter::name).toList();
    String hint = names.isEmpty() ? "It takes none." : Wording.suggestion(name, names);
    throw Failure.invalid(
        "parameters." + name,
        planner.name() + " has no parameter " + Wording.quote(name) + ". " + hint);
  }

  /** The given value, or else the declared default, which must exist. */
  public <T> T get(Parameter<T> parameter) {
    return Objects.requireNonNull(find(parameter), parameter.name());
  }

  /** The given value, or else the declared default, or else the one derived for this query. */
  public <T> T getOr(Parameter<T> parameter, T derived) {
    return Objects.requireNonNullElse(find(parameter), derived);
  }

  /** The given value, or else the declared default, or else null. */
  public <T> @Nullable T find(Parameter<T> parameter) {
    Object value = values.get(parameter.name());
    return value == null ? parameter.defaultValue() : parameter.type().cast(value);
  }
}
