package dev.narrows.fleet.traffic;

import static dev.narrows.fleet.traffic.SafeIntervalTable.HOLDER;
import static dev.narrows.fleet.traffic.SafeIntervalTable.SIZE;
import static dev.narrows.fleet.traffic.SafeIntervalTable.STRIDE;
import static dev.narrows.fleet.traffic.SafeIntervalTable.UNTIL;

import com.carrotsearch.hppc.FloatArrayList;
import dev.narrows.graph.BestFirstSearch;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Finds one robot's timed route among the routes of the others, by safe-interval path planning
 * (Phillips and Likhachev, 2011) in continuous time. As in MAPF-LNS2 it can accept conflicts.
 * Unlike there, a conflict has a price in seconds rather than first rank, so that a robot which
 * cannot avoid one does not search the whole map to learn that.
 */
final class Sipp {
  static final float FOR_GOOD = Float.POSITIVE_INFINITY;

  private static final int MOST_LABELS = 1_000_000;

  /** After this many expansions with an inexact heuristic, the goal table is made exact. */
  private static final int MOST_STRAYS = 300;

  /**
   * The steps that it takes to reach a goal once it is clear. An estimate without them is never
   * met, and the search would try every way of being early before it accepted that.
   */
  private static final int APPROACH_STEPS = 3;

  /** A node is expanded again only for a gain of this many steps, times the greed less 1. */
  private static final int SLACK_STEPS = 10;

  /** Among equal estimates, prefers the label nearer to the goal. */
  private static final double TIE_BREAK = 0.01;

  private final FleetRoadmap roadmap;
  private final SafeIntervalTable timetable;
  private final SippStates labels;
  private final BestFirstSearch search;
  private final Headway headway;
  private final Effort effort;
  private final Agent agent;
  private final Tour tour;
  private final Terms terms;
  private final int[] weights;
  private final float size;
  private final boolean[] ignored;
  private final float slack;

  /** When each robot that crosses the goal has left it, earliest first, after a 0. */
  private final float[] goalClear;

  /** When this robot expects to be at the goal after each of those times. */
  private final double[] goalReached;

  /**
   * What a search accepts.
   *
   * @param greed the heuristic's weight, as in weighted A*: 1 or more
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
    search = traffic.sippSearch;
    headway = traffic.headway;
    effort = traffic.effort;
    tour = traffic.network.tour(agent);
    weights = traffic.weights.of(agent.index());
    size = agent.size();
    ignored = timetable.ignoredBy(agent);
    slack = (float) (SLACK_STEPS * (terms.greed() - 1) * traffic.network.stepSeconds(agent));
    FloatArrayList ends = FloatArrayList.from(0);
    float[] list = timetable.entries[tour.goal];
    for (int i = 0; i < timetable.used[tour.goal]; i += STRIDE) {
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
    search.reset();
    effort.spend(tour.takeWork());
    reach(tour.start, tour.legAt(tour.start, 0), 0, 0, 0);
    int strays = 0;
    for (int label; labels.count() < MOST_LABELS && (label = search.next()) >= 0; ) {
      if (label == SippStates.PARKED) {
        return labels.walk(search.path(search.parent(label)));
      }
      if (search.expanded() % 512 == 0 && effort.isOutOfTime()) {
        return null;
      }
      if (!tour.isExact(labels.node[label], labels.leg[label]) && ++strays > MOST_STRAYS) {
        tour.complete();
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
    if (tour.isDone(node, labels.leg[label])) {
      int later = labels.until[label] == FOR_GOOD ? 0 : weightAfter(node, labels.until[label]);
      if (later == 0 || allowsConflicts()) {
        search.relax(
            SippStates.PARKED, labels.arrive[label] + priceOf(labels.conflicts[label] + later), 0);
      }
    }
    int end = roadmap.arcs.firstEdge(node + 1);
    effort.spend(2 + end - roadmap.arcs.firstEdge(node));
    for (int arc = roadmap.arcs.firstEdge(node); arc < end; arc++) {
      if (roadmap.fits(arc, agent)) {
        drive(label, arc);
      }
    }
  }

  /** Drives the arc in each safe interval that it can wait for, and also now, with conflicts. */
  private void drive(int label, int arc) {
    int next = roadmap.arcs.head(arc);
    int leg = tour.legAt(next, labels.leg[label]);
    float remaining = tour.seconds(next, leg);
    double seconds = roadmap.seconds(arc, agent);
    float now = labels.arrive[label];
    float earliest = FleetRoadmap.after(now, seconds);
    double latest = terms.latest() - remaining - seconds;
    if (now > latest) {
      return;
    }
    float until = labels.until[label] < latest ? labels.until[label] : (float) latest;
    int conflicts = labels.conflicts[label];
    float covered = labels.coveredUntil(next, leg, earliest, conflicts, slack);
    if (covered >= until + seconds) {
      return;
    }
    int place = roadmap.place(arc);
    float[] list = timetable.entries[place];
    int used = timetable.used[place];
    float soonest = headway.releases(now, earliest);
    float depart = now;
    int inTheWay = 0;
    for (int i = 0; i < used && (depart < until || list[i] < soonest); i += STRIDE) {
      if (list[i + UNTIL] <= now || !binds(list, i)) {
        continue;
      }
      if (list[i] < soonest) {
        inTheWay += allowsConflicts() ? weight(list, i) : 0;
      } else if (list[i] > depart) {
        float arrive = FleetRoadmap.after(depart, seconds);
        if (arrive > covered && list[i] >= headway.releases(depart, arrive)) {
          reach(next, leg, depart, arrive, conflicts);
        }
      }
      depart = list[i + UNTIL] > depart ? list[i + UNTIL] : depart;
    }
    if (depart < until) {
      reach(next, leg, depart, FleetRoadmap.after(depart, seconds), conflicts);
    }
    if (inTheWay > 0 && earliest > covered) {
      reach(next, leg, now, earliest, conflicts + inTheWay);
    }
  }

