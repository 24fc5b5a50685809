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
    site = fleet.site().withoutIndexes();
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

  /** Finds the paths of some robots, and refuses those that have none. */
  void require(List<Agent> agents) {
    for (Agent agent : agents) {
      try {
        of(agent);
      } catch (Failure failure) {
        if (!failure.isDeadEnd() && failure.code() != FailureCode.FLEET_CONFLICT) {
          throw failure;
        }
        fleet.roster().refuse(fleet.id(agent.index()), failure);
      }
    }
    fleet.roster().stopIfRefused(fleet);
  }

  /** The robot's shortest path between any two points; null if none is found. */
  @Nullable List<Point> between(Agent agent, Point from, Point to) {
    try {
      return agent.space().isFree(to) ? shortest(agent, from, to) : null;
    } catch (Failure failure) {
      if (failure.isDeadEnd()) {
        return null;
      }
      throw failure;
    }
  }

  private List<Point> shortest(Agent agent, Point from, Point to) {
    return agent.space().isFree(from, to)
        ? List.of(from, to)
        : finders
            .computeIfAbsent(agent.size(), size -> new ShortestPaths(site, agent.space()))
            .path(from, to);
  }

  private List<Point> find(Agent agent) {
    List<Point> path = new ArrayList<>(List.of(agent.start()));
    for (int stop = 1; stop < agent.stops().size(); stop++) {
      Point to = agent.stops().get(stop);
      try {
        if (!agent.space().isFree(to)) {
          throw explain(agent, stop, null);
        }
        List<Point> leg = shortest(agent, agent.stops().get(stop - 1), to);
        path.addAll(leg.subList(1, leg.size()));
      } catch (Failure failure) {
        throw switch (failure.code()) {
          case NO_VALID_PATH -> explain(agent, stop, failure);
          case SEARCH_EXHAUSTED ->
              fleet.naming(agent, fleet.task(agent.index()).member(stop), failure);
          default -> failure;
        };
      }
    }
    return path;
  }

  /** Why there is no way to a stop. The search's own failure is null if a parked robot is on it. */
  private Failure explain(Agent agent, int stop, @Nullable Failure noPath) {
    FleetRequest.Task task = fleet.task(agent.index());
    String name = fleet.names(List.of(agent.index()));
    String field = fleet.field(agent.index()) + "." + task.member(stop);
    List<Integer> parked = fleet.parked();
    List<Point> route = parked.isEmpty() ? null : pathIn(spaceAmong(agent, List.of()), agent, stop);
    if (route == null) {
      Failure none =
          noPath == null ? new Failure(FailureCode.NO_VALID_PATH, "It has no route.") : noPath;
      // That the disc round a footprint has no route proves nothing of the footprint.
      boolean mightFit =
          task.robot().footprint() != null
              && pathIn(fleet.spaceAmong(List.of(), task.robot().innerRadius()), agent, stop)
                  != null;
      return fleet.naming(
          agent,
          task.member(stop),
          mightFit
              ? new Failure(
                  FailureCode.SEARCH_EXHAUSTED,
                  "No route is wide enough." + Admission.discNote(task))
              : none);
    }
    // Puts back each parked robot that leaves some route open. Those left over have to move.
    List<Integer> staying = new ArrayList<>();
    List<Integer> blockers = new ArrayList<>();
    for (int robot : parked) {
      staying.add(robot);
      List<Point> open =
          PathCheck.of(spaceAmong(agent, List.of(robot)), route).isValid()
              ? route
              : pathIn(spaceAmong(agent, staying), agent, stop);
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
                + " cannot reach its "
                + task.member(stop)
                + ", because the way is blocked by parked "
                + fleet.names(blockers.isEmpty() ? parked : blockers)
                + (blockers.stream()
                        .anyMatch(robot -> fleet.roster().error(fleet.id(robot)) != null)
                    ? ", which is not served."
                    : ". List a blocker under robots to let it move aside."))
        .at(field);
  }

  private FreeSpace spaceAmong(Agent agent, List<Integer> parked) {
    return fleet.spaceAmong(parked, fleet.request().robots().get(agent.index()).radius());
  }

  private @Nullable List<Point> pathIn(FreeSpace space, Agent agent, int stop) {
    Point from = agent.stops().get(stop - 1);
    Point to = agent.stops().get(stop);
    try {
      return space.isFree(from) && space.isFree(to)
          ? new ShortestPaths(site, space).path(from, to)
          : null;
    } catch (Failure failure) {
      if (failure.code() == FailureCode.NO_VALID_PATH) {
        return null;
      }
      throw failure;
    }
  }
}
