package dev.narrows.web.guard;

import io.micrometer.common.KeyValue;
import io.micrometer.observation.ObservationFilter;
import io.micrometer.tracing.exporter.SpanExportingPredicate;
import org.slf4j.MDC;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Conditional;
import org.springframework.context.annotation.Configuration;

/** What the service adds to Spring Boot's traces, when they are on. */
@Configuration(proxyBeanMethods = false)
@Conditional(TracingSwitch.class)
class Tracing {
  /** Leads from a reply or a log line to its trace. It is not a label of any metric. */
  @Bean
  ObservationFilter requestIdOnSpans() {
    return context -> {
      String id = MDC.get(RequestIds.LOG_FIELD);
      return id == null
          ? context
          : context.addHighCardinalityKeyValue(KeyValue.of("request.id", id));
    };
  }

  @Bean
  SpanExportingPredicate noSpansOfProbesAndScrapes() {
    return span -> !span.getTags().getOrDefault("uri", "").startsWith("/actuator");
  }
}
