package dev.narrows.testing;

import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Assumptions;

/**
 * Folders of reference data that are not part of the project. A test that asks for a missing one is
 * skipped.
 */
public final class SharedData {
  private SharedData() {}

  /** The folder named by {@code -Dnarrows.maps}. */
  public static Path maps() {
    return folder("narrows.maps");
  }

  /** The folder named by {@code -Dnarrows.vda5050}. */
  public static Path vda5050() {
    return folder("narrows.vda5050");
  }

  /** The folder named by {@code -Dnarrows.sites}. */
  public static Path sites() {
    return folder("narrows.sites");
  }

  private static Path folder(String property) {
    String value = System.getProperty(property, "");
    Assumptions.assumeFalse(value.isBlank(), "Pass -D" + property + "=FOLDER to run this.");
    Path folder = Path.of(value);
    if (!Files.isDirectory(folder)) {
      throw new IllegalArgumentException(property + " is not a folder: " + value);
    }
    return folder;
  }
}
