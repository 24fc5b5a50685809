package dev.narrows;

import dev.narrows.service.ServiceConfiguration;
import dev.narrows.store.StoreConfiguration;
import dev.narrows.web.WebConfiguration;
import org.springframework.boot.SpringApplication;
import org.springframework.boot.SpringBootConfiguration;
import org.springframework.boot.autoconfigure.EnableAutoConfiguration;
import org.springframework.boot.webmvc.autoconfigure.error.ErrorMvcAutoConfiguration;
import org.springframework.context.annotation.Import;

/**
 * Starts the service. Each package lists its beans, since scanning the jar would slow the launch.
 */
@SpringBootConfiguration(proxyBeanMethods = false)
@EnableAutoConfiguration(exclude = ErrorMvcAutoConfiguration.class)
@Import({ServiceConfiguration.class, StoreConfiguration.class, WebConfiguration.class})
public class NarrowsApplication {
  public static void main(String[] args) {
    SpringApplication.run(NarrowsApplication.class, args);
  }
}
