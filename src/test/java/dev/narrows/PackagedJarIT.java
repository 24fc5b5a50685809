package dev.narrows;

import static org.assertj.core.api.Assertions.assertThat;

import dev.narrows.geometry.Point;
import dev.narrows.service.PlannerCatalog;
import dev.narrows.testing.Api;
import dev.narrows.testing.ExampleMaps;
import dev.narrows.testing.Judge;
import dev.narrows.testing.PackagedService;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;

class PackagedJarIT {
  @Test
  void theJarAloneStoresAMapAndPlansOnIt() throws IOException {
    try (PackagedService service = new PackagedService("-Xmx256m", "-XX:TieredStopAtLevel=1")) {
      Api api = service.api();
      api.uploadMap("/v1/maps?name=floor-1", ExampleMaps.yaml("warehouse")).ok();
      Judge judge = new Judge(ExampleMaps.load("warehouse"));
      for (String map : List.of("floor-1", "example-warehouse")) {
        JsonNode plan =
            api.post(
                    "/v1/plans",
                    Map.of(
                        "mapId",
                        map,
                        "start",
                        new Point(2, 7),
                        "goal",
                        new Point(38, 21),
                        "robot",
                        Map.of("radius", 0.25),
                        "timeoutMs",
                        60_000))
                .ok();
        assertThat(Api.path(plan)).startsWith(new Point(2, 7)).endsWith(new Point(38, 21));
        judge.assertSafe(Api.path(plan), 0.25);
      }
      assertThat(api.get("/v1/algorithms").ok()).hasSize(new PlannerCatalog().all().size());
      assertThat(service.home().resolve("data")).isNotEmptyDirectory();
    }
  }
}
