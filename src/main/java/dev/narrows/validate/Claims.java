package dev.narrows.validate;

import dev.narrows.geometry.Box;
import dev.narrows.geometry.Distances;
import dev.narrows.geometry.Point;
import dev.narrows.geometry.Polygon;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apiguardian.api.API;

/**
 * The exact test that releases keep the robots' claims apart, in metres. It reads only the lines
 * themselves, and finds the pairs by sweeping along x.
 */
@API(status = API.Status.INTERNAL)
public final class Claims {
  private static final double TOLERANCE_METERS = 1e-7;

  /** A disc's claim, of which the points from {@code firstNew} on are being released now. */
  public record Claim(double radius, List<Point> line, int firstNew) {
    private Box bounds() {
      return new Polygon(Stream.concat(line.stream(), Stream.of(line.get(0), line.get(0))).toList())
          .bounds()
          .grown(radius);
    }
  }

  private Claims() {}

  /**
   * Two claims that their releases make overlap, or bring nearer than they overlapped already;
   * empty if there are none.
   */
  public static List<Integer> findOverlap(List<Claim> claims) {
    List<Box> boxes = claims.stream().map(Claim::bounds).toList();
    int[] byLeft =
        IntStream.range(0, claims.size())
            .boxed()
            .sorted(Comparator.comparingDouble(i -> boxes.get(i).minX()))
            .mapToInt(i -> i)
            .toArray();
    for (int i = 0; i < byLeft.length; i++) {
      Box box = boxes.get(byLeft[i]);
      for (int k = i + 1; k < byLeft.length && boxes.get(byLeft[k]).minX() <= box.maxX(); k++) {
        Claim one = claims.get(byLeft[i]);
        Claim other = claims.get(byLeft[k]);
        if (boxes.get(byLeft[k]).isNear(box.minX(), box.minY(), box.maxX(), box.maxY(), 0)) {
          double gap = gap(one.line, other.line) + TOLERANCE_METERS;
          if (gap < one.radius + other.radius
              && gap
                  < gap(one.line.subList(0, one.firstNew), other.line.subList(0, other.firstNew))) {
            return List.of(byLeft[i], byLeft[k]);
          }
        }
      }
    }
    return List.of();
  }

  private static double gap(List<Point> one, List<Point> other) {
    double least = Double.POSITIVE_INFINITY;
    for (int i = 0; i < one.size(); i++) {
      Point a = one.get(Math.max(0, i - 1));
      Point b = one.get(i);
      for (int k = 0; k < other.size(); k++) {
        Point c = other.get(Math.max(0, k - 1));
        Point d = other.get(k);
        least = Math.min(least, Distances.segmentToSegmentSquared(a, b, c, d));
      }
    }
    return Math.sqrt(least);
  }
}
