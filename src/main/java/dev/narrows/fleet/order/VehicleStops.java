package dev.narrows.fleet.order;

import dev.narrows.geometry.Angles;
import dev.narrows.geometry.Point;
import dev.narrows.geometry.Pose;
import dev.narrows.planning.Waypoint;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.BiPredicate;
import org.jspecify.annotations.Nullable;

/**
 * The nodes that make a vehicle do its {@link Moves}. A heading is left out where the short way
 * between its neighbours sweeps nothing more, since each one can make the vehicle halt. Where one
 * place needs several headings, it gets several nodes.
 */
final class VehicleStops {
  /** Points this close are one place: the direction between them is noise. */
  private static final double SAME_METERS = 2e-6;

  private static final double SAME_ANGLE = 1e-9;

  /** Arcs that meet at a smaller angle are one curve. */
  private static final double KINK = 5e-3;

  private final OrderJob job;
  private final List<OrderMove> moves;
  private final List<OrderStop> stops = new ArrayList<>();
  private final List<OrderStop.Bend> curve = new ArrayList<>();

  /** The drive to the present place, until a node has been written for it. */
  private @Nullable OrderMove arrival;

  private VehicleStops(OrderJob job, List<OrderMove> moves) {
    this.job = job;
    this.moves = moves;
  }

  static List<OrderStop> of(OrderJob job, BiPredicate<Pose, Pose> isFree) {
    List<OrderMove> moves = Moves.of(job, snapped(job), isFree);
    return new VehicleStops(job, moves).write();
  }

  /** The path with the same coordinates throughout each place: the decision point's, if there. */
  private static List<Waypoint> snapped(OrderJob job) {
    List<Waypoint> path = new ArrayList<>(job.path().waypoints());
    for (int first = 0, next; first < path.size(); first = next) {
      next = PlainStops.endOfPlace(path, first, SAME_METERS);
      boolean decides = first < job.base() && job.base() <= next;
      Point place =
          (first == 0 && job.continues())
              ? job.start()
              : path.get(decides ? job.base() - 1 : first).point();
      path.subList(first, next).replaceAll(at -> at.withPose(place.x(), place.y(), at.theta()));
    }
    return path;
  }

  private List<OrderStop> write() {
    Pose start = moves.get(0).to();
    boolean open =
        job.style().headings() == OrderStyle.Headings.NONE && !job.continues() && job.first() == 0;
    boolean faces = start.hasHeading() && (!open || isDecision(0));
    stops.add(OrderStop.standing(0, start.point(), faces ? start.theta() : null));
    for (int first = 1, end; first <= moves.size(); first = end + 1) {
      end = first;
      while (end < moves.size() && !moves.get(end).drives()) {
        end++;
      }
      turns(first, end);
      OrderMove next = end < moves.size() ? moves.get(end) : null;
      if (arrival != null && (next == null || !isOneCurve(arrival, moves.get(end - 1), next))) {
        stop(arrival, null);
      }
      arrival = next;
      if (next != null && next.kind() == OrderMove.Kind.ARC) {
        double turn = Moves.turnBetween(moves.get(end - 1).to(), next.to());
        curve.add(new OrderStop.Bend(next.to().point(), turn));
      }
    }
    return stops;
  }

  /** Writes the headings that are needed among the turns at one place. */
  private void turns(int first, int end) {
    boolean last = end == moves.size();
    boolean idle = last && job.ends() && job.style().headings() == OrderStyle.Headings.NONE;
    int pivot = endOfPivot(first, end);
    double unwritten = 0;
    for (int i = first; i < end; i++) {
      OrderMove move = moves.get(i);
      if (idle && move.index() >= decidedBy()) {
        return;
      }
      unwritten += turnOf(i);
      boolean given = move.kind() == OrderMove.Kind.POSE;
      boolean needed =
          (given && (isDecision(move.index()) || job.style().headings() == OrderStyle.Headings.ALL))
              || (i == pivot && arrival != null)
              || (i + 1 < end
                  ? Math.abs(unwritten + turnOf(i + 1)) > Moves.WIDEST_TURN
                  : last && given);
      boolean written =
          arrival == null
              && stops.get(stops.size() - 1).theta() != null
              && Math.abs(unwritten) < SAME_ANGLE;
      if (needed && !written) {
        stop(move, move.to().theta());
        unwritten = 0;
      }
    }
  }

  /** The move that ends the path's own turn on the spot at a place, or -1. */
  private int endOfPivot(int first, int end) {
    int found = -1;
    Pose before = null;
    for (int i = first; i < end; i++) {
      OrderMove move = moves.get(i);
      if (move.kind() == OrderMove.Kind.POSE) {
        if (before != null && Math.abs(Moves.turnBetween(before, move.to())) > SAME_ANGLE) {
          found = i;
        }
        before = move.to();
      }
    }
    return found;
  }

  private double turnOf(int move) {
    Pose before = moves.get(move - 1).to();
    return before.hasHeading() ? Moves.turnBetween(before, moves.get(move).to()) : 0;
  }

  /** An update begins with the heading of its first point, so a decision point has it too. */
  private boolean isDecision(int index) {
    return job.hasHorizon() && index == job.base() - 1;
  }

  /** How many points lead up to and include a decision point. */
  private int decidedBy() {
    return job.hasHorizon() ? job.base() : 0;
  }

  private boolean isOneCurve(OrderMove before, OrderMove turned, OrderMove next) {
    return before.kind() == OrderMove.Kind.ARC
        && next.kind() == OrderMove.Kind.ARC
        && Objects.equals(before.orientation(), next.orientation())
        && (before.index() < job.base()) == (next.index() < job.base())
        && Math.abs(Angles.wrap(turned.to().theta() - before.to().theta())) < KINK;
  }

  private void stop(OrderMove at, @Nullable Double theta) {
    Double orientation = arrival == null ? null : arrival.orientation();
    int index = arrival == null ? at.index() : arrival.index();
    stops.add(new OrderStop(index, at.to().point(), theta, orientation, List.copyOf(curve)));
    curve.clear();
    arrival = null;
  }
}
