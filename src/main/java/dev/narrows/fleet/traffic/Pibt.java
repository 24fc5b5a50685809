package dev.narrows.fleet.traffic;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import org.jspecify.annotations.Nullable;

/**
 * A first plan for a crowd, by priority inheritance with backtracking (Okumura, Machida, Défago and
 * Tamura, 2022). In each round every robot makes at most one move, and pushes aside those that
 * stand in its way; the longer a robot has been under way, the sooner its turn. In a corridor where
 * pushing cannot help, it backs out and draws the other after it, as in LaCAM's swap (Okumura,
 * 2023). {@link Guidance} makes such meetings rare.
 *
 * <p>Unlike in the papers, robots do not move in lockstep. A robot moves only once those that it
 * pushed have gone, so no ring of robots rotates, and bodies of any size stay apart. A move starts
 * as soon as the earlier ones that share its floor have ended.
 */
final class Pibt {
  /** The rounds without a new low in the fleet's distance to go, after which it gives up. */
  private static final int PATIENT_ROUNDS = 300;

  /** After this many such rounds it shakes things up. */
  private static final int STALLED_ROUNDS = 30;

  /** The longest chain of pushes, which bounds the recursion. */
  private static final int LONGEST_CHAIN = 200;

  private static final int NOBODY = -1;

  /** Equal moves are told apart by chance, with up to this many steps. */
  private static final double CHANCE = 0.2;

  /** What it adds to a move, in steps, that a robot stands at its end. */
  private static final double OCCUPIED = 0.3;

  /** The same if it stays in the pusher's way, and if the pusher would then trap it. */
  private static final double HINDERS = 2;

  private static final double TRAPPED = 10;

  private final Traffic traffic;
  private final FleetRoadmap roadmap;
  private final Random random;
  private final Walker[] walkers;
  private final int[] occupants;
  private final Corridors corridors;
  private final float[] tolls;

  /** For each place, when the last move that touched it ends. */
  private final float[] freeFrom;

  private boolean guided = true;
  private int round;

  Pibt(Traffic traffic, Random random) {
    this.traffic = traffic;
    this.random = random;
    roadmap = traffic.network.roadmap();
    tolls = Guidance.tolls(traffic);
    List<Tour> tours = ConnectedRoadmap.tours(traffic.fleet, roadmap, tolls);
    walkers =
        traffic.fleet.agents().stream()
            .map(agent -> new Walker(agent, tours.get(agent.index())))
            .toArray(Walker[]::new);
    occupants = new int[roadmap.points.length];
    Arrays.fill(occupants, NOBODY);
    Arrays.stream(walkers).forEach(walker -> occupants[walker.node] = walker.agent.index());
    corridors =
        new Corridors(
            roadmap, node -> occupants[node] != NOBODY && walkers[occupants[node]].isDone());
    freeFrom = new float[roadmap.places()];
  }

  /** Each robot's walk, or null for one that did not get to its goal. No two of them conflict. */
  List<@Nullable TimedWalk> run() {
    Walker[] order = walkers.clone();
    double least = Double.POSITIVE_INFINITY;
    for (int idle = 0; idle < PATIENT_ROUNDS && !traffic.effort.isOutOfTime(); idle++) {
      double toGo = 0;
      boolean done = true;
      for (Walker walker : walkers) {
        double own = walker.toGo(walker.node);
        toGo += own;
        done &= walker.isDone();
        // Of robots that set out together, the one with furthest to go is first.
        walker.priority =
            walker.isDone() ? 0 : walker.priority + (walker.priority == 0 ? 1 - 1 / (2 + own) : 1);
      }
      if (done) {
        break;
      }
      if (idle > 0 && idle % STALLED_ROUNDS == 0) {
        least = guided ? Double.POSITIVE_INFINITY : least;
        shakeUp();
      }
      idle = toGo < least ? 0 : idle;
      least = Math.min(least, toGo);
      round++;
      Arrays.sort(order, Comparator.comparingDouble(walker -> -walker.priority));
      for (Walker walker : order) {
        if (walker.lastTurn < round && !walker.isDone()) {
          takeTurn(walker, null, 0);
        }
      }
    }
    return Arrays.stream(walkers)
        .<@Nullable TimedWalk>map(walker -> walker.isDone() ? walker.walk() : null)
        .toList();
  }

  /**
   * The last few robots can chase each other for ever, above all round a block that has a
   * direction. So this drops the tolls, and draws the priorities anew.
   */
  private void shakeUp() {
    Arrays.stream(walkers).forEach(walker -> walker.priority *= random.nextDouble());
    if (!guided) {
      return;
    }
    guided = false;
    Arrays.fill(tolls, 0);
    traffic
        .fleet
        .site()
        .host()
        .forEach(
            walkers.length,
            robot -> {
              traffic.fleet.site().budget().check();
              walkers[robot].tour = traffic.network.tour(walkers[robot].agent);
              walkers[robot].tour.complete();
            });
  }

