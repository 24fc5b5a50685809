package dev.narrows.bench;

import dev.narrows.engine.Plan;
import dev.narrows.engine.PlanRequest;
import dev.narrows.grid.OccupancyGrid;
import dev.narrows.planner.lattice.AStarPlanner;
import dev.narrows.testing.GridScenarios;
import dev.narrows.testing.TestHost;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Locale;

/** The figures of docs/planners/lattice.md: {@code astar} against MovingAI's published lengths. */
public final class LatticeBench {
  private LatticeBench() {}

  public static void main(String[] args) throws IOException {
    Table.header("Map", "Queries", "Largest error", "Mean ms", "Nanoseconds a node");
    for (Path file : GridScenarios.files()) {
      OccupancyGrid map = GridScenarios.map(file);
      TestHost host = new TestHost();
      Samples errors = new Samples();
      long nodes = 0;
      double before = Samples.cpuMillis();
      for (GridScenarios.Row row : GridScenarios.rows(file)) {
        Plan plan =
            host.plan(
                map,
                new AStarPlanner(),
                PlanRequest.between(row.start(), row.goal()).simplify(false).build());
        errors.add(Math.abs(plan.length() - row.length()));
        nodes += (Long) plan.report().stats().get("expanded");
      }
      double millis = Samples.cpuMillis() - before;
      Table.row(
          file.getFileName().toString().replace(".map.scen", ""),
          errors.count(),
          String.format(Locale.ROOT, "%.4f", errors.max()),
          millis / errors.count(),
          1e6 * millis / (double) nodes);
    }
  }
}
