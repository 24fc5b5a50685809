package dev.narrows.planner.lattice;

import dev.narrows.geometry.Angles;
import dev.narrows.geometry.Arc;
import dev.narrows.geometry.Pose;
import dev.narrows.planning.Route;
import dev.narrows.planning.Waypoint;
import dev.narrows.validate.Body;
import dev.narrows.validate.Placement;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** A part of a vehicle's path: arcs that lead from one pose to exactly another. */
record ArcPath(Placement from, List<Arc> arcs, Placement to) {
  /** The most that the heading changes between two returned points. */
  private static final double MOST_TURN = 0.1;

  /** The most, in cells, that an arc strays from the chord between two returned points. */
  private static final double MOST_SAGITTA = 0.1;

  /** Arcs from a pose to a goal, which keeps its own numbers. An open heading is the arcs' last. */
  static ArcPath to(Placement from, List<Arc> arcs, Pose goal) {
    double theta = from.theta();
    for (Arc arc : arcs) {
      theta += arc.turn();
    }
    return new ArcPath(
        from,
        arcs,
        Placement.of(goal.x(), goal.y(), goal.hasHeading() ? goal.theta() : Angles.wrap(theta)));
  }

  /** Into how many equal pieces an arc is cut when it is returned. */
  static int pieces(Arc arc) {
    double turn = Math.abs(arc.turn());
    double pieces =
        Math.max(turn / MOST_TURN, Math.sqrt(turn * Math.abs(arc.length()) / (8 * MOST_SAGITTA)));
    return Math.max(1, (int) Math.ceil(pieces - 1e-6));
  }

  /** The points of a path of at least one stretch. Straights that follow each other become one. */
  static Route route(List<ArcPath> path) {
    List<Waypoint> points = new ArrayList<>(List.of(waypoint(path.get(0).from, false)));
    Arc before = new Arc(0, 0);
    for (ArcPath stretch : path) {
      for (ArcPath piece : stretch.split()) {
        Arc arc = piece.arcs.get(0);
        if (arc.turn() == 0 && before.turn() == 0 && arc.length() * before.length() > 0) {
          points.remove(points.size() - 1);
        }
        points.add(waypoint(piece.to, arc.length() < 0));
        before = arc;
      }
    }
    if (points.size() == 1) {
      points.add(waypoint(path.get(path.size() - 1).to, false));
    }
    return new Route(points);
  }

  private static Waypoint waypoint(Placement pose, boolean reverse) {
    return new Waypoint(pose.x(), pose.y(), pose.theta(), reverse, null);
  }

  /** The motions between the points that are returned for this stretch. */
  List<ArcPath> split() {
    List<ArcPath> pieces = new ArrayList<>();
    Placement at = from;
    for (int i = 0; i < arcs.size(); i++) {
      int count = pieces(arcs.get(i));
      List<Arc> piece = List.of(arcs.get(i).part(1.0 / count));
      for (int k = 1; k <= count; k++) {
        Placement next = i == arcs.size() - 1 && k == count ? to : at.after(piece.get(0));
        pieces.add(new ArcPath(at, piece, next));
        at = next;
      }
    }
    return pieces;
  }

  /** Whether a body that fits at the start can follow both the arcs and their returned chords. */
  boolean isFree(Body body) {
    Placement at = from;
    for (Arc arc : arcs) {
      // Most curves that collide do so here, before they are cut up.
      Placement middle = at.after(arc.part(0.5));
      at = at.after(arc);
      if (!body.space.isFree(middle.x(), middle.y()) || !body.space.isFree(at.x(), at.y())) {
        return false;
      }
    }
    for (ArcPath piece : split()) {
      if (!body.drives(piece.from, piece.to)) {
        return false;
      }
    }
    return true;
  }

  /** The two stretches before and after a distance along this one. */
  List<ArcPath> cut(double distance) {
    List<Arc> head = new ArrayList<>();
    List<Arc> tail = new ArrayList<>();
    Placement joint = from;
    double left = distance;
    for (Arc arc : arcs) {
      double length = Math.abs(arc.length());
      double share = left <= 1e-3 ? 0 : left >= length - 1e-3 ? 1 : left / length;
      if (share > 0) {
        head.add(arc.part(share));
        joint = joint.after(arc.part(share));
      }
      if (share < 1) {
        tail.add(arc.part(1 - share));
      }
      left -= length;
    }
    return List.of(new ArcPath(from, head, joint), new ArcPath(joint, tail, to));
  }

  /** The same ground covered the other way in time. */
  ArcPath undone() {
    List<Arc> back = new ArrayList<>(arcs);
    Collections.reverse(back);
    back.replaceAll(Arc::undone);
    return new ArcPath(to, back, from);
  }

  /** The gear of the first arc that moves; 0 if none does. */
  int firstGear() {
    int gear = 0;
    for (int i = arcs.size() - 1; i >= 0; i--) {
      gear = MotionModel.gear(arcs.get(i), gear);
    }
    return gear;
  }

  int lastGear() {
    int gear = 0;
    for (Arc arc : arcs) {
      gear = MotionModel.gear(arc, gear);
    }
    return gear;
  }
}
