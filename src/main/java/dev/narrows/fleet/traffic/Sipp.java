package dev.narrows.fleet.traffic;

import static dev.narrows.fleet.traffic.SafeIntervalTable.ROBOT;
import static dev.narrows.fleet.traffic.SafeIntervalTable.SIZE;
import static dev.narrows.fleet.traffic.SafeIntervalTable.STRIDE;
import static dev.narrows.fleet.traffic.SafeIntervalTable.UNTIL;

import com.carrotsearch.hppc.FloatArrayList;
import dev.narrows.collect.MinHeap;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * One robot's trip through the others' timetable, by safe-interval path planning (Phillips and
 * Likhachev, 2011) in continuous time. As in MAPF-LNS2 it can accept conflicts. Unlike there, a
 * conflict has a price in seconds rather than first rank, so that a robot which cannot avoid one
 * does not search the whole map to learn that.
 */
final class Sipp {
  static final float FOR_GOOD = Float.POSITIVE_INFINITY;

  private static final int MOST_LABELS = 1_000_000;

  /** A search that leaves the exact part of its table this often needs the whole table. */
  private static final int MOST_STRAYS = 300;

  /**
   * The steps that it takes to reach a goal once it is clear. An estimate without them is never
   * met, and the search would try every way of being early before it accepted that.
   */
  private static final int APPROACH_STEPS = 3;

  /** Among equal estimates, prefers the label nearer to the goal. */
  private static final double TIE_BREAK = 0.01;

  private final FleetRoadmap roadmap;
  private final SafeIntervalTable timetable;
  private final SippStates labels;
  private final MinHeap open;
  private final Effort effort;
  private final Agent agent;
  private final GoalTable table;
  private final Terms terms;
  private final int[] weights;
  private final float size;
  private final float bindingBelow;
  private final float slack;

  /** When each robot that crosses the goal has left it, earliest first, after a 0. */
  private final float[] goalClear;

  /** When this robot expects to be at the goal after each of those times. */
  private final double[] goalReached;

  /**
   * What a search accepts.
   *
   * @param greed the weight of the heuristic, from 1
   * @param price the seconds that a conflict costs; infinite to allow none
   * @param latest the arrival after which a trip is of no use
   */
  record Terms(double greed, double price, double latest) {
    static Terms clear(double greed, double latest) {
      return new Terms(greed, Double.POSITIVE_INFINITY, latest);
    }

    static Terms priced(double greed, double price) {
      return new Terms(greed, price, Double.POSITIVE_INFINITY);
    }
  }

  Sipp(Traffic traffic, Agent agent, Terms terms) {
    this.agent = agent;
    this.terms = terms;
    roadmap = traffic.network.roadmap();
    timetable = traffic.timetable;
    labels = traffic.labels;
    open = traffic.open;
    effort = traffic.effort;
    table = traffic.network.table(agent);
    weights = traffic.weights.of(agent.index());
    size = agent.size();
    bindingBelow = timetable.bindingBelow(agent);
    slack = (float) (5 * (terms.greed() - 1) * traffic.network.stepSeconds(agent));
    FloatArrayList ends = FloatArrayList.from(0);
    float[] list = timetable.entries[table.goal];
    for (int i = 0; i < timetable.used[table.goal]; i += STRIDE) {
      if (binds(list, i)) {
        ends.add(list[i + UNTIL]);
      }
    }
    goalClear = ends.toArray();
    Arrays.sort(goalClear);
    goalReached = new double[goalClear.length];
    for (int i = 1; i < goalClear.length; i++) {
      goalReached[i] =
          goalClear[i] * (1 + terms.greed()) / 2
              + APPROACH_STEPS * traffic.network.stepSeconds(agent);
    }
  }

  /** The trip; null if the terms allow none, or the search outgrew its memory or the time. */
  @Nullable TimedWalk run() {
    labels.clear();
    open.clear();
    effort.spend(table.takeWork());
    reach(table.start, -1, 0, 0, 0);
    int strays = 0;
    for (int turn = 1; !open.isEmpty() && labels.count() < MOST_LABELS; turn++) {
      int label = open.pop();
      if (label < 0) {
        return labels.tripTo(~label);
      }
      if (turn % 512 == 0 && effort.isOutOfTime()) {
        return null;
      }
      if (!table.isExact(labels.node[label]) && ++strays > MOST_STRAYS) {
        table.complete();
        return run();
      }
      if (!labels.closed[label]) {
        labels.closed[label] = true;
        expand(label);
      }
    }
    return null;
  }

