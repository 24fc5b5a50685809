package dev.narrows.web.http;

import dev.narrows.planning.Budget;
import dev.narrows.planning.Failure;
import dev.narrows.planning.Wording;
import dev.narrows.service.Heap;
import dev.narrows.service.Limits;
import jakarta.servlet.Filter;
import jakarta.servlet.FilterChain;
import jakarta.servlet.ServletException;
import jakarta.servlet.ServletInputStream;
import jakarta.servlet.ServletRequest;
import jakarta.servlet.ServletResponse;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletRequestWrapper;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.Collections;
import java.util.Enumeration;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpHeaders;
import org.springframework.http.MediaType;
import org.springframework.stereotype.Component;

/**
 * Prepares the body of a POST or PUT: refuses one that is too large from its header, unpacks gzip,
 * and labels as JSON what clients label by default (curl says form, fetch says plain text). The
 * memory that the request reserves is held until its reply is written.
 */
@Component
final class BodyFilter implements Filter {
  private static final List<String> JSON_IN_PRACTICE =
      List.of(
          MediaType.APPLICATION_JSON_VALUE,
          MediaType.APPLICATION_FORM_URLENCODED_VALUE,
          MediaType.TEXT_PLAIN_VALUE,
          MediaType.APPLICATION_OCTET_STREAM_VALUE,
          "text/json");

  private final Limits limits;
  private final Heap heap;
  private final Problems problems;

  BodyFilter(Limits limits, Heap heap, Problems problems) {
    this.limits = limits;
    this.heap = heap;
    this.problems = problems;
  }

  @Override
  public void doFilter(ServletRequest in, ServletResponse out, FilterChain chain)
      throws IOException, ServletException {
    HttpServletRequest request = (HttpServletRequest) in;
    HttpServletResponse response = (HttpServletResponse) out;
    if (!request.getMethod().equals("POST") && !request.getMethod().equals("PUT")) {
      chain.doFilter(request, response);
      return;
    }
    String encoding =
        Objects.requireNonNullElse(request.getHeader(HttpHeaders.CONTENT_ENCODING), "identity")
            .toLowerCase(Locale.ROOT);
    boolean gzip = encoding.equals("gzip") || encoding.equals("x-gzip");
    if (!gzip && !encoding.equals("identity")) {
      response.setHeader(HttpHeaders.ACCEPT_ENCODING, "gzip");
      problems.send(
          Problem.of(
              415, "A body is sent plain or as gzip, not as " + Wording.quote(encoding) + "."),
          response);
      return;
    }
    try (Heap.Scope scope = heap.open(Budget.unlimited())) {
      limits.checkBodySize(request.getContentLengthLong());
      BodyStream body = new BodyStream(request.getInputStream(), gzip, limits, scope);
      try {
        chain.doFilter(new Prepared(request, body), response);
      } finally {
        body.release();
      }
    } catch (Failure failure) {
      problems.send(Problem.of(failure), response);
    }
  }

  private static String label(@Nullable String given) {
    if (given == null || given.isBlank()) {
      return MediaType.APPLICATION_JSON_VALUE;
    }
    int end = given.indexOf(';');
    String type = (end < 0 ? given : given.substring(0, end)).strip().toLowerCase(Locale.ROOT);
    return JSON_IN_PRACTICE.contains(type) ? MediaType.APPLICATION_JSON_VALUE : given;
  }

  private static final class Prepared extends HttpServletRequestWrapper {
    private final BodyStream body;
    private final String contentType;

    Prepared(HttpServletRequest request, BodyStream body) {
      super(request);
      this.body = body;
      contentType = label(request.getContentType());
    }

    @Override
    public ServletInputStream getInputStream() {
      return body;
    }

    @Override
    public String getContentType() {
      return contentType;
    }

    /** None, so that the parser tells UTF-8 from UTF-16 by the bytes. */
    @Override
    public @Nullable String getCharacterEncoding() {
      return null;
    }

    @Override
    public @Nullable String getHeader(String name) {
      return HttpHeaders.CONTENT_TYPE.equalsIgnoreCase(name) ? contentType : super.getHeader(name);
    }

    @Override
    public Enumeration<String> getHeaders(String name) {
      return HttpHeaders.CONTENT_TYPE.equalsIgnoreCase(name)
          ? Collections.enumeration(List.of(contentType))
          : super.getHeaders(name);
    }
  }
}
