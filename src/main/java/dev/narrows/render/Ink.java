package dev.narrows.render;

import java.awt.Color;
import org.jspecify.annotations.Nullable;

/**
 * How one kind of thing is drawn. The hues are Okabe and Ito's, which stay apart under every common
 * colour blindness.
 *
 * @param name the class of the SVG element
 * @param width of the stroke, in pixels
 */
record Ink(String name, @Nullable Color fill, @Nullable Color stroke, double width) {
  static final Color BLUE = new Color(0x0072B2);
  static final Color SKY = new Color(0x56B4E9);
  static final Color GREEN = new Color(0x009E73);
  static final Color YELLOW = new Color(0xF0E442);
  static final Color ORANGE = new Color(0xE69F00);
  static final Color VERMILION = new Color(0xD55E00);
  static final Color PURPLE = new Color(0xCC79A7);
  static final Color DARK = new Color(0x222B38);

  static Ink line(String name, Color colour, double width) {
    return new Ink(name, null, colour, width);
  }

  static Ink area(String name, Color colour) {
    return new Ink(name, colour, null, 0);
  }

  static Ink marker(String name, Color colour) {
    return new Ink(name, colour, Color.WHITE, 2);
  }

  static Color faded(Color colour, double opacity) {
    return new Color(colour.getRed(), colour.getGreen(), colour.getBlue(), (int) (255 * opacity));
  }
}
