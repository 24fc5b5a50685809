package dev.narrows.geometry;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/**
 * The curves among which lies the shortest for a vehicle that may also back up (Reeds and Shepp,
 * 1990). The paper's conditions on signs only discard curves that cannot be shortest; those are
 * kept here, since one of them may be free where the shortest collides.
 */
public final class ReedsShepp {
  private ReedsShepp() {}

  /** Curves from one pose to the other, in no order. Both poses need a heading. */
  public static List<List<Arc>> curves(Pose from, Pose to, double radius) {
    Pose goal = CurveWords.relative(from, to, radius);
    Pose start = CurveWords.relative(to, from, radius);
    List<List<Arc>> curves = new ArrayList<>(40);
    for (int symmetry = 0; symmetry < 4; symmetry++) {
      int side = symmetry < 2 ? 1 : -1;
      int gear = symmetry % 2 == 0 ? 1 : -1;
      CurveWords.Sink sink =
          (word, lengths) -> curves.add(curve(word, lengths, side, gear, radius));
      CurveWords words =
          new CurveWords(gear * goal.x(), side * goal.y(), gear * side * goal.theta());
      words.shortWords(sink);
      words.lopsidedWords(sink);
      words.longWords(sink);
      // A curve from the goal to the start, driven back to front in the other gear.
      new CurveWords(gear * start.x(), side * start.y(), gear * side * start.theta())
          .lopsidedWords(
              (word, lengths) -> {
                List<Arc> curve = curve(word, lengths, side, -gear, radius);
                Collections.reverse(curve);
                curves.add(curve);
              });
    }
    return curves;
  }

  private static List<Arc> curve(String word, double[] lengths, int side, int gear, double radius) {
    List<Arc> curve = new ArrayList<>(lengths.length);
    for (int i = 0; i < lengths.length; i++) {
      char letter = word.charAt(i);
      CurveWords.append(
          curve,
          letter,
          gear * (letter == 'S' ? lengths[i] : Angles.wrap(lengths[i])),
          side,
          radius);
    }
    return curve;
  }
}
