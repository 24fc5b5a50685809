package dev.narrows.bench;

import dev.narrows.bench.VehicleTrials.Result;
import dev.narrows.engine.PlanRequest;
import dev.narrows.planner.lattice.HybridAStarPlanner;
import dev.narrows.planner.vehicle.VehiclePlanner;
import dev.narrows.planning.Robot;
import dev.narrows.testing.Vehicles;
import java.util.List;
import java.util.Locale;

/**
 * The first table of docs/vehicles.md: the default for vehicles beside {@code hybrid-astar}, warm,
 * on the same queries. The argument is the number of queries for each vehicle and building.
 */
public final class VehicleBench {
  private VehicleBench() {}

  public static void main(String[] args) {
    int count = args.length > 0 ? Integer.parseInt(args[0]) : 10;
    List<VehicleTrials> buildings = VehicleTrials.buildings();
    Table.header(
        "Vehicle",
        "Solved, `vehicle` / `hybrid-astar`",
        "Only by `hybrid-astar`",
        "By the lattice",
        "Median ms",
        "90% ms",
        "`hybrid-astar`, median ms",
        "Length over its");
    Vehicles.KINDS.forEach((name, robot) -> row(name, robot, buildings, count));
  }

  private static void row(String name, Robot robot, List<VehicleTrials> buildings, int count) {
    // These plans build the indexes, and the compiler catches up.
    for (VehicleTrials building : buildings) {
      building.queries(robot, count).forEach(query -> building.warm(new VehiclePlanner(), query));
    }
    Samples ours = new Samples();
    Samples theirs = new Samples();
    Samples ourLengths = new Samples();
    Samples theirLengths = new Samples();
    int byLattice = 0;
    for (VehicleTrials building : buildings) {
      for (PlanRequest query : building.queries(robot, count)) {
        Result own = building.warm(new VehiclePlanner(), query);
        Result other = building.warm(new HybridAStarPlanner(), query);
        if (own.solved()) {
          ours.add(own.millis());
        }
        if (other.solved()) {
          theirs.add(other.millis());
        }
        if (own.solved() && other.solved()) {
          ourLengths.add(own.length());
          theirLengths.add(other.length());
        }
        byLattice += own.stage().equals("lattice") ? 1 : 0;
      }
    }
    Table.row(
        name,
        ours.count() + " / " + theirs.count(),
        theirs.count() - theirLengths.count(),
        byLattice,
        ours.median(),
        ours.percentile(90),
        theirs.median(),
        String.format(Locale.ROOT, "%.3f", ourLengths.mean() / theirLengths.mean()));
  }
}
