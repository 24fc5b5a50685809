package dev.narrows.mapfile;

import dev.narrows.geometry.Pose;
import dev.narrows.grid.OccupancyGrid;
import dev.narrows.planning.Wording;

/** Reads an image of any format as a map. */
final class Images {
  private Images() {}

  static OccupancyGrid read(byte[] bytes, PixelRule rule, Pose origin, Reading reading) {
    CellRows cells =
        switch (Format.of(bytes)) {
          case PNG -> PngImage.read(bytes, rule, reading.limits());
          case PNM -> PnmImage.read(bytes, rule, reading);
          case OTHER_IMAGE -> JdkImage.read(bytes, rule, reading.limits());
          default -> throw Refusals.invalid("The image is not a PGM, PNG, BMP, JPEG or GIF file.");
        };
    if (cells.doubtful() > 0) {
      reading.warn(
          "UNEXPLORED_READ_AS_FREE",
          "free_thresh "
              + Wording.number(rule.freeThreshold())
              + " makes "
              + cells.doubtful()
              + " cells of unexplored grey free, so paths may cross them. Set free_thresh to 0.196"
              + " to keep them unknown.");
    }
    return cells.build(reading.resolutionOrAssume(1), origin);
  }
}
