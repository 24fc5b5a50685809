package dev.narrows.fleet.shift;

import com.carrotsearch.hppc.LongObjectHashMap;
import dev.narrows.geometry.Box;
import dev.narrows.geometry.Point;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A spatial hash of the robots on one floor, by the squares that their lines pass. */
final class ClaimIndex {
  private final LongObjectHashMap<List<Mover>> squares = new LongObjectHashMap<>();
  private double side = 1;
  private double largest;
  private int stamp;

  /** Files the robots' claims. */
  void fill(List<Mover> movers, double step) {
    largest = movers.stream().mapToDouble(mover -> mover.radius).max().orElse(0);
    side = Math.max(2 * step, 4 * largest);
    for (Mover mover : movers) {
      for (int i = 0; i < mover.line.size(); i++) {
        add(mover, mover.line.get(Math.max(0, i - 1)), mover.line.get(i));
      }
    }
  }

  /** The largest radius on the floor. */
  double largest() {
    return largest;
  }

  void add(Mover mover, Point from, Point to) {
    int pieces = 1 + (int) (from.distanceTo(to) / side);
    for (int piece = 0; piece < pieces; piece++) {
      Box box =
          Box.of(from.toward(to, (double) piece / pieces), from.toward(to, (piece + 1.0) / pieces));
      for (long y = square(box.minY()); y <= square(box.maxY()); y++) {
        for (long x = square(box.minX()); x <= square(box.maxX()); x++) {
          List<Mover> movers = squares.get((y << 32) + x);
          if (movers == null) {
            movers = new ArrayList<>(4);
            squares.put((y << 32) + x, movers);
          }
          if (!movers.contains(mover)) {
            movers.add(mover);
          }
        }
      }
    }
  }

  /** The other robots whose bodies may come within a distance of a short segment. */
  List<Mover> near(@Nullable Mover self, Point from, Point to, double distance) {
    Box box = Box.of(from, to).grown(distance + largest);
    List<Mover> near = new ArrayList<>();
    stamp++;
    for (long y = square(box.minY()); y <= square(box.maxY()); y++) {
      for (long x = square(box.minX()); x <= square(box.maxX()); x++) {
        for (Mover mover : squares.getOrDefault((y << 32) + x, List.of())) {
          if (mover.stamp != stamp && !mover.equals(self)) {
            mover.stamp = stamp;
            near.add(mover);
          }
        }
      }
    }
    return near;
  }

  private long square(double coordinate) {
    return (long) Math.floor(coordinate / side);
  }
}
