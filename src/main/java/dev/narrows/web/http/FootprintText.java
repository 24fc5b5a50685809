package dev.narrows.web.http;

import dev.narrows.geometry.Point;
import dev.narrows.planning.Failure;
import dev.narrows.planning.Wording;
import dev.narrows.web.body.Checks;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads a polygon as Nav2's parameter files hold it: {@code "[[0.3, 0.2], [0.3, -0.2], ...]"}. */
final class FootprintText {
  private static final String NUMBER =
      "\\s*+([-+]?+(?:\\d++\\.?+\\d*+|\\.\\d++)(?:[eE][-+]?+\\d++)?+)\\s*+";
  private static final Pattern START = Pattern.compile("\\s*+\\[");
  private static final Pattern PAIR =
      Pattern.compile("\\s*+\\[" + NUMBER + "," + NUMBER + "]\\s*+,?+");
  private static final Pattern END = Pattern.compile("\\s*+]\\s*+");

  private FootprintText() {}

  /** Hands over each corner as it is read. */
  static void read(String field, String text, Consumer<Point> corners) {
    Matcher next = START.matcher(text);
    int at = 0;
    if (next.lookingAt()) {
      at = next.end();
      next.usePattern(PAIR);
      for (int index = 0; next.region(at, text.length()).lookingAt(); index++) {
        String corner = field + "[" + index + "]";
        corners.accept(
            new Point(
                number(corner + "[0]", next.group(1)), number(corner + "[1]", next.group(2))));
        at = next.end();
      }
      if (next.usePattern(END).region(at, text.length()).matches()) {
        return;
      }
    }
    throw Failure.invalid(
        field,
        field
            + " must be an array, or pairs of numbers in a string such as \"[[0.3, 0.2], [0.3, -0.2], [-0.3, 0]]\". It breaks off at character "
            + (at + 1)
            + ": "
            + Wording.quote(text.substring(at))
            + ".");
  }

  private static double number(String field, String text) {
    return Checks.between(field, Double.parseDouble(text), -Checks.LARGEST, Checks.LARGEST);
  }
}
