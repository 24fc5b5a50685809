package dev.narrows.web.http;

import dev.narrows.planning.Failure;
import dev.narrows.planning.FailureCode;
import dev.narrows.service.Limits;
import dev.narrows.web.body.ShapeBody;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JsonParser;
import tools.jackson.core.TokenStreamContext;
import tools.jackson.databind.DeserializationContext;

/**
 * The most items that a list of a request may have. It follows from the list's name or the type of
 * its items, so a new body has its limits without asking for them.
 *
 * @param setting under {@code narrows.limits}, or null for a fixed limit
 * @param shared whether the lists inside the items of one outer list count together
 */
record ListLimit(long most, String unit, @Nullable String setting, boolean shared) {
  private static final int ANY_OTHER_LIST = 1_000_000;

  /** The limit of a list with this name, whose items are of this type. */
  static ListLimit of(String name, Class<?> item, Limits limits) {
    if (name.equals("via")) {
      return new ListLimit(limits.maxViaPoints(), "via points", "max-via-points", false);
    }
    if (item == ShapeBody.class) {
      return new ListLimit(limits.maxShapes(), "shapes", "max-shapes", true);
    }
    return switch (name) {
      case "queries" -> new ListLimit(limits.maxBatchSize(), "queries", "max-batch-size", false);
      case "robots", "reserved" ->
          new ListLimit(limits.maxFleetSize(), "robots", "max-fleet-size", false);
      case "sources", "targets" ->
          new ListLimit(limits.maxMatrixSize(), "points", "max-matrix-size", false);
      case "footprint", "points" ->
          new ListLimit(limits.maxVertices(), "polygon points", "max-vertices", true);
      default ->
          PoseReader.reads(item)
                  && Arrays.stream(item.getRecordComponents())
                      .noneMatch(part -> part.getName().equals("id"))
              ? new ListLimit(limits.maxPathPoints(), "path points", "max-path-points", true)
              : new ListLimit(ANY_OTHER_LIST, "items", null, false);
    };
  }

  /** Starts to count the list at whose first token the parser stands. */
  Counter counter(JsonParser parser, DeserializationContext context) {
    TokenStreamContext holder = parser.streamReadContext();
    holder = parser.currentToken().isStructStart() ? holder.getParent() : holder;
    TokenStreamContext outermost = null;
    for (TokenStreamContext outer = holder; shared && outer != null; outer = outer.getParent()) {
      outermost = outer.inArray() ? outer.getParent() : outermost;
    }
    if (outermost == null) {
      return new Counter(this, holder);
    }
    List<Object> key = List.of(this, Fields.path(outermost));
    if (context.getAttribute(key) == null) {
      context.setAttribute(key, new Counter(this, outermost));
    }
    return (Counter) context.getAttribute(key);
  }

  /** Counts items, and refuses the first that is too many before it is read. */
  static final class Counter {
    private final ListLimit limit;
    private final TokenStreamContext holder;
    private long count;

    private Counter(ListLimit limit, TokenStreamContext holder) {
      this.limit = limit;
      this.holder = holder;
    }

    void add() {
      if (++count > limit.most()) {
        throw limit.exceeded(Fields.path(holder));
      }
    }
  }

  private Failure exceeded(String field) {
    String property = "narrows.limits." + setting;
    Failure failure =
        new Failure(
                FailureCode.LIMIT_EXCEEDED,
                field
                    + " has more "
                    + unit
                    + " than the limit of "
                    + most
                    + (setting == null ? "." : " (" + property + ")."))
            .at(field)
            .with("limit", most);
    return setting == null ? failure : failure.with("setting", property);
  }
}
