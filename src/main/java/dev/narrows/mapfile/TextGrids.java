package dev.narrows.mapfile;

import dev.narrows.planning.Wording;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads the two formats that draw a map in characters, top row first. */
final class TextGrids {
  private static final Pattern HEADER = Pattern.compile("(?i)(type|height|width)\\s+(\\S+)");

  private TextGrids() {}

  /** Rows of '.', '#' and '?'. */
  static CellRows picture(byte[] bytes, MapLimits limits) {
    Lines lines = new Lines(bytes);
    int width = 0;
    int height = 0;
    for (; lines.advance(); height++) {
      width = height == 0 ? lines.length() : width;
    }
    return rows(new Lines(bytes), Legend.PICTURE, new CellRows(width, height, limits));
  }

  /** A MovingAI {@code .map}: a header of type, height and width, the word "map", then the rows. */
  static CellRows movingAi(byte[] bytes, MapLimits limits) {
    Lines lines = new Lines(bytes);
    Map<String, Long> sizes = new HashMap<>();
    while (lines.advance() && !lines.head().equalsIgnoreCase("map")) {
      Matcher header = HEADER.matcher(lines.head());
      if (!header.matches()) {
        throw Refusals.invalid(
            "Line "
                + lines.number()
                + " is "
                + Wording.quote(lines.head())
                + "; a MovingAI header has 'type', 'height' and 'width' lines, then 'map'.");
      }
      String key = header.group(1).toLowerCase(Locale.ROOT);
      if (key.equals("type")) {
        continue;
      }
      if (!header.group(2).matches("\\d{1,18}")) {
        throw Refusals.invalid(
            "Line "
                + lines.number()
                + ": the "
                + key
                + " "
                + Wording.quote(header.group(2))
                + " is not a number of cells.");
      }
      if (sizes.put(key, Long.valueOf(header.group(2))) != null) {
        throw Refusals.invalid("Line " + lines.number() + " gives the " + key + " a second time.");
      }
    }
    Long width = sizes.get("width");
    Long height = sizes.get("height");
    if (width == null || height == null) {
      throw Refusals.invalid(
          "The MovingAI header has no '" + (width == null ? "width" : "height") + "' line.");
    }
    return rows(lines, Legend.MOVING_AI, new CellRows(width, height, limits));
  }

  private static CellRows rows(Lines lines, Legend legend, CellRows cells) {
    for (int row = 0; row < cells.height(); row++) {
      if (!lines.advance()) {
        throw Refusals.invalid(
            "The file is truncated: it ends at line "
                + lines.number()
                + " after "
                + row
                + " of "
                + cells.height()
                + " rows.");
      }
      int ordinal = row + 1;
      legend.commit(
          lines::at,
          lines.length(),
          cells,
          row,
          () -> "Row " + ordinal + " (line " + lines.number() + ")");
    }
    if (lines.advance()) {
      throw Refusals.invalid(
          "Line "
              + lines.number()
              + " is one row more than the header's height of "
              + cells.height()
              + ".");
    }
    return cells;
  }
}
