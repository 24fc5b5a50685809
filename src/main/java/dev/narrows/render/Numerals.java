package dev.narrows.render;

import java.awt.geom.Path2D;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;

/** Writes numbers as strokes, so that pictures need no font. */
final class Numerals {
  /** Each digit as one line through a grid 4 wide and 8 high, as pairs of x and y from the top. */
  private static final List<String> DIGITS =
      List.of(
          "103041473818070110",
          "122028",
          "01103041430848",
          "01103041433414344547381807",
          "38300646",
          "400003334447381807",
          "3010010718384744331304",
          "004018",
          "14030110304143341405071838474534",
          "1838474130100104153544");

  private static final int ADVANCE = 6;
  private static final int POINT_ADVANCE = 3;

  private Numerals() {}

  /** A number to three significant digits, 8 pixels high, from a top left corner in pixels. */
  static Path2D of(double number, double left, double top) {
    Path2D strokes = new Path2D.Float();
    double x = left;
    String text =
        new BigDecimal(number).round(new MathContext(3)).stripTrailingZeros().toPlainString();
    for (int place = 0; place < text.length(); place++) {
      char symbol = text.charAt(place);
      String line = symbol == '.' ? "0708" : DIGITS.get(symbol - '0');
      strokes.moveTo(x + line.charAt(0) - '0', top + line.charAt(1) - '0');
      for (int i = 2; i < line.length(); i += 2) {
        strokes.lineTo(x + line.charAt(i) - '0', top + line.charAt(i + 1) - '0');
      }
      x += symbol == '.' ? POINT_ADVANCE : ADVANCE;
    }
    return strokes;
  }
}
