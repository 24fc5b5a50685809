package dev.narrows.planning;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A refusal that a user can act on. Its message goes into the reply, so it speaks in metres and
 * world coordinates. It is an expected outcome, and so carries no stack trace.
 */
public final class Failure extends RuntimeException {
  private static final long serialVersionUID = 1;

  private final FailureCode code;
  private final @Nullable String field;
  private final transient Map<String, Object> facts;

  public Failure(FailureCode code, String detail) {
    this(code, detail, null, Map.of());
  }

  private Failure(
      FailureCode code, String detail, @Nullable String field, Map<String, Object> facts) {
    super(detail, null, false, false);
    this.code = code;
    this.field = field;
    this.facts = facts;
  }

  /** An {@code INVALID_REQUEST} that blames one field. */
  public static Failure invalid(String field, String detail) {
    return new Failure(FailureCode.INVALID_REQUEST, detail).at(field);
  }

  /** A copy that names the request's field at fault, such as {@code via[2]}. */
  public Failure at(String faultyField) {
    return new Failure(code, detail(), faultyField, facts);
  }

  /**
   * A copy with one more fact for programs, such as {@code maxRadius}: a number, text or record.
   */
  public Failure with(String name, Object value) {
    Map<String, Object> more = new LinkedHashMap<>(facts);
    more.put(name, value);
    return new Failure(code, detail(), field, Collections.unmodifiableMap(more));
  }

  public FailureCode code() {
    return code;
  }

  public String detail() {
    return String.valueOf(getMessage());
  }

  public @Nullable String field() {
    return field;
  }

  public Map<String, Object> facts() {
    return facts;
  }
}
