package dev.narrows.web.body;

import dev.narrows.planning.Warning;
import dev.narrows.planning.Wording;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Collects warnings of headings beyond a full turn, which are usually degrees. */
final class Headings {
  /** A little over 2 pi, so that a full turn that was rounded up passes. */
  private static final double FULL_TURN = 6.3;

  private final List<Warning> warnings = new ArrayList<>();

  Headings of(String field, @Nullable Double theta) {
    if (theta != null && Math.abs(theta) > FULL_TURN) {
      warnings.add(
          new Warning(
              "HEADING_OUT_OF_RANGE",
              field
                  + ".theta is "
                  + Wording.number(theta)
                  + ", more than a full turn. It was read as radians; in degrees it would be "
                  + Wording.number(Math.toRadians(theta))
                  + " radians."));
    }
    return this;
  }

  /** Warns of the first such heading in a list. */
  <T> Headings ofEach(String field, @Nullable List<T> items, Function<T, @Nullable Double> theta) {
    return ofEach(field, "", items, theta);
  }

  /** The same for a member of each item. */
  <T> Headings ofEach(
      String field, String member, @Nullable List<T> items, Function<T, @Nullable Double> theta) {
    int before = warnings.size();
    for (int i = 0; items != null && i < items.size() && warnings.size() == before; i++) {
      Double value = items.get(i) == null ? null : theta.apply(items.get(i));
      if (value != null && Math.abs(value) > FULL_TURN) {
        of(field + "[" + i + "]" + (member.isEmpty() ? "" : "." + member), value);
      }
    }
    return this;
  }

  Headings ofEnds(String prefix, @Nullable StartBody start, @Nullable PoseBody goal) {
    return of(prefix + "start", start == null ? null : start.theta())
        .of(prefix + "goal", goal == null ? null : goal.theta());
  }

  List<Warning> warnings() {
    return warnings;
  }
}
