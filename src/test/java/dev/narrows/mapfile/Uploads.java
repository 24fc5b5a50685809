package dev.narrows.mapfile;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import dev.narrows.planning.Failure;
import dev.narrows.planning.Warning;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.zip.CRC32;
import javax.imageio.IIOImage;
import javax.imageio.ImageIO;
import javax.imageio.ImageWriteParam;
import javax.imageio.ImageWriter;
import javax.imageio.stream.MemoryCacheImageOutputStream;

/** Makes small map files, and reads them as uploads. */
final class Uploads {
  static final MapReader READER = new MapReader(MapLimits.DEFAULT);
  static final String YAML =
      """
      image: map.pgm
      resolution: 0.05
      origin: [-1.5, 2.25, 0.0]
      negate: 0
      occupied_thresh: 0.65
      free_thresh: 0.196
      """;

  /** The rows ".#?" and "..#". */
  static final String PGM = "P2\n3 2\n255\n254 0 205\n254 254 0\n";

  private Uploads() {}

  static byte[] bytes(String text) {
    return text.getBytes(StandardCharsets.ISO_8859_1);
  }

  static LoadedMap read(byte[]... files) {
    return READER.read(Arrays.stream(files).map(file -> new MapFile("", file)).toList(), null);
  }

  static LoadedMap read(String... files) {
    return read(Arrays.stream(files).map(Uploads::bytes).toArray(byte[][]::new));
  }

  /** JSON written with single quotes. */
  static LoadedMap json(String text) {
    return read(text.replace('\'', '"'));
  }

  static Failure refusal(Runnable upload) {
    Failure refusal = catchThrowableOfType(Failure.class, upload::run);
    assertThat(refusal).as("the refusal").isNotNull();
    return refusal;
  }

  static List<String> codes(LoadedMap map) {
    return map.warnings().stream().map(Warning::code).toList();
  }

  /** The rows of a map from the top, joined by slashes. */
  static String picture(LoadedMap map) {
    StringBuilder text = new StringBuilder();
    for (int y = map.grid().height() - 1; y >= 0; y--) {
      for (int x = 0; x < map.grid().width(); x++) {
        text.append(".#?".charAt(map.grid().cell(x, y).ordinal()));
      }
      text.append(y > 0 ? "/" : "");
    }
    return text.toString();
  }

  /** An image of random samples. */
  static BufferedImage noise(int type, int width, int height, Random random) {
    return scribble(new BufferedImage(width, height, type), random);
  }

  static BufferedImage scribble(BufferedImage image, Random random) {
    int width = image.getWidth();
    int height = image.getHeight();
    for (int band = 0; band < image.getRaster().getNumBands(); band++) {
      int top = (1 << image.getSampleModel().getSampleSize(band)) - 1;
      for (int i = 0; i < width * height; i++) {
        image
            .getRaster()
            .setSample(
                i % width, i / width, band, random.nextBoolean() ? top : random.nextInt(top + 1));
      }
    }
    return image;
  }

  static byte[] encode(BufferedImage image, String format, boolean interlaced) {
    ImageWriter writer = ImageIO.getImageWritersByFormatName(format).next();
    ImageWriteParam settings = writer.getDefaultWriteParam();
    if (settings.canWriteProgressive()) {
      settings.setProgressiveMode(
          interlaced ? ImageWriteParam.MODE_DEFAULT : ImageWriteParam.MODE_DISABLED);
    }
    ByteArrayOutputStream file = new ByteArrayOutputStream();
    try (MemoryCacheImageOutputStream output = new MemoryCacheImageOutputStream(file)) {
      writer.setOutput(output);
      writer.write(null, new IIOImage(image, null, null), settings);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return file.toByteArray();
  }

  /** A copy of a PNG with correct checksums, so that an edit reaches the decoder behind them. */
  static byte[] resigned(byte[] png) {
    ByteBuffer file = ByteBuffer.wrap(png.clone());
    for (int at = 8; at + 12 <= png.length; ) {
      int length = file.getInt(at);
      if (length < 0 || length > png.length - at - 12) {
        break;
      }
      CRC32 checksum = new CRC32();
      checksum.update(png, at + 4, length + 4);
      file.putInt(at + 8 + length, (int) checksum.getValue());
      at += length + 12;
    }
    return file.array();
  }
}
