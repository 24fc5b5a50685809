package dev.narrows.fleet.shift;

import dev.narrows.geometry.Box;
import dev.narrows.geometry.Point;
import dev.narrows.geometry.Polylines;
import dev.narrows.geometry.Shape;
import dev.narrows.grid.Obstacles;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/**
 * Who may use the places where robots cannot pass or share: dead ends, one-robot zones and lifts.
 * The first robot in rank that needs such a place gets it. Those that are in it are sent out with
 * that robot's rank, and the others keep out.
 */
final class RightOfWay {
  /** A robot asks for a lock when it is this many nodes away. */
  private static final int APPROACH = 5;

  private final Map<Ground, Obstacles> shapes = new HashMap<>();
  private final Map<Ground, List<Lock>> locks = new HashMap<>();
  private final Map<Mover, List<DeadEnds.Pocket>> keptOut = new HashMap<>();
  private final Set<Mover> evicted = new HashSet<>();

  RightOfWay(List<Lock> all, Collection<Ground> grounds) {
    for (Ground ground : grounds) {
      List<Shape> own = new ArrayList<>();
      List<Lock> owners = new ArrayList<>();
      for (Lock lock : all) {
        own.addAll(lock.shapes().getOrDefault(ground, List.of()));
        owners.addAll(Collections.nCopies(own.size() - owners.size(), lock));
      }
      shapes.put(ground, new Obstacles(own));
      locks.put(ground, owners);
      ground.movers.forEach(
          mover -> touched(mover, mover.line).forEach(lock -> lock.inside.add(mover)));
    }
  }

  boolean meetsLock(Mover mover, List<Point> line) {
    return !touched(mover, line).isEmpty();
  }

  private List<Lock> touched(Mover mover, List<Point> line) {
    Obstacles near = Objects.requireNonNull(shapes.get(mover.ground));
    if (near.isEmpty()) {
      return List.of();
    }
    List<Lock> touched = new ArrayList<>();
    for (int i = 0; i < line.size(); i++) {
      Point from = line.get(Math.max(0, i - 1));
      Point to = line.get(i);
      near.forEachMeeting(
          Box.of(from, to).grown(mover.radius),
          shape -> {
            Lock lock = Objects.requireNonNull(locks.get(mover.ground)).get(shape);
            if (!touched.contains(lock) && lock.touches(mover, from, to)) {
              touched.add(lock);
            }
          });
    }
    return touched;
  }

  /**
   * Gives out the places, and returns the ranking in which those that make way come before their
   * cause.
   */
  List<Mover> settle(List<Mover> ranked) {
    Set<Mover> order = new LinkedHashSet<>();
    for (Mover mover : ranked) {
      Course course = mover.course;
      if (course != null && !mover.isDone() && !evicted.contains(mover)) {
        askForLocks(mover, course, order);
        DeadEnds.Pocket pocket = keptOut.containsKey(mover) ? null : DeadEnds.of(mover, course);
        if (pocket != null) {
          clear(pocket, order);
        }
      }
      order.add(mover);
    }
    return List.copyOf(order);
  }

  private void askForLocks(Mover mover, Course course, Set<Mover> order) {
    int[] nodes = mover.memory.nodes;
    List<Point> ahead = new ArrayList<>(List.of(mover.end()));
    Arrays.stream(nodes).limit(APPROACH).forEach(node -> ahead.add(course.point(node)));
    if (nodes.length <= APPROACH
        && mover.target != null
        && ahead.get(ahead.size() - 1).distanceTo(mover.target) < APPROACH * course.step) {
      ahead.add(mover.target);
    }
    for (Lock lock : touched(mover, ahead)) {
      if (lock.inside.contains(mover)) {
        continue;
      }
      lock.next = lock.next == null ? mover : lock.next;
      for (Mover other : lock.inside) {
        Course its = other.course;
        if (its != null && other.index != mover.index && !order.contains(other)) {
          if (other.isDone()
              && other.mayBePushed()
              && lock.touches(other, other.end(), other.end())) {
            evict(
                other,
                DeadEnds.escape(
                    other,
                    its,
                    point -> true,
                    point ->
                        !lock.touches(other, point, point)
                            && Gaps.toLine(point, ahead) > mover.radius + other.radius));
          }
          order.add(other);
        }
      }
    }
  }

