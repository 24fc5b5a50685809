package dev.narrows.web.guard;

import java.net.InetAddress;
import java.util.stream.Stream;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.boot.context.properties.bind.Binder;
import org.springframework.boot.context.properties.source.InvalidConfigurationPropertyValueException;
import org.springframework.core.env.Environment;

/** Stops the start, before any port opens, if the network could reach the service without a key. */
final class Exposure {
  private static final Logger LOG = LoggerFactory.getLogger(Exposure.class);
  private static final int SHORTEST_SOUND_KEY = 16;

  private Exposure() {}

  static void check(GuardSettings settings, Environment environment) {
    if (settings.hasKeys()) {
      if (Stream.of(Role.values())
          .flatMap(role -> settings.keys(role).stream())
          .anyMatch(key -> key.length() < SHORTEST_SOUND_KEY)) {
        LOG.warn("A key is short enough to guess. Make keys with: openssl rand -hex 24");
      }
      return;
    }
    Binder binder = Binder.get(environment);
    checkAddress("server.address", settings, binder);
    int port = binder.bind("server.port", Integer.class).orElseGet(() -> 8080);
    Integer managementPort = binder.bind("management.server.port", Integer.class).orElse(null);
    if (managementPort != null
        && (managementPort == 0 || (managementPort > 0 && managementPort != port))) {
      checkAddress("management.server.address", settings, binder);
    }
  }

  private static void checkAddress(String setting, GuardSettings settings, Binder binder) {
    InetAddress address = binder.bind(setting, InetAddress.class).orElse(null);
    if (address != null && address.isLoopbackAddress()) {
      return;
    }
    if (!settings.allowUnauthenticated()) {
      throw new InvalidConfigurationPropertyValueException(
          setting,
          address == null ? "" : address.getHostAddress(),
          "Beyond loopback and without keys, anyone on the network could replace or delete maps."
              + " Set narrows.api-keys (NARROWS_API_KEYS), or, if something else guards the"
              + " service, narrows.allow-unauthenticated=true.");
    }
    LOG.warn("Listening beyond loopback without keys: whoever reaches the port can change maps.");
  }
}
