package dev.narrows.web.guard;

import jakarta.servlet.FilterChain;
import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpFilter;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;

/** Tells browsers to run only the service's own scripts, and never to frame or sniff a reply. */
final class ReplyHeadersFilter extends HttpFilter {
  private static final long serialVersionUID = 1;

  /** Swagger UI and Leaflet set inline styles, and show pictures from data and blob URLs. */
  private static final String POLICY =
      "default-src 'self'; img-src 'self' data: blob:; style-src 'self' 'unsafe-inline';"
          + " base-uri 'none'; frame-ancestors 'none'";

  @Override
  protected void doFilter(
      HttpServletRequest request, HttpServletResponse response, FilterChain chain)
      throws IOException, ServletException {
    response.addHeader("X-Content-Type-Options", "nosniff");
    response.addHeader("X-Frame-Options", "DENY");
    response.addHeader("Content-Security-Policy", POLICY);
    chain.doFilter(request, response);
  }
}
