package dev.narrows.mapfile;

import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.zip.CRC32;

/** A cursor over the chunks of a PNG file that checks their lengths and checksums. */
final class PngChunks {
  private static final long SIGNATURE = 0x89504E470D0A1A0AL;

  private final ByteBuffer file;
  private int next = 8;
  private ByteBuffer data = ByteBuffer.allocate(0);

  PngChunks(byte[] bytes) {
    file = ByteBuffer.wrap(bytes);
    if (bytes.length < 8 || file.getLong(0) != SIGNATURE) {
      throw Refusals.invalid(
          "The PNG signature is damaged. Send the file as binary (curl --data-binary or -F), not as"
              + " text.");
    }
  }

  /** Moves to the next chunk and gives its type. */
  String advance() {
    int room = file.limit() - next - 12;
    int length = room < 0 ? -1 : file.getInt(next);
    if (length < 0 || length > room) {
      throw Refusals.invalid(
          "The PNG image is truncated: it ends at byte "
              + file.limit()
              + ", in the chunk that starts at byte "
              + next
              + ".");
    }
    String type = new String(file.array(), next + 4, 4, StandardCharsets.ISO_8859_1);
    if (List.of("IHDR", "PLTE", "tRNS", "IDAT").contains(type)) {
      CRC32 checksum = new CRC32();
      checksum.update(file.array(), next + 4, length + 4);
      if ((int) checksum.getValue() != file.getInt(next + 8 + length)) {
        throw Refusals.invalid(
            "The PNG image is damaged: the "
                + type
                + " chunk at byte "
                + next
                + " fails its checksum.");
      }
    }
    data = file.slice(next + 8, length);
    next += length + 12;
    return type;
  }

  /** The content of the current chunk. */
  ByteBuffer data() {
    return data;
  }
}
