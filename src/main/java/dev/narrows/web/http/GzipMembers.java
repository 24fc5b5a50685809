package dev.narrows.web.http;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.util.function.LongConsumer;
import java.util.zip.CRC32;
import java.util.zip.DataFormatException;
import java.util.zip.Inflater;
import java.util.zip.ZipException;

/**
 * Unpacks gzip (RFC 1952) to the end of its source. The JDK's stream stops without a word after any
 * member whose successor has not yet arrived or is damaged, and so passes part of a body for all.
 */
final class GzipMembers extends InputStream {
  private static final int HAS_HEADER_CRC = 2;
  private static final int HAS_EXTRA = 4;
  private static final int HAS_NAME = 8;
  private static final int HAS_COMMENT = 16;

  private final InputStream source;
  private final LongConsumer packedSize;
  private final Inflater inflater = new Inflater(true);
  private final CRC32 checksum = new CRC32();

  /** Shared with the inflater, which moves its position. */
  private final ByteBuffer packed = ByteBuffer.allocate(8192).limit(0);

  private long size;
  private boolean inMember;

  /** Tells {@code packedSize} how many bytes it has taken from the source so far. */
  GzipMembers(InputStream source, LongConsumer packedSize) {
    this.source = source;
    this.packedSize = packedSize;
  }

  @Override
  public int read() throws IOException {
    byte[] one = new byte[1];
    return read(one, 0, 1) < 0 ? -1 : one[0] & 0xFF;
  }

  @Override
  public int read(byte[] buffer, int offset, int length) throws IOException {
    int count = 0;
    while (count == 0 && length > 0) {
      if (!inMember) {
        if (size > 0 && !skipPadding()) {
          return -1;
        }
        readHeader();
      }
      require(fill());
      inflater.setInput(packed);
      try {
        count = inflater.inflate(buffer, offset, length);
      } catch (DataFormatException e) {
        throw new ZipException(e.getMessage());
      }
      checksum.update(buffer, offset, count);
      if (inflater.finished()) {
        require(
            number(4) == checksum.getValue()
                && number(4) == (inflater.getBytesWritten() & 0xFFFFFFFFL));
        inMember = false;
      }
    }
    return count;
  }

  /** Passes the zeros and line ends that some senders add. False at the end of the source. */
  private boolean skipPadding() throws IOException {
    while (fill()) {
      byte next = packed.get(packed.position());
      if (next != 0 && next != '\r' && next != '\n') {
        return true;
      }
      packed.get();
    }
    return false;
  }

  private void readHeader() throws IOException {
    // The two magic bytes, and 8 for Deflate.
    require(number(3) == 0x088B1F);
    long flags = number(1);
    pass(6);
    pass((flags & HAS_EXTRA) == 0 ? 0 : number(2));
    for (int text : new int[] {HAS_NAME, HAS_COMMENT}) {
      boolean more = (flags & text) != 0;
      while (more) {
        more = number(1) != 0;
      }
    }
    pass((flags & HAS_HEADER_CRC) == 0 ? 0 : 2);
    inflater.reset();
    checksum.reset();
    inMember = true;
  }

  private void pass(long bytes) throws IOException {
    for (long i = 0; i < bytes; i++) {
      number(1);
    }
  }

  /** An unsigned number, lowest byte first. */
  private long number(int bytes) throws IOException {
    long value = 0;
    for (int i = 0; i < bytes; i++) {
      require(fill());
      value |= (packed.get() & 0xFFL) << (8 * i);
    }
    return value;
  }

  /** Waits for a byte to read. False at the end of the source. */
  private boolean fill() throws IOException {
    while (!packed.hasRemaining()) {
      int count = source.read(packed.array());
      if (count < 0) {
        return false;
      }
      packed.position(0).limit(count);
      size += count;
      packedSize.accept(size);
    }
    return true;
  }

  private static void require(boolean valid) throws ZipException {
    if (!valid) {
      throw new ZipException("Not whole, valid gzip");
    }
  }

  /** Frees the inflater's native memory. The source stays open. */
  @Override
  public void close() {
    inflater.end();
  }
}
