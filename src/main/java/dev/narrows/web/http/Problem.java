package dev.narrows.web.http;

import com.fasterxml.jackson.annotation.JsonAnyGetter;
import dev.narrows.planning.Failure;
import dev.narrows.planning.FailureCode;
import io.swagger.v3.oas.annotations.media.Schema;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpStatus;

/** An error as RFC 9457 describes it, with a stable code. */
@Schema(
    description = "An error (RFC 9457). Some codes add members.",
    additionalProperties = Schema.AdditionalPropertiesValue.TRUE,
    requiredProperties = {"type", "title", "status", "code", "detail"})
public record Problem(
    String type,
    String title,
    int status,
    @Schema(description = "Stable, for programs.") String code,
    @Schema(description = "What went wrong and what to do, for people.") String detail,
    @Schema(description = "The request's field at fault, such as via[2].") @Nullable String field,
    @JsonAnyGetter @Schema(hidden = true) Map<String, Object> facts) {

  public static Problem of(Failure failure) {
    return of(
        status(failure.code()),
        failure.code().name(),
        failure.detail(),
        failure.field(),
        failure.facts());
  }

  /** A problem of HTTP itself, such as an unknown route. */
  public static Problem of(int status, String detail) {
    String code =
        switch (status) {
          case 401 -> "UNAUTHORIZED";
          case 403 -> "FORBIDDEN";
          case 404 -> "NOT_FOUND";
          case 405 -> "METHOD_NOT_ALLOWED";
          case 406 -> "NOT_ACCEPTABLE";
          case 413 -> FailureCode.LIMIT_EXCEEDED.name();
          case 415 -> "UNSUPPORTED_MEDIA_TYPE";
          case 500 -> "INTERNAL_ERROR";
          case 503 -> FailureCode.OVERLOADED.name();
          default -> FailureCode.INVALID_REQUEST.name();
        };
    return of(status, code, detail, null, Map.of());
  }

  private static Problem of(
      int status, String code, String detail, @Nullable String field, Map<String, Object> facts) {
    HttpStatus known = HttpStatus.resolve(status);
    return new Problem(
        "about:blank",
        known == null ? "Error" : known.getReasonPhrase(),
        status,
        code,
        detail,
        field,
        facts);
  }

  private static int status(FailureCode code) {
    return switch (code) {
      case INVALID_REQUEST, INVALID_MAP, INVALID_LAYOUT, UNKNOWN_ALGORITHM -> 400;
      case MAP_NOT_FOUND, LAYOUT_NOT_FOUND -> 404;
      case MAP_IN_USE -> 409;
      case PRECONDITION_FAILED -> 412;
      case LIMIT_EXCEEDED -> 413;
      case OVERLOADED, STORE_UNAVAILABLE -> 503;
      default -> 422;
    };
  }
}
