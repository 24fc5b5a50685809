package dev.narrows.mapfile;

import dev.narrows.testing.Mutants;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Whatever is done to a valid file, the outcome is a map or a clean refusal. */
class MutatedFilesTest {
  @ParameterizedTest
  @EnumSource
  void mutantsAreReadOrRefused(FuzzTarget target) {
    int runs = Integer.getInteger("mutants", target == FuzzTarget.IMAGE_IO ? 500 : 1500);
    Mutants.checkVerdicts(runs, target.seeds(), target::accepts);
  }
}
