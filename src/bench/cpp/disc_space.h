// The collision test that OMPL's planners get: the exact row scan of dev.narrows.grid.SegmentScan,
// so that neither side of the comparison gains by its collision test. Lengths are in cells.
#pragma once

#include <algorithm>
#include <cmath>
#include <cstdint>
#include <string>
#include <vector>

class BitRows {
 public:
  BitRows(int width, int height)
      : width(width), height(height), stride((width + 63) / 64), words(stride * height) {}

  void set(int x, int y) { words[y * stride + x / 64] |= uint64_t{1} << x % 64; }

  // The first cell from `from` to `last` whose bit is `wanted`, or else last + 1.
  int next(int y, int from, int last, bool wanted) const {
    for (int x = from; x <= last; x = (x | 63) + 1) {
      uint64_t word = words[y * stride + (x >> 6)];
      uint64_t bits = (wanted ? word : ~word) >> (x & 63);
      if (bits != 0) return std::min(last + 1, x + __builtin_ctzll(bits));
    }
    return last + 1;
  }

  const int width;
  const int height;

 private:
  const int stride;
  std::vector<uint64_t> words;
};

class DiscSpace {
 public:
  // The picture's first row is y = 0, and '#' is blocked.
  DiscSpace(const std::vector<std::string>& picture, double radius)
      : rows(picture[0].size(), picture.size()), columns(rows.height, rows.width), radius(radius) {
    for (int y = 0; y < rows.height; y++) {
      for (int x = 0; x < rows.width; x++) {
        if (picture[y][x] == '#') {
          rows.set(x, y);
          columns.set(y, x);
        }
      }
    }
  }

  bool isFree(double ax, double ay, double bx, double by) const {
    return std::abs(by - ay) <= std::abs(bx - ax) ? scan(rows, ax, ay, bx, by)
                                                  : scan(columns, ay, ax, by, bx);
  }

 private:
  bool scan(const BitRows& cells, double ax, double ay, double bx, double by) const {
    int firstRow = std::max(0, int(std::min(ay, by) - radius));
    int lastRow = std::min(cells.height - 1, int(std::max(ay, by) + radius));
    int firstColumn = std::max(0, int(std::min(ax, bx) - radius));
    int lastColumn = std::min(cells.width - 1, int(std::max(ax, bx) + radius));
    bool flat = std::abs(by - ay) < 1e-3;
    double slope = flat ? 0 : (bx - ax) / (by - ay);
    double half = flat ? cells.width : radius * std::sqrt(1 + slope * slope) + std::abs(slope) / 2;
    for (int y = firstRow; y <= lastRow; y++) {
      double centre = ax + (y + 0.5 - ay) * slope;
      int last = std::min(lastColumn, int(centre + half));
      int x = cells.next(y, std::max(firstColumn, int(centre - half)), last, true);
      while (x <= last) {
        int end = cells.next(y, x, last, false);
        if (hits(ax, ay, bx, by, x, end, y)) return false;
        x = cells.next(y, end, last, true);
      }
    }
    return true;
  }

  // Whether the disc, sliding from a to b, meets the run of cells from left to right in row y.
  bool hits(double ax, double ay, double bx, double by, double left, double right, double y) const {
    double dx = bx - ax;
    double dy = by - ay;
    double side = dx * (y + 0.5 - ay) - dy * ((left + right) / 2 - ax);
    if (std::max(ax, bx) >= left && std::min(ax, bx) <= right && std::max(ay, by) >= y &&
        std::min(ay, by) <= y + 1 &&
        2 * std::abs(side) <= std::abs(dx) + std::abs(dy) * (right - left)) {
      return true;
    }
    if (radius == 0) return false;
    double length = dx * dx + dy * dy;
    auto nearRun = [&](double px, double py) {
      return isWithinRadius(px - std::clamp(px, left, right), py - std::clamp(py, y, y + 1));
    };
    auto nearSegment = [&](double px, double py) {
      double t = length == 0 ? 0 : std::clamp(((px - ax) * dx + (py - ay) * dy) / length, 0.0, 1.0);
      return isWithinRadius(ax + t * dx - px, ay + t * dy - py);
    };
    return nearRun(ax, ay) || nearRun(bx, by) || nearSegment(left, y) || nearSegment(left, y + 1) ||
           nearSegment(right, y) || nearSegment(right, y + 1);
  }

  bool isWithinRadius(double dx, double dy) const { return dx * dx + dy * dy < radius * radius; }

  BitRows rows;
  BitRows columns;
  double radius;
};
