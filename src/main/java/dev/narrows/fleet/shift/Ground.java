package dev.narrows.fleet.shift;

import dev.narrows.engine.PlanningProblem;
import dev.narrows.geometry.Circle;
import dev.narrows.geometry.Shape;
import dev.narrows.planning.Robot;
import dev.narrows.planning.Rules;
import dev.narrows.routing.FloorView;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One floor of the site in one call: a bare map, or a floor of a layout. */
final class Ground {
  final String id;

  /** The walls, keep-out zones and request's obstacles. Its robot plays no part. */
  final PlanningProblem problem;

  final @Nullable FloorView view;

  /** The robots on it, with those that are leaving it by lift. */
  final List<Mover> movers = new ArrayList<>();

  final ClaimIndex claims = new ClaimIndex();

  Ground(String id, PlanningProblem problem, @Nullable FloorView view) {
    this.id = id;
    this.problem = problem;
    this.view = view;
  }

  /**
   * What stands in the way in this call alone: the request's obstacles, and robots that never move.
   */
  List<Shape> hindrances() {
    List<Shape> shapes =
        new ArrayList<>(view == null ? problem.request().obstacles() : view.obstacles());
    for (Mover mover : movers) {
      if (mover.isParked()) {
        shapes.add(new Circle(mover.end().x(), mover.end().y(), mover.radius));
      }
    }
    return shapes;
  }

  List<Shape> keepOuts() {
    return view == null ? List.of() : view.plan().keepOutShapes();
  }

  Rules rules(Robot robot) {
    Rules rules = view == null ? Rules.NONE : view.rulesFor(problem.site(), robot);
    return rules.isEmpty() ? Rules.NONE : rules;
  }
}
