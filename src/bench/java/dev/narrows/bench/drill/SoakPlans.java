package dev.narrows.bench.drill;

import static org.assertj.core.api.Assertions.assertThat;

import dev.narrows.engine.Plan;
import dev.narrows.geometry.Circle;
import dev.narrows.geometry.Point;
import dev.narrows.geometry.Polygon;
import dev.narrows.planning.Waypoint;
import dev.narrows.testing.FootprintJudge;
import dev.narrows.testing.Judge;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import java.util.random.RandomGenerator;
import java.util.stream.Collectors;
import tools.jackson.databind.JsonNode;

/** Makes the soak's plan requests, each with the judge of its replies. */
final class SoakPlans {
  private static final double[] RADII = {0.2, 0.25, 0.3};
  private static final Polygon CART = FootprintJudge.rectangle(-0.3, 0.6, 0.5);
  private static final String CART_JSON =
      CART.points().stream()
          .map(corner -> "[" + corner.x() + "," + corner.y() + "]")
          .collect(Collectors.joining(",", "\"footprint\":[", "]"));
  private static final double TURNING_RADIUS = 0.8;
  private static final double LONGEST_DRIVE = 8;

  private SoakPlans() {}

  /** A request, the test of a reply's path, and the paths that have had that test. */
  record Query(String json, Consumer<JsonNode> test, Set<String> seen) {
    Query(String json, Consumer<JsonNode> test) {
      this(json, test, ConcurrentHashMap.newKeySet());
    }

    /**
     * Judges a reply unless its path is one seen before, letter for letter. Says whether it did.
     */
    boolean judgeOnce(Client.Answer answer) {
      int start = answer.body().indexOf("\"path\":[");
      if (!seen.add(answer.body().substring(start, answer.body().indexOf(']', start)))) {
        return false;
      }
      test.accept(answer.json().required("path"));
      return true;
    }
  }

  /** A disc between random places of a bare map, or of one or two floors of a layout. */
  static Query disc(RandomGenerator random, List<SoakFloor> floors, String members) {
    double radius = RADII[random.nextInt(RADII.length)];
    SoakFloor first = floors.get(random.nextInt(floors.size()));
    SoakFloor last = floors.get(random.nextInt(floors.size()));
    Point start = first.place(random, 0.4);
    Point goal = last.place(random, 0.4);
    return new Query(
        request(first, "\"radius\":" + radius, first.members(start), last.members(goal), members),
        path -> {
          assertEnds(path, start, goal);
          List<Point> stage = new ArrayList<>();
          SoakFloor on = first;
          for (JsonNode point : path) {
            String id = point.path("floor").asString("");
            if (!id.equals(on.id)) {
              assertThat(point.has("lift")).as("a floor is changed by lift").isTrue();
              on.assertSafe(stage, radius);
              on = floors.stream().filter(floor -> floor.id.equals(id)).findAny().orElseThrow();
              stage.clear();
            }
            stage.add(SoakFloor.point(point));
          }
          on.assertSafe(stage, radius);
          assertThat(on.id).isEqualTo(last.id);
        });
  }

  /** A disc on a bare map, with a pallet half way between its ends. */
  static Query roundPallet(RandomGenerator random, SoakFloor floor) {
    Point start = floor.place(random, 0.4);
    Point goal = floor.place(random, 0.4);
    Point middle = start.toward(goal, 0.5);
    Circle pallet = new Circle(middle.x(), middle.y(), 0.4);
    String obstacles =
        ",\"obstacles\":[{\"type\":\"circle\",\"radius\":0.4," + floor.members(middle) + "}]";
    return new Query(
        request(floor, "\"radius\":0.25", floor.members(start), floor.members(goal), obstacles),
        path -> {
          assertEnds(path, start, goal);
          List<Point> points = path.valueStream().map(SoakFloor::point).toList();
          floor.assertSafe(points, 0.25);
          assertThat(Judge.distance(pallet, SoakFleet.line(points))).isGreaterThan(0.25 - 1e-6);
        });
  }

  /** A short drive of a cart that turns on the spot, or of one that steers and reverses. */
  static Query vehicle(RandomGenerator random, SoakFloor floor) {
    double turningRadius = random.nextBoolean() ? TURNING_RADIUS : 0;
    Point start = floor.place(random, 1);
    Point near;
    do {
      near = floor.place(random, 1);
    } while (near.distanceTo(start) > LONGEST_DRIVE);
    Point goal = near;
    return new Query(
        request(
            floor,
            CART_JSON
                + ",\"allowReverse\":true"
                + (turningRadius > 0 ? ",\"minTurningRadius\":" + turningRadius : ""),
            floor.members(start) + ",\"theta\":" + random.nextDouble(-3, 3),
            floor.members(goal) + ",\"theta\":" + random.nextDouble(-3, 3),
            ""),
        path -> {
          assertEnds(path, start, goal);
          List<Waypoint> poses = path.valueStream().map(SoakPlans::pose).toList();
          Plan plan = new Plan(poses, 0, 0, 0, 0, null, List.of());
          new FootprintJudge(floor.walls, CART).assertSafe(plan);
          FootprintJudge.assertDrivable(plan, turningRadius, true);
        });
  }

  private static Waypoint pose(JsonNode json) {
    Point at = SoakFloor.point(json);
    return new Waypoint(
        at.x(),
        at.y(),
        json.required("theta").asDouble(),
        json.path("reverse").asBoolean(false),
        null);
  }

  private static void assertEnds(JsonNode path, Point start, Point goal) {
    assertThat(SoakFloor.point(path.get(0)).distanceTo(start)).as("start").isLessThan(1e-6);
    assertThat(SoakFloor.point(path.get(path.size() - 1)).distanceTo(goal))
        .as("goal")
        .isLessThan(1e-6);
  }

  private static String request(
      SoakFloor floor, String robot, String start, String goal, String members) {
    return "{%s,\"robot\":{%s},\"start\":{%s},\"goal\":{%s}%s}"
        .formatted(floor.world, robot, start, goal, members);
  }
}
