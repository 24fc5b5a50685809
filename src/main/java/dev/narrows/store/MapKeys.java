package dev.narrows.store;

import dev.narrows.planning.Failure;
import java.util.regex.Pattern;

/** Tells ids from names. No text is both, so a name can never hide a map. */
public final class MapKeys {
  private static final Pattern ID = Pattern.compile("[0-9a-f]{64}");

  /** What is left out cannot be sent as one segment of a URL's path, or cannot be seen. */
  private static final Pattern NAME =
      Pattern.compile("(?!\\.\\.?$| )[^/\\\\;%\\p{Cc}\\p{Cs}\\p{Zl}\\p{Zp}]{1,128}(?<! )");

  private MapKeys() {}

  static boolean isId(String text) {
    return ID.matcher(text).matches();
  }

  static boolean isName(String text) {
    return NAME.matcher(text).matches() && !isId(text);
  }

  /** Throws {@code INVALID_REQUEST} unless a map may be given this name. */
  public static void requireName(String name) {
    requireName(name, "map");
  }

  /** The same rule for a name of another kind of thing, such as a layout. */
  public static void requireName(String name, String kind) {
    if (!isName(name)) {
      throw Failure.invalid(
          "name",
          "A "
              + kind
              + "'s name has 1 to 128 characters, with no slash, backslash, semicolon, percent sign"
              + " or control character and no space at either end. It cannot be '.', '..' or look"
              + " like an id.");
    }
  }
}
