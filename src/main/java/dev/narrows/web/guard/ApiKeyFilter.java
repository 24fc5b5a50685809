package dev.narrows.web.guard;

import jakarta.servlet.FilterChain;
import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpFilter;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpHeaders;
import org.springframework.security.authentication.UsernamePasswordAuthenticationToken;
import org.springframework.security.core.authority.AuthorityUtils;
import org.springframework.security.core.context.SecurityContextHolder;
import org.springframework.security.core.context.SecurityContextImpl;

/** Gives a request the roles of its bearer key. The key itself goes no further than this filter. */
final class ApiKeyFilter extends HttpFilter {
  private static final long serialVersionUID = 1;
  private static final String SCHEME = "Bearer ";

  private final transient Map<Role, List<byte[]>> keys = new EnumMap<>(Role.class);

  ApiKeyFilter(GuardSettings settings) {
    for (Role role : Role.values()) {
      keys.put(
          role,
          settings.keys(role).stream().map(key -> key.getBytes(StandardCharsets.UTF_8)).toList());
    }
  }

  @Override
  protected void doFilter(
      HttpServletRequest request, HttpServletResponse response, FilterChain chain)
      throws IOException, ServletException {
    List<String> roles = roles(request.getHeader(HttpHeaders.AUTHORIZATION));
    if (!roles.isEmpty()) {
      SecurityContextHolder.setContext(
          new SecurityContextImpl(
              UsernamePasswordAuthenticationToken.authenticated(
                  "key", null, AuthorityUtils.createAuthorityList(roles))));
    }
    chain.doFilter(request, response);
  }

  private List<String> roles(@Nullable String header) {
    if (header == null || !header.regionMatches(true, 0, SCHEME, 0, SCHEME.length())) {
      return List.of();
    }
    // The server decodes headers as Latin-1, so this gives back the bytes that were sent.
    byte[] offered =
        header.substring(SCHEME.length()).strip().getBytes(StandardCharsets.ISO_8859_1);
    List<String> roles = new ArrayList<>(1);
    keys.forEach(
        (role, known) -> {
          for (byte[] key : known) {
            // Takes a time that depends only on the length of its first argument.
            if (MessageDigest.isEqual(offered, key)) {
              roles.add(role.name());
            }
          }
        });
    return roles;
  }
}
