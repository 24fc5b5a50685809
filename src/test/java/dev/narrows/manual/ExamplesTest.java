package dev.narrows.manual;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import dev.narrows.testing.Api;
import dev.narrows.testing.Programs;
import dev.narrows.testing.RunningService;
import java.io.IOException;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.springframework.util.FileSystemUtils;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/**
 * Runs every request in the manual against the service.
 *
 * <p>A {@code curl} command is run by a shell, as a reader would run it. It must get a 2xx, or the
 * status in a comment at its end, such as {@code # 422}. A JSON block that names a map or a layout
 * and has no {@code stats} is a request too, and is posted to the route of the command before it.
 * Where a command sends a file of the reader's own, the file of that name in {@code
 * src/test/resources/manual} stands in.
 */
@ExtendWith(RunningService.Shared.class)
class ExamplesTest {
  /** A command runs to the first line end that is neither quoted nor escaped. */
  private static final Pattern CURL =
      Pattern.compile(
          "(?m)^ *(curl (?:'[^']*+'|\"[^\"]*+\"|\\\\\n|[^'\"#\\\\\n]++)++)(?:# (\\d{3}))?");

  private static final Pattern ROUTE = Pattern.compile("localhost:8080(/v1/[\\w/-]+)");
  private static final Pattern READERS_FOLDER = Pattern.compile("@(?!examples/)\\S*/");

  /** Whatever host a command names, it reaches only the test's service, and notes each status. */
  private static final String SHELL =
      """
      set -o pipefail
      curl() {
        command curl "$@" -sS --retry 0 --connect-to '::%s' -w '%%{stderr}%%{http_code}\\n' 2>>statuses
      }
      { %s
      } >reply || cat statuses
      """;

  private final Api api;
  private List<String> mapsBefore = List.of();
  private List<String> layoutsBefore = List.of();

  ExamplesTest(Api api) {
    this.api = api;
  }

  @TestFactory
  List<DynamicTest> everyRequestGetsItsStatus(@TempDir Path folder) throws IOException {
    Programs.require("curl");
    FileSystemUtils.copyRecursively(Path.of("src/test/resources/manual"), folder);
    for (String examples : List.of("examples/maps", "examples/layouts")) {
      FileSystemUtils.copyRecursively(Path.of(examples), folder.resolve(examples));
    }
    List<DynamicTest> commands = new ArrayList<>();
    List<DynamicTest> bodies = new ArrayList<>();
    for (Page page : Page.all()) {
      List<String> routes = new ArrayList<>();
      for (Page.Block block : page.blocks()) {
        for (MatchResult command : CURL.matcher(block.code()).results().toList()) {
          routes.addAll(routes(command.group(1)));
          String status = command.group(2) == null ? "2.." : command.group(2);
          String name = page.file() + ": " + command.group(1);
          commands.add(dynamicTest(name, () -> run(folder, name, command.group(1), status)));
        }
        if (isRequest(block)) {
          assertThat(routes).as("%s has a command before its JSON", page.file()).isNotEmpty();
          String route = routes.get(routes.size() - 1);
          bodies.add(
              dynamicTest(page.file() + ": " + route, () -> api.post(route, block.code()).ok()));
        }
      }
      assertThat(routes).as("The requests found in %s", page.file()).isEqualTo(routes(page.text()));
    }
    assertThat(commands).hasSizeGreaterThanOrEqualTo(20);
    assertThat(bodies).isNotEmpty();
    commands.addAll(bodies);
    return commands;
  }

  private static List<String> routes(String text) {
    return ROUTE.matcher(text).results().map(route -> route.group(1)).toList();
  }

  private static boolean isRequest(Page.Block block) {
    if (!block.language().equals("json")) {
      return false;
    }
    JsonNode json = JsonMapper.shared().readTree(block.code());
    return (json.has("mapId") || json.has("map") || json.has("layoutId")) && !json.has("stats");
  }

  private void run(Path folder, String name, String command, String status) throws IOException {
    Files.deleteIfExists(folder.resolve("statuses"));
    String script =
        SHELL.formatted(
            URI.create(api.url()).getAuthority(), READERS_FOLDER.matcher(command).replaceAll("@"));
    String errors =
        Programs.output(
            Programs.command(folder, List.of("bash", "-c", script)).directory(folder.toFile()));
    assertThat(errors).as(name).isEmpty();
    String reply = new String(Files.readAllBytes(folder.resolve("reply")), StandardCharsets.UTF_8);
    assertThat(Files.readAllLines(folder.resolve("statuses")))
        .as("%s%ngot %.600s", name, reply)
        .isNotEmpty()
        .allMatch(line -> line.matches(status), status);
  }

  private List<String> stored(String kind, String key) {
    JsonNode list = api.get("/v1/" + kind + "?limit=1000").ok().get(kind);
    return list.valueStream().map(item -> item.get(key).asString()).toList();
  }

  @BeforeEach
  void noteWhatIsStored() {
    mapsBefore = stored("maps", "id");
    layoutsBefore = stored("layouts", "name");
  }

  /** Other tests share the service, and list what it stores. */
  @AfterEach
  void deleteWhatTheExamplesStored() {
    stored("layouts", "name").stream()
        .filter(name -> !layoutsBefore.contains(name))
        .forEach(name -> api.delete("/v1/layouts/" + name));
    stored("maps", "id").stream()
        .filter(id -> !mapsBefore.contains(id))
        .forEach(id -> api.delete("/v1/maps/" + id));
  }
}