  private void clear(DeadEnds.Pocket pocket, Set<Mover> order) {
    Mover owner = pocket.owner();
    List<Point> inside = pocket.inside();
    Set<Mover> near = new LinkedHashSet<>();
    for (int i = 0; i < inside.size(); i++) {
      near.addAll(
          owner.ground.claims.near(
              owner,
              inside.get(Math.max(0, i - 1)),
              inside.get(i),
              owner.radius + 3 * Objects.requireNonNull(owner.course).step));
    }
    for (Mover other : near) {
      Course course = other.course;
      double needed = owner.radius + other.radius;
      if (course == null || (order.contains(other) && !other.isDone())) {
        continue;
      }
      keptOut.computeIfAbsent(other, any -> new ArrayList<>()).add(pocket);
      if (other.mayBePushed() && Gaps.toLine(other.end(), inside) < needed - Gaps.TOUCH) {
        // It must not go on past the goal, where it would be shut in.
        Point goal = inside.get(inside.size() - 1);
        double depth = depth(other.end(), inside);
        List<Point> way =
            DeadEnds.escape(
                other,
                course,
                point ->
                    depth(point, inside) <= depth + 1e-9
                        && (depth(point, inside) < Polylines.length(inside)
                            || point.equals(goal)
                            || inside.size() == 1),
                point -> Gaps.toLine(point, pocket.route()) > needed);
        evict(other, way);
        if (way.isEmpty()) {
          // With no way out from where it stands, its own route is better than standing still.
          keptOut.computeIfAbsent(other, any -> new ArrayList<>()).remove(pocket);
        }
        order.remove(other);
        order.add(other);
      }
    }
  }

  /** How far along a dead end the nearest place to a point lies. */
  private static double depth(Point point, List<Point> inside) {
    return Polylines.nearestAlong(inside, point, 1e-9);
  }

  private void evict(Mover mover, List<Point> way) {
    if (!way.isEmpty() && evicted.add(mover)) {
      mover.escape = way;
    }
  }

  /** Whether a robot may plan a move, of its own accord or when it is pushed. */
  boolean allows(Mover mover, Point to, boolean own) {
    if (own && mover.escape.size() < 2) {
      for (DeadEnds.Pocket pocket : keptOut.getOrDefault(mover, List.of())) {
        if (Gaps.toLine(to, pocket.inside()) < mover.radius + pocket.owner().radius - Gaps.TOUCH) {
          mover.waitingFor.add(pocket.owner());
          return false;
        }
      }
    }
    for (Lock lock : touched(mover, List.of(mover.end(), to))) {
      if (!lock.inside.contains(mover)
          && (!lock.isVacantFor(mover) || (own && lock.next != null && !lock.next.equals(mover)))) {
        mover.waitingFor.addAll(
            lock.inside.isEmpty() && lock.next != null ? List.of(lock.next) : lock.inside);
        return false;
      }
    }
    return true;
  }

  /** Notes a planned move. From here on the locks that it touches are this robot's. */
  void enter(Mover mover, Point from, Point to) {
    touched(mover, List.of(from, to)).forEach(lock -> lock.inside.add(mover));
  }

  /**
   * The exact test of a release: it enters no lock that another robot's claim or release touches.
   */
  boolean isKept(Mover mover) {
    List<Point> line = new ArrayList<>(List.of(mover.claimEnd()));
    line.addAll(mover.release);
    return touched(mover, line).stream()
        .allMatch(
            lock ->
                lock.touches(mover, mover.line.subList(0, mover.claimed))
                    || lock.isVacantFor(mover));
  }
}
