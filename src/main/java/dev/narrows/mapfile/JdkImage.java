package dev.narrows.mapfile;

import dev.narrows.planning.Failure;
import java.awt.Rectangle;
import java.awt.color.ColorSpace;
import java.awt.image.BufferedImage;
import java.awt.image.ColorModel;
import java.awt.image.DataBuffer;
import java.awt.image.IndexColorModel;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import javax.imageio.ImageIO;
import javax.imageio.ImageReadParam;
import javax.imageio.ImageReader;
import javax.imageio.stream.ImageInputStream;

/** Reads BMP, JPEG, GIF and TIFF through ImageIO, in strips where the picture is large. */
final class JdkImage {
  private static final int STRIP_PIXELS = 1 << 24;
  private static final Pattern DAMAGE =
      Pattern.compile("(?i)truncated|premature|corrupt|missing EOI");

  private JdkImage() {}

  static CellRows read(byte[] bytes, PixelRule rule, MapLimits limits) {
    String name = "The image";
    try (ImageInputStream input = new ByteArrayImageInput(bytes)) {
      Iterator<ImageReader> readers = ImageIO.getImageReaders(input);
      if (!readers.hasNext()) {
        throw Refusals.invalid("The image's header is damaged.");
      }
      ImageReader reader = readers.next();
      name = "The " + reader.getFormatName().toUpperCase(Locale.ROOT) + " image";
      try {
        reader.setInput(input, false, true);
        return decode(reader, name, rule, limits);
      } finally {
        reader.dispose();
      }
    } catch (Failure refusal) {
      throw refusal;
    } catch (IOException | RuntimeException e) {
      // ImageIO meets broken files with all kinds of unchecked exception.
      throw Refusals.invalid(
          name
              + " is truncated or damaged"
              + (e instanceof javax.imageio.IIOException ? ": " + e.getMessage() : "")
              + ".");
    }
  }

  private static CellRows decode(ImageReader reader, String name, PixelRule rule, MapLimits limits)
      throws IOException {
    // The JPEG reader only warns of a missing end, and fills the rest with grey.
    List<String> complaints = new ArrayList<>();
    reader.addIIOReadWarningListener((source, warning) -> complaints.add(warning));
    CellRows cells = new CellRows(reader.getWidth(0), reader.getHeight(0), limits);
    int width = cells.width();
    int strip = Math.min(cells.height(), Math.max(1, STRIP_PIXELS / width));
    long pixelBytes = (reader.getImageTypes(0).next().getColorModel().getPixelSize() + 7L) / 8;
    long tile =
        reader.isImageTiled(0) ? (long) reader.getTileWidth(0) * reader.getTileHeight(0) : 0;
    limits.reserve(pixelBytes * (tile + (long) width * strip) + 16L * width);
    for (int top = 0; top < cells.height(); top += strip) {
      ImageReadParam region = reader.getDefaultReadParam();
      if (strip < cells.height()) {
        region.setSourceRegion(new Rectangle(0, top, width, Math.min(strip, cells.height() - top)));
      }
      BufferedImage image = reader.read(0, region);
      for (String complaint : complaints) {
        if (DAMAGE.matcher(complaint).find()) {
          throw Refusals.invalid(name + " is truncated or damaged: " + complaint + ".");
        }
      }
      commit(image, top, rule, cells);
    }
    return cells;
  }

  /** Reads samples, because {@code getRGB} would brighten grey images and so open walls. */
  private static void commit(BufferedImage image, int top, PixelRule rule, CellRows cells) {
    ColorModel model = image.getColorModel();
    int bands = image.getRaster().getNumBands();
    int colours = model instanceof IndexColorModel ? 1 : model.getNumColorComponents();
    byte[] states = states(model, rule);
    int[] scales = new int[colours];
    for (int band = 0; band < colours; band++) {
      // The bands of a 5-6-5 bitmap differ in depth.
      scales[band] = colours == 1 ? 0 : (1 << model.getComponentSize(band)) - 1;
    }
    int white = (states.length - 1) / colours;
    int opaque = bands > colours ? (1 << model.getComponentSize(colours)) - 1 : 0;
    int[] samples = new int[bands * cells.width()];
    for (int y = 0; y < image.getHeight(); y++) {
      image.getRaster().getPixels(0, y, cells.width(), 1, samples);
      for (int x = 0; x < cells.width(); x++) {
        int shade = 0;
        for (int band = 0; band < colours; band++) {
          int sample = samples[bands * x + band];
          shade +=
              colours == 1 || scales[band] == white
                  ? sample
                  : (sample * white + scales[band] / 2) / scales[band];
        }
        cells.row()[x] =
            bands > colours && samples[bands * x + colours] != opaque
                ? CellRows.UNKNOWN
                : states[shade];
      }
      cells.commit(top + y);
    }
  }

  private static byte[] states(ColorModel model, PixelRule rule) {
    if (model instanceof IndexColorModel palette) {
      byte[] states = new byte[palette.getMapSize()];
      for (int i = 0; i < states.length; i++) {
        states[i] =
            palette.getAlpha(i) < 255
                ? CellRows.UNKNOWN
                : rule.state(palette.getRed(i) + palette.getGreen(i) + palette.getBlue(i), 3 * 255);
      }
      return states;
    }
    int space = model.getColorSpace().getType();
    int depth = model.getComponentSize(0);
    if ((space != ColorSpace.TYPE_GRAY && space != ColorSpace.TYPE_RGB)
        || depth > 16
        || model.getTransferType() == DataBuffer.TYPE_SHORT) {
      throw Refusals.invalid(
          "The image is not grey or RGB with unsigned samples of up to 16 bits. Save it as PNG.");
    }
    return rule.table(
        space == ColorSpace.TYPE_GRAY ? (1 << depth) - 1 : 3 * ((1 << Math.max(8, depth)) - 1));
  }
}
