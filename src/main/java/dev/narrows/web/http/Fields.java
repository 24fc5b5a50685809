package dev.narrows.web.http;

import dev.narrows.planning.Failure;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JsonParser;
import tools.jackson.core.TokenStreamContext;

/** Names the place at which a parser stands, as the user wrote it. */
final class Fields {
  private Fields() {}

  /** Such as {@code via[2].pose}: the value at whose first or last token the parser stands. */
  static String current(JsonParser parser) {
    TokenStreamContext context = parser.streamReadContext();
    return path(parser.currentToken().isStructStart() ? context.getParent() : context);
  }

  /** The path to the member or item that is being read in this object or array. */
  static String path(@Nullable TokenStreamContext context) {
    if (context == null || context.inRoot()) {
      return "";
    }
    String outer = path(context.getParent());
    if (context.inArray()) {
      return outer + "[" + context.getCurrentIndex() + "]";
    }
    return (outer.isEmpty() ? "" : outer + ".") + context.currentName();
  }

  /** Refuses the current value, or a member of it if that is not empty. */
  static Failure invalid(JsonParser parser, String member, String problem) {
    String field = current(parser) + member;
    return Failure.invalid(field, field + " " + problem);
  }
}
