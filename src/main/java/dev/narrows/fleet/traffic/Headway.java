package dev.narrows.fleet.traffic;

import java.util.ArrayList;
import java.util.List;

/**
 * How closely robots follow each other. A robot holds all the floor of a move while it drives it,
 * so the next keeps two moves behind. In a crowd that wastes the doors, and each move of the reply
 * is cut into pieces that are released one by one.
 *
 * <p>The searches still work on whole moves. They let a robot hold a move's floor for the time of
 * one piece only, and then stand at its end for the rest. That gives a valid order of moves, and
 * nearly the times that {@link ActionDependencyGraph} then finds for the pieces.
 */
record Headway(int pieces) {
  static final Headway WHOLE_MOVES = new Headway(1);

  /** More pieces would add waits to the reply, and gain little. */
  private static final int MOST_PIECES = 3;

  /** Ordering this many pieces takes about a second. */
  private static final int PIECES_IN_ALL = 100_000;

  /** Among moving reserved robots the times must be exact, and so the moves stay whole. */
  static Headway of(Fleet fleet, ConnectedRoadmap network, Reservations reservations) {
    if (!network.isCrowded() || !reservations.sweeps().isEmpty()) {
      return WHOLE_MOVES;
    }
    return new Headway(
        (int) Math.max(1, Math.min(MOST_PIECES, PIECES_IN_ALL / network.moves(fleet))));
  }

  /** When a move that is driven between two times gives its floor back. */
  float releases(float depart, float arrive) {
    return pieces == 1
        ? arrive
        : Math.min(arrive, Math.nextUp(depart + (arrive - depart) / pieces));
  }

  /** A track whose moves end when they give their floor back. */
  Track hurried(Track track) {
    if (pieces == 1) {
      return track;
    }
    List<Track.Visit> visits = new ArrayList<>(track.visits());
    for (int i = 1; i < visits.size(); i++) {
      Track.Visit visit = visits.get(i);
      double depart = visits.get(i - 1).depart();
      visits.set(
          i,
          new Track.Visit(
              visit.point(),
              depart + (visit.arrive() - depart) / pieces,
              visit.depart(),
              visit.limit()));
    }
    return new Track(visits);
  }
}