  /** Tries the robot's moves from the best on, and says whether it made one. */
  private boolean takeTurn(Walker walker, @Nullable Walker pusher, int depth) {
    walker.lastTurn = round;
    int from = walker.node;
    long[] options = options(walker, pusher);
    Walker drawn =
        options.length == 0 || pusher != null
            ? null
            : mustLetPass(walker, roadmap.arcs.head((int) options[0]));
    for (int i = 0; i < options.length; i++) {
      int arc = (int) options[drawn == null ? i : options.length - 1 - i];
      // A robot that nobody pushes only goes on, or only backs out.
      boolean gains =
          walker.toGo(roadmap.arcs.head(arc)) + roadmap.cost(arc, walker.agent)
              < walker.toGo(from) + roadmap.resolution.step();
      if ((pusher != null || gains == (drawn == null)) && clear(walker, arc, depth)) {
        move(walker, arc);
        if (drawn != null && drawn.lastTurn < round) {
          follow(drawn, from);
        }
        return true;
      }
    }
    return false;
  }

  /** The arcs that the robot may drive, best first, each in the low half of a long. */
  private long[] options(Walker walker, @Nullable Walker pusher) {
    int first = roadmap.arcs.firstEdge(walker.node);
    long[] options = new long[roadmap.arcs.firstEdge(walker.node + 1) - first];
    int count = 0;
    for (int arc = first; arc < first + options.length; arc++) {
      int next = roadmap.arcs.head(arc);
      if (roadmap.fits(arc, walker.agent)) {
        double steps =
            CHANCE * random.nextDouble()
                + (occupants[next] == NOBODY ? 0 : OCCUPIED)
                + (pusher != null && pusher.toGo(next) < pusher.toGo(walker.node) ? HINDERS : 0);
        if (pusher != null
            && pusher.toGo(next) < pusher.toGo(walker.node)
            && corridors.traps(pusher, walker, walker.node, next)) {
          steps += TRAPPED;
        }
        double score =
            roadmap.cost(arc, walker.agent)
                + tolls[arc]
                + walker.toGo(next)
                + steps * roadmap.resolution.step();
        options[count++] = (long) Float.floatToIntBits((float) score) << 32 | arc;
      }
    }
    traffic.effort.spend(options.length);
    options = Arrays.copyOf(options, count);
    Arrays.sort(options);
    return options;
  }

  /** Pushes away those who stand in the way of a move, and says whether it is now free. */
  private boolean clear(Walker walker, int arc, int depth) {
    if (traffic.timetable.reservedUntil(walker.agent, roadmap.place(arc)) == Sipp.FOR_GOOD) {
      return false;
    }
    for (Walker blocker; (blocker = blocker(walker, arc)) != null; ) {
      if (blocker.lastTurn == round
          || depth == LONGEST_CHAIN
          || !takeTurn(blocker, walker, depth + 1)) {
        return false;
      }
    }
    return true;
  }

  private @Nullable Walker blocker(Walker walker, int arc) {
    int[] footprint = footprint(walker, arc);
    for (int i = 0; i < footprint.length; i += 2) {
      int robot = footprint[i] < occupants.length ? occupants[footprint[i]] : NOBODY;
      if (robot != NOBODY
          && robot != walker.agent.index()
          && walkers[robot].agent.size() >= footprint[i + 1]) {
        return walkers[robot];
      }
    }
    return null;
  }

  private int[] footprint(Walker walker, int arc) {
    return traffic.timetable.footprints.of(
        roadmap.place(arc), walker.node, roadmap.arcs.head(arc), walker.agent.size());
  }

  private void move(Walker walker, int arc) {
    int place = roadmap.place(arc);
    float depart =
        Math.max(
            Math.max(walker.ready, freeFrom[place]),
            traffic.timetable.reservedUntil(walker.agent, place));
    walker.ready = FleetRoadmap.after(depart, roadmap.seconds(arc, walker.agent));
    int[] footprint = footprint(walker, arc);
    for (int i = 0; i < footprint.length; i += 2) {
      freeFrom[footprint[i]] =
          Math.max(freeFrom[footprint[i]], traffic.headway.releases(depart, walker.ready));
    }
    occupants[walker.node] = NOBODY;
    walker.node = roadmap.arcs.head(arc);
    occupants[walker.node] = walker.agent.index();
    walker.leg = walker.tour.legAt(walker.node, walker.leg);
    walker.nodes.add(walker.node);
    walker.times.add(depart, walker.ready);
  }

  private void follow(Walker walker, int node) {
    int arc = roadmap.arcBetween(walker.node, node);
    if (roadmap.fits(arc, walker.agent) && blocker(walker, arc) == null && clear(walker, arc, 0)) {
      walker.lastTurn = round;
      move(walker, arc);
    }
  }

  /** The robot on the next node, if pushing would only trap it and there is a junction behind. */
  private @Nullable Walker mustLetPass(Walker walker, int next) {
    Walker ahead = occupants[next] == NOBODY ? null : walkers[occupants[next]];
    return ahead != null
            && ahead.lastTurn < round
            && walker.toGo(next) < walker.toGo(walker.node)
            && corridors.traps(walker, ahead, walker.node, next)
            && corridors.leadsToJunction(next, walker.node)
        ? ahead
        : null;
  }
}
