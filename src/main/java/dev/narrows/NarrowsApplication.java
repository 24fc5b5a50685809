package dev.narrows;

import org.springframework.boot.SpringApplication;
import org.springframework.boot.autoconfigure.SpringBootApplication;
import org.springframework.boot.context.properties.ConfigurationPropertiesScan;
import org.springframework.boot.webmvc.autoconfigure.error.ErrorMvcAutoConfiguration;

/** Starts the service. Only three packages know Spring, so only they are scanned. */
@SpringBootApplication(
    proxyBeanMethods = false,
    exclude = ErrorMvcAutoConfiguration.class,
    scanBasePackages = {"dev.narrows.service", "dev.narrows.store", "dev.narrows.web"})
@ConfigurationPropertiesScan({"dev.narrows.service", "dev.narrows.store", "dev.narrows.web"})
public class NarrowsApplication {
  public static void main(String[] args) {
    SpringApplication.run(NarrowsApplication.class, args);
  }
}
