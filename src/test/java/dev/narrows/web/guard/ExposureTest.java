package dev.narrows.web.guard;

import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.boot.context.properties.bind.Binder;
import org.springframework.core.env.AbstractEnvironment;
import org.springframework.core.env.ConfigurableEnvironment;
import org.springframework.core.env.SystemEnvironmentPropertySource;

class ExposureTest {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "SERVER_ADDRESS=0.0.0.0",
        "SERVER_ADDRESS=::",
        "SERVER_ADDRESS=192.0.2.7",
        "SERVER_ADDRESS=",
        "SERVER_ADDRESS=0.0.0.0 NARROWS_API_KEYS=,",
        "SERVER_ADDRESS=127.0.0.1 MANAGEMENT_SERVER_PORT=9000"
      })
  void anOpenPortWithoutKeysIsRefused(String variables) {
    assertThatThrownBy(() -> check(variables)).hasMessageContaining("NARROWS_API_KEYS");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "SERVER_ADDRESS=127.0.0.1",
        "SERVER_ADDRESS=::1",
        "SERVER_ADDRESS=0.0.0.0 NARROWS_API_KEYS=a-long-enough-key",
        "SERVER_ADDRESS=0.0.0.0 NARROWS_PLAN_ONLY_KEYS=a-long-enough-key",
        "SERVER_ADDRESS=0.0.0.0 NARROWS_ALLOW_UNAUTHENTICATED=true"
      })
  void loopbackKeysOrConsentAreEnough(String variables) {
    assertThatCode(() -> check(variables)).doesNotThrowAnyException();
  }

  private static void check(String variables) {
    Map<String, Object> values =
        Stream.of(variables.split(" "))
            .map(pair -> pair.split("=", 2))
            .collect(Collectors.toMap(pair -> pair[0], pair -> pair[1]));
    ConfigurableEnvironment environment = new AbstractEnvironment() {};
    environment
        .getPropertySources()
        .addFirst(new SystemEnvironmentPropertySource("systemEnvironment", values));
    Exposure.check(
        Binder.get(environment).bindOrCreate("narrows", GuardSettings.class), environment);
  }
}
