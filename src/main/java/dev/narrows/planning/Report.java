package dev.narrows.planning;

import com.carrotsearch.hppc.DoubleArrayList;
import dev.narrows.geometry.Point;
import dev.narrows.grid.MapFrame;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * What a planner says about one request beside the route. All its legs share one. Not thread-safe.
 */
public final class Report {
  /** The most edges that a trace keeps. */
  public static final int MAX_TRACE_EDGES = 20_000;

  private final boolean tracing;
  private final DoubleArrayList trace = new DoubleArrayList(0);
  private final Map<String, Object> stats = new LinkedHashMap<>();
  private final Map<String, List<Object>> details = new LinkedHashMap<>();
  private final List<Warning> warnings = new ArrayList<>();
  private boolean traceTruncated;
  private boolean timedOut;
  private int legStart;
  private int legsLeft = 1;

  /** An explored edge, in the world. */
  public record Edge(Point from, Point to) {}

  public Report(boolean tracing) {
    this.tracing = tracing;
  }

  /** Adds to a counter in the reply's {@code stats}, such as {@code samples}. */
  public void count(String name, long amount) {
    stats.put(name, stats.get(name) instanceof Long before ? before + amount : amount);
  }

  /** Sets any other entry of {@code stats}: a number in metres or seconds, a flag or a word. */
  public void put(String name, Object value) {
    stats.put(name, value);
  }

  /** Appends a record, in world units, to a list of the reply, such as {@code denseAreas}. */
  public void append(String list, Object item) {
    details.computeIfAbsent(list, name -> new ArrayList<>()).add(item);
  }

  public void warn(String code, String message) {
    Warning warning = new Warning(code, message);
    if (!warnings.contains(warning)) {
      warnings.add(warning);
    }
  }

  /** Records that the clock cut the work short, so that the same request may give another path. */
  public void markTimedOut() {
    timedOut = true;
  }

  /** Whether the request wants a trace, so that it is worth calling {@link #trace}. */
  public boolean isTracing() {
    return tracing;
  }

  /** Records an explored edge, in cells. */
  public void trace(double ax, double ay, double bx, double by) {
    if (tracing && trace.size() < 4 * MAX_TRACE_EDGES) {
      trace.add(ax, ay);
      trace.add(bx, by);
    } else {
      traceTruncated = tracing;
    }
  }

  /** Records each segment of a path. */
  public void trace(List<Point> path) {
    for (int i = 1; tracing && i < path.size(); i++) {
      trace(path.get(i - 1).x(), path.get(i - 1).y(), path.get(i).x(), path.get(i).y());
    }
  }

  /** The index, in the whole path, of the first point of the leg that is being planned. */
  public int legStart() {
    return legStart;
  }

  /** How many legs must share the time that is left, the one being planned included. */
  public int legsLeft() {
    return legsLeft;
  }

  public void startLeg(int firstPoint, int left) {
    legsLeft = left;
    legStart = firstPoint;
  }

  public Map<String, Object> stats() {
    return stats;
  }

  public Map<String, List<Object>> details() {
    return details;
  }

  public List<Warning> warnings() {
    return warnings;
  }

  public boolean timedOut() {
    return timedOut;
  }

  public boolean traceTruncated() {
    return traceTruncated;
  }

  public List<Edge> traceInWorld(MapFrame frame) {
    List<Edge> edges = new ArrayList<>(trace.size() / 4);
    for (int i = 0; i < trace.size(); i += 4) {
      edges.add(
          new Edge(
              frame.toWorld(trace.get(i), trace.get(i + 1)),
              frame.toWorld(trace.get(i + 2), trace.get(i + 3))));
    }
    return edges;
  }
}
