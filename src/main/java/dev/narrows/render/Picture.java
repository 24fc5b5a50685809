package dev.narrows.render;

import dev.narrows.geometry.Circle;
import dev.narrows.geometry.Point;
import dev.narrows.geometry.Polygon;
import dev.narrows.geometry.Shape;
import dev.narrows.grid.BitGrid;
import dev.narrows.grid.MapFrame;
import dev.narrows.planning.Site;
import java.awt.Color;
import java.awt.Rectangle;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Path2D;
import java.awt.image.BufferedImage;
import java.util.ArrayList;
import java.util.List;
import org.apiguardian.api.API;

/**
 * A map with figures over it, given in world coordinates. Both formats are written from the same
 * figures.
 */
public final class Picture {
  /** The backdrop, a colour copy of it, and the encoded file. */
  private static final int BYTES_A_PIXEL = 8;

  private final MapFrame frame;
  private final Viewport view;
  private final Backdrop backdrop;
  private final List<Mark> marks = new ArrayList<>();
  private final List<Label> labels = new ArrayList<>();

  public Picture(Site site, Viewport view) {
    site.host().requireMemory((long) BYTES_A_PIXEL * view.width() * view.height(), "the picture");
    this.view = view;
    frame = site.map().frame();
    backdrop = new Backdrop(site.map(), view);
  }

  /** Shades the map by clearance, for a robot with a radius in metres. */
  public void shadeClearance(Site site, double radius) {
    backdrop.shade(site.distances(), site.terrain().frame(), frame.toCells(radius));
  }

  public byte[] png() {
    return new Sheet(List.of(this)).png();
  }

  public String svg(String title) {
    return new Sheet(List.of(this)).svg(title);
  }

  /** Names the picture, at its top. */
  @API(status = API.Status.INTERNAL)
  public void caption(String text) {
    labels.add(new Label(view.width() / 2.0, Label.BELOW, text));
  }

  /** Text that is centred on a place, with its baseline so many pixels further down. */
  void label(Point place, double down, String text) {
    Point at = toPixels(place);
    labels.add(new Label(at.x(), at.y() + down, text));
  }

  BufferedImage backdrop() {
    return backdrop.image();
  }

  List<Mark> marks() {
    return marks;
  }

  List<Label> labels() {
    return labels;
  }

  double pixels(double meters) {
    return frame.toCells(meters) * view.scale();
  }

  double meters(double pixels) {
    return frame.toMeters(pixels / view.scale());
  }

  void line(List<Point> points, Ink ink) {
    lines(List.of(points), ink);
  }

  void lines(List<List<Point>> lines, Ink ink) {
    marks.add(new Mark(path(lines, false), ink));
  }

  /** Closed rings. One inside another is a hole. */
  void rings(List<List<Point>> rings, Ink ink) {
    marks.add(new Mark(path(rings, true), ink));
  }

  /** Circles of one radius, in pixels. */
  void dots(List<Point> centres, double radius, Ink ink) {
    Path2D dots = new Path2D.Float();
    for (Point centre : centres) {
      Point at = toPixels(centre);
      dots.append(
          new Ellipse2D.Double(at.x() - radius, at.y() - radius, 2 * radius, 2 * radius), false);
    }
    marks.add(new Mark(dots, ink));
  }

  /** Writes each number beside its point, unless that would cover one written before. */
  void numbers(List<Point> places, List<Double> values, Ink ink) {
    Path2D all = new Path2D.Float();
    BitGrid taken = new BitGrid(view.width(), view.height());
    for (int i = 0; i < places.size(); i++) {
      Point at = toPixels(places.get(i));
      Path2D number = Numerals.of(values.get(i), at.x() + 5, at.y() - 12);
      Rectangle box = number.getBounds();
      box.grow(2, 2);
      if (claim(taken, box)) {
        all.append(number, false);
      }
    }
    marks.add(new Mark(all, Ink.line(ink.name() + "-halo", Color.WHITE, ink.width() + 2.5)));
    marks.add(new Mark(all, ink));
  }

  /** Sets the pixels of a box, if all are in the picture and none is set. */
  private static boolean claim(BitGrid taken, Rectangle box) {
    for (int y = box.y; y < box.y + box.height; y++) {
      for (int x = box.x; x < box.x + box.width; x++) {
        if (!taken.contains(x, y) || taken.get(x, y)) {
          return false;
        }
      }
    }
    for (int i = 0; i < box.width * box.height; i++) {
      taken.set(box.x + i % box.width, box.y + i / box.width);
    }
    return true;
  }

  void shape(Shape shape, Ink ink) {
    if (shape instanceof Circle circle) {
      dots(List.of(new Point(circle.x(), circle.y())), pixels(circle.radius()), ink);
    } else if (shape instanceof Polygon polygon) {
      rings(List.of(polygon.points()), ink);
    }
  }

  private Path2D path(List<List<Point>> lines, boolean closed) {
    Path2D path = new Path2D.Float(Path2D.WIND_EVEN_ODD);
    for (List<Point> line : lines) {
      for (int i = 0; i < line.size(); i++) {
        Point at = toPixels(line.get(i));
        if (i == 0) {
          path.moveTo(at.x(), at.y());
        }
        if (i > 0 || line.size() == 1) {
          path.lineTo(at.x(), at.y());
        }
      }
      if (closed && !line.isEmpty()) {
        path.closePath();
      }
    }
    return path;
  }

  private Point toPixels(Point world) {
    return view.toPixels(frame.toCells(world));
  }
}
