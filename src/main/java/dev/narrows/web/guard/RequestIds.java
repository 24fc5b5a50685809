package dev.narrows.web.guard;

import jakarta.servlet.ServletException;
import java.io.IOException;
import java.util.HexFormat;
import java.util.concurrent.ThreadLocalRandom;
import java.util.regex.Pattern;
import org.apache.catalina.connector.Request;
import org.apache.catalina.connector.Response;
import org.apache.catalina.valves.ValveBase;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.slf4j.MDC;

/**
 * Gives each request an id, in its reply and on its log lines, and writes the access log. As a
 * valve it also sees the requests that Tomcat refuses before any filter.
 */
final class RequestIds extends ValveBase {
  static final String LOG_FIELD = "requestId";

  private static final Logger ACCESS = LoggerFactory.getLogger("narrows.access");
  private static final String HEADER = "X-Request-Id";

  /** A caller's id is kept only if it is harmless in a header and in a log. */
  private static final Pattern PLAIN = Pattern.compile("[\\w.:-]{1,128}");

  RequestIds() {
    super(true);
  }

  @Override
  public void invoke(Request request, Response response) throws IOException, ServletException {
    String id = request.getHeader(HEADER);
    if (id == null || !PLAIN.matcher(id).matches()) {
      id = HexFormat.of().toHexDigits(ThreadLocalRandom.current().nextLong());
    }
    response.addHeader(HEADER, id);
    MDC.put(LOG_FIELD, id);
    long start = System.nanoTime();
    try {
      getNext().invoke(request, response);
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
