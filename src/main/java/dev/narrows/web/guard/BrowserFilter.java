package dev.narrows.web.guard;

import jakarta.servlet.FilterChain;
import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpFilter;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.springframework.http.HttpHeaders;
import org.springframework.util.PatternMatchUtils;

/**
 * Without keys, keeps the web pages that a user visits away from the service on their machine.
 *
 * <p>A page can post a form to any address, so writes that a browser marks as coming from another
 * origin are refused. A page can also point its own domain at this machine (DNS rebinding) and so
 * become the same origin, so names that the public DNS could hold are refused too.
 */
final class BrowserFilter extends HttpFilter {
  private static final long serialVersionUID = 1;
  private static final Set<String> READS = Set.of("GET", "HEAD", "OPTIONS");
  private static final Pattern IPV4 = Pattern.compile("[0-9.]+");
  private static final List<String> PRIVATE_DOMAINS =
      List.of("*.local", "*.internal", "*.svc", "*.home.arpa");

  private final String[] hosts;
  private final transient Predicate<String> trustedOrigin;

  BrowserFilter(GuardSettings settings, Predicate<String> trustedOrigin) {
    List<String> patterns = new ArrayList<>(settings.allowedHosts());
    patterns.add("*.localhost");
    if (settings.allowUnauthenticated()) {
      patterns.addAll(PRIVATE_DOMAINS);
    }
    hosts = patterns.stream().map(host -> host.toLowerCase(Locale.ROOT)).toArray(String[]::new);
    this.trustedOrigin = trustedOrigin;
  }

  @Override
  protected void doFilter(
      HttpServletRequest request, HttpServletResponse response, FilterChain chain)
      throws IOException, ServletException {
    if (!isKnownHost(request.getServerName()) && !AccessRules.HEALTH.matches(request)) {
      Refusal.FOREIGN_HOST.send(response);
    } else if (!READS.contains(request.getMethod()) && isFromForeignPage(request)) {
      Refusal.FOREIGN_ORIGIN.send(response);
    } else {
      chain.doFilter(request, response);
    }
  }

  private boolean isKnownHost(String host) {
    return host.indexOf('.') < 0
        || host.startsWith("[")
        || IPV4.matcher(host).matches()
        || PatternMatchUtils.simpleMatch(hosts, host.toLowerCase(Locale.ROOT));
  }

  private boolean isFromForeignPage(HttpServletRequest request) {
    String origin = request.getHeader(HttpHeaders.ORIGIN);
    if (origin != null && trustedOrigin.test(origin)) {
      return false;
    }
    // This header is right even behind a proxy that rewrites Host, but plain HTTP may lack it.
    String site = request.getHeader("Sec-Fetch-Site");
    if (site != null) {
      return !site.equals("same-origin") && !site.equals("none");
    }
    return origin != null && !origin.endsWith("://" + request.getHeader(HttpHeaders.HOST));
  }
}
