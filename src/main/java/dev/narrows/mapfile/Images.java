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
          default ->
              throw Refusals.invalid("The image is not a PGM, PNG, BMP, JPEG, GIF or TIFF file.");
        };
    reading.keepValues(cells.values());
    if (cells.doubtful() > 0 && rule.mode() == PixelRule.Mode.SCALE) {
      reading.warn(
          "MIDDLE_VALUES",
          cells.doubtful()
              + " cells have greys between the thresholds, which mode scale spreads over 0 to 100."
              + " The file does not say which of those are lethal, so from 65 they are taken as occupied, and from 20 as unknown. Raise free_thresh to make them free.");
    } else if (cells.doubtful() > 0 && rule.mode() == PixelRule.Mode.RAW) {
      reading.warn(
          "MIDDLE_VALUES",
          cells.doubtful()
              + " cells have raw values between free_thresh and occupied_thresh, and are taken as unknown.");
    } else if (cells.doubtful() > 0) {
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
