package dev.narrows.bench.drill;

import dev.narrows.bench.Samples;
import dev.narrows.bench.Table;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Counts answers by outcome and keeps their times, from any thread. */
final class Tally {
  private final Map<String, Integer> outcomes = new TreeMap<>();
  private final Samples millis = new Samples();

  synchronized void add(Client.Answer answer) {
    outcomes.merge(answer.outcome(), 1, Integer::sum);
    millis.add(answer.millis());
  }

  /** Whether there were answers, and each outcome starts with one of these. */
  synchronized boolean only(String... allowed) {
    return total() > 0 && count(allowed) == total();
  }

  synchronized int count(String... starts) {
    return outcomes.entrySet().stream()
        .filter(entry -> Stream.of(starts).anyMatch(entry.getKey()::startsWith))
        .mapToInt(Map.Entry::getValue)
        .sum();
  }

  synchronized int total() {
    return millis.count();
  }

  synchronized double slowestMillis() {
    return millis.max();
  }

  @Override
  public synchronized String toString() {
    return outcomes.entrySet().stream()
            .map(entry -> entry.getValue() + " x " + entry.getKey())
            .collect(Collectors.joining(", "))
        + "; median "
        + Table.number(millis.median())
        + " ms, slowest "
        + Table.number(millis.max())
        + " ms";
  }
}
