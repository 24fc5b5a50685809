package dev.narrows.web.http;

import dev.narrows.planning.Failure;
import dev.narrows.planning.Warning;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;
import org.springframework.web.context.request.RequestAttributes;
import org.springframework.web.context.request.RequestContextHolder;

/**
 * Carries what had to be assumed while a body was read to the reply. It belongs to the request, so
 * call it on the request's own thread.
 */
@API(status = API.Status.INTERNAL)
public final class RequestWarnings {
  private static final String ATTRIBUTE = RequestWarnings.class.getName();

  /** The first warning of each code, and the field that earned the very first. */
  private record Notes(String field, Map<String, Warning> byCode) {}

  private RequestWarnings() {}

  /** The message follows the field's name. */
  static void add(String code, String field, String message) {
    RequestAttributes request = RequestContextHolder.getRequestAttributes();
    if (request != null) {
      Notes notes =
          Objects.requireNonNullElseGet(notes(), () -> new Notes(field, new LinkedHashMap<>()));
      notes.byCode().putIfAbsent(code, new Warning(code, field + " " + message));
      request.setAttribute(ATTRIBUTE, notes, RequestAttributes.SCOPE_REQUEST);
    }
  }

  /** These warnings, and then the body's. */
  public static List<Warning> after(List<Warning> others) {
    Notes notes = notes();
    return notes == null
        ? others
        : Stream.concat(others.stream(), notes.byCode().values().stream()).toList();
  }

  /** Refuses a body that earned a warning, for a route whose reply has no place for one. */
  public static void requireNone() {
    Notes notes = notes();
    if (notes != null) {
      throw Failure.invalid(
          notes.field(),
          notes.byCode().values().iterator().next().message()
              + " This route cannot warn, so it refuses.");
    }
  }

  private static @Nullable Notes notes() {
    RequestAttributes request = RequestContextHolder.getRequestAttributes();
    return request == null
        ? null
        : (Notes) request.getAttribute(ATTRIBUTE, RequestAttributes.SCOPE_REQUEST);
  }
}
