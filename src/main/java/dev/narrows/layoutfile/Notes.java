package dev.narrows.layoutfile;

import dev.narrows.planning.Warning;
import dev.narrows.planning.Wording;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** The warnings about one file, summed up: each kind is said once, with its count. */
final class Notes {
  private static final int MOST_NAMES = 40;

  private record Tally(String first, int count) {}

  private final Map<Warning, Tally> tallies = new LinkedHashMap<>();
  private final Map<String, Integer> unused = new LinkedHashMap<>();

  /** Counts one more place of which the message is true. */
  void add(String code, String message, SiteField place) {
    tallies.merge(
        new Warning(code, message),
        new Tally(place.path(), 1),
        (old, next) -> new Tally(old.first(), old.count() + 1));
  }

  /** Counts something that the file holds and Narrows does not use. */
  void unused(String name) {
    unused.merge(name, 1, Integer::sum);
  }

  /** Counts an object's members as unused, apart from the given ones and those that are empty. */
  void unusedBesides(SiteField object, String... used) {
    object
        .members()
        .forEach(
            (name, value) -> {
              if (!value.isEmpty() && Arrays.stream(used).noneMatch(name::equalsIgnoreCase)) {
                unused(name);
              }
            });
  }

  List<Warning> warnings() {
    List<Warning> warnings = new ArrayList<>();
    tallies.forEach(
        (kind, tally) ->
            warnings.add(
                new Warning(
                    kind.code(),
                    kind.message()
                        + " See "
                        + tally.first()
                        + (tally.count() > 1 ? " and " + (tally.count() - 1) + " more." : "."))));
    if (!unused.isEmpty()) {
      String names =
          unused.entrySet().stream()
              .limit(MOST_NAMES)
              .map(each -> Wording.quote(each.getKey()) + " (" + each.getValue() + ")")
              .collect(Collectors.joining(", "));
      warnings.add(
          new Warning(
              "NOT_USED",
              "Narrows does not use these, with the number of each: "
                  + names
                  + (unused.size() > MOST_NAMES ? ", and others." : ".")));
    }
    return warnings;
  }
}
