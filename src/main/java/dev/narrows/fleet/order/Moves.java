package dev.narrows.fleet.order;

import dev.narrows.geometry.Angles;
import dev.narrows.geometry.Point;
import dev.narrows.geometry.Pose;
import dev.narrows.planning.Robot;
import dev.narrows.planning.Waypoint;
import dev.narrows.validate.Placement;
import dev.narrows.validate.Violation;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiPredicate;
import java.util.function.BooleanSupplier;

/**
 * Restates a vehicle's path in the moves of an order. A path turns while it drives; on a straight
 * edge the heading is fixed, so the outline swings out further than was planned. Where that
 * collides the step is halved, which halves the swing.
 */
final class Moves {
  /** A turn up to this is plainly shorter one way round than the other. */
  static final double WIDEST_TURN = 3.1;

  /** A step that turns by more is cut even in the open, to keep its shape. */
  private static final double WIDEST_STEP = 0.3;

  /** Enough to bring the swing down to micrometres, which is as close as a plan may pass. */
  private static final int MOST_HALVINGS = 15;

  /** The angle by which rounded headings may miss an arc's tangents. */
  private static final double TANGENT = 2e-3;

  private static final double SAME_ANGLE = 5e-7;

  private final Robot robot;
  private final boolean arcs;
  private final BiPredicate<Pose, Pose> isFree;
  private final List<OrderMove> moves = new ArrayList<>();
  private int index;

  private Moves(Robot robot, boolean arcs, BiPredicate<Pose, Pose> isFree) {
    this.robot = robot;
    this.arcs = arcs;
    this.isFree = isFree;
  }

  /**
   * The moves, beginning with the first pose.
   *
   * @param path the job's, with the same coordinates throughout each place
   * @param isFree whether the body gets from one pose to the next
   */
  static List<OrderMove> of(OrderJob job, List<Waypoint> path, BiPredicate<Pose, Pose> isFree) {
    Moves made = new Moves(job.robot(), job.style().nurbs(), isFree);
    made.moves.add(new OrderMove(OrderMove.Kind.POSE, 0, path.get(0).pose(), null));
    for (int i = 1; i < path.size(); i++) {
      made.index = i;
      if (!made.step(path.get(i))) {
        OrderCheck.refuse(
            new Violation(Violation.Kind.COLLISION, i - 1, path.get(i - 1).point()), job.first());
      }
    }
    return made.moves;
  }

  private boolean step(Waypoint next) {
    Pose from = here();
    Pose to = next.pose();
    boolean stays = from.point().distanceTo(to.point()) == 0;
    if (!(stays ? turn(to.theta(), false) : travel(from, to, next.reverse()))) {
      return false;
    }
    if (to.hasHeading()) {
      moves.add(new OrderMove(OrderMove.Kind.POSE, index, to, null));
    }
    return true;
  }

  private boolean travel(Pose from, Pose to, boolean reverse) {
    boolean known = from.hasHeading() && to.hasHeading();
    double offset = known ? Angles.wrap(middle(from, to) - direction(from, to)) : 0;
    boolean backs = reverse || (robot.allowReverse() && Math.cos(offset) < -0.99);
    double gear = backs ? Math.PI : 0;
    double slip = Math.abs(Angles.wrap(offset - gear));
    boolean curved = known && slip < Math.PI / 2 && Placement.of(from).isOnArcTo(Placement.of(to));
    if (arcs && curved && slip < TANGENT && attempt(() -> arc(from, to, gear))) {
      return true;
    }
    if (robot.holonomic() && to.hasHeading()) {
      Pose start = known ? from : new Pose(from.x(), from.y(), to.theta());
      return slide(start, to, 0);
    }
    if (curved && attempt(() -> curve(from, to, gear, 0))) {
      return true;
    }
    boolean pivots = robot.turningRadius() == 0;
    return attempt(() -> edge(to, gear, pivots))
        || (pivots && robot.allowReverse() && attempt(() -> edge(to, Math.PI - gear, true)));
  }

  private boolean arc(Pose from, Pose to, double gear) {
    double half = turnBetween(from, to) / 2;
    double facing = direction(from, to) + gear;
    return Math.abs(half) > SAME_ANGLE
        && Math.abs(half) < WIDEST_TURN / 2
        && turn(facing - half, false)
        && add(OrderMove.Kind.ARC, to.point(), facing + half, gear)
        && turn(to.theta(), false);
  }

