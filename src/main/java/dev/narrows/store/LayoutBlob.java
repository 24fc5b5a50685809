package dev.narrows.store;

import dev.narrows.layout.Layout;
import dev.narrows.layout.LayoutLimits;
import dev.narrows.layoutfile.LayoutJson;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.function.LongConsumer;
import java.util.zip.GZIPInputStream;
import java.util.zip.GZIPOutputStream;

/** A layout as the database holds it: its JSON in gzip, and the hash of that JSON. */
@SuppressWarnings("ArrayRecordComponent")
record LayoutBlob(String hash, byte[] packed) {
  /** A tree of small JSON objects, with the layout made from it, over the size of its text. */
  private static final int PARSED_PER_BYTE = 16;

  /** Deflate packs no better than this, so a larger size in a damaged trailer is not believed. */
  private static final int BEST_RATIO = 1032;

  static LayoutBlob of(Layout layout) {
    byte[] json = LayoutJson.write(layout);
    ByteArrayOutputStream packed = new ByteArrayOutputStream();
    try (OutputStream gzip = new GZIPOutputStream(packed)) {
      gzip.write(json);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return new LayoutBlob(LayoutJson.hash(json), packed.toByteArray());
  }

  /**
   * Checks the content against its hash, so that a damaged layout is never planned on.
   *
   * @param reserve told the heap that reading takes, before it is taken
   */
  Layout decode(LongConsumer reserve) throws IOException {
    try (InputStream gzip = new GZIPInputStream(new ByteArrayInputStream(packed))) {
      int size = ByteBuffer.wrap(packed).order(ByteOrder.LITTLE_ENDIAN).getInt(packed.length - 4);
      if (size < 0 || size > (long) BEST_RATIO * packed.length) {
        throw new IOException("The size is impossible.");
      }
      reserve.accept((long) PARSED_PER_BYTE * size);
      byte[] json = gzip.readNBytes(size);
      if (!LayoutJson.hash(json).equals(hash)) {
        throw new IOException("The content does not match its hash.");
      }
      return LayoutJson.read(json, LayoutLimits.NONE);
    }
  }
}
