package dev.narrows.mapfile;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.StandardCharsets;
import java.util.HexFormat;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Whatever is done to a valid file, the outcome is a map or a clean refusal. */
class MutatedFilesTest {
  private static final List<String> TOKENS =
      List.of(
          "-1",
          "0",
          "65536",
          "2147483648",
          "99999999999999999999",
          "1e999",
          "1e-999",
          "NaN",
          "null",
          "[",
          "]",
          "{",
          "}",
          "\"",
          ",",
          ":",
          "\n",
          "#",
          "*a",
          "!!x ",
          "\u00FF\u00FF\u00FF\u007F");

  @ParameterizedTest
  @EnumSource
  void mutantsAreReadOrRefused(FuzzTarget target) {
    List<byte[]> seeds = target.seeds();
    assertThat(seeds).allMatch(target::accepts);
    int runs = target == FuzzTarget.IMAGE_IO ? 500 : 1500;
    int accepted = 0;
    Random random = new Random(7);
    for (int run = 0; run < runs; run++) {
      byte[] mutant = seeds.get(run % seeds.size());
      for (int edits = 1 + random.nextInt(3); edits > 0 && mutant.length > 0; edits--) {
        mutant = mutate(mutant, random);
      }
      try {
        accepted += target.accepts(mutant) ? 1 : 0;
      } catch (RuntimeException e) {
        throw new AssertionError("Run " + run + ": " + HexFormat.of().formatHex(mutant), e);
      }
    }
    assertThat(accepted).isBetween(runs / 100, runs * 9 / 10);
  }

  private static byte[] mutate(byte[] file, Random random) {
    StringBuilder text = new StringBuilder(new String(file, StandardCharsets.ISO_8859_1));
    int at = random.nextInt(file.length);
    switch (random.nextInt(6)) {
      case 0 -> text.setLength(at);
      case 1 -> text.delete(at, at + 1 + random.nextInt(4));
      case 2 -> text.insert(at, TOKENS.get(random.nextInt(TOKENS.size())));
      case 3 -> text.setCharAt(at, (char) random.nextInt(256));
      default -> text.setCharAt(at, (char) (text.charAt(at) ^ 1 << random.nextInt(8)));
    }
    return Uploads.bytes(text.toString());
  }
}
