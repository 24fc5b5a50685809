package dev.narrows.mapfile;

import java.nio.ByteBuffer;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/** Brings text files to one encoding, so that the readers work on bytes. */
@API(status = API.Status.INTERNAL)
public final class Text {
  private Text() {}

  /**
   * UTF-8 without a byte order mark. Anything that is not marked or wide text comes back as it is.
   */
  public static byte[] toUtf8(byte[] bytes, MapLimits limits) {
    Charset wide = wideCharset(bytes);
    byte[] narrow = bytes;
    if (wide != null) {
      limits.reserve(3L * bytes.length);
      narrow = new String(bytes, wide).getBytes(StandardCharsets.UTF_8);
    }
    if (narrow.length >= 3
        && narrow[0] == (byte) 0xEF
        && narrow[1] == (byte) 0xBB
        && narrow[2] == (byte) 0xBF) {
      limits.reserve(narrow.length);
      return Arrays.copyOfRange(narrow, 3, narrow.length);
    }
    return narrow;
  }

  /** Every format starts with ASCII, so without a mark the zero bytes tell the encoding. */
  private static @Nullable Charset wideCharset(byte[] bytes) {
    if (bytes.length < 4) {
      return null;
    }
    int start = ByteBuffer.wrap(bytes).getInt();
    if (start == 0xFEFF || (start & 0xFFFFFF80) == 0) {
      return Charset.forName("UTF-32BE");
    }
    if (start == 0xFFFE0000 || (start & 0x80FFFFFF) == 0) {
      return Charset.forName("UTF-32LE");
    }
    if (start >>> 16 == 0xFEFF || (start & 0xFF80FF80) == 0) {
      return StandardCharsets.UTF_16BE;
    }
    if (start >>> 16 == 0xFFFE || (start & 0x80FF80FF) == 0) {
      return StandardCharsets.UTF_16LE;
    }
    return null;
  }

  /** White space, and the end-of-file mark that DOS tools leave. */
  static boolean isBlank(byte value) {
    return value == ' ' || (value >= '\t' && value <= '\r') || value == 0x1A;
  }
}
