package dev.narrows.bench;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.stream.Collectors;

/** Prints a Markdown table row by row, ready for the docs. */
public final class Table {
  private Table() {}

  public static void header(String... columns) {
    System.out.println();
    row((Object[]) columns);
    System.out.println("|---".repeat(columns.length) + "|");
  }

  /** Prints doubles as {@link #number} does, and all else as it is. */
  public static void row(Object... cells) {
    System.out.println(
        Arrays.stream(cells)
            .map(cell -> cell instanceof Double value ? number(value) : String.valueOf(cell))
            .collect(Collectors.joining(" | ", "| ", " |")));
  }

  /** Three significant digits, or a dash for no value. */
  public static String number(double value) {
    return Double.isFinite(value)
        ? new BigDecimal(value).round(new MathContext(3)).toPlainString()
        : "-";
  }
}
