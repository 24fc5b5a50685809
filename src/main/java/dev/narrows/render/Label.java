package dev.narrows.render;

/** A line of text over the map, in pixels: the middle of its baseline. */
record Label(double x, double y, String text) {
  static final int FONT_PIXELS = 14;

  /**
   * How far down from a place the baseline lies, for text that clears a marker, rests on the place,
   * or hangs under it.
   */
  static final double ABOVE = -15;

  static final double RESTING = -5;
  static final double BELOW = 16;

  private static final int MOST_CHARACTERS = 60;

  Label {
    if (text.codePointCount(0, text.length()) > MOST_CHARACTERS) {
      text = text.substring(0, text.offsetByCodePoints(0, MOST_CHARACTERS - 3)) + "...";
    }
  }
}
