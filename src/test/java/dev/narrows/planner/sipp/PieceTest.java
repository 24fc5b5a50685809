package dev.narrows.planner.sipp;

import static org.assertj.core.api.Assertions.assertThat;

import dev.narrows.geometry.Point;
import java.util.Random;
import org.junit.jupiter.api.Test;

class PieceTest {
  @Test
  void blocksTheDeparturesThatSamplingFindsToTouchAndNoOthers() {
    Random random = new Random(1);
    int touches = 0;
    for (int i = 0; i < 3000; i++) {
      double pace = i % 3 == 0 ? 0 : 1;
      Piece piece =
          new Piece(
              random.nextDouble(4),
              random.nextDouble(4),
              pace * random.nextGaussian(),
              pace * random.nextGaussian(),
              random.nextDouble(3),
              i % 2 == 0 ? Double.POSITIVE_INFINITY : random.nextDouble(4),
              0.8);
      Point from = new Point(random.nextDouble(4), random.nextDouble(4));
      Point to = i % 7 == 0 ? from : new Point(random.nextDouble(4), random.nextDouble(4));
      double duration = random.nextDouble(1, 3);
      double departure = random.nextDouble(-1, 4);
      BlockedTimes blocked = new BlockedTimes();
      piece.block(from, to, duration, 0, 0, blocked);

      double least = Double.POSITIVE_INFINITY;
      for (int sample = 0; sample <= 1000; sample++) {
        double t = departure + duration * sample / 1000 - piece.begin();
        if (t >= 0 && t <= piece.seconds()) {
          Point other = new Point(piece.x() + t * piece.vx(), piece.y() + t * piece.vy());
          least = Math.min(least, from.toward(to, sample / 1000.0).distanceTo(other));
        }
      }
      if (least < 0.8 || (least > 0.82 && least < 99)) {
        assertThat(blocked.firstFree(departure) > departure)
            .as("case %s", i)
            .isEqualTo(least < 0.8);
      }
      touches += least < 0.8 ? 1 : 0;
    }
    assertThat(touches).isGreaterThan(200);
  }
}
