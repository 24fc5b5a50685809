package dev.narrows.fleet.order;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;
import static org.assertj.core.api.Assertions.within;

import dev.narrows.engine.PlanningProblem;
import dev.narrows.geometry.Circle;
import dev.narrows.geometry.Point;
import dev.narrows.geometry.Polygon;
import dev.narrows.geometry.Pose;
import dev.narrows.geometry.Shape;
import dev.narrows.grid.OccupancyGrid;
import dev.narrows.planning.Failure;
import dev.narrows.planning.Robot;
import dev.narrows.planning.Route;
import dev.narrows.planning.Waypoint;
import dev.narrows.testing.FootprintJudge;
import dev.narrows.testing.Judge;
import dev.narrows.testing.TestHost;
import dev.narrows.testing.TestMaps;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Orders for a cart whose nose reaches far beyond its axle, in a hall with one post. */
class VehicleOrderTest {
  private static final double NORTH = Math.PI / 2;
  private static final Polygon CART = FootprintJudge.rectangle(-0.3, 0.9, 0.6);
  private static final Robot PIVOTING = robot(null, false);
  private static final OccupancyGrid HALL = TestMaps.of(".", 40, 0.25, TestMaps.ORIGIN);
  private static final Circle POST = new Circle(3.55, 3.55, 0.1);
  private static final List<Pose> LONG_WAY =
      List.of(
          new Pose(3, 3, 0),
          new Pose(3, 3, -NORTH),
          new Pose(3, 3, Math.PI),
          new Pose(3, 3, NORTH),
          new Pose(3, 4.5, NORTH));

  private static Robot robot(@Nullable Double turningRadius, boolean holonomic) {
    return new Robot(0, CART, turningRadius, true, Robot.Limits.NONE, holonomic);
  }

  private static OrderJob job(Robot robot, List<Pose> path, int base, long from, boolean nurbs) {
    return new OrderJob(
        new OrderHeader(
            VdaVersion.V2_1, 0, "acme", "agv", "job", from < 0 ? 0 : 1, Math.max(0, from), null),
        new OrderStyle("hall", OrderStyle.Headings.LAST, 5, null, nurbs),
        robot,
        new Route(path.stream().map(Waypoint::at).toList()),
        base,
        null);
  }

  private static Order write(OrderJob job, Shape post) {
    return job.write(
        PlanningProblem.of(new TestHost().site(HALL), job.robot(), List.of(post)), Instant.EPOCH);
  }

  private static Order write(Robot robot, List<Pose> path, Shape post) {
    return write(job(robot, path, path.size(), -1, false), post);
  }

  /** The least gap of a vehicle that turns the short way to each edge and to each theta. */
  private static double gapAsDriven(Order order, Shape post) {
    Order.NodePosition from = order.nodes().get(0).nodePosition();
    List<Pose> poses =
        new ArrayList<>(
            List.of(new Pose(from.x(), from.y(), Objects.requireNonNull(from.theta()))));
    for (int i = 0; i < order.edges().size(); i++) {
      Order.NodePosition to = order.nodes().get(i + 1).nodePosition();
      if (to.x() != from.x() || to.y() != from.y()) {
        double theta =
            Math.atan2(to.y() - from.y(), to.x() - from.x())
                + Objects.requireNonNullElse(order.edges().get(i).orientation(), 0.0);
        poses.addAll(List.of(new Pose(from.x(), from.y(), theta), new Pose(to.x(), to.y(), theta)));
      }
      if (to.theta() != null) {
        poses.add(new Pose(to.x(), to.y(), to.theta()));
      }
      from = to;
    }
    return gap(poses, post);
  }

  private static double gap(List<Pose> poses, Shape post) {
    FootprintJudge judge = new FootprintJudge(new Judge(HALL, List.of(post)), CART);
    return IntStream.range(1, poses.size())
        .mapToDouble(i -> judge.clearance(poses.get(i - 1), poses.get(i), 20, 0.5))
        .min()
        .orElseThrow();
  }

  /** A left turn of radius 1 m about (5, 5), in steps of 0.1 rad. */
  private static List<Pose> bend(int gear) {
    return IntStream.rangeClosed(0, 12)
        .mapToDouble(i -> gear * 0.1 * i)
        .mapToObj(angle -> new Pose(5 + Math.sin(angle), 5 - Math.cos(angle), angle))
        .toList();
  }

  @Test
  void turnsTheLongWayAsThePathDoes() {
    Order order = write(PIVOTING, LONG_WAY, POST);
    assertThat(order.nodes().get(0).nodePosition().theta()).isZero();
    assertThat(gapAsDriven(order, POST)).isGreaterThan(0.1);
  }

  @Test
  void turnsTheLongWayToAnEdgeWhereTheShortWayCollides() {
    Order order = write(PIVOTING, List.of(LONG_WAY.get(0), LONG_WAY.get(4)), POST);
    assertThat(gapAsDriven(order, POST)).isGreaterThan(0.1);
  }

