package dev.narrows.layoutfile;

import dev.narrows.geometry.Point;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;

/**
 * One level of an Open-RMF building, with the motion from its drawing to metres. The sums are those
 * of RMF's own map tools, so that coordinates agree with its navigation graphs.
 */
final class RmfLevel {
  private static final int MOST_FIDUCIALS = 100;

  final String name;
  final SiteField source;
  private final List<SiteField> vertices;

  /** Reads a place of the file on a plane with y upwards, before it is scaled and aligned. */
  private final Function<SiteField, Point> upright;

  private double scale = 1;
  private double rotation;
  private Point shift = new Point(0, 0);

  RmfLevel(String name, SiteField source, Function<SiteField, Point> upright) {
    this.name = name;
    this.source = source;
    this.upright = upright;
    vertices = source.get("vertices").items();
  }

  /** The value of a parameter, which the editor stores as {@code [type, value]}. */
  static SiteField parameter(SiteField parameters, String name) {
    SiteField typed = parameters.get(name);
    return typed.json().isArray() ? typed.get(1) : typed;
  }

  List<SiteField> vertices() {
    return vertices;
  }

  int index(SiteField reference) {
    double index = reference.number();
    if (index < 0 || index >= vertices.size() || index % 1 != 0) {
      throw reference.wrong("the index of one of the level's " + vertices.size() + " vertices");
    }
    return (int) index;
  }

  /** Where the vertex with that index is. */
  Point vertex(SiteField reference) {
    return place(vertices.get(index(reference)));
  }

  /** A place in the drawing, in metres. */
  Point place(SiteField drawn) {
    Point turned = turn(upright.apply(drawn));
    Point place = new Point(turned.x() + shift.x(), turned.y() + shift.y());
    if (!(Math.abs(place.x()) + Math.abs(place.y()) <= 1e8)) {
      throw drawn.invalid(
          "lies too far out at the level's scale. Check the measurements and fiducials");
    }
    return place;
  }

  private Point turn(Point point) {
    double cos = StrictMath.cos(rotation) * scale;
    double sin = StrictMath.sin(rotation) * scale;
    return new Point(cos * point.x() - sin * point.y(), sin * point.x() + cos * point.y());
  }

  /** Takes the mean scale of the level's measurements. */
  void measure() {
    SiteField measurements = source.get("measurements");
    if (measurements.items().isEmpty()) {
      throw measurements.invalid(
          "is missing, so the size of a pixel is not known. Add a measurement");
    }
    double sum = 0;
    for (SiteField each : measurements.items()) {
      double drawn = vertex(each.get(0)).distanceTo(vertex(each.get(1)));
      if (drawn == 0) {
        throw each.invalid("has both ends at one place");
      }
      sum += parameter(each.get(2), "distance").positive() / drawn;
    }
    scale = sum / measurements.items().size();
  }

  /** Lays this level over the reference by their common fiducials. False if there are under two. */
  boolean alignTo(RmfLevel reference) {
    Map<String, Point> theirs = reference.fiducials();
    Map<String, Point> ours = fiducials();
    ours.keySet().retainAll(theirs.keySet());
    List<Point> here = List.copyOf(ours.values());
    List<Point> there =
        ours.keySet().stream().map(key -> Objects.requireNonNull(theirs.get(key))).toList();
    int count = here.size();
    if (count < 2) {
      return false;
    }
    double sin = 0;
    double cos = 0;
    double ratios = 0;
    for (int i = 0; i < count; i++) {
      for (int j = i + 1; j < count; j++) {
        double turn = bearing(there.get(i), there.get(j)) - bearing(here.get(i), here.get(j));
        sin += StrictMath.sin(turn);
        cos += StrictMath.cos(turn);
        double ratio = here.get(i).distanceTo(here.get(j)) / there.get(i).distanceTo(there.get(j));
        if (!(ratio > 0 && Double.isFinite(ratio))) {
          throw source
              .get("fiducials")
              .invalid("has two at one place, here or on the reference level");
        }
        ratios += ratio;
      }
    }
    rotation = StrictMath.atan2(sin, cos);
    scale = reference.scale / (ratios / (count * (count - 1) / 2.0));
    for (int i = 0; i < count; i++) {
      Point wanted = reference.turn(there.get(i));
      Point found = turn(here.get(i));
      shift =
          new Point(
              shift.x() + (wanted.x() - found.x()) / count,
              shift.y() + (wanted.y() - found.y()) / count);
    }
    return true;
  }

  private static double bearing(Point from, Point to) {
    return StrictMath.atan2(to.y() - from.y(), to.x() - from.x());
  }

  private Map<String, Point> fiducials() {
    List<SiteField> listed = source.get("fiducials").items();
    if (listed.size() > MOST_FIDUCIALS) {
      throw SiteField.overLimit("A level has more than " + MOST_FIDUCIALS + " fiducials.");
    }
    Map<String, Point> named = new LinkedHashMap<>();
    for (SiteField each : listed) {
      if (!each.get(2).isEmpty() && named.put(each.get(2).text(), upright.apply(each)) != null) {
        throw each.get(2).invalid("is the name of two fiducials");
      }
    }
    return named;
  }
}
