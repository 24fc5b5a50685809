package dev.narrows.mapfile;

import dev.narrows.planning.Failure;
import dev.narrows.planning.FailureCode;

/** The two ways in which a map is refused. */
final class Refusals {
  private Refusals() {}

  static Failure invalid(String detail) {
    return new Failure(FailureCode.INVALID_MAP, detail);
  }

  static Failure overLimit(String finding, long limit, String setting) {
    return new Failure(
        FailureCode.LIMIT_EXCEEDED,
        finding + "; the limit is " + limit + " (narrows.limits." + setting + ").");
  }

  /** A byte of a text file as a message shows it. */
  static String character(byte value) {
    return value >= ' ' && value < 127
        ? "'" + (char) value + "'"
        : String.format("the byte 0x%02X", value);
  }
}
