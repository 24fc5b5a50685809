package dev.narrows.web.guard;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;

import com.sun.net.httpserver.HttpServer;
import dev.narrows.testing.Api;
import dev.narrows.testing.RunningService;
import io.micrometer.tracing.Tracer;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.time.Duration;
import java.util.HexFormat;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.springframework.beans.factory.NoSuchBeanDefinitionException;

/** Two settings that are off by default. They share a test, as a start takes seconds. */
@ExtendWith(RunningService.Shared.class)
class TracesAndShutdownTest {
  private static final String TRACE = "0af7651916cd43dd8448eb211c80319c";
  private static final String PLAN =
      """
      {"map": {"rows": ["..."]}, "start": {"x": 0.5, "y": 0.5}, "goal": {"x": 2.5, "y": 0.5}, "timeoutMs": 60000}
      """;

  @Test
  void byDefaultNothingTraces(RunningService service) {
    assertThatThrownBy(() -> service.bean(Tracer.class))
        .isInstanceOf(NoSuchBeanDefinitionException.class);
  }

  @Test
  void aPlanDuringTheShutdownDelayIsServedAndItsTraceIsSent() throws Exception {
    StringBuffer exported = new StringBuffer();
    HttpServer collector =
        HttpServer.create(new InetSocketAddress(InetAddress.getByName("127.0.0.1"), 0), 0);
    collector.createContext(
        "/v1/traces",
        call -> {
          exported.append(new String(call.getRequestBody().readAllBytes(), ISO_8859_1));
          call.sendResponseHeaders(200, -1);
          call.close();
        });
    collector.start();
    ExecutorService operator = Executors.newSingleThreadExecutor();
    try {
      RunningService service =
          RunningService.start(
              "narrows.tracing.endpoint=http://127.0.0.1:%s/v1/traces"
                  .formatted(collector.getAddress().getPort()),
              "management.tracing.sampling.probability=1",
              "narrows.shutdown-delay=1s");
      Api api = service.api();
      api.post("/v1/plans", PLAN, "Authorization", "Bearer secret-key").ok();
      api.get("/actuator/health/readiness").ok();

      var stopped =
          operator.submit(
              () -> {
                service.close();
                return true;
              });
      await()
          .pollInterval(Duration.ofMillis(5))
          .until(() -> api.get("/actuator/health/readiness").status() == 503);
      String parent = "00-" + TRACE + "-b7ad6b7169203331-01";
      api.post("/v1/plans", PLAN, "traceparent", parent, "X-Request-Id", "order-17").ok();
      stopped.get();
    } finally {
      operator.shutdown();
      collector.stop(0);
    }
    // Protocol Buffers hold texts and ids as they are.
    assertThat(exported)
        .contains(new String(HexFormat.of().parseHex(TRACE), ISO_8859_1))
        .contains("narrows", "http post /v1/plans", "wait for build", "request.id", "order-17")
        .doesNotContain("/actuator", "secret-key");
  }
}
