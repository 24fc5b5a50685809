package dev.narrows.render;

import dev.narrows.engine.Itinerary;
import dev.narrows.engine.Plan;
import dev.narrows.engine.PlanRequest;
import dev.narrows.geometry.Point;
import dev.narrows.geometry.Pose;
import dev.narrows.geometry.Shape;
import dev.narrows.layout.Layout;
import dev.narrows.planning.Site;
import dev.narrows.planning.Waypoint;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import org.apiguardian.api.API;

/** Draws a plan on a layout: a picture of each floor that it visits, in the order of arrival. */
@API(status = API.Status.INTERNAL)
public final class TripDrawing {
  /** A via point is drawn on the floors where the path passes this near it, in metres. */
  private static final double VIA_RANGE = 0.05;

  private TripDrawing() {}

  /**
   * The pictures of a plan that has an itinerary.
   *
   * @param sites gives the site of a floor's map
   * @param obstacles gives the request's obstacles on a floor
   */
  public static Sheet draw(
      Layout layout,
      PlanRequest request,
      Plan plan,
      Function<Layout.Floor, Site> sites,
      Function<String, List<Shape>> obstacles) {
    List<Itinerary.Label> labels = Objects.requireNonNull(plan.itinerary()).labels();
    List<Waypoint> path = plan.path();
    Map<String, List<List<Waypoint>>> visits = new LinkedHashMap<>();
    int first = 0;
    for (int i = 1; i <= path.size(); i++) {
      if (i == path.size() || labels.get(i).lift() != null) {
        visits
            .computeIfAbsent(labels.get(first).floor(), floor -> new ArrayList<>())
            .add(path.subList(first, i));
        first = i;
      }
    }
    Map<String, Picture> pictures = new LinkedHashMap<>();
    visits.forEach(
        (id, stretches) -> {
          Layout.Floor floor =
              layout.floors().stream().filter(each -> each.id().equals(id)).findAny().orElseThrow();
          List<Point> points =
              stretches.stream().flatMap(List::stream).map(Waypoint::point).toList();
          Picture picture = LayoutDrawing.picture(sites.apply(floor), layout, id, points);
          if (layout.floors().size() > 1) {
            picture.caption(id);
          }
          PlanDrawing.drawObstacles(picture, obstacles.apply(id));
          for (List<Waypoint> stretch : stretches) {
            PlanDrawing.drawPath(picture, request.robot(), stretch);
            PlanDrawing.drawVia(
                picture, request.via().stream().filter(via -> passes(stretch, via)).toList());
          }
          pictures.put(id, picture);
        });
    int last = path.size() - 1;
    PlanDrawing.drawStart(
        Objects.requireNonNull(pictures.get(labels.get(0).floor())), request, path.get(0).pose());
    PlanDrawing.drawGoal(
        Objects.requireNonNull(pictures.get(labels.get(last).floor())),
        request,
        path.get(last).pose());
    return new Sheet(List.copyOf(pictures.values()));
  }

  private static boolean passes(List<Waypoint> stretch, Pose via) {
    return stretch.stream().anyMatch(point -> point.point().distanceTo(via.point()) < VIA_RANGE);
  }
}