  @Test
  void refusesATurnThatSweepsThePost() {
    List<Pose> path = List.of(new Pose(2, 3, 0), LONG_WAY.get(0), LONG_WAY.get(3));
    assertThat(catchThrowableOfType(Failure.class, () -> write(PIVOTING, path, POST)).field())
        .isEqualTo("path[1]");
  }

  @ParameterizedTest
  @CsvSource({", false, 1", ", false, -1", "0.9, false, 1", "0.9, false, -1", ", true, 1"})
  void cutsACurveFinerOnlyWhereItMust(@Nullable Double turningRadius, boolean holonomic, int gear) {
    Robot robot = robot(turningRadius, holonomic);
    // Three millimetres outside the circle that the outer front corner draws.
    double reach = Math.hypot(0.9, 1.3) + 0.103;
    double angle = gear * 0.6 + Math.atan2(0.9, 1.3);
    Circle post = new Circle(5 + reach * Math.sin(angle), 5 - reach * Math.cos(angle), 0.1);
    Order coarse = write(robot, bend(gear), new Circle(1, 1, 0.1));
    assertThat(coarse.nodes()).hasSize(13);
    assertThat(gapAsDriven(coarse, post)).isLessThanOrEqualTo(0);

    Order fine = write(robot, bend(gear), post);
    assertThat(gapAsDriven(fine, post)).isPositive();
    assertThat(fine.nodes()).hasSizeLessThan(40);
    assertThat(fine.edges())
        .allMatch(edge -> Objects.equals(edge.orientation(), Math.PI) == (gear < 0));
  }

  @Test
  void tellsAHolonomicVehicleToTurnBeforeItSlides() {
    Order order = write(robot(null, true), List.of(new Pose(3, 2, 0), new Pose(3, 3, 0)), POST);
    assertThat(order.edges().get(0).orientation()).isEqualTo(-NORTH);
    assertThat(order.edges().get(0).rotationAllowed()).isFalse();
  }

  @Test
  void beginsEveryUpdateWithTheNodeThatItContinues() {
    List<Pose> path = new ArrayList<>(LONG_WAY);
    // A planner's turn on the spot may move by a rounding error.
    path.set(1, new Pose(3 + 2e-8, 3, -NORTH));
    path.addAll(List.of(new Pose(3, 6, NORTH), new Pose(3, 6, 0), new Pose(7, 6, 0)));
    for (int base = 1; base < path.size(); base++) {
      List<Order.OrderNode> released =
          write(job(PIVOTING, path, base, -1, false), POST).nodes().stream()
              .filter(Order.OrderNode::released)
              .toList();
      Order.OrderNode decision = released.get(released.size() - 1);
      List<Pose> rest = path.subList(base - 1, path.size());
      Order update = write(job(PIVOTING, rest, rest.size(), decision.sequenceId(), false), POST);
      assertThat(update.nodes().get(0)).isEqualTo(decision);
    }
  }

  @Test
  void allowsOnlyADeviationThatIsSafeAtAnyHeading() {
    Order order = write(PIVOTING, List.of(new Pose(2, 5, 0), new Pose(6, 5, 0)), POST);
    double spare = 5 - 3.55 - 0.1 - Math.hypot(0.9, 0.3);
    assertThat((Double) order.nodes().get(1).nodePosition().deviation())
        .isBetween(spare - 0.001, spare);
  }

  @ParameterizedTest
  @CsvSource({"1", "-1"})
  void writesACurveAsOneExactNurbs(int gear) {
    Order order = write(job(robot(0.9, false), bend(gear), 13, -1, true), new Circle(1, 1, 0.1));
    assertThat(order.edges()).hasSize(1);
    Order.Trajectory curve = Objects.requireNonNull(order.edges().get(0).trajectory());
    assertThat(curve.knotVector()).isSorted().hasSize(curve.controlPoints().size() + 3);
    for (double u = 0; u < 1; u += 0.013) {
      double[] sum = new double[3];
      for (int i = 0; i < curve.controlPoints().size(); i++) {
        Order.ControlPoint control = curve.controlPoints().get(i);
        double pull = control.weight() * basis(curve.knotVector(), i, curve.degree(), u);
        sum[0] += pull * control.x();
        sum[1] += pull * control.y();
        sum[2] += pull;
      }
      Point point = new Point(sum[0] / sum[2], sum[1] / sum[2]);
      assertThat(point.distanceTo(new Point(5, 5))).isCloseTo(1, within(1e-9));
      assertThat(Math.atan2(point.x() - 5, 5 - point.y())).isCloseTo(gear * 1.2 * u, within(1e-3));
    }
  }

  /** The recursion of Cox and de Boor. */
  private static double basis(List<Double> knots, int i, int degree, double u) {
    if (degree == 0) {
      return knots.get(i) <= u && u < knots.get(i + 1) ? 1 : 0;
    }
    double left = knots.get(i + degree) - knots.get(i);
    double right = knots.get(i + degree + 1) - knots.get(i + 1);
    return (left == 0 ? 0 : (u - knots.get(i)) / left * basis(knots, i, degree - 1, u))
        + (right == 0
            ? 0
            : (knots.get(i + degree + 1) - u) / right * basis(knots, i + 1, degree - 1, u));
  }
}
