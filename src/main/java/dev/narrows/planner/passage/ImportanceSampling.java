package dev.narrows.planner.passage;

import dev.narrows.geometry.Box;
import dev.narrows.geometry.Point;
import dev.narrows.planner.tree.Sampler;
import dev.narrows.planning.Scene;
import org.jspecify.annotations.Nullable;

/**
 * The four importance functions and the rules that switch between them (section 3.1). One is
 * current at a time, and each draw from it leaves its point in {@link #x} and {@link #y}.
 */
final class ImportanceSampling {
  /** How often a guiding point that falls where the robot cannot be is drawn again. */
  private static final int REDRAWS = 6;

  private final Sampler sampler;
  private final Lookout lookout;
  private final double sigmaObstacle;

  /** The bounds of Q_uniform while that is current, else null. */
  private @Nullable Box uniform;

  private double meanX;
  private double meanY;
  private double sigma;

  ImportanceSampling(Scene scene, Sampler sampler, MisParameters parameters) {
    this.sampler = sampler;
    lookout = new Lookout(scene);
    sigmaObstacle = parameters.sigmaObstacle();
  }

  /** Makes Q_goal or Q_IP current (equations 1 and 2). */
  void useTarget(Point target, double spread) {
    useNormal(target.x(), target.y(), spread);
  }

  /** Makes Q_uniform current (equation 4). */
  void useUniform(Patch patch) {
    uniform = patch.bounds();
  }

  /**
   * If an obstacle stands between a node and the last point drawn, makes Q_obstacle current round
   * its closest end (equation 3), or Q_uniform once its ends have had their turns.
   *
   * @return whether there was an obstacle
   */
  boolean avoidObstacle(Patch patch, int node) {
    double fromX = patch.tree().x(node);
    double fromY = patch.tree().y(node);
    int blocker = lookout.blocker(fromX, fromY, x(), y());
    if (blocker == -1) {
      return false;
    }
    Lookout.End end = lookout.closestEnd(blocker, fromX, fromY, patch);
    if (end == null) {
      useUniform(patch);
    } else {
      useNormal(end.x(), end.y(), end.depth() + sigmaObstacle);
    }
    return true;
  }

  /** Draws from the current function, and returns the patch's nearest node to the point. */
  int guide(Patch patch) {
    draw();
    return patch.nearest(x(), y());
  }

  void draw() {
    int draws = 0;
    do {
      if (uniform != null) {
        sampler.uniform(uniform);
      } else {
        sampler.normal(meanX, meanY, sigma);
      }
    } while (draws++ < REDRAWS && !lookout.looksFree(x(), y()));
  }

  double x() {
    return sampler.x();
  }

  double y() {
    return sampler.y();
  }

  private void useNormal(double x, double y, double spread) {
    uniform = null;
    meanX = x;
    meanY = y;
    sigma = spread;
  }
}
