package dev.narrows.web.http;

import dev.narrows.planning.Host;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.LongConsumer;
import org.springframework.http.MediaType;
import org.springframework.stereotype.Component;
import tools.jackson.core.io.SerializedString;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.databind.util.RawValue;

/**
 * Writes JSON where that costs as much as the planning does: for a warm plan, and for the items of
 * a large reply.
 */
@Component
public final class JsonOut {
  private static final int ITEM_BYTES = 120;
  private static final int UNTOLD_BYTES = 64 << 10;
  private static final int LONGEST_RUN = 32;
  private static final int LEAST_RUNS = 256;

  private final JsonMapper json;

  JsonOut(JsonMapper json) {
    this.json = json;
  }

  /**
   * Sends a small reply with its length, which takes one write to the socket where chunks take two.
   */
  public void send(Object reply, HttpServletResponse response) throws IOException {
    byte[] body = json.writeValueAsBytes(reply);
    response.setContentType(MediaType.APPLICATION_JSON_VALUE);
    response.setContentLength(body.length);
    response.getOutputStream().write(body);
  }

  /**
   * Makes and encodes the items of an array on all idle cores, so that writing the reply only
   * copies.
   *
   * @param keep told the bytes of the items, which stay until the reply is written
   */
  public List<RawValue> encode(Host host, int count, IntFunction<Object> item, LongConsumer keep) {
    RawValue[] encoded = new RawValue[count];
    // Cores that took turns item by item would keep taking the same cache lines from each other.
    int run = Math.max(1, Math.min(LONGEST_RUN, count / LEAST_RUNS));
    host.forEachRun(
        count,
        run,
        (first, end) -> {
          long untold = 0;
          for (int i = first; i < end; i++) {
            host.takeTurns();
            SerializedString text = new SerializedString(json.writeValueAsString(item.apply(i)));
            encoded[i] = new RawValue(text);
            untold += ITEM_BYTES + 2L * text.asUnquotedUTF8().length;
            if (untold > UNTOLD_BYTES) {
              keep.accept(untold);
              untold = 0;
            }
          }
          keep.accept(untold);
        });
    return Arrays.asList(encoded);
  }
}