  private void expand(int label) {
    int node = labels.node[label];
    if (node == table.goal) {
      int later =
          labels.until[label] == FOR_GOOD ? 0 : weightOf(node, labels.until[label], FOR_GOOD);
      if (later == 0 || allowsConflicts()) {
        open.push(~label, labels.arrive[label] + priceOf(labels.conflicts[label] + later));
      }
    }
    int end = roadmap.firstArc[node + 1];
    effort.spend(2 + end - roadmap.firstArc[node]);
    for (int arc = roadmap.firstArc[node]; arc < end; arc++) {
      if (roadmap.sizes[arc] > agent.size()) {
        drive(label, arc);
      }
    }
  }

  /** Takes the arc in every gap of its timetable that the robot can wait for, and at once. */
  private void drive(int label, int arc) {
    int place = roadmap.place[arc];
    int next = roadmap.target[arc];
    float[] list = timetable.entries[place];
    int used = timetable.used[place];
    int conflicts = labels.conflicts[label];
    float now = labels.arrive[label];
    float until = labels.until[label];
    float soonest = FleetRoadmap.after(now, roadmap.length[arc], agent);
    float depart = now;
    float arrive = soonest;
    int inTheWay = 0;
    for (int i = 0; i < used && (depart < until || list[i] < soonest); i += STRIDE) {
      if (list[i + UNTIL] <= now || !binds(list, i)) {
        continue;
      }
      if (list[i] < soonest) {
        inTheWay += weight(list, i);
      } else if (list[i] >= arrive) {
        reach(next, label, depart, arrive, conflicts);
      }
      if (list[i + UNTIL] > depart) {
        depart = list[i + UNTIL];
        arrive = FleetRoadmap.after(depart, roadmap.length[arc], agent);
      }
    }
    if (depart < until) {
      reach(next, label, depart, arrive, conflicts);
    }
    if (inTheWay > 0 && allowsConflicts()) {
      reach(next, label, now, soonest, conflicts + inTheWay);
    }
  }

  private void reach(int node, int parent, float depart, float arrive, int conflicts) {
    float remaining = table.seconds(node);
    if (arrive + remaining > terms.latest() || labels.covers(node, arrive, conflicts, slack)) {
      return;
    }
    double estimate = estimate(arrive + terms.greed() * remaining);
    if (estimate < Double.POSITIVE_INFINITY && goalClear[goalClear.length - 1] <= terms.latest()) {
      effort.spend(3);
      int label = labels.add(node, parent, depart, arrive, nextVisitor(node, arrive), conflicts);
      open.push(label, estimate + priceOf(conflicts) + TIE_BREAK * remaining);
    }
  }

  /** A robot that could be at its goal by then has to wait for those who cross it later, or pay. */
  private double estimate(double arrival) {
    int last = goalClear.length - 1;
    double best = Math.max(arrival, goalReached[last]);
    for (int paid = 1; paid <= last && arrival + paid * terms.price() < best; paid++) {
      best = Math.min(best, Math.max(arrival, goalReached[last - paid]) + paid * terms.price());
    }
    return best;
  }

  private float nextVisitor(int node, float time) {
    float[] list = timetable.entries[node];
    for (int i = 0, used = timetable.used[node]; i < used; i += STRIDE) {
      if (list[i] >= time && binds(list, i)) {
        return list[i];
      }
    }
    return FOR_GOOD;
  }

  private int weightOf(int place, float from, float until) {
    float[] list = timetable.entries[place];
    int weight = 0;
    for (int i = 0; i < timetable.used[place] && list[i] < until; i += STRIDE) {
      weight += list[i + UNTIL] > from && binds(list, i) ? weight(list, i) : 0;
    }
    return weight;
  }

  private boolean binds(float[] list, int entry) {
    return list[entry + SIZE] <= size && list[entry + ROBOT] < bindingBelow;
  }

  private int weight(float[] list, int entry) {
    return weights[(int) list[entry + ROBOT] % weights.length];
  }

  private boolean allowsConflicts() {
    return terms.price() < Double.POSITIVE_INFINITY;
  }

  private double priceOf(int conflicts) {
    return conflicts == 0 ? 0 : conflicts * terms.price();
  }
}
