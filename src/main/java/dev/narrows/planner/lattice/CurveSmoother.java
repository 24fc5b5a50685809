package dev.narrows.planner.lattice;

import dev.narrows.geometry.Angles;
import dev.narrows.geometry.Arc;
import dev.narrows.geometry.Pose;
import dev.narrows.planning.Query;
import dev.narrows.validate.Body;
import dev.narrows.validate.Placement;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Improves a vehicle's path without leaving what it can drive. First it replaces runs of motions by
 * single curves. Then it shifts and turns the poses between the curves, in ever smaller steps. A
 * change is kept only if it is free for the whole body and lowers the cost, which is the steering's
 * plus a charge for each length driven with less room than the preferred.
 */
final class CurveSmoother {
  private static final int SCALES = 6;
  private static final int PASSES = 3;
  private static final double CROWDING_COST = 4;

  /** A change must gain this many cells, and so a needless joint is not kept for less. */
  private static final double LEAST_GAIN = 0.01;

  /** A stretch with its charge for lack of room. */
  private record Part(ArcPath stretch, double crowding) {}

  private final Query query;
  private final Body body;
  private final MotionModel steering;

  /**
   * The room wanted round the body: what the preferred clearance leaves round its inscribed disc.
   */
  private final double margin;

  private final List<Part> parts = new ArrayList<>();

  CurveSmoother(Query query, Body body, MotionModel steering) {
    this.query = query;
    this.body = body;
    this.steering = steering;
    margin =
        Math.min(
            query.preferredClearance() - body.space.radius(),
            Math.min(body.space.terrain().width(), body.space.terrain().height()));
  }

  List<ArcPath> improve(List<ArcPath> path) {
    path.forEach(stretch -> parts.add(part(stretch)));
    shortcut();
    double size = Math.max(Math.max(1, margin), body.reach());
    for (int scale = 0; scale < SCALES; scale++) {
      divide(2 * Math.max(size, steering.radius()), scale == 1);
      boolean changed = true;
      for (int pass = 0; pass < PASSES && changed; pass++) {
        changed = false;
        for (int i = 1; i < parts.size() && !query.budget().isSpent(); i++) {
          changed |= nudge(i, Math.scalb(size, -scale));
        }
      }
      shortcut();
    }
    return parts.stream().map(Part::stretch).toList();
  }

  /** From each joint, tries curves to joints ever less far ahead. */
  private void shortcut() {
    for (int first = 0; first < parts.size(); first++) {
      for (int count = parts.size() - first;
          count > 1 && !query.budget().isSpent();
          count = count * 3 / 4) {
        int end = first + count;
        double bound = cost(parts.subList(first, end), first, end) + LEAST_GAIN;
        ArcPath link =
            link(
                from(first),
                to(end),
                new AnalyticExpansion.Terms(
                    gearBefore(first), gearAfter(end), bound, steering.allowReverse()));
        if (link != null && replace(first, end, List.of(part(link)), bound)) {
          break;
        }
      }
    }
  }

  /**
   * Gives long stretches a joint in the middle, by which they can be moved: all, or those that lack
   * room.
   */
  private void divide(double longest, boolean all) {
    for (int i = parts.size() - 1; i >= 0 && !query.budget().isSpent(); i--) {
      Part part = parts.get(i);
      double length = Arc.distance(part.stretch.arcs());
      if (length > longest && (all || part.crowding > 0)) {
        List<ArcPath> halves = part.stretch.cut(length / 2);
        if (halves.stream().allMatch(half -> half.isFree(body))) {
          parts.set(i, part(halves.get(1)));
          parts.add(i, part(halves.get(0)));
          i += part.crowding > 0 && length > 4 * longest ? 2 : 0;
        }
      }
    }
  }

  /** Tries to move the joint before a part: sideways, along the path, and round. */
  private boolean nudge(int joint, double distance) {
    boolean changed = false;
    for (int move = 0; move < 7; move++) {
      Placement pose = parts.get(joint).stretch.from();
      double step = move % 2 == 0 ? distance : -distance;
      double turn = step / Math.max(steering.radius(), 2 * body.reach()) / 2;
      Pose moved =
          switch (move / 2) {
            case 0 -> new Pose(pose.mapX(0, step), pose.mapY(0, step), pose.theta());
            case 1 -> new Pose(pose.mapX(step, 0), pose.mapY(step, 0), pose.theta());
            case 2 -> new Pose(pose.x(), pose.y(), Angles.wrap(pose.theta() + turn));
            default -> new Pose(pose.x(), pose.y(), between(joint));
          };
      changed |= moveTo(joint, moved);
    }
    return changed;
  }

