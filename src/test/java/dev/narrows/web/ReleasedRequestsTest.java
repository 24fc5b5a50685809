package dev.narrows.web;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import dev.narrows.testing.Api;
import dev.narrows.testing.RunningService;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/**
 * Replays requests that were recorded from release 0.1. Each must keep its status, media type,
 * error code and field, and every member of its reply with that member's type. A reply may gain
 * members. The requests run in order: the first ones store the maps, and the last ones delete them.
 */
class ReleasedRequestsTest {
  private static final Path RECORDED = Path.of("src/test/resources/release/requests-0.1.json");

  /** A service of its own, since the recorded list of maps began with an empty store. */
  @AutoClose private static final RunningService SERVICE = RunningService.start();

  @TestFactory
  Stream<DynamicTest> everyRequestIsAnsweredAsReleased() {
    Api api = SERVICE.api();
    JsonNode calls = JsonMapper.shared().readTree(RECORDED);
    assertThat(calls.size()).isGreaterThan(60);
    return calls
        .valueStream()
        .map(call -> dynamicTest(call.get("name").asString(), () -> replay(api, call)));
  }

  private static void replay(Api api, JsonNode call) {
    JsonNode body = call.path("body");
    Api.Reply reply =
        api.send(
            call.get("method").asString(),
            call.get("path").asString(),
            (body.isString() ? body.asString() : body.toString()).getBytes(StandardCharsets.UTF_8),
            "Content-Type",
            call.path("contentType").asString("application/json"));

    JsonNode released = call.get("reply");
    String about = call.get("name").asString() + ": " + reply.text();
    assertThat(reply.status()).as(about).isEqualTo(released.get("status").asInt());
    assertThat(reply.header("Content-Type")).as(about).startsWith(released.get("type").asString());
    for (String name : new String[] {"code", "field"}) {
      if (released.has(name)) {
        assertThat(reply.json().path(name)).as(about).isEqualTo(released.get(name));
      }
    }
    if (released.has("members")) {
      Set<String> members = new TreeSet<>();
      collectMembers(reply.json(), "", members);
      assertThat(members).as(about).contains(released.get("members").asString().split(" "));
    }
  }

  /** Lists members in the form {@code path[].x:number}. */
  private static void collectMembers(JsonNode value, String path, Set<String> members) {
    if (value.isObject()) {
      value.forEachEntry(
          (name, member) ->
              collectMembers(member, path.isEmpty() ? name : path + "." + name, members));
    } else {
      members.add(path + ":" + value.getNodeType().name().toLowerCase(Locale.ROOT));
      value.forEach(item -> collectMembers(item, path + "[]", members));
    }
  }
}
