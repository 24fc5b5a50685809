package dev.narrows.web.guard;

import org.jspecify.annotations.Nullable;
import org.springframework.boot.autoconfigure.AutoConfigurationImportFilter;
import org.springframework.boot.autoconfigure.AutoConfigurationMetadata;
import org.springframework.context.EnvironmentAware;
import org.springframework.context.annotation.Condition;
import org.springframework.context.annotation.ConditionContext;
import org.springframework.core.env.Environment;
import org.springframework.core.type.AnnotatedTypeMetadata;

/**
 * Leaves out all of Spring Boot's tracing unless {@code narrows.tracing.endpoint} is set. Boot's
 * own switch only stops the export: it still builds the SDK, and a span for every request.
 */
final class TracingSwitch implements AutoConfigurationImportFilter, EnvironmentAware, Condition {
  private boolean on;

  private static boolean isOn(Environment settings) {
    return !settings.getProperty("narrows.tracing.endpoint", "").isBlank();
  }

  @Override
  public void setEnvironment(Environment settings) {
    on = isOn(settings);
  }

  @Override
  public boolean[] match(@Nullable String[] candidates, AutoConfigurationMetadata metadata) {
    boolean[] kept = new boolean[candidates.length];
    for (int i = 0; i < kept.length; i++) {
      kept[i] = on || !isTracing(candidates[i]);
    }
    return kept;
  }

  private static boolean isTracing(@Nullable String name) {
    return name != null
        && (name.startsWith("org.springframework.boot.micrometer.tracing.")
            || name.startsWith("org.springframework.boot.opentelemetry."));
  }

  @Override
  public boolean matches(ConditionContext context, AnnotatedTypeMetadata metadata) {
    return isOn(context.getEnvironment());
  }
}
