package dev.narrows.reach;

import dev.narrows.geometry.Circle;
import dev.narrows.geometry.Point;
import dev.narrows.geometry.Polygon;
import dev.narrows.geometry.Shape;
import dev.narrows.grid.Obstacles;
import java.util.ArrayList;
import java.util.List;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.LineSegment;
import org.locationtech.jts.index.strtree.STRtree;

/**
 * The gaps that a request's obstacles leave to the walls and to each other, as far as a disc of
 * some radius cannot pass them. Obstacles are taken in pieces: a circle, or one side of a polygon.
 */
final class ShapeGaps {
  /**
   * A gap between a piece and a wall point or another piece. Wall points keep their numbers, and
   * pieces are numbered after them.
   *
   * @param chain a line from the first's anchor to the second's that leaves blocked space only in
   *     the gap
   */
  record Link(int first, int second, Gap gap, List<Point> chain) {}

  private record Piece(int id, LineSegment spine, double thickness) {}

  private final WallPoints points;
  private final double radius;
  private final List<Link> links = new ArrayList<>();

  ShapeGaps(WallPoints points, Obstacles obstacles, double radius) {
    this.points = points;
    this.radius = radius;
    List<Piece> pieces = new ArrayList<>();
    for (Shape shape : obstacles.shapes()) {
      if (shape instanceof Circle circle) {
        pieces.add(
            new Piece(
                points.count() + pieces.size(),
                new LineSegment(circle.x(), circle.y(), circle.x(), circle.y()),
                circle.radius()));
      } else if (shape instanceof Polygon polygon) {
        for (int i = 0; i < polygon.points().size(); i++) {
          Point a = polygon.point(i);
          Point b = polygon.point(i + 1);
          pieces.add(
              new Piece(
                  points.count() + pieces.size(), new LineSegment(a.x(), a.y(), b.x(), b.y()), 0));
        }
      }
    }
    STRtree index = new STRtree();
    pieces.forEach(piece -> index.insert(bounds(piece, 0), piece));
    for (Piece piece : pieces) {
      linkToWalls(piece);
      for (Object near : index.query(bounds(piece, 2 * radius))) {
        if (near instanceof Piece other && other.id() > piece.id()) {
          link(piece, other);
        }
      }
    }
  }

  List<Link> links() {
    return links;
  }

  private void linkToWalls(Piece piece) {
    double reach = 2 * radius + 1;
    Envelope near = bounds(piece, reach);
    int top = (int) Math.min(near.getMaxY(), points.y(points.count() - 1));
    for (int y = (int) Math.max(0, near.getMinY()); y <= top; y++) {
      for (int point = points.firstFrom((int) near.getMinX(), y);
          point < points.count() && points.y(point) == y && points.x(point) <= near.getMaxX();
          point++) {
        int x = points.x(point);
        if (piece.spine().distance(new Coordinate(x, y)) > reach + piece.thickness()) {
          continue;
        }
        if (points.isWall(x, y, true)) {
          link(piece, new Piece(point, new LineSegment(x, y, x + 1, y), 0));
        }
        if (points.isWall(x, y, false)) {
          link(piece, new Piece(point, new LineSegment(x, y, x, y + 1), 0));
        }
      }
    }
  }

  private void link(Piece first, Piece second) {
    double apart = first.spine().distance(second.spine());
    double width = Math.max(0, apart - first.thickness() - second.thickness());
    if (width < 2 * radius) {
      Coordinate[] nearest = first.spine().closestPoints(second.spine());
      Point from = point(nearest[0]);
      Point to = point(nearest[1]);
      Gap gap =
          width < 1e-8
              ? Gap.SEALED
              : new Gap(
                  width / 2,
                  from.toward(to, first.thickness() / apart),
                  to.toward(from, second.thickness() / apart));
      links.add(
          new Link(
              first.id(),
              second.id(),
              gap,
              List.of(point(first.spine().p0), from, to, point(second.spine().p0))));
    }
  }

  private static Envelope bounds(Piece piece, double margin) {
    Envelope bounds = new Envelope(piece.spine().p0, piece.spine().p1);
    bounds.expandBy(piece.thickness() + margin);
    return bounds;
  }

  private static Point point(Coordinate coordinate) {
    return new Point(coordinate.x, coordinate.y);
  }
}
