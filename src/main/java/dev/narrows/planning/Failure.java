package dev.narrows.planning;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * A refusal that a user can act on: a code, the field at fault, facts for programs, and a {@link
 * Reason} that is put into words only when the reply is written. It is an expected outcome, and so
 * carries no stack trace.
 */
public final class Failure extends RuntimeException {
  private static final long serialVersionUID = 1;

  private final FailureCode code;
  private final transient Reason reason;
  private final @Nullable String field;
  private final transient Map<String, Object> facts;

  /** Why a request is refused. */
  @FunctionalInterface
  public interface Reason {
    /** Whole sentences, in metres and world coordinates, given the field that is blamed. */
    String describe(@Nullable String field);
  }

  public Failure(FailureCode code, String detail) {
    this(code, field -> detail, null, Map.of());
  }

  private Failure(
      FailureCode code, Reason reason, @Nullable String field, Map<String, Object> facts) {
    super(null, null, false, false);
    this.code = code;
    this.reason = reason;
    this.field = field;
    this.facts = facts;
  }

  public static Failure of(FailureCode code, Reason reason) {
    return new Failure(code, reason, null, Map.of());
  }

  /** An {@code INVALID_REQUEST} that blames one field. */
  public static Failure invalid(String field, String detail) {
    return new Failure(FailureCode.INVALID_REQUEST, detail).at(field);
  }

  /** A copy that names the request's field at fault, such as {@code via[2]}. */
  public Failure at(String faultyField) {
    return new Failure(code, reason, faultyField, facts);
  }

  /** A copy that says first whom it concerns, such as one robot of a fleet. */
  public Failure concerning(String subject) {
    return new Failure(code, blamed -> subject + ": " + reason.describe(blamed), field, facts);
  }

  /**
   * A copy with one more fact for programs, such as {@code maxRadius}: a number, text or record.
   */
  public Failure with(String name, Object value) {
    Map<String, Object> more = new LinkedHashMap<>(facts);
    more.put(name, value);
    return new Failure(code, reason, field, Collections.unmodifiableMap(more));
  }

  public FailureCode code() {
    return code;
  }

  /** Whether it says that a search found no way, so that other ends might have one. */
  public boolean isDeadEnd() {
    return code == FailureCode.SEARCH_EXHAUSTED || code == FailureCode.NO_VALID_PATH;
  }

  /** The result of a search, or null if it found no way. */
  public static <T> @Nullable T unlessDeadEnd(Supplier<@Nullable T> search) {
    try {
      return search.get();
    } catch (Failure failure) {
      if (!failure.isDeadEnd()) {
        throw failure;
      }
      return null;
    }
  }

  public String detail() {
    return reason.describe(field);
  }

  @Override
  public String getMessage() {
    return detail();
  }

  public @Nullable String field() {
    return field;
  }

  public Map<String, Object> facts() {
    return facts;
  }
}
