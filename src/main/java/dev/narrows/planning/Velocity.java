package dev.narrows.planning;

/** A robot's forward speed in metres a second, and its turn rate in radians a second. */
public record Velocity(double v, double omega) {
  public static final Velocity REST = new Velocity(0, 0);
}
