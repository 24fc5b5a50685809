package dev.narrows.web.http;

import dev.narrows.service.PoolSettings;
import org.apache.catalina.core.StandardHost;
import org.apache.coyote.AbstractProtocol;
import org.springframework.boot.tomcat.servlet.TomcatServletWebServerFactory;
import org.springframework.boot.web.server.WebServerFactoryCustomizer;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.validation.Validator;
import org.springframework.web.servlet.config.annotation.InterceptorRegistry;
import org.springframework.web.servlet.config.annotation.WebMvcConfigurer;
import tools.jackson.databind.json.JsonMapper;

/** Fits Tomcat and Spring MVC to the service. */
@Configuration(proxyBeanMethods = false)
class HttpSetup implements WebMvcConfigurer {
  /** Threads beyond those that the pool can hold, so that health checks and refusals never wait. */
  private static final int SPARE_THREADS = 32;

  @Override
  public void addInterceptors(InterceptorRegistry registry) {
    registry.addInterceptor(new QueryString()).addPathPatterns("/v1/**");
  }

  /** Requests check themselves. Spring would start Hibernate Validator, which is slow. */
  @Override
  public Validator getValidator() {
    return Validator.forType(Void.class, (target, errors) -> {});
  }

  @Bean
  WebServerFactoryCustomizer<TomcatServletWebServerFactory> tomcatSetup(
      PoolSettings pool, JsonMapper json) {
    return factory -> {
      factory.addConnectorCustomizers(
          connector -> {
            // No route takes a form, and curl labels every body as one.
            connector.setParseBodyMethods("");
            // A client that asks first is told of a refusal before it sends the body.
            connector.setProperty("continueResponseTiming", "onRead");
            if (connector.getProtocolHandler() instanceof AbstractProtocol<?> protocol) {
              protocol.setMaxThreads(
                  Math.max(protocol.getMaxThreads(), pool.capacity() + SPARE_THREADS));
              connector.setProperty(
                  "socket.appWriteBufSize",
                  Long.toString(writeBufferBytes(protocol.getMaxConnections())));
            }
          });
      factory.addContextCustomizers(
          context -> {
            StandardHost host = (StandardHost) context.getParent();
            host.setErrorReportValveClass(ProblemValve.class.getName());
            host.getPipeline().addValve(new ProblemValve(json));
          });
    };
  }

  /**
   * A large reply takes one system call for each buffer. Every connection has one, so they grow
   * only as far as an eighth of the heap holds them all.
   */
  private static long writeBufferBytes(int maxConnections) {
    long share = maxConnections > 0 ? Runtime.getRuntime().maxMemory() / 8 / maxConnections : 0;
    return Math.max(8 << 10, Math.min(64 << 10, share));
  }
}
