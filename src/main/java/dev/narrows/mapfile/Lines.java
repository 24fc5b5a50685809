package dev.narrows.mapfile;

import java.nio.charset.StandardCharsets;

/** A cursor over the lines of a text, with any line ending and without the blanks around each. */
final class Lines {
  private final byte[] bytes;
  private int next;
  private int start;
  private int end;
  private int number;

  Lines(byte[] bytes) {
    this.bytes = bytes;
  }

  /** Moves to the next line that is not blank; false at the end of the text. */
  boolean advance() {
    while (next < bytes.length) {
      start = next;
      end = start;
      while (end < bytes.length && bytes[end] != '\n' && bytes[end] != '\r') {
        end++;
      }
      boolean crlf = end + 1 < bytes.length && bytes[end] == '\r' && bytes[end + 1] == '\n';
      next = end + (crlf ? 2 : 1);
      number++;
      while (end > start && Text.isBlank(bytes[end - 1])) {
        end--;
      }
      while (start < end && Text.isBlank(bytes[start])) {
        start++;
      }
      if (start < end) {
        return true;
      }
    }
    return false;
  }

  /** The line's number in the file, from 1. */
  int number() {
    return number;
  }

  int length() {
    return end - start;
  }

  byte at(int column) {
    return bytes[start + column];
  }

  /** The start of the line, which is all that a header needs. */
  String head() {
    return new String(bytes, start, Math.min(length(), 200), StandardCharsets.UTF_8);
  }
}
