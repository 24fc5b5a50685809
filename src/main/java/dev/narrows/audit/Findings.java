package dev.narrows.audit;

import dev.narrows.planning.Warning;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Collects warnings: the first few of each code in full, and the rest as a count. */
final class Findings {
  private static final int IN_FULL = 5;

  private final List<Warning> warnings = new ArrayList<>();
  private final Map<String, Integer> counts = new LinkedHashMap<>();

  void add(String code, String message) {
    if (counts.merge(code, 1, Integer::sum) <= IN_FULL) {
      warnings.add(new Warning(code, message));
    }
  }

  List<Warning> toWarnings() {
    List<Warning> all = new ArrayList<>(warnings);
    counts.forEach(
        (code, count) -> {
          if (count > IN_FULL) {
            all.add(
                new Warning(
                    code,
                    "There are " + count + " of this kind; the first " + IN_FULL + " are listed."));
          }
        });
    return all;
  }
}
