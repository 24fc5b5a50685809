package dev.narrows.web.guard;

import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpStatus;
import org.springframework.http.MediaType;
import tools.jackson.databind.json.JsonMapper;

/** The problems that are sent before a request reaches a controller. None repeats its input. */
enum Refusal {
  NO_KEY(
      HttpStatus.UNAUTHORIZED,
      "UNAUTHORIZED",
      "Send a valid API key in the header 'Authorization: Bearer <key>'."),
  WEAK_KEY(
      HttpStatus.FORBIDDEN,
      "FORBIDDEN",
      "This key may not make this call. It needs one from narrows.api-keys."),
  FOREIGN_ORIGIN(
      HttpStatus.FORBIDDEN,
      "FORBIDDEN",
      "A web page from another origin may not make this call. List its origin in"
          + " narrows.allowed-origins."),
  FOREIGN_HOST(
      HttpStatus.FORBIDDEN,
      "FORBIDDEN",
      "Without keys the service does not answer to this host name. Call it by IP address, list the"
          + " name in narrows.allowed-hosts, or set narrows.api-keys."),
  MALFORMED(
      HttpStatus.BAD_REQUEST,
      "INVALID_REQUEST",
      "The method or URL is not accepted. A path may not hold '//', '..', ';', a backslash, an"
          + " encoded slash or percent sign, or a control character.");

  private final HttpStatus status;
  private final String code;
  private final String detail;

  Refusal(HttpStatus status, String code, String detail) {
    this.status = status;
    this.code = code;
    this.detail = detail;
  }

  void send(HttpServletResponse response) throws IOException {
    byte[] body =
        JsonMapper.shared()
            .writeValueAsBytes(
                JsonMapper.shared()
                    .createObjectNode()
                    .put("type", "about:blank")
                    .put("title", status.getReasonPhrase())
                    .put("status", status.value())
                    .put("code", code)
                    .put("detail", detail));
    if (status == HttpStatus.UNAUTHORIZED) {
      response.setHeader(HttpHeaders.WWW_AUTHENTICATE, "Bearer");
    }
    response.setStatus(status.value());
    response.setContentType(MediaType.APPLICATION_PROBLEM_JSON_VALUE);
    response.setContentLength(body.length);
    response.getOutputStream().write(body);
  }
}
