package dev.narrows.mapfile;

import java.io.ByteArrayOutputStream;
import java.nio.charset.StandardCharsets;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import tools.jackson.databind.JsonNode;

/**
 * Reads the YAML that {@code ros2 topic echo} and {@code rostopic echo} print. Its list of cells
 * has millions of items, for which a YAML parser would take gigabytes. So that list is scanned here
 * and cut out, and the parser gets the few lines that remain.
 */
final class EchoedMessage {
  private static final Pattern BLOCK_KEY =
      Pattern.compile("(?im)^[ \\t]*+[\"']?data[\"']?[ \\t]*+:");
  private static final Pattern FLOW_KEY = Pattern.compile("(?i)[{,]\\s*+[\"']?data[\"']?[ \\t]*+:");
  private static final Pattern NEXT_MESSAGE = Pattern.compile("(?m)^---\\s++[\\w{]");
  private static final int LONGEST_ITEM = 40;

  private final byte[] bytes;
  private final CellValues cells;
  private int at;

  private EchoedMessage(byte[] bytes, int at, MapLimits limits) {
    this.bytes = bytes;
    this.at = at;
    cells = new CellValues(limits);
  }

  /** The message as the tree that {@link JsonTree} would build of its JSON. */
  static JsonNode parse(byte[] utf8, MapLimits limits) {
    String head = start(utf8, 0);
    Matcher key = BLOCK_KEY.matcher(head);
    if (key.find() || key.usePattern(FLOW_KEY).find(0)) {
      EchoedMessage scan = new EchoedMessage(utf8, key.end(), limits);
      if (scan.list()) {
        return scan.withoutList(key.end(), limits);
      }
    }
    return new YamlFields(utf8, limits).toTree(null);
  }

  private static String start(byte[] bytes, int from) {
    return new String(
        bytes, from, Math.min(bytes.length - from, 1 << 16), StandardCharsets.ISO_8859_1);
  }

  private JsonNode withoutList(int listStart, MapLimits limits) {
    if (NEXT_MESSAGE.matcher(start(bytes, at)).find()) {
      throw Refusals.invalid(
          "The file holds several messages. Print one: ros2 topic echo --once --full-length.");
    }
    YamlFields.checkLength(listStart + bytes.length - at);
    ByteArrayOutputStream rest = new ByteArrayOutputStream();
    rest.write(bytes, 0, listStart);
    rest.writeBytes(" []".getBytes(StandardCharsets.US_ASCII));
    rest.write(bytes, at, bytes.length - at);
    return new YamlFields(rest.toByteArray(), limits).toTree(cells.toNode());
  }

  /** Reads the list that follows, and stops right after it. False if something else follows. */
  private boolean list() {
    skipBlanks();
    if (peek(0) == '[') {
      flowList();
      return true;
    }
    int end = -1;
    while (peek(0) == '-' && Text.isBlank(peek(1))) {
      at++;
      skipBlanks();
      item();
      end = at;
      skipBlanks();
    }
    at = end;
    return end >= 0;
  }

  private void flowList() {
    do {
      at++;
      skipBlanks();
      if (peek(0) != ']') {
        item();
        skipBlanks();
      }
    } while (peek(0) == ',');
    if (peek(0) != ']') {
      throw at == bytes.length ? GridMessage.cutOff() : cells.refusal("not after a comma");
    }
    at++;
  }

  private void item() {
    if (at == bytes.length) {
      throw GridMessage.cutOff();
    }
    int start = at;
    boolean negative = peek(0) == '-';
    at += negative ? 1 : 0;
    int digits = 0;
    int whole = 0;
    for (; digits < 4 && peek(0) >= '0' && peek(0) <= '9'; digits++) {
      whole = 10 * whole + bytes[at++] - '0';
    }
    double value = negative ? -whole : whole;
    if (digits == 0 || !endsItem(peek(0))) {
      while (at - start < LONGEST_ITEM && !endsItem(peek(0))) {
        at++;
      }
      value = YamlFields.number(text(start));
    }
    if (!CellValues.isValid(value)) {
      throw cells.refusal(text(start));
    }
    cells.add((int) value);
  }

  private String text(int start) {
    return new String(bytes, start, at - start, StandardCharsets.UTF_8);
  }

  private static boolean endsItem(byte next) {
    return next == ',' || next == ']' || Text.isBlank(next);
  }

  /** The end of the text reads as the end of a line. */
  private byte peek(int ahead) {
    return at + ahead < bytes.length ? bytes[at + ahead] : (byte) '\n';
  }

  private void skipBlanks() {
    boolean comment = false;
    for (; at < bytes.length; at++) {
      comment = bytes[at] == '#' || (comment && bytes[at] != '\n' && bytes[at] != '\r');
      if (!comment && !Text.isBlank(bytes[at])) {
        return;
      }
    }
  }
}
