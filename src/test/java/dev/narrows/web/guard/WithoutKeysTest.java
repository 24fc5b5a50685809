package dev.narrows.web.guard;

import static org.assertj.core.api.Assertions.assertThat;

import dev.narrows.testing.Api;
import dev.narrows.testing.RawHttp;
import dev.narrows.testing.RunningService;
import java.io.IOException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@ExtendWith(RunningService.Shared.class)
class WithoutKeysTest {
  private static final String MAP = "{\"rows\": [\".#..#\"]}";
  private final Api api;

  WithoutKeysTest(Api api) {
    this.api = api;
  }

  @ParameterizedTest
  @CsvSource({
    "Origin, https://other.example",
    "Origin, null",
    "Origin, http://127.0.0.1:1",
    "Sec-Fetch-Site, cross-site",
    "Sec-Fetch-Site, same-site"
  })
  void aPageFromAnotherOriginCannotWrite(String header, String value) {
    api.post("/v1/maps?name=planted", MAP, header, value).problem(403, "FORBIDDEN");
    api.delete("/v1/maps/planted", header, value).problem(403, "FORBIDDEN");
    api.get("/v1/maps/planted").problem(404, "MAP_NOT_FOUND");
  }

  @Test
  void theServicesOwnPagesCanEvenBehindAProxy() {
    api.post("/v1/maps?name=own-page", MAP, "Origin", api.url()).ok();
    assertThat(
            api.delete(
                    "/v1/maps/own-page",
                    "Origin",
                    "https://proxy.example",
                    "Sec-Fetch-Site",
                    "same-origin")
                .status())
        .isEqualTo(204);
  }

  @ParameterizedTest
  @CsvSource({
    "rebound.example, /v1/maps, 403",
    "localhost.rebound.example:80, /v1/maps, 403",
    "127.0.0.1.rebound.example, /actuator/prometheus, 403",
    "rebound.example, /actuator/health, 200",
    "localhost:1, /v1/maps, 200",
    "[::1]:1, /v1/maps, 200",
    "192.0.2.7, /v1/maps, 200",
    "narrows, /v1/maps, 200"
  })
  void aNameFromThePublicDnsReachesOnlyHealth(String host, String path, int status)
      throws IOException {
    assertThat(RawHttp.send(api, "GET " + path + " HTTP/1.1", "Host: " + host))
        .startsWith("HTTP/1.1 " + status);
  }

  @Test
  void everyReplyHasARequestIdAndACallersPlainOneIsKept() throws IOException {
    assertThat(api.get("/v1/maps", "X-Request-Id", "order-17").header("X-Request-Id"))
        .isEqualTo("order-17");
    assertThat(api.get("/absent", "X-Request-Id", "a\" b").header("X-Request-Id"))
        .matches("[0-9a-f]{16}");
    Api.Reply malformed = api.get("/v1/maps;x");
    malformed.problem(400, "INVALID_REQUEST");
    assertThat(malformed.header("X-Request-Id")).isNotEmpty();
    assertThat(
            RawHttp.send(api, "GET /v1/maps/%zz HTTP/1.1", "Host: localhost", "X-Request-Id: a1"))
        .as("a request that Tomcat refuses")
        .startsWith("HTTP/1.1 400")
        .contains("X-Request-Id: a1");
    assertThat(malformed.header("X-Content-Type-Options")).isEqualTo("nosniff");
  }
}