  private void reach(int node, int leg, float depart, float arrive, int conflictsBefore) {
    if (labels.coveredUntil(node, leg, arrive, conflictsBefore, slack) >= arrive) {
      return;
    }
    // The robot stands at the node from when it gives back the floor of its move.
    float stands = arrive == 0 ? 0 : headway.releases(depart, arrive);
    float[] list = timetable.entries[node];
    int used = timetable.used[node];
    int conflicts = conflictsBefore;
    int i = 0;
    for (; i < used && list[i] < arrive; i += STRIDE) {
      if (list[i + UNTIL] > stands && stands < arrive && binds(list, i)) {
        if (!allowsConflicts()) {
          return;
        }
        conflicts += weight(list, i);
      }
    }
    if (conflicts > conflictsBefore
        && labels.coveredUntil(node, leg, arrive, conflicts, slack) >= arrive) {
      return;
    }
    while (i < used && !binds(list, i)) {
      i += STRIDE;
    }
    float remaining = tour.seconds(node, leg);
    double estimate = estimate(arrive + terms.greed() * remaining);
    if (estimate < Double.POSITIVE_INFINITY && goalClear[goalClear.length - 1] <= terms.latest()) {
      effort.spend(3);
      int label = labels.add(node, leg, depart, arrive, i < used ? list[i] : FOR_GOOD, conflicts);
      // Each label is offered once, so only its whole key matters.
      search.relax(label, 0, estimate + priceOf(conflicts) + TIE_BREAK * remaining);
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

  /** The weight of the conflicts that staying at a place for good, from a time on, would bring. */
  private int weightAfter(int place, float from) {
    float[] list = timetable.entries[place];
    int weight = 0;
    for (int i = 0; i < timetable.used[place]; i += STRIDE) {
      weight += list[i + UNTIL] > from && binds(list, i) ? weight(list, i) : 0;
    }
    return weight;
  }

  private boolean binds(float[] list, int entry) {
    return list[entry + SIZE] <= size && !ignored[(int) list[entry + HOLDER]];
  }

  private int weight(float[] list, int entry) {
    return weights[(int) list[entry + HOLDER] % weights.length];
  }

  private boolean allowsConflicts() {
    return terms.price() < Double.POSITIVE_INFINITY;
  }

  private double priceOf(int conflicts) {
    return conflicts == 0 ? 0 : conflicts * terms.price();
  }
}
