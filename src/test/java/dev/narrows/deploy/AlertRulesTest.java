package dev.narrows.deploy;

import static org.assertj.core.api.Assertions.assertThat;

import dev.narrows.testing.Programs;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class AlertRulesTest {
  @Test
  void promtoolPassesTheirTests(@TempDir Path home) {
    List<String> command = List.of("promtool", "test", "rules", "config/alerts.test.yml");
    assertThat(Programs.output(Programs.command(home, command))).contains("SUCCESS");
  }
}
