package dev.narrows.testing;

import dev.narrows.NarrowsApplication;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.junit.jupiter.api.extension.ParameterContext;
import org.junit.jupiter.api.extension.ParameterResolver;
import org.springframework.boot.builder.SpringApplicationBuilder;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.util.FileSystemUtils;

/**
 * The real service on a free loopback port, with a store of its own. With
 * {@code @ExtendWith(RunningService.Shared.class)} a test or its constructor takes an {@link Api}
 * or a {@code RunningService} as a parameter, and all tests share one service. {@link #start} makes
 * another, with other settings.
 */
public final class RunningService implements AutoCloseable {
  private final ConfigurableApplicationContext context;
  private final Path dataDir;
  private final Api api;

  private RunningService(ConfigurableApplicationContext context, Path dataDir) {
    this.context = context;
    this.dataDir = dataDir;
    api = new Api("http://127.0.0.1:" + context.getEnvironment().getProperty("local.server.port"));
  }

  /** Starts a service with settings such as {@code narrows.pool.threads=1}. That takes seconds. */
  public static RunningService start(String... settings) {
    try {
      Path dataDir = Files.createTempDirectory("narrows-test");
      Map<String, String> all =
          new LinkedHashMap<>(
              Map.of(
                  "server.port",
                  "0",
                  "narrows.data-dir",
                  dataDir.toString(),
                  "logging.level.root",
                  "warn"));
      for (String setting : settings) {
        String[] halves = setting.split("=", 2);
        all.put(halves[0], halves[1]);
      }
      String[] args =
          all.entrySet().stream()
              .map(entry -> "--" + entry.getKey() + "=" + entry.getValue())
              .toArray(String[]::new);
      return new RunningService(
          new SpringApplicationBuilder(NarrowsApplication.class)
              .registerShutdownHook(false)
              .run(args),
          dataDir);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  public Api api() {
    return api;
  }

  public <T> T bean(Class<T> type) {
    return context.getBean(type);
  }

  @Override
  public void close() throws IOException {
    context.close();
    FileSystemUtils.deleteRecursively(dataDir);
  }

  /** Gives tests the one service that they share, which stops when the last has run. */
  public static final class Shared implements ParameterResolver {
    @Override
    public boolean supportsParameter(ParameterContext parameter, ExtensionContext context) {
      Class<?> type = parameter.getParameter().getType();
      return type == Api.class || type == RunningService.class;
    }

    @Override
    public Object resolveParameter(ParameterContext parameter, ExtensionContext context) {
      RunningService service =
          context
              .getRoot()
              .getStore(ExtensionContext.Namespace.GLOBAL)
              .getOrComputeIfAbsent(RunningService.class, key -> start(), RunningService.class);
      return parameter.getParameter().getType() == Api.class ? service.api() : service;
    }
  }
}
