package dev.narrows.web.http;

import dev.narrows.planning.Failure;
import dev.narrows.planning.FailureCode;
import dev.narrows.planning.Wording;
import dev.narrows.service.Limits;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.Arrays;
import java.util.Objects;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.core.NestedExceptionUtils;
import org.springframework.http.HttpHeaders;
import org.springframework.http.MediaType;
import org.springframework.http.converter.HttpMessageNotReadableException;
import org.springframework.web.ErrorResponse;
import org.springframework.web.HttpMediaTypeNotAcceptableException;
import org.springframework.web.HttpMediaTypeNotSupportedException;
import org.springframework.web.HttpRequestMethodNotSupportedException;
import org.springframework.web.bind.MissingServletRequestParameterException;
import org.springframework.web.bind.annotation.ExceptionHandler;
import org.springframework.web.bind.annotation.RestControllerAdvice;
import org.springframework.web.context.request.async.AsyncRequestNotUsableException;
import org.springframework.web.method.annotation.MethodArgumentTypeMismatchException;
import tools.jackson.core.JacksonException;
import tools.jackson.databind.json.JsonMapper;

/**
 * Turns whatever a request throws into a problem reply, whatever the client said that it accepts.
 */
@RestControllerAdvice
class Problems {
  private static final Logger LOG = LoggerFactory.getLogger(Problems.class);

  private final JsonMapper json;
  private final Limits limits;

  Problems(JsonMapper json, Limits limits) {
    this.json = json;
    this.limits = limits;
  }

  @ExceptionHandler
  void handle(Throwable thrown, HttpServletRequest request, HttpServletResponse response)
      throws IOException {
    if (response.isCommitted() || causeOf(thrown, AsyncRequestNotUsableException.class) != null) {
      LOG.debug("The reply was cut short", thrown);
      return;
    }
    if (thrown instanceof ErrorResponse error) {
      error
          .getHeaders()
          .forEach((name, values) -> response.setHeader(name, String.join(", ", values)));
    }
    send(describe(thrown, request), response);
  }

  /** Writes a problem as the whole reply. */
  void send(Problem problem, HttpServletResponse response) throws IOException {
    byte[] body = json.writeValueAsBytes(problem);
    response.resetBuffer();
    response.setStatus(problem.status());
    response.setContentType(MediaType.APPLICATION_PROBLEM_JSON_VALUE);
    response.setContentLength(body.length);
    if (problem.status() == 503) {
      response.setHeader(HttpHeaders.RETRY_AFTER, "1");
    }
    response.getOutputStream().write(body);
  }

  private Problem describe(Throwable thrown, HttpServletRequest request) {
    Failure failure = causeOf(thrown, Failure.class);
    if (failure == null) {
      failure = inputFault(thrown);
    }
    if (failure != null) {
      return Problem.of(failure);
    }
    if (thrown instanceof ErrorResponse error && error.getStatusCode().is4xxClientError()) {
      return Problem.of(error.getStatusCode().value(), httpFault(error, request));
    }
    LOG.error("A request failed", thrown);
    return NestedExceptionUtils.getMostSpecificCause(thrown) instanceof OutOfMemoryError
        ? Problem.of(503, "The service ran short of memory. Try again shortly.")
        : Problem.of(500, "The service failed on this request. Its log has the cause.");
  }

  private @Nullable Failure inputFault(Throwable thrown) {
    if (thrown instanceof HttpMessageNotReadableException) {
      JacksonException cause = causeOf(thrown, JacksonException.class);
      return cause != null
          ? JsonFaults.describe(cause, limits)
          : new Failure(
              FailureCode.INVALID_REQUEST, "The request needs a JSON object as its body.");
    }
    if (thrown instanceof MethodArgumentTypeMismatchException mismatch) {
      return Failure.invalid(
          mismatch.getName(),
          mismatch.getName()
              + " must be "
              + JsonFaults.expected(mismatch.getRequiredType())
              + ", not "
              + Wording.quote(String.valueOf(mismatch.getValue()))
              + ".");
    }
    if (thrown instanceof MissingServletRequestParameterException missing) {
      return Failure.invalid(
          missing.getParameterName(),
          "The query parameter " + missing.getParameterName() + " is required.");
    }
    return null;
  }

  private static String httpFault(ErrorResponse error, HttpServletRequest request) {
    if (error instanceof HttpRequestMethodNotSupportedException wrong) {
      return "This route takes "
          + String.join(
              " or ",
              new TreeSet<>(
                  Arrays.asList(
                      Objects.requireNonNullElse(wrong.getSupportedMethods(), new String[0]))))
          + ", not "
          + Wording.quote(wrong.getMethod())
          + ".";
    }
    if (error instanceof HttpMediaTypeNotSupportedException) {
      return "This route takes application/json, not "
          + Wording.quote(String.valueOf(request.getContentType()))
          + ".";
    }
    if (error instanceof HttpMediaTypeNotAcceptableException refused) {
      return "The Accept header allows nothing that this route sends: "
          + MediaType.toString(refused.getSupportedMediaTypes())
          + ".";
    }
    return error.getStatusCode().value() == 404
        ? "There is no route "
            + Wording.quote(request.getRequestURI())
            + ". /swagger-ui.html lists them."
        : Objects.requireNonNullElse(error.getBody().getDetail(), "The request is not valid.");
  }

  private static <T> @Nullable T causeOf(Throwable thrown, Class<T> type) {
    for (Throwable cause = thrown; cause != null; cause = cause.getCause()) {
      if (type.isInstance(cause)) {
        return type.cast(cause);
      }
    }
    return null;
  }
}
