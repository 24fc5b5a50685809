package dev.narrows.web.http;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;

import dev.narrows.testing.Mutants;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;

class GzipMembersTest {
  private static byte[] members(String... texts) throws IOException {
    ByteArrayOutputStream packed = new ByteArrayOutputStream();
    for (String text : texts) {
      try (GZIPOutputStream member = new GZIPOutputStream(packed)) {
        member.write(text.getBytes(StandardCharsets.UTF_8));
      }
    }
    return packed.toByteArray();
  }

  /** Unpacks bytes that arrive one at a time, with none ever ready in advance. */
  private static String unpack(byte[] packed) throws IOException {
    InputStream slow =
        new ByteArrayInputStream(packed) {
          @Override
          public synchronized int read(byte[] buffer, int offset, int length) {
            return super.read(buffer, offset, 1);
          }

          @Override
          public synchronized int available() {
            return 0;
          }
        };
    try (GzipMembers gzip = new GzipMembers(slow, size -> {})) {
      return new String(gzip.readAllBytes(), StandardCharsets.UTF_8);
    }
  }

  @Test
  void everyMemberIsRead() throws IOException {
    String walls = "#".repeat(100_000);
    assertThat(unpack(members("..\n", "", walls))).isEqualTo("..\n" + walls);
  }

  @Test
  void aMemberThatIsCutAnywhereIsRefused() throws IOException {
    byte[] whole = members("..\n", "##\n");
    for (int length = members("..\n").length + 1; length < whole.length; length++) {
      byte[] cut = Arrays.copyOf(whole, length);
      assertThatIOException().isThrownBy(() -> unpack(cut));
    }
  }

  @Test
  void aMutantIsRefusedOrHoldsWholeMembers() throws IOException {
    Mutants.checkVerdicts(
        2000,
        List.of(members("..\n", "##\n")),
        input -> {
          try {
            assertThat(unpack(input)).matches("(\\.\\.\n|##\n)+");
            return true;
          } catch (IOException refused) {
            return false;
          }
        });
  }
}
