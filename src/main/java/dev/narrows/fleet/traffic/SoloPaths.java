package dev.narrows.fleet.traffic;

import dev.narrows.geometry.Point;
import dev.narrows.grid.FreeSpace;
import dev.narrows.grid.PathCheck;
import dev.narrows.planner.shortest.ShortestPaths;
import dev.narrows.planning.Failure;
import dev.narrows.planning.FailureCode;
import dev.narrows.planning.Site;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The shortest path of each robot as if it were the only one that moves, found when first needed.
 */
final class SoloPaths {
  private final Fleet fleet;
  private final Site site;
  private final Map<Integer, List<Point>> paths = new HashMap<>();
  private final Map<Integer, ShortestPaths> finders = new HashMap<>();

  SoloPaths(Fleet fleet) {
    this.fleet = fleet;
    site = WithoutIndexes.of(fleet.site());
  }

  /** The path if it has been asked for before. */
  @Nullable List<Point> known(Agent agent) {
    return paths.get(agent.index());
  }

  /**
   * The path.
   *
   * @throws Failure {@code NO_VALID_PATH}, or {@code FLEET_CONFLICT} if parked robots are the cause
   */
  List<Point> of(Agent agent) {
    return paths.computeIfAbsent(agent.index(), index -> find(agent));
  }

  private List<Point> find(Agent agent) {
    if (agent.space().isFree(agent.start(), agent.goal())) {
      return List.of(agent.start(), agent.goal());
    }
    try {
      return finders
          .computeIfAbsent(agent.size(), size -> new ShortestPaths(site, agent.space()))
          .path(agent.start(), agent.goal());
    } catch (Failure failure) {
      throw switch (failure.code()) {
        case NO_VALID_PATH -> explain(agent, failure);
        case SEARCH_EXHAUSTED -> fleet.naming(agent, "goal", failure);
        default -> failure;
      };
    }
  }

  private Failure explain(Agent agent, Failure noPath) {
    String name = fleet.names(List.of(agent.index()));
    String field = "robots[" + agent.index() + "].goal";
    List<Integer> parked = fleet.parked();
    List<Point> route = parked.isEmpty() ? null : pathAmong(agent, List.of());
    if (route == null) {
      return fleet.naming(agent, "goal", noPath);
    }
    // Puts back each parked robot that leaves some route open. Those left over have to move.
    List<Integer> staying = new ArrayList<>();
    List<Integer> blockers = new ArrayList<>();
    for (int robot : parked) {
      staying.add(robot);
      List<Point> open =
          PathCheck.of(spaceAmong(agent, List.of(robot)), route).isValid()
              ? route
              : pathAmong(agent, staying);
      if (open == null) {
        blockers.add(staying.remove(staying.size() - 1));
      } else {
        route = open;
      }
    }
    List<Integer> all = new ArrayList<>(List.of(agent.index()));
    all.addAll(blockers);
    return fleet
        .conflict(
            all,
            "Robot "
                + name
                + " cannot reach its goal, because the way is blocked by parked "
                + fleet.names(blockers.isEmpty() ? parked : blockers)
                + ". List a blocker under robots to let it move aside.")
        .at(field);
  }

  private FreeSpace spaceAmong(Agent agent, List<Integer> parked) {
    return fleet.spaceAmong(parked, fleet.request().robots().get(agent.index()).radius());
  }

  private @Nullable List<Point> pathAmong(Agent agent, List<Integer> parked) {
    try {
      return new ShortestPaths(site, spaceAmong(agent, parked)).path(agent.start(), agent.goal());
    } catch (Failure failure) {
      if (failure.code() == FailureCode.NO_VALID_PATH) {
        return null;
      }
      throw failure;
    }
  }
}
