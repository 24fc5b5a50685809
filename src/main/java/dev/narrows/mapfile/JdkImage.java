package dev.narrows.mapfile;

import dev.narrows.planning.Failure;
import java.awt.Rectangle;
import java.awt.color.ColorSpace;
import java.awt.image.BufferedImage;
import java.awt.image.ColorModel;
import java.awt.image.IndexColorModel;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.regex.Pattern;
import javax.imageio.ImageIO;
import javax.imageio.ImageReadParam;
import javax.imageio.ImageReader;
import javax.imageio.stream.ImageInputStream;

/** Reads BMP, JPEG, GIF and TIFF through ImageIO, in strips where the picture is large. */
final class JdkImage {
  private static final int STRIP_PIXELS = 1 << 24;
  private static final int SEQUENTIAL_FRAME = 0xFFC0;
  private static final int SCAN = 0xFFDA;
  private static final int MOST_COMPONENTS = 4;
  private static final Pattern DAMAGE =
      Pattern.compile("(?i)truncated|premature|corrupt|missing EOI");

  private JdkImage() {}

  static CellRows read(byte[] bytes, PixelRule rule, MapLimits limits) {
    if (wrapsAnotherImage(bytes)) {
      throw Refusals.invalid(
          "The BMP image only wraps a JPEG or a PNG. Send that, or save the map as PNG.");
    }
    byte[] palette =
        TiffHeader.startsLikeOne(bytes) ? TiffHeader.check(bytes, limits).palette(rule) : null;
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
        return decode(
            bytes,
            reader,
            name,
            rule,
            model -> palette != null ? palette : states(model, rule),
            limits);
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

  private static CellRows decode(
      byte[] bytes,
      ImageReader reader,
      String name,
      PixelRule rule,
      Function<ColorModel, byte[]> states,
      MapLimits limits)
      throws IOException {
    // The JPEG reader only warns of a missing end, and fills the rest with grey.
    List<String> complaints = new ArrayList<>();
    reader.addIIOReadWarningListener((source, warning) -> complaints.add(warning));
    CellRows cells = rule.rows(reader.getWidth(0), reader.getHeight(0), limits);
    int width = cells.width();
    int strip = Math.min(cells.height(), Math.max(1, STRIP_PIXELS / width));
    long pixelBytes = (reader.getImageTypes(0).next().getColorModel().getPixelSize() + 7L) / 8;
    limits.reserve(
        pixelBytes * width * strip
            + 16L * width
            + (long) width * cells.height() * jpegBytesPerPixel(bytes));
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
      commit(image, top, states.apply(image.getColorModel()), cells);
    }
    return cells;
  }

  /**
   * The size of a wrapped image is not the size in the header, which is all that the limits see.
   */
  private static boolean wrapsAnotherImage(byte[] bytes) {
    return bytes.length > 30
        && bytes[0] == 'B'
        && bytes[14] != 12
        && (bytes[30] == 4 || bytes[30] == 5);
  }

  /**
   * A JPEG in several scans is held whole while it is decoded, at two bytes a sample. 0 for any
   * other file.
   */
  private static int jpegBytesPerPixel(byte[] bytes) {
    ByteBuffer file = ByteBuffer.wrap(bytes);
    int components = 0;
    for (int at = 2;
        bytes[0] == (byte) 0xFF && at + 10 < bytes.length;
        at += 2 + file.getChar(at + 2)) {
      int marker = file.getChar(at);
      if (marker == SEQUENTIAL_FRAME) {
        components = bytes[at + 9];
      } else if (marker == SCAN && bytes[at + 4] == components) {
        return 0;
      } else if (marker == SCAN || marker < SEQUENTIAL_FRAME || marker == 0xFFFF) {
        break;
      }
    }
    return bytes[0] == (byte) 0xFF ? 2 * MOST_COMPONENTS : 0;
  }

  /** Reads samples, because {@code getRGB} would brighten grey images and so open walls. */
  private static void commit(BufferedImage image, int top, byte[] states, CellRows cells) {
    ColorModel model = image.getColorModel();
    int bands = image.getRaster().getNumBands();
    int colours = model instanceof IndexColorModel ? 1 : model.getNumColorComponents();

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
    if ((space != ColorSpace.TYPE_GRAY && space != ColorSpace.TYPE_RGB) || depth > 16) {
      throw Refusals.invalid(
          "The image is not grey or RGB with samples of up to 16 bits. Save it as PNG.");
    }
    return rule.table(
        space == ColorSpace.TYPE_GRAY ? (1 << depth) - 1 : 3 * ((1 << Math.max(8, depth)) - 1));
  }
}
