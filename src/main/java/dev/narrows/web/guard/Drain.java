package dev.narrows.web.guard;

import java.io.IOException;
import java.time.Duration;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.boot.autoconfigure.condition.ConditionalOnProperty;
import org.springframework.boot.context.properties.bind.Binder;
import org.springframework.boot.tomcat.servlet.TomcatServletWebServerFactory;
import org.springframework.boot.web.server.WebServerFactoryCustomizer;
import org.springframework.context.SmartLifecycle;
import org.springframework.core.env.Environment;
import org.springframework.stereotype.Component;

/**
 * The first step of a shutdown. Readiness already fails by then, and Spring's graceful shutdown
 * follows, to wait for the requests that take longer.
 */
@Component
@ConditionalOnProperty(name = "server.shutdown", havingValue = "graceful")
final class Drain
    implements SmartLifecycle, WebServerFactoryCustomizer<TomcatServletWebServerFactory> {
  private static final Logger LOG = LoggerFactory.getLogger(Drain.class);
  private static final Duration PATIENCE = Duration.ofSeconds(5);

  /** How long it serves as usual, so that a proxy that probes readiness can turn away first. */
  private final Duration delay;

  private volatile @Nullable DrainingEndpoint endpoint;
  private volatile boolean running;

  Drain(Environment settings) {
    delay =
        Binder.get(settings)
            .bind("narrows.shutdown-delay", Duration.class)
            .orElseGet(() -> Duration.ZERO);
    if (delay.isNegative()) {
      throw new IllegalArgumentException("narrows.shutdown-delay cannot be negative.");
    }
  }

  @Override
  public void customize(TomcatServletWebServerFactory factory) {
    factory.setProtocol(DrainingProtocol.class.getName());
    factory.addConnectorCustomizers(
        connector -> endpoint = ((DrainingProtocol) connector.getProtocolHandler()).endpoint());
  }

  @Override
  public void start() {
    running = true;
  }

  @Override
  public boolean isRunning() {
    return running;
  }

  @Override
  public void stop() {
    running = false;
    try {
      Thread.sleep(delay.toMillis());
      DrainingEndpoint listener = endpoint;
      if (listener != null) {
        listener.drain(PATIENCE);
      }
    } catch (IOException e) {
      LOG.warn("Could not drain the open connections.", e);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }
}
