package dev.narrows.web.guard;

import jakarta.servlet.Filter;
import java.util.ArrayList;
import java.util.List;
import org.springframework.http.HttpMethod;
import org.springframework.security.authorization.AuthorityAuthorizationManager;
import org.springframework.security.authorization.AuthorizationManager;
import org.springframework.security.web.access.ExceptionTranslationFilter;
import org.springframework.security.web.access.intercept.AuthorizationFilter;
import org.springframework.security.web.access.intercept.RequestAuthorizationContext;
import org.springframework.security.web.access.intercept.RequestMatcherDelegatingAuthorizationManager;
import org.springframework.security.web.savedrequest.NullRequestCache;
import org.springframework.security.web.servlet.util.matcher.PathPatternRequestMatcher;
import org.springframework.security.web.util.matcher.OrRequestMatcher;
import org.springframework.security.web.util.matcher.RequestMatcher;

/**
 * Which role may call which route, once there are keys. A route not named here needs a full key.
 */
final class AccessRules {
  static final RequestMatcher HEALTH = reads("/actuator/health/**");

  /** The same for every installation. They have to load before a key can be typed into them. */
  private static final RequestMatcher PAGES =
      reads(
          "/",
          "/{page:.+[.](?:html|js|css|svg|png|ico)}",
          "/playground/**",
          "/webjars/**",
          "/swagger-ui.html",
          "/swagger-ui/**",
          "/v3/api-docs/**",
          "/v3/api-docs.yaml");

  private static final RequestMatcher PLANS =
      routes(
          List.of(HttpMethod.POST),
          "/v1/plans",
          "/v1/plans/batch",
          "/v1/matrices",
          "/v1/path-checks",
          "/v1/orders",
          "/v1/fleet-plans",
          "/v1/traffic",
          "/v1/maps/*/prepare",
          "/v1/layouts/*/prepare");

  private AccessRules() {}

  /** The filters that enforce the rules on a request that {@link ApiKeyFilter} has seen. */
  static List<Filter> filters() {
    ExceptionTranslationFilter refusals =
        new ExceptionTranslationFilter(
            (request, response, cause) -> Refusal.NO_KEY.send(response), new NullRequestCache());
    refusals.setAccessDeniedHandler((request, response, cause) -> Refusal.WEAK_KEY.send(response));
    return List.of(
        refusals,
        new AuthorizationFilter(
            RequestMatcherDelegatingAuthorizationManager.builder()
                .add(new OrRequestMatcher(PLANS, reads("/v1/**")), fullOr(Role.PLAN))
                .requestMatchers(HEALTH, PAGES)
                .permitAll()
                .add(reads("/actuator/prometheus"), fullOr(Role.METRICS))
                .anyRequest()
                .hasAuthority(Role.FULL.name())
                .build()));
  }

  private static AuthorizationManager<RequestAuthorizationContext> fullOr(Role role) {
    return AuthorityAuthorizationManager.hasAnyAuthority(Role.FULL.name(), role.name());
  }

  private static RequestMatcher reads(String... paths) {
    return routes(List.of(HttpMethod.GET, HttpMethod.HEAD), paths);
  }

  private static RequestMatcher routes(List<HttpMethod> methods, String... paths) {
    List<RequestMatcher> routes = new ArrayList<>();
    for (String path : paths) {
      methods.forEach(method -> routes.add(PathPatternRequestMatcher.pathPattern(method, path)));
    }
    return new OrRequestMatcher(routes);
  }
}
