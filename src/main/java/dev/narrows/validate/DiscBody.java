package dev.narrows.validate;

import dev.narrows.geometry.Circle;
import dev.narrows.grid.FreeSpace;

/** A round robot, whose heading matters only to where it can steer. */
final class DiscBody extends Body {
  DiscBody(FreeSpace space) {
    super(space);
  }

  @Override
  public double reach() {
    return space.radius();
  }

  @Override
  public Circle core() {
    return new Circle(0, 0, space.radius());
  }

  @Override
  public boolean fits(Placement pose) {
    return space.isFree(pose.x(), pose.y());
  }

  @Override
  public double gap(Placement from, Placement to, double limit) {
    return space.clearance(from.x(), from.y(), to.x(), to.y(), reach() + limit) - reach();
  }

  @Override
  boolean slides(Placement from, Placement to) {
    return space.isFree(from.x(), from.y(), to.x(), to.y());
  }

  /** The sagitta is chord * tan(turn / 4) / 2. */
  @Override
  double bulge(double chord, double turn) {
    return chord * turn / 6;
  }
}