  /** The heading of the line between a joint's neighbours, in the gear that the joint has. */
  private double between(int joint) {
    Pose from = from(joint - 1);
    Pose to = to(joint + 1);
    int gear = gearAfter(joint) < 0 ? -1 : 1;
    return Angles.of(gear * (to.x() - from.x()), gear * (to.y() - from.y()));
  }

  private boolean moveTo(int joint, Pose moved) {
    double bound = cost(parts.subList(joint - 1, joint + 1), joint - 1, joint + 1) - LEAST_GAIN;
    Pose from = from(joint - 1);
    Pose to = to(joint + 1);
    double rest = moved.point().distanceTo(to.point());
    if (from.point().distanceTo(moved.point()) + rest >= bound || !body.fits(Placement.of(moved))) {
      return false;
    }
    int gear = gearBefore(joint - 1);
    ArcPath in =
        link(from, moved, new AnalyticExpansion.Terms(gear, 0, bound - rest, hasCusp(joint - 1)));
    if (in == null) {
      return false;
    }
    ArcPath out =
        link(
            moved,
            to,
            new AnalyticExpansion.Terms(
                in.lastGear(),
                gearAfter(joint + 1),
                bound - steering.cost(in.arcs(), gear, 0),
                hasCusp(joint)));
    return out != null && replace(joint - 1, joint + 1, List.of(part(in), part(out)), bound);
  }

  private boolean hasCusp(int index) {
    ArcPath stretch = parts.get(index).stretch;
    return stretch.arcs().stream().anyMatch(arc -> arc.length() * stretch.firstGear() < 0);
  }

  /** A free curve between two poses, either of whose headings may be open. */
  private @Nullable ArcPath link(Pose from, Pose to, AnalyticExpansion.Terms terms) {
    if (from.hasHeading()) {
      return new AnalyticExpansion(body, steering).join(Placement.of(from), to, terms);
    }
    if (!to.hasHeading()) {
      Placement facing =
          Placement.of(from.x(), from.y(), Angles.of(to.x() - from.x(), to.y() - from.y()));
      return body.fits(facing) ? link(facing.pose(), to, terms) : null;
    }
    ArcPath back =
        new AnalyticExpansion(body, steering.backwards())
            .join(
                Placement.of(to),
                from,
                new AnalyticExpansion.Terms(-terms.gearAfter(), 0, terms.bound(), false));
    return back == null ? null : back.undone();
  }

  private boolean replace(int first, int end, List<Part> others, double bound) {
    if (cost(others, first, end) >= bound) {
      return false;
    }
    parts.subList(first, end).clear();
    parts.addAll(first, others);
    return true;
  }

  /** What some parts would cost in the place of those from {@code first} up to {@code end}. */
  private double cost(List<Part> run, int first, int end) {
    List<Arc> arcs = new ArrayList<>();
    double crowding = 0;
    for (Part part : run) {
      arcs.addAll(part.stretch.arcs());
      crowding += part.crowding;
    }
    return crowding + steering.cost(arcs, gearBefore(first), gearAfter(end));
  }

  private Part part(ArcPath stretch) {
    double crowding = 0;
    Placement at = stretch.from();
    for (Arc arc : margin > 0 && !query.budget().isSpent() ? stretch.arcs() : List.<Arc>of()) {
      double travel =
          Math.abs(arc.length())
              + (arc.length() == 0 ? steering.radius() * Math.abs(arc.turn()) : 0);
      int count = 1 + (int) (travel / Math.max(1, (margin + body.reach()) / 4));
      for (int i = 0; i < count; i++) {
        Placement pose = at.after(arc.part((i + 0.5) / count));
        double lack = 1 - body.gap(pose, pose, margin) / margin;
        crowding += lack > 1e-9 ? CROWDING_COST * lack * (1 + lack) * travel / count : 0;
      }
      at = at.after(arc);
    }
    return new Part(stretch, crowding);
  }

  /** The pose before a part; at the start, the query's own, whose heading may be open. */
  private Pose from(int index) {
    return index == 0 ? query.start() : parts.get(index).stretch.from().pose();
  }

  private Pose to(int end) {
    return end == parts.size() ? query.goal() : parts.get(end).stretch.from().pose();
  }

  private int gearBefore(int index) {
    return index == 0 ? 0 : parts.get(index - 1).stretch.lastGear();
  }

  private int gearAfter(int end) {
    return end == parts.size() ? 0 : parts.get(end).stretch.firstGear();
  }
}