  /** Follows an arc by its chord, by its two tangents, or else half by half. */
  private boolean curve(Pose from, Pose to, double gear, int halvings) {
    double turn = turnBetween(from, to);
    if (robot.turningRadius() == 0 || Math.abs(turn) <= WIDEST_STEP) {
      Point corner = ArcSpline.corner(from.point(), to.point(), turn);
      if (attempt(() -> edge(to, gear, false))
          || (halvings > 1
              && attempt(
                  () ->
                      edge(Pose.at(corner.x(), corner.y()), gear, false)
                          && edge(to, gear, false)))) {
        return true;
      }
    }
    Pose half = Placement.of(from).halfWayTo(Placement.of(to), true).pose();
    return halvings < MOST_HALVINGS
        && curve(from, half, gear, halvings + 1)
        && curve(half, to, gear, halvings + 1);
  }

  /** Slides with the heading of the middle or of either end, or else half by half. */
  private boolean slide(Pose from, Pose to, int halvings) {
    double turn = Math.abs(turnBetween(from, to));
    if (turn <= WIDEST_STEP) {
      for (double facing : new double[] {middle(from, to), from.theta(), to.theta()}) {
        if (attempt(() -> edge(to, Angles.wrap(facing - direction(from, to)), false))) {
          return true;
        }
      }
    }
    Pose half = Placement.of(from).halfWayTo(Placement.of(to), false).pose();
    return turn > 0
        && halvings < MOST_HALVINGS
        && slide(from, half, halvings + 1)
        && slide(half, to, halvings + 1);
  }

  /** Turns to an edge, drives it, and turns to the heading at its end. */
  private boolean edge(Pose to, double orientation, boolean eitherWay) {
    double offset = Math.abs(orientation) < SAME_ANGLE ? 0 : orientation;
    double facing = direction(here(), to) + offset;
    return turn(facing, eitherWay)
        && add(OrderMove.Kind.LINE, to.point(), facing, offset)
        && turn(to.theta(), eitherWay);
  }

  /** Turns to a heading, if there is one: the short way, or if allowed and needed the long way. */
  private boolean turn(double theta, boolean eitherWay) {
    Pose from = here();
    if (Double.isNaN(theta) || !from.hasHeading()) {
      return Double.isNaN(theta) || add(OrderMove.Kind.TURN, from.point(), theta, 0);
    }
    double turn = Angles.wrap(theta - from.theta());
    boolean halfTurn = Math.abs(turn) > Math.PI - SAME_ANGLE;
    return attempt(() -> turnBy(turn))
        || ((eitherWay || halfTurn)
            && attempt(() -> turnBy(turn - Math.copySign(2 * Math.PI, turn))));
  }

  private boolean turnBy(double turn) {
    int parts = 1 + (int) (Math.abs(turn) / WIDEST_TURN);
    for (int i = 0; i < parts; i++) {
      if (!add(OrderMove.Kind.TURN, here().point(), here().theta() + turn / parts, 0)) {
        return false;
      }
    }
    return true;
  }

  private boolean add(OrderMove.Kind kind, Point point, double theta, double orientation) {
    Pose from = here();
    Pose to = new Pose(point.x(), point.y(), Angles.wrap(theta));
    moves.add(new OrderMove(kind, index, to, orientation == 0 ? null : orientation));
    return isFree.test(from.hasHeading() ? from : to, to);
  }

  /** Keeps the moves that a try adds only if it succeeds. */
  private boolean attempt(BooleanSupplier tried) {
    int size = moves.size();
    boolean succeeded = tried.getAsBoolean();
    if (!succeeded) {
      moves.subList(size, moves.size()).clear();
    }
    return succeeded;
  }

  private Pose here() {
    return moves.get(moves.size() - 1).to();
  }

  static double turnBetween(Pose from, Pose to) {
    return Angles.wrap(to.theta() - from.theta());
  }

  private static double middle(Pose from, Pose to) {
    return from.theta() + turnBetween(from, to) / 2;
  }

  private static double direction(Pose from, Pose to) {
    return Angles.of(to.x() - from.x(), to.y() - from.y());
  }
}
