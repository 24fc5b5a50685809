package dev.narrows.engine;

import dev.narrows.planning.Tolerance;
import java.util.List;

/**
 * How close is close enough at each point after the start, in metres.
 *
 * @param via one for each via point; those that are missing are exact
 */
public record Arrivals(List<Tolerance> via, Tolerance goal) {
  public static final Arrivals EXACT = new Arrivals(List.of(), Tolerance.EXACT);

  public Tolerance atVia(int index) {
    return index < via.size() ? via.get(index) : Tolerance.EXACT;
  }
}
