package dev.narrows.web.guard;

import jakarta.servlet.Filter;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.springframework.boot.context.properties.EnableConfigurationProperties;
import org.springframework.boot.tomcat.servlet.TomcatServletWebServerFactory;
import org.springframework.boot.web.server.WebServerFactoryCustomizer;
import org.springframework.boot.web.servlet.FilterRegistrationBean;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.core.Ordered;
import org.springframework.core.env.Environment;
import org.springframework.security.web.DefaultSecurityFilterChain;
import org.springframework.security.web.FilterChainProxy;
import org.springframework.security.web.SecurityFilterChain;
import org.springframework.security.web.util.matcher.AnyRequestMatcher;
import org.springframework.web.cors.CorsConfiguration;
import org.springframework.web.filter.CorsFilter;

/**
 * Puts the guard together. The chain is listed by hand, because Spring Security's usual one spends
 * a dozen filters a request on sessions, logins and cookies, and the service has none of them.
 */
@Configuration(proxyBeanMethods = false)
@EnableConfigurationProperties(GuardSettings.class)
class GuardConfiguration {
  @Bean
  SecurityFilterChain guard(GuardSettings settings, Environment environment) {
    Exposure.check(settings, environment);
    List<Filter> filters = new ArrayList<>();
    CorsConfiguration cors = cors(settings);
    if (!settings.allowedOrigins().isEmpty()) {
      // Other origins pass on untouched, and so get no CORS headers and the same refusals as ever.
      filters.add(
          new CorsFilter(
              request -> cors.checkOrigin(request.getHeader("Origin")) == null ? null : cors));
    }
    if (settings.hasKeys()) {
      filters.add(new ApiKeyFilter(settings));
      filters.addAll(AccessRules.filters());
    } else {
      filters.add(new BrowserFilter(settings, origin -> cors.checkOrigin(origin) != null));
    }
    return new DefaultSecurityFilterChain(AnyRequestMatcher.INSTANCE, filters);
  }

  private static CorsConfiguration cors(GuardSettings settings) {
    CorsConfiguration cors = new CorsConfiguration();
    cors.setAllowedOriginPatterns(settings.allowedOrigins());
    cors.setAllowedMethods(List.of("GET", "HEAD", "POST", "PUT", "DELETE"));
    cors.addAllowedHeader(CorsConfiguration.ALL);
    cors.setExposedHeaders(List.of("ETag", "Location", "Retry-After", "X-Request-Id"));
    cors.setMaxAge(Duration.ofHours(1));
    return cors;
  }

  @Bean
  WebServerFactoryCustomizer<TomcatServletWebServerFactory> requestIds() {
    return factory -> factory.addEngineValves(new RequestIds());
  }

  /** Ahead of Spring Security, so that its refusals pass through the filter too. */
  @Bean
  FilterRegistrationBean<Filter> replyHeaders() {
    FilterRegistrationBean<Filter> registration =
        new FilterRegistrationBean<>(new ReplyHeadersFilter());
    registration.setOrder(Ordered.HIGHEST_PRECEDENCE);
    return registration;
  }

  /**
   * Spring Boot installs the filter of this name, and so skips its own slow way of building one.
   */
  @Bean
  FilterChainProxy springSecurityFilterChain(SecurityFilterChain guard) {
    FilterChainProxy proxy = new FilterChainProxy(guard);
    proxy.setRequestRejectedHandler((request, response, cause) -> Refusal.MALFORMED.send(response));
    return proxy;
  }
}
