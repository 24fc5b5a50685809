package dev.narrows.planning;

import dev.narrows.geometry.Point;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Collection;
import java.util.Comparator;
import java.util.Locale;
import org.apache.commons.text.similarity.LevenshteinDistance;

/** The pieces from which messages to users are made. */
public final class Wording {
  private static final int LONGEST_QUOTE = 80;

  private Wording() {}

  /** A number with at most nine significant digits and at most six decimals, in any locale. */
  public static String number(double value) {
    if (!(Math.abs(value) < 1e15)) {
      return Double.toString(value);
    }
    double shown = Math.abs(value) < 1e-6 ? value : Math.rint(value * 1e6) / 1e6;
    return new BigDecimal(shown).round(new MathContext(9)).stripTrailingZeros().toPlainString();
  }

  public static String point(Point point) {
    return "(" + number(point.x()) + ", " + number(point.y()) + ")";
  }

  /** The end of a sentence that starts with the name of a number which is out of its range. */
  public static String outOfRange(double value, double least, double most) {
    return "must be from " + number(least) + " to " + number(most) + ", not " + number(value) + ".";
  }

  /** A user's text in quotes, cut short if it is long. */
  public static String quote(String text) {
    return "'" + shortened(text) + "'";
  }

  /** A sentence that offers the valid name nearest to a wrong one; empty if none is valid. */
  public static String suggestion(String wrong, Collection<String> valid) {
    String typed = shortened(wrong).toLowerCase(Locale.ROOT);
    return valid.stream()
        .min(
            Comparator.comparingInt(
                (String name) -> unlikeness(typed, name.toLowerCase(Locale.ROOT))))
        .map(name -> "Did you mean '" + name + "'?")
        .orElse("");
  }

  /** The edit distance, except that a name which holds the other, or is held by it, is close. */
  private static int unlikeness(String typed, String name) {
    int edits = LevenshteinDistance.getDefaultInstance().apply(typed, name);
    boolean nested =
        Math.min(typed.length(), name.length()) > 2
            && (name.contains(typed) || typed.contains(name));
    return nested ? Math.min(edits, 2) : edits;
  }

  private static String shortened(String text) {
    return text.length() <= LONGEST_QUOTE ? text : text.substring(0, LONGEST_QUOTE) + "...";
  }
}
