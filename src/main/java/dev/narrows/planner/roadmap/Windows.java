package dev.narrows.planner.roadmap;

import dev.narrows.geometry.Box;
import dev.narrows.geometry.Point;
import dev.narrows.grid.Terrain;

/** The rectangles in which samples are drawn, in cells. */
final class Windows {
  private Windows() {}

  /** All of a terrain inside its rim. */
  static Box whole(Terrain terrain) {
    return terrain.bounds().grown(-1);
  }

  /** The part of the terrain within a distance of a point on both axes. */
  static Box around(Terrain terrain, Point centre, double half) {
    return around(terrain, new Box(centre.x(), centre.y(), centre.x(), centre.y()), half);
  }

  /** The part of the terrain within a margin of a box. */
  static Box around(Terrain terrain, Box box, double margin) {
    return new Box(
        Math.max(0, box.minX() - margin),
        Math.max(0, box.minY() - margin),
        Math.min(terrain.width(), box.maxX() + margin),
        Math.min(terrain.height(), box.maxY() + margin));
  }

  /** The point at the given shares of the window's width and height. */
  static Point at(Box window, double u, double v) {
    return new Point(
        window.minX() + u * (window.maxX() - window.minX()),
        window.minY() + v * (window.maxY() - window.minY()));
  }

  /** The side of the square that each of so many samples has to itself. */
  static double spacing(Box window, int samples) {
    return Math.sqrt(
        (window.maxX() - window.minX()) * (window.maxY() - window.minY()) / Math.max(1, samples));
  }
}
