package dev.narrows.manual;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class LinksTest {
  @Test
  void everyLinkWithinTheProjectLeadsToAFileAndItsHeading() throws IOException {
    List<String> broken = new ArrayList<>();
    int followed = 0;
    for (Page page : Page.all()) {
      for (String link : page.links()) {
        if (!link.contains("://")) {
          followed++;
          if (!leadsSomewhere(page, link)) {
            broken.add(page.file() + ": " + link);
          }
        }
      }
    }
    assertThat(broken).isEmpty();
    assertThat(followed).isGreaterThan(100);
  }

  private static boolean leadsSomewhere(Page page, String link) throws IOException {
    String[] halves = link.split("#", 2);
    Path target = halves[0].isEmpty() ? page.file() : page.file().resolveSibling(halves[0]);
    return Files.exists(target)
        && (halves.length == 1 || Page.read(target).anchors().contains(halves[1]));
  }
}
