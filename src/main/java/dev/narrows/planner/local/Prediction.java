package dev.narrows.planner.local;

/**
 * Where one command leads, in the robot's own frame: x ahead, y to the left. Scoring needs hundreds
 * of these in each step and only five digits of each, so they use short polynomials in place of
 * trigonometry. One instance is reused.
 */
final class Prediction {
  private double x;
  private double y;

  private double sin;
  private double cos;

  /** Holds a command for some time, but for no more than half a circle. */
  void hold(double v, double omega, double seconds) {
    double held = Math.abs(omega) * seconds > Math.PI ? Math.PI / Math.abs(omega) : seconds;
    double turn = omega * held;
    double square = turn * turn / 4;
    double halfSinc =
        1
            + square
                * (-1.0 / 6
                    + square * (1.0 / 120 + square * (-1.0 / 5040 + square * (1.0 / 362880))));
    double halfCos =
        1 + square * (-0.5 + square * (1.0 / 24 + square * (-1.0 / 720 + square * (1.0 / 40320))));
    double halfSin = halfSinc * turn / 2;
    x = v * held * halfSinc * halfCos;
    y = v * held * halfSinc * halfSin;
    sin = 2 * halfSin * halfCos;
    cos = 1 - 2 * halfSin * halfSin;
  }

  /** Goes straight on from the end. */
  void extend(double length) {
    x += length * cos;
    y += length * sin;
  }

  double x() {
    return x;
  }

  double y() {
    return y;
  }

  /** The angle by which the robot would then have to turn to face a point. */
  double turnTo(double pointX, double pointY) {
    double ahead = (pointX - x) * cos + (pointY - y) * sin;
    double left = (pointY - y) * cos - (pointX - x) * sin;
    boolean steep = Math.abs(left) > Math.abs(ahead);
    double ratio = left == 0 ? 0 : Math.abs(steep ? ahead / left : left / ahead);
    double square = ratio * ratio;
    // Abramowitz and Stegun, 4.4.47.
    double angle =
        ratio
            * (0.9998660
                + square
                    * (-0.3302995
                        + square * (0.1801410 + square * (-0.0851330 + square * 0.0208351))));
    angle = steep ? Math.PI / 2 - angle : angle;
    return Math.copySign(ahead < 0 ? Math.PI - angle : angle, left);
  }
}
