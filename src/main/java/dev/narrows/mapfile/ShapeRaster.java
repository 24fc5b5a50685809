package dev.narrows.mapfile;

import dev.narrows.geometry.Box;
import dev.narrows.geometry.Circle;
import dev.narrows.geometry.Point;
import dev.narrows.geometry.Polygon;
import dev.narrows.geometry.Shape;
import dev.narrows.grid.BitGrid;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.apiguardian.api.API;

/** Sets the cells whose inside a shape overlaps, a row at a time. Shapes are in cells. */
@API(status = API.Status.INTERNAL)
public final class ShapeRaster {
  private record Edge(Point low, Point high) {
    double xAt(double y) {
      return y >= high.y()
          ? high.x()
          : low.x() + (high.x() - low.x()) * Math.max(0, y - low.y()) / (high.y() - low.y());
    }
  }

  private final BitGrid cells;
  private final double slack;

  /** An overlap of less than the slack, in cells, is rounding noise and counts as touching. */
  public ShapeRaster(BitGrid cells, double slack) {
    this.cells = cells;
    this.slack = slack;
  }

  public void fill(Shape shape) {
    if (shape instanceof Circle circle) {
      fillCircle(circle);
    } else if (shape instanceof Polygon polygon) {
      fillPolygon(polygon);
    }
  }

  /**
   * As {@link #fill}, and leaves no point of the shape clear of the set cells. A dot or a hairline
   * on the border between two cells overlaps neither, so one of them is set for it.
   */
  public void cover(Shape shape) {
    fill(shape);
    if (shape instanceof Circle circle) {
      touch(new Point(circle.x(), circle.y()));
    } else if (shape instanceof Polygon polygon) {
      polygon.points().forEach(this::touch);
      edges(polygon).forEach(this::touchAlong);
    }
  }

  /**
   * Touches an edge in the middle of each row that it crosses, or each column if those are more.
   */
  private void touchAlong(Edge edge) {
    boolean steep = edge.high().y() - edge.low().y() > Math.abs(edge.high().x() - edge.low().x());
    double from = steep ? edge.low().y() : edge.low().x();
    double to = steep ? edge.high().y() : edge.high().x();
    double end = Math.min(Math.max(from, to), steep ? cells.height() : cells.width());
    for (int i = firstRow(Math.min(from, to) + 0.5); i + 0.5 < end; i++) {
      touch(edge.low().toward(edge.high(), (i + 0.5 - from) / (to - from)));
    }
  }

  /** Sets the cell of a point, unless the point touches a set cell or the outside. */
  private void touch(Point at) {
    for (int corner = 0; corner < 4; corner++) {
      int x = (int) Math.floor(at.x() + (corner % 2 == 0 ? -2 : 2) * slack);
      int y = (int) Math.floor(at.y() + (corner < 2 ? -2 : 2) * slack);
      if (!cells.contains(x, y) || cells.get(x, y)) {
        return;
      }
    }
    cells.set((int) at.x(), (int) at.y());
  }

  /** Sets the cells through whose inside a polygon's outline passes. */
  void traceOutline(Polygon polygon) {
    edges(polygon).forEach(this::trace);
  }

  /** Sets the cells that lie wholly in a circle. */
  void fillInside(Circle circle) {
    double radius = circle.radius() + slack;
    for (int y = firstRow(circle.y() - radius);
        y < Math.min(cells.height(), circle.y() + radius);
        y++) {
      double gap = Math.max(circle.y() - y, y + 1 - circle.y());
      double half = Math.sqrt(Math.max(0, (radius - gap) * (radius + gap)));
      fillRow(y, Math.ceil(circle.x() - half), Math.floor(circle.x() + half));
    }
  }

  private void fillCircle(Circle circle) {
    double radius = Math.max(circle.radius() - slack, circle.radius() / 2);
    for (int y = firstRow(circle.y() - radius);
        y < Math.min(cells.height(), circle.y() + radius);
        y++) {
      double gap = Math.max(0, Math.max(y - circle.y(), circle.y() - y - 1));
      double half = Math.sqrt(Math.max(0, (radius - gap) * (radius + gap)));
      fillRow(y, circle.x() - half, circle.x() + half);
    }
  }

  /** A cell is overlapped if the outline passes through it, or else if its centre is inside. */
  private void fillPolygon(Polygon polygon) {
    List<Edge> edges = edges(polygon);
    edges.forEach(this::trace);
    edges.sort(Comparator.comparingDouble(edge -> edge.low().y()));
    List<Edge> active = new ArrayList<>();
    double[] crossings = new double[edges.size()];
    Box box = polygon.bounds();
    int next = 0;
    for (int y = firstRow(box.minY()); y < Math.min(cells.height(), box.maxY()); y++) {
      double middle = y + 0.5;
      for (; next < edges.size() && edges.get(next).low().y() <= middle; next++) {
        active.add(edges.get(next));
      }
      active.removeIf(edge -> edge.high().y() <= middle);
      for (int i = 0; i < active.size(); i++) {
        crossings[i] = active.get(i).xAt(middle);
      }
      Arrays.sort(crossings, 0, active.size());
      for (int i = 0; i + 1 < active.size(); i += 2) {
        fillRow(y, crossings[i] + slack, crossings[i + 1] - slack);
      }
    }
  }

  private static List<Edge> edges(Polygon polygon) {
    List<Edge> edges = new ArrayList<>();
    for (int i = 0; i < polygon.points().size(); i++) {
      Point from = polygon.point(i);
      Point to = polygon.point(i + 1);
      edges.add(from.y() <= to.y() ? new Edge(from, to) : new Edge(to, from));
    }
    return edges;
  }

  private void trace(Edge edge) {
    boolean level = edge.low().y() == edge.high().y();
    for (int y = firstRow(edge.low().y() + slack);
        y < Math.min(cells.height(), edge.high().y() - slack);
        y++) {
      double a = level ? edge.low().x() : edge.xAt(y + slack);
      double b = level ? edge.high().x() : edge.xAt(y + 1 - slack);
      fillRow(y, Math.min(a, b) + slack, Math.max(a, b) - slack);
    }
  }

  private static int firstRow(double y) {
    return (int) Math.max(0, y);
  }

  /** Sets the cells of a row that start left of {@code right} and end right of {@code left}. */
  private void fillRow(int y, double left, double right) {
    int first = (int) Math.max(0, left);
    int last = (int) Math.min(cells.width() - 1, Math.ceil(right) - 1);
    for (int index = first >> 6; first <= last && index <= last >> 6; index++) {
      long mask =
          (index == first >> 6 ? -1L << first : -1L) & (index == last >> 6 ? -1L >>> ~last : -1L);
      cells.setWord(index, y, cells.word(index, y) | mask);
    }
  }
}
