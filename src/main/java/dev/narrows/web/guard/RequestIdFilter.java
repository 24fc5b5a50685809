package dev.narrows.web.guard;

import jakarta.servlet.FilterChain;
import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpFilter;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.HexFormat;
import java.util.concurrent.ThreadLocalRandom;
import java.util.regex.Pattern;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.slf4j.MDC;

/** Gives each request an id, in its reply and on its log lines, and writes the access log. */
final class RequestIdFilter extends HttpFilter {
  private static final long serialVersionUID = 1;
  private static final Logger ACCESS = LoggerFactory.getLogger("narrows.access");
  private static final String HEADER = "X-Request-Id";
  private static final String LOG_FIELD = "requestId";

  /** A caller's id is kept only if it is harmless in a header and in a log. */
  private static final Pattern PLAIN = Pattern.compile("[\\w.:-]{1,128}");

  @Override
  protected void doFilter(
      HttpServletRequest request, HttpServletResponse response, FilterChain chain)
      throws IOException, ServletException {
    String id = request.getHeader(HEADER);
    if (id == null || !PLAIN.matcher(id).matches()) {
      id = HexFormat.of().toHexDigits(ThreadLocalRandom.current().nextLong());
    }
    response.addHeader(HEADER, id);
    MDC.put(LOG_FIELD, id);
    long start = System.nanoTime();
    try {
      chain.doFilter(request, response);
    } finally {
      if (ACCESS.isDebugEnabled()) {
        // The query is left out: it is where a careless client would put a key.
        ACCESS
            .atDebug()
            .addKeyValue("status", response.getStatus())
            .addKeyValue("micros", (System.nanoTime() - start) / 1000)
            .log("{} {} {}", request.getMethod(), request.getRequestURI(), response.getStatus());
      }
      MDC.remove(LOG_FIELD);
    }
  }
}
