package dev.narrows.planner.roadmap;

import com.carrotsearch.hppc.IntHashSet;
import dev.narrows.geometry.Point;
import dev.narrows.grid.FreeSpace;
import java.util.Arrays;
import java.util.List;

/**
 * One end of a query and the nodes that it sees. The roadmap itself is not touched.
 *
 * @param point where the search begins or ends
 */
record Terminal(Point point, List<Integer> nodes) {
  /**
   * Links a point to those of its nearest nodes that it can drive to within the potential's bound.
   */
  static Terminal of(Point point, Roadmap roadmap, RepulsivePotential potential, int sight) {
    // An end that cannot get out to the safe distance leaves by any segment that the robot fits.
    FreeSpace space =
        potential.safeSpace().isFree(point) ? potential.safeSpace() : potential.robotSpace();
    return new Terminal(
        point,
        Arrays.stream(roadmap.nearest(point, sight))
            .filter(node -> space.isFree(point.x(), point.y(), roadmap.x(node), roadmap.y(node)))
            .boxed()
            .toList());
  }

  boolean sharesAComponentWith(Terminal other, Roadmap roadmap) {
    IntHashSet components = new IntHashSet();
    for (int node : nodes) {
      components.add(roadmap.component(node));
    }
    return other.nodes.stream().anyMatch(node -> components.contains(roadmap.component(node)));
  }
}
