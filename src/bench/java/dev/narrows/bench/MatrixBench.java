package dev.narrows.bench;

import dev.narrows.engine.Engine;
import dev.narrows.engine.PlanRequest;
import dev.narrows.fleet.Matrix;
import dev.narrows.geometry.Point;
import dev.narrows.geometry.Pose;
import dev.narrows.planner.shortest.ShortestPlanner;
import dev.narrows.planning.Planner;
import dev.narrows.planning.Scene;
import dev.narrows.testing.TestHost;
import java.util.List;
import java.util.stream.IntStream;

/**
 * A pair of a 100 x 100 matrix against a single warm plan, on one thread and without HTTP. The two
 * take turns. Arguments are {@link Workload} names.
 */
public final class MatrixBench {
  private static final int TURNS = 200;
  private static final Planner SHORTEST = new ShortestPlanner();

  private static volatile Object sink;

  private MatrixBench() {}

  public static void main(String[] args) {
    Table.header("Map", "Single plan, µs", "Matrix pair, µs", "Pair over plan");
    for (String name : args.length > 0 ? List.of(args) : Workload.BUILDINGS) {
      measure(Workload.named(name));
    }
  }

  private static void measure(Workload work) {
    Scene scene = new TestHost().scene(work.map(), SHORTEST, work.radius());
    SHORTEST.prepare(scene);
    List<Pose> sources = inWorld(scene, work.starts());
    List<Pose> targets = inWorld(scene, work.goals());
    List<PlanRequest> requests =
        IntStream.range(0, work.size())
            .mapToObj(
                i ->
                    PlanRequest.between(sources.get(i), targets.get(i))
                        .radius(work.radius())
                        .build())
            .toList();
    Samples plan = new Samples();
    Samples pair = new Samples();
    for (int turn = -TURNS; turn < TURNS; turn++) {
      long start = System.nanoTime();
      requests.forEach(request -> sink = Engine.plan(scene.site(), SHORTEST, request));
      long between = System.nanoTime();
      sink = Matrix.of(scene, sources, targets);
      if (turn >= 0) {
        pair.add((System.nanoTime() - between) / 1e3 / sources.size() / targets.size());
        plan.add((between - start) / 1e3 / requests.size());
      }
    }
    Table.row(work.name(), plan.median(), pair.median(), pair.median() / plan.median());
  }

  private static List<Pose> inWorld(Scene scene, List<Point> cells) {
    return cells.stream().map(scene.frame()::toWorld).map(at -> Pose.at(at.x(), at.y())).toList();
  }
}
