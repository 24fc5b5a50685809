package dev.narrows.deploy;

import static org.assertj.core.api.Assertions.assertThat;

import dev.narrows.testing.Api;
import dev.narrows.testing.RunningService;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import tools.jackson.databind.json.JsonMapper;

@ExtendWith(RunningService.Shared.class)
class DashboardTest {
  private static final Pattern METRIC = Pattern.compile("\\b[a-z]+(_[a-z]+)+\\b(?!\\()");
  private static final Pattern GROUPING = Pattern.compile("(?<=by \\()[^)]+");

  @Test
  void everyQueryNamesMetricsAndLabelsThatTheServiceHas(Api api) {
    api.post(
            "/v1/plans",
            """
            {"map": {"rows": ["..."]}, "algorithm": "astar", "start": {"x": 0.5, "y": 0.5}, "goal": {"x": 2.5, "y": 0.5}}
            """)
        .ok();
    List<String> series = api.get("/actuator/prometheus").text().lines().toList();
    List<String> queries =
        JsonMapper.shared()
            .readTree(Path.of("config/grafana/dashboard.json"))
            .findValuesAsString("expr");
    assertThat(queries).isNotEmpty();
    for (String query : queries) {
      List<String> labels =
          matches(GROUPING, query).flatMap(list -> Stream.of(list.split(", "))).toList();
      assertThat(matches(METRIC, query))
          .as(query)
          .isNotEmpty()
          .allMatch(
              metric ->
                  series.stream()
                      .anyMatch(
                          line ->
                              line.split("[{ ]")[0].equals(metric)
                                  && labels.stream()
                                      .allMatch(label -> line.contains(label + "=\""))));
    }
  }

  private static Stream<String> matches(Pattern pattern, String text) {
    return pattern.matcher(text).results().map(MatchResult::group);
  }
}
