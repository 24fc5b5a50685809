package dev.narrows.geometry;

/** Arithmetic on headings. */
public final class Angles {
  private static final double TURN = 2 * Math.PI;

  private Angles() {}

  /** The same heading within [-pi, pi]. One that is already there is returned unchanged. */
  public static double wrap(double angle) {
    return Math.abs(angle) <= Math.PI ? angle : angle - TURN * Math.rint(angle / TURN);
  }

  /** The heading of a direction, the same to the last bit on every machine. */
  public static double of(double dx, double dy) {
    return StrictMath.atan2(dy, dx);
  }
}
