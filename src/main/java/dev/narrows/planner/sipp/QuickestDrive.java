package dev.narrows.planner.sipp;

import dev.narrows.finish.SpeedProfile;
import dev.narrows.geometry.Circle;
import dev.narrows.geometry.Point;
import dev.narrows.geometry.Shape;
import dev.narrows.grid.FreeSpace;
import dev.narrows.planning.Failure;
import dev.narrows.planning.FailureCode;
import dev.narrows.planning.Query;
import dev.narrows.planning.Route;
import dev.narrows.planning.Scene;
import dev.narrows.planning.Waypoint;
import dev.narrows.validate.Encounter;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * An early arrival for a robot with limits on acceleration and turning, or a vehicle. It paces a
 * few paths and takes the quickest: the usual one, paths round the places where that meets an
 * obstacle, and the detours that a robot without limits would take. It is not complete: an obstacle
 * may be avoidable only by a path that is none of these.
 */
final class QuickestDrive {
  /** A drive that is late by less than this share is not worth another path. */
  private static final double SLIGHT_DELAY = 0.02;

  private static final int ROUNDS = 4;

  /** An obstacle's track is avoided for so many of its passing distances either way. */
  private static final int TRACK_REACH = 3;

  /** The shares of its top speed at which a robot's detours are looked for, since it is slower. */
  private static final double[] WALKING_SHARES = {0.9, 0.7, 0.45};

  private final Query query;
  private final Scene scene;
  private final Tracks tracks;
  private final Paths paths;
  private final double body;
  private double stay;
  private @Nullable Route best;

  QuickestDrive(Query query, Tracks tracks) {
    this.query = query;
    this.tracks = tracks;
    scene = query.scene();
    paths = new Paths(query);
    body = scene.frame().toCells(scene.robot().radius());
  }

  /** The quickest drive along the usual path, whatever it meets. */
  Route unhindered() {
    Route profile = profile(paths.among(List.of()));
    if (profile != null) {
      return profile;
    }
    for (int lead = 2; lead >= 1 && profile == null; lead--) {
      profile = paths.leadIn(lead) ? profile(paths.among(List.of())) : null;
    }
    if (profile == null) {
      throw paths.tooFast();
    }
    query
        .report()
        .warn(
            "BRAKES_FIRST",
            "At start.v the robot could not keep to the direct route, so the path first runs straight ahead.");
    return profile;
  }

  /**
   * The best drive, given the unhindered one; null if none was found.
   *
   * @param safeFor the seconds for which the robot must be safe where it arrives
   */
  @Nullable Route search(Route unhindered, double safeFor) {
    stay = safeFor;
    pace(unhindered);
    double goodEnough = unhindered.last().t() * (1 + SLIGHT_DELAY);
    try {
      tryDetours(unhindered, goodEnough);
      // A robot that is moving cannot turn off at once.
      for (int lead = 2; lead >= 1 && query.velocity().v() != 0; lead--) {
        if (arrival() > goodEnough && paths.leadIn(lead)) {
          tryDetours(unhindered, goodEnough);
        }
      }
    } catch (Failure failure) {
      if (failure.code() != FailureCode.TIMEOUT || best == null) {
        throw failure;
      }
      query.report().markTimedOut();
    }
    return best;
  }

  private void tryDetours(Route unhindered, double goodEnough) {
    goRound(unhindered, goodEnough);
    for (int i = 0; i < WALKING_SHARES.length; i++) {
      if (i == 0 ? arrival() > goodEnough : best == null) {
        followWalk(WALKING_SHARES[i]);
      }
    }
  }

  /** Treats the track of each obstacle that the robot meets, near the meeting, as a wall. */
  private void goRound(Route unhindered, double goodEnough) {
    List<Shape> avoided = new ArrayList<>();
    Route profile = unhindered;
    for (int round = 0; round < ROUNDS && profile != null && arrival() > goodEnough; round++) {
      Encounter met =
          Encounter.first(profile, body, scene.moving(), scene.frame(), scene.budget()::check);
      if (met == null) {
        return;
      }
      double radius = met.obstacle().radius() + 1.25 * body - query.space().radius();
      double passing = (radius + body) / scene.frame().toCells(scene.limits().speed());
      for (int i = -2 * TRACK_REACH; i <= 2 * TRACK_REACH; i++) {
        Point at = met.obstacle().at(Math.max(0, met.time() + (i + 1) * passing / 2));
        if (at.distanceTo(query.start().point()) > radius + 1.5 * body
            && at.distanceTo(query.goal().point()) > radius + 1.5 * body) {
          avoided.add(new Circle(at.x(), at.y(), radius));
        }
      }
      try {
        profile = profile(paths.among(avoided));
      } catch (Failure failure) {
        if (!failure.isDeadEnd()) {
          throw failure;
        }
        return;
      }
      pace(profile);
    }
  }

  private void followWalk(double share) {
    FreeSpace space = query.space().withRadius(body);
    List<Point> path = paths.ofDiscRound(paths.parked());
    path = path == null ? paths.ofDiscRound(List.of()) : path;
    if (path != null) {
      double lead = Math.abs(query.velocity().v()) / scene.limits().acceleration();
      Tracks wide = new Tracks(scene.after(lead), path.get(0), body / 2);
      double speed = share * scene.frame().toCells(scene.limits().speed());
      List<Waypoint> walk = new QuickestWalk(query, space, wide, speed).search(path, stay);
      if (walk != null) {
        Route corners = paths.through(new Route(walk).points());
        pace(profile(paths.smoothed(corners)));
        pace(profile(corners));
      }
    }
  }

  private @Nullable Route profile(Route path) {
    return new SpeedProfile(scene.limits(), scene.frame(), step -> Double.POSITIVE_INFINITY)
        .apply(path, query.velocity().v());
  }

  private void pace(@Nullable Route profile) {
    if (profile != null && profile.last().t() < arrival()) {
      query.report().count("pathsPaced", 1);
      Route paced = new Pacing(scene, tracks, profile).search(arrival(), stay);
      best = paced == null ? best : paced;
    }
  }

  private double arrival() {
    return best == null ? Double.POSITIVE_INFINITY : best.last().t();
  }
}
