package dev.narrows.fleet.order;

import dev.narrows.planning.Failure;
import dev.narrows.planning.Wording;
import java.time.Instant;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.Locale;

/** The versions of VDA 5050 that orders can be written in. */
public enum VdaVersion {
  V2_0("2.0.0", "SS"),
  V2_1("2.1.0", "SS"),
  V3_0("3.0.0", "SSS");

  private final String number;
  private final DateTimeFormatter timestamps;

  VdaVersion(String number, String fraction) {
    this.number = number;
    timestamps =
        DateTimeFormatter.ofPattern("uuuu-MM-dd'T'HH:mm:ss." + fraction + "'Z'", Locale.ROOT)
            .withZone(ZoneOffset.UTC);
  }

  /** The version written as {@code 2.1} or {@code 2.1.0}, or else {@code INVALID_REQUEST}. */
  public static VdaVersion of(String text) {
    for (VdaVersion version : values()) {
      if (version.number.equals(text) || version.number.equals(text + ".0")) {
        return version;
      }
    }
    throw Failure.invalid(
        "version",
        "version must be 2.0, 2.1 or 3.0 (or 2.0.0, 2.1.0, 3.0.0), not "
            + Wording.quote(text)
            + ".");
  }

  String number() {
    return number;
  }

  String timestamp(Instant time) {
    return timestamps.format(time);
  }
}
