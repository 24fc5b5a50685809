package dev.narrows.web.guard;

import java.util.List;
import java.util.stream.Stream;
import org.springframework.boot.context.properties.ConfigurationProperties;
import org.springframework.boot.context.properties.bind.DefaultValue;

/**
 * Who may call the service. Nothing is validated while binding, because a failed binding is logged
 * with its value.
 *
 * @param apiKeys keys that may do everything
 * @param planOnlyKeys keys that may read maps and plan
 * @param metricsKeys keys that may read the metrics
 * @param allowUnauthenticated lets the service listen beyond loopback without keys
 * @param allowedHosts host names, such as {@code *.example.com}, to answer to without keys
 * @param allowedOrigins origins whose web pages may call the API
 */
@ConfigurationProperties("narrows")
record GuardSettings(
    @DefaultValue List<String> apiKeys,
    @DefaultValue List<String> planOnlyKeys,
    @DefaultValue List<String> metricsKeys,
    boolean allowUnauthenticated,
    @DefaultValue List<String> allowedHosts,
    @DefaultValue List<String> allowedOrigins) {

  /** The keys of one role. A blank, as left by an unset variable, is not a key. */
  List<String> keys(Role role) {
    List<String> keys =
        switch (role) {
          case FULL -> apiKeys;
          case PLAN -> planOnlyKeys;
          case METRICS -> metricsKeys;
        };
    return keys.stream().map(String::strip).filter(key -> !key.isEmpty()).toList();
  }

  boolean hasKeys() {
    return Stream.of(Role.values()).anyMatch(role -> !keys(role).isEmpty());
  }

  @Override
  public String toString() {
    return "GuardSettings[keys hidden]";
  }
}
