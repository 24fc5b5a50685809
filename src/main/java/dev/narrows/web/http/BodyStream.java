package dev.narrows.web.http;

import dev.narrows.planning.Failure;
import dev.narrows.planning.FailureCode;
import dev.narrows.service.Heap;
import dev.narrows.service.Limits;
import jakarta.servlet.ReadListener;
import jakarta.servlet.ServletInputStream;
import java.io.IOException;
import java.io.InputStream;
import org.jspecify.annotations.Nullable;

/**
 * A request's body, unpacked, that stops at the size limit and reserves memory as it is read. A
 * parsed document takes many times the room of its text, and how many depends on its punctuation,
 * so each stretch is weighed before the parser sees it.
 */
final class BodyStream extends ServletInputStream {
  private static final long STEP_BYTES = 1 << 20;

  private final ServletInputStream raw;
  private final boolean gzip;
  private final Limits limits;
  private final Heap.Scope memory;
  private @Nullable InputStream source;
  private boolean weighed = true;
  private boolean finished;
  private long size;
  private long unreserved;

  BodyStream(ServletInputStream raw, boolean gzip, Limits limits, Heap.Scope memory) {
    this.raw = raw;
    this.gzip = gzip;
    this.limits = limits;
    this.memory = memory;
  }

  /** Says that the body is kept as plain bytes, which take less room than parsed JSON. */
  BodyStream asBytes() {
    weighed = false;
    return this;
  }

  /** Frees what unpacking took, when the request is over. */
  void release() {
    if (source instanceof GzipMembers members) {
      members.close();
    }
  }

  /** The whole body as plain bytes, for a route that does not parse it as JSON. */
  byte[] readFile(long declaredLength) throws IOException {
    weighed = false;
    if (gzip || declaredLength < 0 || declaredLength > Integer.MAX_VALUE - 8) {
      return readAllBytes();
    }
    memory.add(declaredLength, "the request's body");
    byte[] bytes = new byte[(int) declaredLength];
    try {
      if (raw.readNBytes(bytes, 0, bytes.length) == bytes.length) {
        return bytes;
      }
    } catch (IOException e) {
      throw broken();
    }
    throw broken();
  }

  @Override
  public int read() {
    byte[] one = new byte[1];
    return read(one, 0, 1) < 0 ? -1 : one[0] & 0xff;
  }

  @Override
  public int read(byte[] buffer, int offset, int length) {
    int count;
    try {
      if (source == null) {
        source = gzip ? new GzipMembers(raw, limits::checkBodySize) : raw;
      }
      count = source.read(buffer, offset, length);
    } catch (IOException e) {
      throw broken();
    }
    finished = count < 0;
    if (count > 0) {
      size += count;
      limits.checkBodySize(size);
      // Plain bytes of unknown length are collected in pieces and then copied once.
      unreserved += weighed ? parsedBytes(buffer, offset, count) : 2L * count;
      if (unreserved >= STEP_BYTES) {
        memory.add(unreserved, "the request's body");
        unreserved = 0;
      }
    }
    return count;
  }

  /** An upper estimate of the heap that this much JSON takes as a tree of nodes. */
  private static long parsedBytes(byte[] text, int offset, int count) {
    long bytes = 5L * count;
    for (int i = offset; i < offset + count; i++) {
      bytes +=
          switch (text[i]) {
            case '{', '[' -> 120;
            case ':', '"' -> 32;
            case '.' -> 8;
            case ',' -> 4;
            default -> 0;
          };
    }
    return bytes;
  }

  private Failure broken() {
    return new Failure(
        FailureCode.INVALID_REQUEST,
        gzip
            ? "The body is labelled gzip, but is not whole, valid gzip."
            : "The body broke off before its end.");
  }

  @Override
  public boolean isFinished() {
    return finished;
  }

  @Override
  public boolean isReady() {
    return raw.isReady();
  }

  @Override
  public void setReadListener(ReadListener listener) {
    raw.setReadListener(listener);
  }
}
